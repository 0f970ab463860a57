// The last check before a placement leaves the solver. It measures the numbers that the caller will get: read back where
// a space converts them, and as they are where it only reorders them. It trusts nothing else that a search has
// computed: a search's servers are only guesses, which are measured too.

import type { Extreme } from "@discgeom/imprecise-hausdorff";
import {
  directedDistance,
  largerDirection,
  type Measured,
  type Placement,
  type Sides,
  toDistance,
} from "@discgeom/imprecise-hausdorff/internal";
import {
  type Discs,
  type Index,
  inChunks,
  remeasure,
  type Space,
  type Steps,
} from "@discgeom/spaces/internal";
import type { Problem } from "./problem";

/** A result for the caller, and its value and witness in the searches' numbering. */
export interface Verified {
  extreme: Extreme;
  measured: Measured;
  /** The points that the value leaves out, if any, by the caller's indices. */
  outliers?: Sides<number[]>;
}

/**
 * Checks that a placement's points lie in their discs and measure its value. The result has the value as measured,
 * and a pair at just that distance: rounding is judged at the witness, so it must not be a near miss.
 * The claimed points are used up. A failure is a fault of ours, never of the input, so it is a plain `Error`.
 */
export function* verify(problem: Problem, claimed: Placement & { leeway?: number }): Steps<Verified> {
  const { space, p, q } = problem;
  const { metric, placer } = space;
  const { placement, points } = yield* handOver(problem, claimed.points);

  const rounding = Math.max(placer.coordinateError(p), placer.coordinateError(q));
  const floor = Math.max(0, claimed.value * (1 - 1e-11) - rounding || 0);
  const { value, pair } = yield* measure(problem, points, claimed.servers, floor);
  const apart = metric.distance(points.p, claimed.pair.p, points.q, claimed.pair.q);
  const error = 1e-11 * value + rounding;
  const excess = Math.max(claimed.value - value, value - claimed.value - (claimed.leeway ?? 0));
  if (!(excess <= error && Math.abs(apart - claimed.value) <= error)) {
    throw new Error(
      `Internal error: a placement measures ${value} and its witness ${apart}, not ${claimed.value}`,
    );
  }
  const measured = { value, pair: apart === value ? claimed.pair : pair };
  return { measured, extreme: { value, witness: toDistance(problem, measured).witness, placement } };
}

/** The numbers that the caller gets for some points, and the points that they stand for, checked to lie in their discs. */
export function* handOver(
  { space, p, q }: Problem,
  claimed: Sides<Discs>,
): Steps<{ placement: Extreme["placement"]; points: Sides<Discs> }> {
  const { placer } = space;
  const placement = { p: placer.toInput(p, claimed.p), q: placer.toInput(q, claimed.q) };
  yield;
  const points = {
    p: placer.fromInput(p, placement.p, claimed.p),
    q: placer.fromInput(q, placement.q, claimed.q),
  };
  yield* requireInside(space, p, points.p);
  yield* requireInside(space, q, points.q);
  return { placement, points };
}

/** A lower bound that is at most the value. One that a placement beats by more than rounding is false, and is refused. */
export function verifyBound({ precision }: Problem, lowerBound: number, value: number): number {
  if (lowerBound <= value * (1 + 1e-11) + precision.total) return Math.min(lowerBound, value);
  throw new Error(`Internal error: a placement measures ${value}, under the lower bound ${lowerBound}`);
}

/** The same for an upper bound, which must be at least the value. */
export function verifyUpperBound(
  { space: { placer }, p, q }: Problem,
  upperBound: number,
  value: number,
): number {
  const rounding = placer.coordinateError(p) + placer.coordinateError(q);
  if (value <= upperBound * (1 + 1e-11) + rounding) return Math.max(upperBound, value);
  throw new Error(`Internal error: a placement measures ${value}, over the upper bound ${upperBound}`);
}

function requireInside(space: Space, index: Index, points: Discs): Steps<boolean> {
  return inChunks(index.size, (start, end) => {
    for (let i = start; i < end; i++) {
      if (space.contains(index.discs, points, i)) continue;
      throw new Error(`Internal error: the point placed in disc ${index.source(i)} lies outside it`);
    }
  });
}

/** `floor` is a value that the result is expected to reach. */
function* measure(
  { space, p, q, undirected }: Problem,
  points: Sides<Discs>,
  servers: Placement["servers"],
  floor: number,
): Steps<Measured> {
  const forward = yield* measureFrom(space, points.p, q, points.q, servers?.p, floor);
  if (!undirected) return forward;
  return largerDirection(forward, yield* measureFrom(space, points.q, p, points.p, servers?.q, floor));
}

function* measureFrom(
  space: Space,
  from: Discs,
  hosts: Index,
  to: Discs,
  guesses: Int32Array | undefined,
  floor: number,
): Steps<Measured> {
  const found = guesses && (yield* remeasure(space, from, hosts, { points: to, servers: guesses }, floor));
  return found
    ? { value: found.value, pair: { p: found.from, q: found.to } }
    : yield* directedDistance(space.metric, from, space.metric.index(to));
}
