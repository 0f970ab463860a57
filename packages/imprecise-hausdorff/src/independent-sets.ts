import { DiscIndex, type DiscsOrIndex, toDiscSet } from "@discgeom/geom-primitives";
import { nearestBound, planePoints, runToEnd, serve } from "@discgeom/spaces/internal";
import { finish } from "./minimum/finish";
import { decideSmallDistance } from "./paper/independent/decide";
import { type PlanePair, planePair, report } from "./paper/method";
import { requireDisjoint, requirePrecise } from "./paper/preconditions";
import type { ProvenPlacement } from "./placement";
import type { Minimum } from "./types";

/** Below this share of the smallest radius, no point of a disc is within 2d of two other discs. */
const THRESHOLD: number = (Math.sqrt(5 - 2 * Math.sqrt(3)) - 1) / 2;
/** Of a value: the step below it at which a refutation proves it, and the error allowed to a star. */
const RELATIVE_STEP = 1e-11;

/**
 * The distance below which {@link independentSets} finds the minimum: r(√(5 − 2√3) − 1)/2, about 0.1197r, for
 * the smallest radius r of q. O(n).
 */
export function independentSetsThreshold(q: DiscsOrIndex): number {
  const { r } = toDiscSet(q instanceof DiscIndex ? q.sorted : q, { name: "Q" });
  return THRESHOLD * r.reduce((least, radius) => Math.min(least, radius));
}

/**
 * The exact minimum from precise points p to disjoint discs q if it is below {@link independentSetsThreshold},
 * and `undefined` if it is not (INDEPENDENTSETS, Theorem 5 and Appendix C of *The directed Hausdorff distance
 * between imprecise point sets*). The discs may touch.
 *
 * It tries from 1 to about 80 guesses, each in O((m + n) log(m + n)) on typical data.
 *
 * @throws `DiscGeomError` with code `PRECONDITION` if a disc of p has a radius or two discs of q overlap.
 */
export function independentSets(p: DiscsOrIndex, q: DiscsOrIndex): Minimum | undefined {
  const pair = planePair(p, q);
  const placement = runIndependentSets(pair);
  return placement && report(pair, placement);
}

export function runIndependentSets(pair: PlanePair): ProvenPlacement | undefined {
  const method = "independentSets";
  const { names, precision } = pair;
  requirePrecise(pair.targets.input, names[0], method);
  requireDisjoint(pair.hosts.input, names[1], method);
  const hosts = pair.hosts.tree;
  const threshold = independentSetsThreshold(hosts);
  let bound = runToEnd(nearestBound(pair));
  if (bound.value >= threshold) return undefined;
  const top = decideSmallDistance(pair, threshold);
  if ("core" in top) return undefined;

  // An accepted guess comes with each point at the best spot for its share of p, so its value is a candidate.
  // That spares listing them: try just under that value and halfway down, in turn, until nothing lies between.
  let best = runToEnd(serve(pair, planePoints(top.points)));
  let low = bound.value;
  for (let halve = false; ; halve = !halve) {
    const under = best.value * (1 - RELATIVE_STEP) - 0.45 * precision.total;
    if (under <= low) break;
    const guess = halve ? under - (under - low) / 2 : under;
    const verdict = decideSmallDistance(pair, guess);
    if ("points" in verdict) {
      best = runToEnd(serve(pair, planePoints(verdict.points)));
      continue;
    }
    low = guess;
    // The test measures rounded points, so what it refutes is a little less than the guess.
    const value = guess * (1 - RELATIVE_STEP) - precision.total / 2;
    if (value > bound.value) bound = { value, ...verdict.core };
  }
  return best.value < threshold ? runToEnd(finish(pair, best, bound, method)) : undefined;
}
