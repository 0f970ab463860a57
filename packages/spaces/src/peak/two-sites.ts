// A bound on a disc's peak from just two sites. Along a densely sampled curve, such as a ring or a track, every disc
// nearly ties with the highest, and thousands of sites are near each. But the two on either side of its center decide.
//
// With the center as origin, site k keeps a spot x at or below a level if |x − k|² − reach² ≤ 0, where its reach is
// the level less its radius. If a weighted mean of two such terms is at most 0 all over the disc, so is one of them at
// each spot. That mean is |x|² − 2 x·m plus a constant, where m is the mean of the two sites, so its greatest value has
// a closed form. Any weights prove the bound (weak Lagrangian duality).
import { type Discs, FAR_SIDE, type Index } from "../seam/metric";

/** The nearest site is paired with at least a few of the next nearest, and at most this many. */
const MAX_SITES = 16;
const MIN_SITES = 3;
const MAX_TRIES = 3;

/**
 * Writes x, y and z of a site as seen from the center of disc i, and its radius. No spot of the disc may be farther
 * from the site, plus that radius, than these numbers make it.
 */
export type Locate = (i: number, site: number, out: Float64Array) => void;

export class TwoSites {
  private readonly discs: Discs;
  private readonly sites: Index;
  private readonly locate: Locate;
  private readonly near: Int32Array = new Int32Array(MAX_SITES);
  private readonly a: Float64Array = new Float64Array(4);
  private readonly b: Float64Array = new Float64Array(4);
  /** How far beyond the nearest site to look, as a share of the disc's radius. It follows the sites' spacing. */
  private share = 1;

  constructor(discs: Discs, sites: Index, locate: Locate) {
    this.discs = discs;
    this.sites = sites;
    this.locate = locate;
  }

  /** True only if no spot of disc i is above the level. The site `nearest` gives its center the `height`. */
  bound(i: number, nearest: number, height: number, level: number): boolean {
    const { discs, near, a, b } = this;
    if (!(height < level)) return false;
    const count = this.listNear(i, height);
    this.locate(i, nearest, a);
    for (let k = 0; k < count; k++) {
      this.locate(i, near[k], b);
      if (pairBounds(a, b, discs.r[i], level)) return true;
    }
    return false;
  }

  private listNear(i: number, height: number): number {
    const { discs } = this;
    for (let tries = 1; ; tries++) {
      const count = this.sites.within(discs, i, FAR_SIDE, height + this.share * discs.r[i], this.near);
      const isFull = count === MAX_SITES;
      if (tries === MAX_TRIES || (isFull ? this.share < 1e-12 : count >= MIN_SITES || this.share >= 1))
        return count;
      this.share *= isFull ? 1 / 4 : 4;
    }
  }
}

/** Whether two located sites keep all of a disc at or below the level. */
export function pairBounds(a: Float64Array, b: Float64Array, radius: number, level: number): boolean {
  const lowered = level * (1 - 4 * Number.EPSILON);
  const reachA = lowered - a[3];
  const reachB = lowered - b[3];
  if (!(reachA > 0 && reachB > 0)) return false;
  const dx = a[0] - b[0];
  const dy = a[1] - b[1];
  const dz = a[2] - b[2];
  const squareA = a[0] * a[0] + a[1] * a[1] + a[2] * a[2];
  const squareB = b[0] * b[0] + b[1] * b[1] + b[2] * b[2];
  const apart = dx * dx + dy * dy + dz * dz;
  const lengthAt = (weight: number): number =>
    Math.sqrt((b[0] + weight * dx) ** 2 + (b[1] + weight * dy) ** 2 + (b[2] + weight * dz) ** 2);

  // The weight of `a` at which the bound's derivative is 0, starting from the one that brings m nearest to the center.
  const rise = squareA - squareB + (reachB - reachA) * (reachB + reachA);
  const foot = -(b[0] * dx + b[1] * dy + b[2] * dz) / apart;
  const best =
    foot -
    (lengthAt(foot) * rise) / Math.sqrt(apart * Math.max(0, 4 * radius * radius * apart - rise * rise));
  const weight = Math.max(0, Math.min(1, best || 0));

  const positive = radius * (radius + 2 * lengthAt(weight)) + weight * squareA + (1 - weight) * squareB;
  const negative = weight * reachA * reachA + (1 - weight) * reachB * reachB;
  return positive + 32 * Number.EPSILON * (positive + squareA + squareB + negative) <= negative;
}
