import type { DiscsLike, PointSet } from "@discgeom/geom-primitives";
import type { OptionRule } from "@discgeom/geom-primitives/internal";
import { coverPoints, fewestCircles } from "@discgeom/k-center";

/**
 * A c-approximation to the geometric k-covering problem, for {@link grownDiscs}. Its answers are checked, so
 * one that breaks its promise cannot make a result wrong.
 */
export interface Covering {
  /** The factor c: finite and at least 1. */
  factor: number;
  /**
   * Centers of circles of radius c · `radius` that cover the points: no more of them than it takes to cover the
   * points at `radius`. It may return `undefined` if that takes more than `limit` circles.
   */
  centers(points: PointSet, radius: number, limit: number): DiscsLike | undefined;
}

export const coveringRule: OptionRule = [
  "an object { factor, centers } with a finite factor of at least 1 and a function",
  (value): boolean => {
    const { factor = 0, centers } = (value ?? {}) as Partial<Covering>;
    return Number.isFinite(factor) && factor >= 1 && typeof centers === "function";
  },
];

/** Its centers are points of the cell, more than 2 · radius apart. */
export const greedyCovering: Covering = {
  factor: 2,
  centers: (points: PointSet, radius: number): PointSet =>
    points.x.length === 1 ? points : coverPoints(points, 2 * radius).centers,
};

/** The most circles that can be placed exactly, and the most disjoint equal discs within half a radius of a point. */
export const MOST_EXACT = 4;

export const exactCovering: Covering = {
  factor: 1,
  centers: (points: PointSet, radius: number, limit: number): PointSet | undefined =>
    points.x.length === 1
      ? points
      : fewestCircles(points, radius, { limit: Math.min(limit, MOST_EXACT) })?.centers,
};
