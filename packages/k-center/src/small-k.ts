import type { DiscsLike, PointSet } from "@discgeom/geom-primitives";
import { checkOptions } from "@discgeom/geom-primitives/internal";
import { Branching, TOLERANCE } from "./branching";
import { assign, pick } from "./clustering";
import { checkCount, checkRadius, toPoints } from "./input";
import type { Clustering } from "./types";

const MOST = 4;

/** Options of {@link fewestCircles}. */
export interface FewestCirclesOptions {
  /** The most circles to try, from 1 to 4. Default 4. */
  limit?: number;
}

/**
 * The optimal clustering with at most k centers anywhere in the plane, for k from 1 to 4. The radius is the
 * least possible to 1e-12 of itself, plus the rounding of the centers' coordinates.
 *
 * It branches on the few points that matter, so typical data takes at most a few hundred passes. Points
 * with many nearly optimal covers, such as those on a circle, take about quadratic time.
 *
 * @throws `DiscGeomError` for bad points, or a k that is not an integer from 1 to 4.
 */
export function smallKCenter(points: DiscsLike, k: number): Clustering {
  const set = toPoints(points);
  checkCount(k, MOST);
  return clusterAround(set, new Branching(set).search(k, Infinity, true) as PointSet);
}

/**
 * A cover by the fewest closed circles of a given radius, with centers anywhere, or `undefined` if it takes
 * more than `limit` circles. The cost is at most about that of {@link smallKCenter}.
 *
 * Rounding errs toward covering. No fewer circles of the given radius will do, and `undefined` is a proof;
 * but the result's `radius` can exceed the given one by 1e-12 of it, plus the rounding of the centers.
 *
 * @throws `DiscGeomError` for bad points or options, or a radius that is not a number of at least 0.
 */
export function fewestCircles(
  points: DiscsLike,
  radius: number,
  options: FewestCirclesOptions = {},
): Clustering | undefined {
  const set = toPoints(points);
  checkRadius(radius);
  checkOptions(options, {
    limit: [`an integer from 1 to ${MOST}`, (value) => [1, 2, 3, MOST].includes(value as number)],
  });
  const branching = new Branching(set);
  for (let k = 1; k <= (options.limit ?? MOST); k++) {
    const centers = branching.search(k, radius * (1 + TOLERANCE), false);
    if (centers) return clusterAround(set, centers);
  }
  return undefined;
}

/** Drops any center that is nearest to no point. */
function clusterAround(points: PointSet, centers: PointSet): Clustering {
  const clustering = assign(points, centers);
  const used = Int32Array.from(centers.x.keys()).filter((center) => clustering.assignment.includes(center));
  return used.length === centers.x.length ? clustering : assign(points, pick(centers, used));
}
