import type { DiscIndex } from "@discgeom/geom-primitives";

/**
 * The highest point found so far of f(x) = min over the sites of |x − c| + r, the distance that the sites can
 * keep from x. Every offer is measured against all sites, so a poor candidate can never spoil the value.
 */
export class Peak {
  value = -Infinity;
  /** What a disc must be able to exceed to be worth a look. The margin lets ties be dropped. */
  threshold = -Infinity;
  x = Number.NaN;
  y = Number.NaN;
  disc = 0;
  readonly sites: DiscIndex;
  private readonly leastRadius: number;

  constructor(sites: DiscIndex) {
    this.sites = sites;
    this.leastRadius = sites.bounds.minR;
  }

  /** About how far the peak is from the nearest site. */
  get widestGap(): number {
    return this.threshold - this.leastRadius;
  }

  /** Measures a point of a disc, and returns its nearest site. */
  offer(disc: number, x: number, y: number): number {
    const site = this.sites.nearest(x, y, 1);
    const value = this.sites.distance;
    if (value > this.value) {
      this.value = value;
      this.threshold = value * (1 + 1e-12);
      this.x = x;
      this.y = y;
      this.disc = disc;
    }
    return site;
  }
}
