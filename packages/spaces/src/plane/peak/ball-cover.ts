import { type Disc, type DiscIndex, type DiscSet, norm } from "@discgeom/geom-primitives";
import { allocateDiscs, crossRims } from "@discgeom/geom-primitives/internal";

const MAX_BALLS = 16;

/**
 * The height f is at most d all over a disc exactly when the balls of radius d − r around the sites cover it. On regular data
 * every disc ties with the best one, and this test drops them without a diagram.
 */
export class BallCover {
  private readonly sites: DiscIndex;
  private readonly near: Int32Array = new Int32Array(MAX_BALLS + 1);
  // Circle 0 is the disc's rim, and the origin is its center.
  private readonly circles: DiscSet = allocateDiscs(MAX_BALLS + 1);
  private readonly corners: Float64Array = new Float64Array(4);
  private readonly innerSquared: Float64Array = new Float64Array(MAX_BALLS + 1);
  private found = 0;
  private count = 0;

  constructor(sites: DiscIndex) {
    this.sites = sites;
  }

  /** Whether few enough sites are near for {@link covers} to decide, at every level from low to high. */
  suits(disc: Disc, low: number, high: number): boolean {
    this.found = this.sites.within(disc.x, disc.y, 1, high + disc.r, this.near);
    // The margin is relative to the level, so it does not cover the rounding of a far larger disc.
    return this.found <= MAX_BALLS && disc.r <= 16 * low;
  }

  /**
   * For the disc that last suited: true only if f ≤ high in it, and true if f ≤ low. The difference, at least
   * 1e-12 of the level, absorbs rounding.
   */
  covers(disc: Disc, low: number, high: number): boolean {
    const { near, innerSquared, found } = this;
    const { x, y, r } = this.circles;
    const sites = this.sites.sorted;
    const margin = (high - low) / 4;
    r[0] = disc.r;
    let count = 1;
    for (let k = 0; k < found; k++) {
      x[count] = sites.x[near[k]] - disc.x;
      y[count] = sites.y[near[k]] - disc.y;
      r[count] = high - sites.r[near[k]];
      innerSquared[count] = (r[count] - margin) ** 2;
      if (r[count] > margin) count++;
    }
    this.count = count;
    // An uncovered part is either the whole rim or has a corner where two circles cross.
    if (!this.isCovered(disc.r, 0)) return false;
    for (let i = 1; i < count; i++) {
      for (let j = 0; j < i; j++) {
        if (!(r[i] < r[j] ? this.coversCorners(i, j) : this.coversCorners(j, i))) return false;
      }
    }
    return true;
  }

  private coversCorners(small: number, large: number): boolean {
    const { circles, corners } = this;
    const { x, y, r } = circles;
    const apart = norm(x[large] - x[small], y[large] - y[small]);
    if (apart === 0 || apart > (r[large] + r[small]) * (1 + 1e-14)) return true;
    if (apart + r[small] < r[large] * (1 - 1e-14)) return true;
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
    return false;
  }
}
