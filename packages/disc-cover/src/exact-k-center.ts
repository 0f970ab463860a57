import { DiscIndex, type DiscsLike, type PointSet, toDiscSet } from "@discgeom/geom-primitives";
import { checkOptions } from "@discgeom/geom-primitives/internal";
import { kCenter } from "@discgeom/k-center";
import { coverDiscs } from "./cover-discs";
import { searchOptionRules } from "./options";
import type { SearchOptions } from "./types";

/** The result of {@link exactKCenter}: lowerBound ≤ least possible radius ≤ radius. */
export interface BoundedClustering {
  /** The greatest distance from a point to its center. */
  radius: number;
  /** At most k centers. Each has at least one point. */
  centers: PointSet;
  /** For each point, the position in `centers` of a nearest center. */
  assignment: Int32Array;
  lowerBound: number;
  /** Whether the bounds agree within the tolerance, or within rounding. */
  exact: boolean;
  /** Present if HiGHS was needed and failed. The bounds still hold, but may be further apart. */
  warning?: string;
}

/**
 * The k centers, anywhere in the plane, that make the greatest distance from a point to its nearest center
 * least. It starts within factor 2, and searches as {@link coverDiscs} does until that is proven or time is up.
 * Radii in the input are ignored.
 */
export async function exactKCenter(
  points: DiscsLike,
  k: number,
  options: SearchOptions = {},
): Promise<BoundedClustering> {
  checkOptions(options, searchOptionRules);
  const start = kCenter(points, k);
  const { x, y } = toDiscSet(points, { ignoreRadius: true });
  const index = DiscIndex.from({ x, y });
  const { minX, minY, maxX, maxY } = index.bounds;
  const count = start.centers.x.length;
  // k-center is the case of k equal hosts that contain everything.
  const hosts = {
    x: new Float64Array(count).fill(minX),
    y: new Float64Array(count).fill(minY),
    r: 2 * Math.hypot(maxX - minX, maxY - minY),
  };
  // The centers and the farthest point are a radius apart, and two of them must share a center.
  const lowerBound = (start.radius / 2) * (1 - 4 * Number.EPSILON);
  const core = { targets: [], hosts: [] };
  const cover = await coverDiscs(index, hosts, {
    ...options,
    start: { points: start.centers, lowerBound, core },
  });

  const placed = DiscIndex.from(cover.points);
  const nearest = Int32Array.from(index.sorted.x, (px, i) => placed.nearest(px, index.sorted.y[i], 0));
  // A point that the optimum had no use for is left out.
  const used = [...new Set(nearest)].sort((a, b) => a - b);
  const renamed = new Map(used.map((center, position) => [center, position]));
  const assignment = new Int32Array(x.length);
  for (let i = 0; i < x.length; i++) assignment[index.inputIndex(i)] = renamed.get(nearest[i]) as number;
  const keep = (column: Float64Array): Float64Array => Float64Array.from(used, (center) => column[center]);
  const centers = { x: keep(cover.points.x), y: keep(cover.points.y) };
  const { value, exact, warning } = cover;
  return {
    radius: value,
    centers,
    assignment,
    lowerBound: cover.lowerBound,
    exact,
    ...(warning && { warning }),
  };
}
