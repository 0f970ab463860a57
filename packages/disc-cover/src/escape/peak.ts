import {
  type Discs,
  FAR_SIDE,
  type Index,
  type Pair,
  type PeakSearch,
  type Space,
  type Steps,
} from "@discgeom/spaces/internal";
import type { Trimmed } from "../outliers/trimmed";

/** A directed problem with outliers, and the parts of its space that the maximum needs. */
export type PeakProblem = Trimmed<Pair<Pick<Space, "metric" | "placer" | "peaks" | "tiling">>>;

/** The spot of disc i that is farthest from the far side of its nearest site. */
export function* peakOf(
  { peaks }: PeakProblem["space"],
  discs: Discs,
  i: number,
  sites: Index,
): Steps<PeakSearch> {
  const search = peaks.search(discs, sites);
  if (!search.trySettle(i)) yield* search.settle([i]);
  return search;
}

/** The distance from center i to the far side of its nearest site. */
export function heightAt({ metric }: PeakProblem["space"], points: Discs, i: number, sites: Index): number {
  const site = sites.nearest(points, i, FAR_SIDE);
  return metric.distance(points, i, sites.discs, site) + sites.discs.r[site];
}
