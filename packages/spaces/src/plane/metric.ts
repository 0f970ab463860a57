// Euclidean distance in the plane, over the `DiscIndex` of geom-primitives.

import { DiscIndex, type DiscPool, type DiscSet, selectDiscs } from "@discgeom/geom-primitives";
import { type DiscsOrIndex, indexPair } from "@discgeom/geom-primitives/internal";
import type { Discs, Index, Metric, Pool, Side } from "../seam/metric";
import type { Steps } from "../seam/steps";

/** The plane keeps discs as the usual columns. */
export type PlaneDiscs = DiscSet & Discs;

/** Hands columns to the searches. They must be numbered like the index that they belong to. */
export function planeDiscs(discs: DiscSet): PlaneDiscs {
  return discs as PlaneDiscs;
}

/** An {@link Index} whose coordinates planar code can read. */
export class PlaneIndex implements Index {
  readonly discs: PlaneDiscs;
  readonly size: number;
  /** Numbers the discs as the indexed set did. */
  readonly input: DiscIndex;
  /** Numbers them as {@link discs} does. */
  readonly tree: DiscIndex;

  constructor(input: DiscIndex) {
    this.input = input;
    this.tree = input.inSortedOrder();
    this.discs = planeDiscs(input.sorted);
    this.size = input.size;
  }

  get minRadius(): number {
    return this.tree.bounds.minR;
  }

  get maxRadius(): number {
    return this.tree.bounds.maxR;
  }

  get work(): number {
    return this.tree.work;
  }

  get costlyWork(): number {
    return this.tree.costlyWork;
  }

  source(k: number): number {
    return this.input.inputIndex(k);
  }

  view(): PlaneIndex {
    return new PlaneIndex(this.tree);
  }

  nearest(from: PlaneDiscs, i: number, side: Side): number {
    return this.tree.nearest(from.x[i], from.y[i], side);
  }

  some(from: PlaneDiscs, i: number, side: Side, limit: number): number {
    return this.tree.some(from.x[i], from.y[i], side, limit);
  }

  within(from: PlaneDiscs, i: number, side: Side, limit: number, out: Int32Array): number {
    return this.tree.within(from.x[i], from.y[i], side, limit, out);
  }

  pool(): Pool {
    return new PlanePool(this.tree.pool());
  }
}

class PlanePool implements Pool {
  private readonly pool: DiscPool;

  constructor(pool: DiscPool) {
    this.pool = pool;
  }

  get work(): number {
    return this.pool.work;
  }

  takeWithin(from: PlaneDiscs, i: number, limit: number, out: Int32Array): number {
    return this.pool.takeWithin(from.x[i], from.y[i], limit, out);
  }

  takeNearest(from: PlaneDiscs, i: number, limit: number): number {
    return this.pool.takeNearest(from.x[i], from.y[i], limit);
  }
}

/** {@link Metric.read} for planar code, which also takes a ready `DiscIndex`. */
export function readPlane(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  names?: readonly [string, string],
): [PlaneIndex, PlaneIndex] {
  const [first, second] = indexPair(p, q, names);
  return [new PlaneIndex(first), new PlaneIndex(second)];
}

// The same rounded formula as the index uses, so that the two always agree.
function distance(a: PlaneDiscs, i: number, b: PlaneDiscs, j: number): number {
  const dx = b.x[j] - a.x[i];
  const dy = b.y[j] - a.y[i];
  return Math.sqrt(dx * dx + dy * dy);
}

export const planeMetric: Metric = {
  *read(p: DiscsOrIndex, q: DiscsOrIndex, names?: readonly [string, string]): Steps<[Index, Index]> {
    const pair = readPlane(p, q, names);
    yield;
    return pair;
  },
  index: (discs: PlaneDiscs) => new PlaneIndex(DiscIndex.from(discs)),
  select: (discs: PlaneDiscs, numbers: ArrayLike<number>) => planeDiscs(selectDiscs(discs, numbers)),
  distance,
  isWithin: (a: PlaneDiscs, i: number, b: PlaneDiscs, j: number, limit: number) =>
    distance(a, i, b, j) <= limit,
  reducedLength: (length: number) => length,
  work: 0,
};
