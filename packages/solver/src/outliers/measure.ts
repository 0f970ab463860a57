// Measures placements with outliers. As in `verify`, that starts from the very numbers that the caller will get.
import { ranked } from "@discgeom/disc-cover/internal";
import { type Measured, type Sides, swapSides, toDistance } from "@discgeom/imprecise-hausdorff/internal";
import { CENTER, type Discs, type Index, inputPositions, runToEnd } from "@discgeom/spaces/internal";
import type { Nominal } from "../ends";
import type { Problem } from "../problem";
import { handOver, type Verified } from "../verify";

/** The distance between the centers. */
export function measureCenters(problem: Problem): Nominal {
  const { p, q } = problem;
  return measure(problem, { p: p.discs, q: q.discs }, (side) => problem[side].view());
}

/** Checks that points lie in their discs, and measures them. They are used up. */
export function verifyTrimmed(problem: Problem, claimed: Sides<Discs>): Verified {
  const { placement, points } = runToEnd(handOver(problem, claimed));
  const measured = measure(problem, points, (side) => problem.space.metric.index(points[side]));
  return { measured, extreme: { ...toDistance(problem, measured), placement }, outliers: measured.outliers };
}

function measure(problem: Problem, points: Sides<Discs>, indexOf: (side: "p" | "q") => Index): Nominal {
  const directed = (side: "p" | "q", to: Index): Measured & { left: number[] } => {
    const sweep = { from: points[side], fromSide: CENTER, to, toSide: CENTER } as const;
    const found = ranked(problem.space.metric, sweep, problem.outliers[side]);
    const pair = { p: found.from, q: to.source(found.to) };
    return { value: found.value, pair, left: inputPositions(problem[side], found.outliers) };
  };
  const forward = directed("p", indexOf("q"));
  const backward = problem.undirected ? directed("q", indexOf("p")) : undefined;
  const outliers = { p: forward.left, q: backward?.left ?? [] };
  return backward && backward.value > forward.value
    ? { value: backward.value, pair: swapSides(backward.pair), outliers }
    : { value: forward.value, pair: forward.pair, outliers };
}
