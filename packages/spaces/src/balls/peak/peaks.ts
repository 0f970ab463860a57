// Peaks in three dimensions. Small balls are searched one by one. Large ones may overlap over many sites, so they
// first share one subdivision of space, in which the Lipschitz bound drops most boxes for all of them at once.

import { TwoSites } from "../../peak/two-sites";
import type { PeakSearch, Peaks } from "../../seam/peaks";
import { runToEnd, type Steps } from "../../seam/steps";
import { allocate, type Balls, copyPoint, setPoint } from "../balls";
import type { BallIndex } from "../metric";
import { isSurelyInside } from "../placer";
import { BallSearch } from "./ball-search";
import { type Box, boxAround, diameterOf, greatestDistance, halve, leastDistance, middleOf } from "./box";
import { Summit } from "./summit";

/** Boxes for one ball, and more for each site. They only guard against a hang; what is left counts in the bound. */
const MAX_BOXES = 20_000;
const BOXES_PER_SITE = 200;
/** As multiples of the widest gap between sites so far: the radius of a large ball, and the least shared box. */
const LARGE = 1.5;
const SMALL_BOX = 0.25;

/** A box, and the balls that may meet it. */
interface Shared {
  box: Box;
  among: number[];
}

export class BallPeakSearch extends Summit implements PeakSearch {
  private readonly balls: Balls;
  private readonly single: BallSearch;
  private readonly pair: TwoSites;
  private readonly middle: Balls = allocate(1);

  constructor(balls: Balls, sites: BallIndex, maxBoxes: number = MAX_BOXES + BOXES_PER_SITE * sites.size) {
    super(sites);
    this.balls = balls;
    this.single = new BallSearch(this, maxBoxes);
    const { x, y, z, r } = sites.discs;
    this.pair = new TwoSites(balls, sites, (i, site, out) => {
      out[0] = x[site] - balls.x[i];
      out[1] = y[site] - balls.y[i];
      out[2] = z[site] - balls.z[i];
      out[3] = r[site];
    });
  }

  get upperBound(): number {
    return Math.max(this.threshold, this.single.settled, this.single.unsettled) * (1 + 4 * Number.EPSILON);
  }

  /** The height of one ball's peak, or a bound on it if the search had to give up. It forgets all other balls. */
  heightOf(i: number): number {
    const { single } = this;
    this.value = this.threshold = single.settled = single.unsettled = -Infinity;
    if (!this.trySettle(i)) runToEnd(single.search());
    return single.unsettled > this.threshold ? this.upperBound : this.value;
  }

  trySettle(i: number): boolean {
    const { balls, middle, single } = this;
    copyPoint(middle, 0, balls, i);
    const site = this.nearest(middle);
    if (this.pair.bound(i, site, this.heightBy(site, middle), this.threshold)) return true;
    single.enter(balls, i);
    return single.tryOpposite(site);
  }

  *settle(batch: number[]): Steps<void> {
    const { balls, single } = this;
    const large: number[] = [];
    for (const i of batch) {
      yield;
      single.enter(balls, i);
      if (single.tryRemembered() || this.trySettle(i)) continue;
      if (balls.r[i] > LARGE * this.widestGap) large.push(i);
      else yield* single.search();
    }
    if (large.length === 0) return;
    let jobs: Shared[] = [{ box: boxAround(balls, large), among: large }];
    while (jobs.length > 0) {
      const parts: Shared[] = [];
      for (const job of jobs) parts.push(...(yield* this.share(job)));
      jobs = parts;
    }
  }

  /** About how far the summit is from the nearest site. */
  private get widestGap(): number {
    return this.threshold - this.sites.minRadius;
  }

  /** Returns the parts of a box that several balls should still share. */
  private *share({ box, among }: Shared): Steps<Shared[]> {
    const { balls, single, middle } = this;
    const sites = this.sites.discs;
    yield;
    // One ball that holds the box stands for all.
    const holder = among.find((i) => greatestDistance(box, balls, i) <= balls.r[i]);
    const meeting =
      holder === undefined ? among.filter((i) => leastDistance(box, balls, i) <= balls.r[i]) : [holder];
    if (meeting.length === 0) return [];
    const [x, y, z] = middleOf(box);
    setPoint(middle, 0, x, y, z);
    const around = meeting.find((i) => isSurelyInside(middle, 0, balls, i));
    const site = around === undefined ? this.nearest(middle) : this.offer(around, middle);
    if (greatestDistance(box, sites, site) + sites.r[site] <= this.threshold) return [];
    // Cutting planes are tighter but dearer, so even one ball starts from boxes that hold few sites.
    const least = (meeting.length > 1 ? SMALL_BOX : 1) * this.widestGap;
    const parts = diameterOf(box) > least ? halve(box) : [];
    if (parts.length > 0) return parts.map((part) => ({ box: part, among: meeting }));
    for (const i of meeting) {
      single.enter(balls, i);
      yield* single.search(box);
    }
    return [];
  }
}

export const ballPeaks: Peaks = {
  search: (balls: Balls, sites: BallIndex) => new BallPeakSearch(balls, sites),
  heights(balls: Balls, sites: BallIndex): (i: number) => number {
    const search = new BallPeakSearch(balls, sites);
    return (i: number): number => search.heightOf(i);
  },
};
