import type { Discs, Index, Pair, PeakSearch, Space } from "@discgeom/spaces/internal";
import type { Trimmed } from "../outliers/trimmed";

/** A directed problem with outliers, and the parts of its space that the maximum needs. */
export type PeakProblem = Trimmed<Pair<Pick<Space, "metric" | "placer" | "peaks">>>;

/** The spot of disc i that is farthest from the far side of its nearest site. */
export function peakOf({ peaks }: PeakProblem["space"], discs: Discs, i: number, sites: Index): PeakSearch {
  const search = peaks.search(discs, sites);
  if (!search.trySettle(i)) search.settle([i]);
  return search;
}
