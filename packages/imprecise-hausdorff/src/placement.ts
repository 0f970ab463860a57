// Results as the searches hold them, in each set's spatial order, and their translation for the caller.
import { boundsMeet, type Precision } from "@discgeom/geom-primitives/internal";
import { type Discs, type Index, inputPositions, type Sets } from "@discgeom/spaces/internal";
import type { Distance, Extreme, Minimum } from "./types";

/** One of something for each set. */
export interface Sides<T> {
  p: T;
  q: T;
}

/** A distance, and the numbers of a pair of discs whose points are that far apart. */
export interface Measured {
  value: number;
  pair: Sides<number>;
}

/** One point in each disc, and their Hausdorff distance. */
export interface Placement extends Measured {
  points: Sides<Discs>;
  /** For each point of a set, one of the other that is probably within the value. They speed up measuring it again. */
  servers?: Partial<Sides<Int32Array>>;
}

/** A placement, with a proven lower bound on all placements and the core that forces it. */
export interface ProvenPlacement extends Placement {
  lowerBound: number;
  core: Sides<ArrayLike<number>>;
  method: string;
}

export function swapSides<T>({ p, q }: Sides<T>): Sides<T> {
  return { p: q, q: p };
}

/** The undirected distance, given that from p to q and that from q to p. */
export function largerDirection(forward: Measured, backward: Measured): Measured {
  return backward.value > forward.value ? { value: backward.value, pair: swapSides(backward.pair) } : forward;
}

export function toDistance({ p, q }: Sides<Index>, { value, pair }: Measured): Distance {
  return { value, witness: { p: p.source(pair.p), q: q.source(pair.q) } };
}

export function toExtreme(sets: Sets, placement: Placement): Extreme {
  const { placer } = sets.space;
  const { p, q } = placement.points;
  return {
    ...toDistance(sets, placement),
    placement: { p: placer.toInput(sets.p, p), q: placer.toInput(sets.q, q) },
  };
}

export function toMinimum(sets: Sets, placement: ProvenPlacement, precision: Precision): Minimum {
  const { value, core, method } = placement;
  const lowerBound = Math.min(placement.lowerBound, value);
  return {
    ...toExtreme(sets, placement),
    lowerBound,
    exact: boundsMeet(lowerBound, value, precision, sets.space.placer.tolerance),
    core: { p: inputPositions(sets.p, core.p), q: inputPositions(sets.q, core.q) },
    method,
  };
}
