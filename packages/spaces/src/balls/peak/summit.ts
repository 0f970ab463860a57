// The highest spot found so far. Every offer is measured against all sites, so a poor guess never spoils the value.
import { FAR_SIDE } from "../../seam/metric";
import { allocate, type Balls, copyPoint, distance } from "../balls";
import type { BallIndex } from "../metric";

/** Sites that are remembered from costly queries. */
const REMEMBERED = 32;

export class Summit {
  readonly spot: Balls = allocate(1);
  disc = 0;
  value = -Infinity;
  threshold = -Infinity;
  /** Amid many sites that are about equally far, queries take linear time, but a few of them settle most balls. */
  remembered: number[] = [];
  readonly sites: BallIndex;

  constructor(sites: BallIndex) {
    this.sites = sites;
  }

  /** The height of a point if there were only this site. */
  heightBy(site: number, point: Balls): number {
    return distance(point, 0, this.sites.discs, site) + this.sites.discs.r[site];
  }

  /** The site that decides a point's height. */
  nearest(point: Balls): number {
    const { sites, remembered } = this;
    const before = sites.costlyWork;
    const site = sites.nearest(point, 0, FAR_SIDE);
    if (sites.costlyWork > before && !remembered.includes(site))
      this.remembered = [site, ...remembered.slice(0, REMEMBERED - 1)];
    return site;
  }

  /** Measures a spot of a ball, and returns its nearest site. */
  offer(ball: number, point: Balls): number {
    const site = this.nearest(point);
    const value = this.heightBy(site, point);
    if (value > this.value) {
      this.value = value;
      this.threshold = value * (1 + 1e-12);
      this.disc = ball;
      copyPoint(this.spot, 0, point, 0);
    }
    return site;
  }
}
