// Placing: putting points in discs, and how far rounding can move what is then measured.

import type { PointSet } from "@discgeom/geom-primitives";
import type { Precision } from "@discgeom/geom-primitives/internal";
import type { Discs, Index } from "./metric";
import type { Steps } from "./steps";

/** Places points in one space. Point i of a placement belongs to disc i, and is always rounded into it. */
export interface Placer {
  /** The relative gap between two bounds that counts as exact, unless the caller chooses another. */
  readonly tolerance: number;
  /** New points, to be written before they are read. */
  createPoints(count: number): Discs;
  /** The centers, as new points. */
  centers(discs: Discs): Discs;
  copyPoint(points: Discs, i: number, from: Discs, j: number): void;
  /** Moves point i to the spot of disc i that is nearest to center j of `others`. */
  placeNear(points: Discs, discs: Discs, i: number, others: Discs, j: number): void;
  /** Moves point i to the spot of disc i that is farthest from center j of `others`. */
  placeFar(points: Discs, discs: Discs, i: number, others: Discs, j: number): void;

  /** One point for each disc of an index, in the caller's order and coordinates. */
  toInput(index: Index, points: Discs): PointSet;
  /**
   * The inverse of {@link toInput}. `original` are the points that it was given. They may be overwritten and returned,
   * and a space that only reorders them returns them as they are.
   */
  fromInput(index: Index, points: PointSet, original?: Discs): Discs;

  /** The rounding of distances from targets to points placed in hosts. O(n). */
  precision(targets: Index, hosts: Index): Precision;
  /** How far a computed distance of this size, less two radii that fit in it, can be from the true one. */
  distanceError(distance: number): number;
  /** A generous bound on how far rounding the coordinates of points in these discs can move a distance. */
  coordinateError(index: Index): number;
  /** The size of the numbers that describe disc i, as a length. Its rounding is a few ulps of that. */
  magnitude(discs: Discs, i: number): number;
}

/**
 * Solves the constrained 1-center problem: the spot in one host from which the farthest of some targets is
 * nearest. The host and the targets that it serves form a star. Where the problem is not convex, a local optimum will do.
 */
export interface Star {
  /** One point: the spot of the last {@link solve}, which lies in the host. */
  readonly center: Discs;
  /**
   * Serves targets `members[0]` to `members[count − 1]`, at least one. Returns the greatest distance from
   * {@link center} to their near sides, which is negative inside them all.
   */
  solve(members: ArrayLike<number>, count: number, host: number): number;
}

/** Poses k-center as a problem with hosts. */
export interface FreeCenters {
  /** Validates and indexes the caller's points, ignoring any radii. Their arrays are not read after the first pause. */
  read(points: unknown): Steps<Index>;
  /** Hosts around the points with the given numbers, each so large that it confines no center. */
  freeHosts(points: Index, numbers: number[]): Index;
}
