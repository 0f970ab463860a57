import {
  type Disc,
  type DiscIndex,
  type DiscSet,
  discAt,
  farthestInDisc,
  type Point,
} from "@discgeom/geom-primitives";
import { runToEnd } from "../../seam/steps";
import { BallCover } from "./ball-cover";
import { DiagramSearch } from "./diagram-search";
import { Peak } from "./peak";

/** The greatest value of f in each disc by itself, where no disc can be dropped for the sake of another. */
export class DiscPeaks {
  private readonly discs: DiscSet;
  private readonly sites: DiscIndex;
  private readonly cover: BallCover;
  private readonly disc: Disc = { x: Number.NaN, y: Number.NaN, r: Number.NaN };
  private readonly probe: Point = { x: Number.NaN, y: Number.NaN };

  constructor(discs: DiscSet, sites: DiscIndex) {
    this.discs = discs;
    this.sites = sites;
    this.cover = new BallCover(sites);
  }

  of(i: number): number {
    const { sites, cover, disc, probe } = this;
    discAt(this.discs, i, disc);
    const site = sites.nearest(disc.x, disc.y, 1);
    let high = sites.distance + disc.r;
    if (disc.r === 0) return high;
    farthestInDisc(disc, sites.sorted.x[site], sites.sorted.y[site], probe);
    if (sites.nearest(probe.x, probe.y, 1) === site) return high;
    let low = sites.distance;
    if (!cover.suits(disc, low, high)) {
      const peak = new Peak(sites);
      peak.offer(i, probe.x, probe.y);
      runToEnd(new DiagramSearch(this.discs, peak).search([i]));
      return peak.value;
    }
    // Only the value is wanted, and among a few sites bisection is quicker than a diagram.
    while (high - low > 1e-11 * high) {
      const middle = (low + high) / 2;
      const above = middle * (1 + 1e-12);
      if (cover.covers(disc, middle, above)) high = above;
      else low = middle;
    }
    return high;
  }
}
