// The last check before a placement leaves the solver. It starts from the very numbers that the caller will get,
// and trusts nothing that a search has computed.

import type { Extreme } from "@discgeom/imprecise-hausdorff";
import {
  directedDistance,
  type Measured,
  type Placement,
  type Sides,
  toDistance,
  undirectedDistance,
} from "@discgeom/imprecise-hausdorff/internal";
import type { Discs, Index, Placer } from "@discgeom/spaces/internal";
import type { Problem } from "./problem";

/** A result for the caller, and its value and witness in the searches' numbering. */
export interface Verified {
  extreme: Extreme;
  measured: Measured;
}

/**
 * Checks that a placement's points lie in their discs and measure its value. The result has the value as measured,
 * and a pair at just that distance: rounding is judged at the witness, so it must not be a near miss.
 * A failure is a fault of ours, never of the input, so it is a plain `Error`.
 */
export function verify(problem: Problem, claimed: Placement): Verified {
  const { space, p, q } = problem;
  const { metric, placer } = space;
  const placement = { p: placer.toInput(p, claimed.points.p), q: placer.toInput(q, claimed.points.q) };
  const points = { p: placer.fromInput(p, placement.p), q: placer.fromInput(q, placement.q) };
  requireInside(placer, p, points.p);
  requireInside(placer, q, points.q);

  const { value, pair } = measure(problem, points);
  const apart = metric.distance(points.p, claimed.pair.p, points.q, claimed.pair.q);
  const error = 1e-11 * value + Math.max(placer.coordinateError(p), placer.coordinateError(q));
  if (!(Math.abs(value - claimed.value) <= error && Math.abs(apart - claimed.value) <= error)) {
    throw new Error(
      `Internal error: a placement measures ${value} and its witness ${apart}, not ${claimed.value}`,
    );
  }
  const measured = { value, pair: apart === value ? claimed.pair : pair };
  return { measured, extreme: { ...toDistance(problem, measured), placement } };
}

function requireInside(placer: Placer, index: Index, points: Discs): void {
  for (let i = 0; i < index.size; i++) {
    if (placer.contains(index.discs, points, i)) continue;
    throw new Error(`Internal error: the point placed in disc ${index.source(i)} lies outside it`);
  }
}

function measure({ space: { metric }, undirected }: Problem, { p, q }: Sides<Discs>): Measured {
  return undirected
    ? undirectedDistance(metric, metric.index(p), metric.index(q))
    : directedDistance(metric, p, metric.index(q));
}
