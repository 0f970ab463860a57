// The centers are a placement too, and one that needs no search. They stand in for an end of the range when they
// are better than what was found, or when a stop leaves no time to find anything.
import { swapSides, toExtreme } from "@discgeom/imprecise-hausdorff/internal";
import { boundFrom } from "@discgeom/spaces/internal";
import type { Highest, Lowest, Nominal } from "./ends";
import type { Problem } from "./problem";
import type { Verified } from "./verify";

export function atCenters(problem: Problem, measured: Nominal): Verified {
  const points = { p: problem.p.discs, q: problem.q.discs };
  return { measured, extreme: toExtreme(problem, { ...measured, points }), outliers: measured.outliers };
}

/** No two points can be farther apart than their centers by more than the two largest radii. */
export function highestAtCenters(problem: Problem, nominal: Nominal): Highest {
  const {
    space: { placer },
    p,
    q,
  } = problem;
  const reach = nominal.value + p.maxRadius + q.maxRadius;
  return {
    ...atCenters(problem, nominal),
    upperBound: reach + 2 * placer.distanceError(reach),
    warning: "stopped before the maximum was found; it lies between the value and the upper bound",
  };
}

/** The witnesses of the centers' distance must be served like any other discs. There must be no outliers. */
export function lowestAtCenters(problem: Problem, nominal: Nominal): Lowest {
  const [forward, backward] = problem.directions.map((pair, k) => {
    const { value, targets, hosts } = boundFrom(pair, k === 0 ? nominal.pair.p : nominal.pair.q);
    const core = { p: targets, q: hosts };
    return { lowerBound: value, core: k === 0 ? core : swapSides(core) };
  });
  const proof = backward && backward.lowerBound > forward.lowerBound ? backward : forward;
  return { ...atCenters(problem, nominal), ...proof, method: "centerPoints" };
}
