import type { DiscsLike, PointSet } from "./geom-primitives.js";

declare function coverPoints(points: DiscsLike, radius: number): PointClustering;
declare function fewestCircles(
  points: DiscsLike,
  radius: number,
  options?: FewestCirclesOptions,
): Clustering | undefined;
declare function kCenter(points: DiscsLike, k: number): PointClustering;
declare function smallKCenter(points: DiscsLike, k: number): Clustering;

export {
  type Clustering,
  coverPoints,
  type FewestCirclesOptions,
  fewestCircles,
  kCenter,
  type PointClustering,
  smallKCenter,
};

interface Clustering {
  radius: number;
  centers: PointSet;
  assignment: Int32Array;
}
interface FewestCirclesOptions {
  limit?: number;
}
interface PointClustering extends Clustering {
  indices: Int32Array;
}
