// Peaks in the plane (Theorems 1 and 2 of *The directed Hausdorff distance between imprecise point sets*). A peak
// is a vertex of the sites' inverted Apollonius diagram (the paper's type 1), a crossing of one of its edges with
// the rim (type 2), or the rim point opposite the nearest site (type 3). Only the first two need the diagram.

import { type Disc, discAt, farthestInDisc, type Point } from "@discgeom/geom-primitives";
import { TwoSites } from "../../peak/two-sites";
import type { PeakSearch, Peaks } from "../../seam/peaks";
import type { Steps } from "../../seam/steps";
import type { PlaneDiscs, PlaneIndex } from "../metric";
import { createPoints } from "../placer";
import { BallCover } from "./ball-cover";
import { DiagramSearch } from "./diagram-search";
import { DiscPeaks } from "./disc-peaks";
import { Peak } from "./peak";
import { settleByTiles } from "./tiles";

/** A disc is large if its radius is this many times the widest gap between sites. */
const LARGE = 1.5;

class PlanePeakSearch extends Peak implements PeakSearch {
  private readonly discs: PlaneDiscs;
  private readonly diagram: DiagramSearch;
  private readonly cover: BallCover;
  private readonly pair: TwoSites;
  private readonly tried: Disc = { x: Number.NaN, y: Number.NaN, r: Number.NaN };
  private readonly probe: Point = { x: Number.NaN, y: Number.NaN };
  /** The largest numbers in any disc whose spots were rounded. */
  private magnitude = 0;

  constructor(discs: PlaneDiscs, sites: PlaneIndex) {
    super(sites.tree);
    this.discs = discs;
    this.diagram = new DiagramSearch(discs, this);
    this.cover = new BallCover(sites.tree);
    const { x, y, r } = sites.discs;
    this.pair = new TwoSites(discs, sites, (i, site, out) => {
      out[0] = x[site] - discs.x[i];
      out[1] = y[site] - discs.y[i];
      out[3] = r[site];
    });
  }

  get spot(): PlaneDiscs {
    const spot = createPoints(1);
    spot.x[0] = this.x;
    spot.y[0] = this.y;
    return spot;
  }

  get upperBound(): number {
    return this.threshold + 4 * Number.EPSILON * this.magnitude;
  }

  trySettle(i: number): boolean {
    this.note(i);
    const { sites, cover, probe, value, threshold } = this;
    const disc = discAt(this.discs, i, this.tried);
    const isSimple = disc.r === 0 || cover.suits(disc, value, threshold);
    if (disc.r > 0 && isSimple && cover.covers(disc, value, threshold)) return true;
    const site = sites.nearest(disc.x, disc.y, 1);
    const height = sites.distance;
    if (!isSimple && this.pair.bound(i, site, height, threshold)) return true;
    farthestInDisc(disc, sites.sorted.x[site], sites.sorted.y[site], probe);
    return this.offer(i, probe.x, probe.y) === site || height + disc.r <= this.threshold;
  }

  *settle(batch: number[]): Steps<void> {
    for (const i of batch) this.note(i);
    const gap = this.widestGap;
    const isLarge = (i: number): boolean => gap > 0 && this.discs.r[i] > LARGE * gap;
    const open = yield* settleByTiles(this.discs, batch.filter(isLarge), this);
    yield* this.diagram.search(batch.filter((i) => !isLarge(i)).concat(open));
  }

  private note(i: number): void {
    const { x, y, r } = this.discs;
    if (r[i] > 0) this.magnitude = Math.max(this.magnitude, Math.abs(x[i]) + Math.abs(y[i]) + r[i]);
  }
}

export const planePeaks: Peaks = {
  search: (discs: PlaneDiscs, sites: PlaneIndex) => new PlanePeakSearch(discs, sites),
  heights(discs: PlaneDiscs, sites: PlaneIndex): (i: number) => number {
    const peaks = new DiscPeaks(discs, sites.tree);
    return (i: number): number => peaks.of(i);
  },
};
