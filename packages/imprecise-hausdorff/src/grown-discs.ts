import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { checkOptions } from "@discgeom/geom-primitives/internal";
import { type Covering, coveringRule, greedyCovering } from "./paper/grown/coverings";
import { searchGuesses } from "./paper/grown/search";
import { type PlanePair, planePair, report } from "./paper/method";
import { requirePrecise } from "./paper/preconditions";
import type { ProvenPlacement } from "./placement";
import type { Minimum } from "./types";

/** Options of {@link grownDiscs}. */
export interface GrownDiscsOptions {
  /** How to cover the points of one cell with circles. Default: greedily, with factor 2. */
  covering?: Covering;
}

/**
 * A placement near the minimum from precise points p to any discs q (GROWNDISCS, Theorem 6 and Appendix D of
 * *The directed Hausdorff distance between imprecise point sets*). For a guess d it grows the discs by d, covers
 * the points in each cell of their arrangement with circles, and matches the circles to discs.
 *
 * `value` is at most 4 · `lowerBound`, or (c + 2) · `lowerBound` with a covering of factor c, and never more than
 * the distance to the centers. It tries about 15 guesses. Each takes O((m + n) log(m + n) + k) on typical data,
 * for k pairs of a point in a grown disc, which is mn when all the discs overlap.
 *
 * @throws `DiscGeomError` with code `PRECONDITION` if a disc of p has a radius.
 */
export function grownDiscs(p: DiscsOrIndex, q: DiscsOrIndex, options?: GrownDiscsOptions): Minimum {
  checkOptions(options, { covering: coveringRule });
  const pair = planePair(p, q);
  return report(pair, runGrownDiscs(pair, options?.covering));
}

export function runGrownDiscs(pair: PlanePair, covering: Covering = greedyCovering): ProvenPlacement {
  requirePrecise(pair.targets.input, pair.names[0], "grownDiscs");
  return searchGuesses(pair, covering, Infinity, "grownDiscs");
}
