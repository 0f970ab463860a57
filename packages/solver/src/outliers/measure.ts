// Measures placements with outliers. As in `verify`, those are the numbers that the caller will get.
import { ranked } from "@discgeom/disc-cover/internal";
import { type Sides, swapSides, toDistance } from "@discgeom/imprecise-hausdorff/internal";
import { CENTER, type Discs, type Index, inputPositions, type Steps } from "@discgeom/spaces/internal";
import type { Nominal } from "../ends";
import type { Problem } from "../problem";
import { handOver, type Verified } from "../verify";

/** The distance between the centers. */
export function measureCenters(problem: Problem): Steps<Nominal> {
  const { p, q } = problem;
  return measure(problem, { p: p.discs, q: q.discs }, (side) => problem[side].view());
}

/** Checks that points lie in their discs, and measures them. They are used up. */
export function* verifyTrimmed(problem: Problem, claimed: Sides<Discs>): Steps<Verified> {
  const { placement, points } = yield* handOver(problem, claimed);
  const measured = yield* measure(problem, points, (side) => problem.space.metric.index(points[side]));
  return { measured, extreme: { ...toDistance(problem, measured), placement }, outliers: measured.outliers };
}

function* measure(
  problem: Problem,
  points: Sides<Discs>,
  indexOf: (side: "p" | "q") => Index,
): Steps<Nominal> {
  function* directed(side: "p" | "q", other: "p" | "q"): Steps<Nominal & { left: number[] }> {
    const to = indexOf(other);
    const sweep = { from: points[side], fromSide: CENTER, to, toSide: CENTER } as const;
    const { value, from, outliers, neighbors } = yield* ranked(problem.space, sweep, problem.outliers[side]);
    const pair = { p: from, q: to.source(neighbors[from]) };
    const farthest = { side, discs: [...outliers, from] };
    return {
      value,
      pair: side === "p" ? pair : swapSides(pair),
      farthest,
      left: inputPositions(problem[side], outliers),
    };
  }
  const forward = yield* directed("p", "q");
  const backward = problem.undirected ? yield* directed("q", "p") : undefined;
  const { value, pair, farthest } = backward && backward.value > forward.value ? backward : forward;
  return { value, pair, farthest, outliers: { p: forward.left, q: backward?.left ?? [] } };
}
