import { type DiscSet, norm } from "@discgeom/geom-primitives";
import { allocateDiscs, crossRims } from "@discgeom/geom-primitives/internal";

/**
 * The height is at most d all over a planar disc exactly when the circles of radius d − r around the sites cover it.
 * This decides that for a few sites, in cubic time. The origin is the disc's center.
 */
export class CircleCover {
  /** A spot that was not covered, after {@link isComplete} was false for that reason. */
  gapX = Number.NaN;
  gapY = Number.NaN;
  /** Circle 0 is the disc's rim. */
  private readonly circles: DiscSet;
  private readonly innerSquared: Float64Array;
  private readonly corners: Float64Array = new Float64Array(4);
  private count = 0;
  private low = Number.NaN;
  private high = Number.NaN;

  constructor(maxSites: number) {
    this.circles = allocateDiscs(maxSites + 1);
    this.innerSquared = new Float64Array(maxSites + 1);
  }

  /** The difference between the two levels, at least 1e-12 of them, absorbs rounding. */
  begin(radius: number, low: number, high: number): void {
    this.circles.r[0] = radius;
    this.count = 1;
    this.low = low;
    this.high = high;
  }

  add(siteX: number, siteY: number, siteRadius: number): void {
    const { count, low, high } = this;
    const { x, y, r } = this.circles;
    const margin = (high - low) / 4;
    x[count] = siteX;
    y[count] = siteY;
    r[count] = high - siteRadius;
    this.innerSquared[count] = (r[count] - margin) ** 2;
    if (r[count] > margin) this.count++;
  }

  /** True only if no spot is above the high level, and true if none is above the low one and the disc is not too large. */
  isComplete(): boolean {
    const { count } = this;
    const { x, y, r } = this.circles;
    // An uncovered part is either the whole rim or has a corner where two circles cross.
    if (isTooLarge(r[0], this.low) || !this.isCovered(r[0], 0)) return false;
    for (let i = 1; i < count; i++) {
      for (let j = 0; j < i; j++) {
        const dx = x[i] - x[j];
        const dy = y[i] - y[j];
        if (dx * dx + dy * dy > (r[i] + r[j]) * (r[i] + r[j]) * (1 + 2e-14)) continue;
        if (!(r[i] < r[j] ? this.coversCorners(i, j) : this.coversCorners(j, i))) return false;
      }
    }
    return true;
  }

  private coversCorners(small: number, large: number): boolean {
    const { circles, corners } = this;
    const { x, y, r } = circles;
    const apart = norm(x[large] - x[small], y[large] - y[small]);
    if (apart === 0 || apart + r[small] < r[large] * (1 - 1e-14)) return true;
    crossRims(circles, small, large, apart, corners);
    const onRim = small === 0 || large === 0;
    for (let k = 0; k < 4; k += 2) {
      const px = corners[k];
      const py = corners[k + 1];
      if ((onRim || px * px + py * py <= r[0] * r[0] * (1 + 1e-13)) && !this.isCovered(px, py)) return false;
    }
    return true;
  }

  private isCovered(px: number, py: number): boolean {
    const { innerSquared } = this;
    const { x, y } = this.circles;
    for (let k = 1; k < this.count; k++) {
      const dx = px - x[k];
      const dy = py - y[k];
      if (dx * dx + dy * dy < innerSquared[k]) return true;
    }
    this.gapX = px;
    this.gapY = py;
    return false;
  }
}

/** The margin is relative to the level, so it does not cover the rounding of a far larger disc. */
export function isTooLarge(radius: number, level: number): boolean {
  return !(radius <= 16 * level);
}
