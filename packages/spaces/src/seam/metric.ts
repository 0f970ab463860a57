// Measuring: sets of discs, the distances between their centers, and indexes that find the discs near a point.
import type { Steps } from "./steps";

declare const inner: unique symbol;

/**
 * Discs in the form and order that their space keeps them in. A search sees only the radii, and the compiler
 * keeps them apart from the caller's columns, which are in the caller's order. Points are discs of radius 0,
 * and their radii must not be written.
 */
export interface Discs {
  readonly r: Float64Array;
  readonly [inner]: true;
}

/** Measures to a disc's nearest point: the distance to its center less its radius, negative inside it. */
export const NEAR_SIDE = -1;
/** Measures to a disc's center. */
export const CENTER = 0;
/** Measures to a disc's farthest point: the distance to its center plus its radius. */
export const FAR_SIDE = 1;
/** The multiple of its radius that is added to the distance to a disc's center. */
export type Side = typeof NEAR_SIDE | typeof CENTER | typeof FAR_SIDE;

/** Distances in one space. */
export interface Metric {
  /**
   * Validates and indexes the caller's two sets. `names` are what errors call them. The caller's arrays are not
   * read after the first pause, since they may have changed by then.
   *
   * @throws `DiscGeomError` for bad input.
   */
  read(p: unknown, q: unknown, names?: readonly [string, string]): Steps<[Index, Index]>;
  /** Indexes a copy of the discs. */
  index(discs: Discs): Index;
  /** The discs with the given numbers, in that order. */
  select(discs: Discs, numbers: ArrayLike<number>): Discs;
  /** The distance between the centers of disc i of one set and disc j of another. */
  distance(a: Discs, i: number, b: Discs, j: number): number;
  /** Whether that distance is at most `limit`, which can be far cheaper to tell. */
  isWithin(a: Discs, i: number, b: Discs, j: number, limit: number): boolean;
  /**
   * A lower bound on the reduced length of a shortest path of this length: how far its end moves when its start turns,
   * per radian. In a flat space that is the length itself. It must be concave where positive, and 0 is always safe.
   */
  reducedLength(distance: number): number;
  /**
   * A running count of what distances cost beyond a formula, such as geodesics on an ellipsoid, in nodes of an index.
   * All calls share it, so compare it only between two pauses.
   */
  readonly work: number;
}

/**
 * Discs in spatial order, so that neighbors in space tend to be neighbors in memory. Queries measure from the
 * center of disc i of `from` with {@link Metric.distance}, and give numbers in {@link discs}.
 */
export interface Index {
  readonly discs: Discs;
  readonly size: number;
  readonly minRadius: number;
  readonly maxRadius: number;
  /** The tree nodes that queries have opened: a cost that does not depend on the clock. */
  readonly work: number;
  /** The part of {@link work} spent on `nearest` and `some` where many discs were about equally far. */
  readonly costlyWork: number;
  /** The position of disc k in the set that was indexed. */
  source(k: number): number;
  /** The index as if {@link discs} had been indexed, with its counts of work at 0. O(1). */
  view(): Index;
  /** The disc at the least distance. The index must not be empty. */
  nearest(from: Discs, i: number, side: Side): number;
  /** Any disc within the limit, or −1. */
  some(from: Discs, i: number, side: Side, limit: number): number;
  /** Writes the discs within the limit to `out`, until it is full, and returns their number. */
  within(from: Discs, i: number, side: Side, limit: number, out: Int32Array): number;
  /** A new pool of all the discs. O(n). */
  pool(): Pool;
}

/** The discs of an index, each of which can be taken once. Queries measure to the near side. */
export interface Pool {
  readonly work: number;
  /** Removes discs within the limit and writes them to `out`, until it is full. Returns their number. */
  takeWithin(from: Discs, i: number, limit: number, out: Int32Array): number;
  /** Removes and returns the nearest disc, or −1 if none is within the limit. */
  takeNearest(from: Discs, i: number, limit: number): number;
}
