import {
  type BallsLike,
  DiscGeomError,
  type DiscsLike,
  type PointSet,
  type PointSet3d,
} from "@discgeom/geom-primitives";
import { boundsMeet, checkOptions, describeValue, optionRules } from "@discgeom/geom-primitives/internal";
import type { SpaceName, SpaceOptions, WarningOptions } from "@discgeom/spaces";
import {
  CENTER,
  type Discs,
  type Index,
  inputPositions,
  inputWarnings,
  inQueries,
  pairOf,
  planeWithoutPeaks,
  type Steps,
  serveFromCenters,
  spaceRule,
} from "@discgeom/spaces/internal";
import { farthestFirst } from "./farthest-first";
import type { Instance } from "./instance";
import { outlierRules, searchOptionRules } from "./options";
import { Pacer } from "./pacer";
import { type State, searchEach } from "./search-each";
import type { OutlierOptions, SearchOptions } from "./types";

const CUT_SHORT = "stopped while the first centers were chosen; the radius may be more than twice the least";

/** Options of {@link exactKCenter}. */
export interface KCenterOptions extends SearchOptions, SpaceOptions, OutlierOptions, WarningOptions {}

/** The result of {@link exactKCenter}: lowerBound ≤ least possible radius ≤ radius. */
export interface BoundedClustering {
  /** The greatest distance from a point to its center, but for the outliers. */
  radius: number;
  /** At most k centers. Each has at least one point. */
  centers: PointSet;
  /** For each point, the position in `centers` of a nearest center. */
  assignment: Int32Array;
  lowerBound: number;
  /** Whether the bounds agree within the tolerance, or within rounding. */
  exact: boolean;
  /**
   * Present if HiGHS or another part that is loaded on demand failed, or if a stop cut the start short.
   * The bounds still hold, but may be further apart.
   */
  warning?: string;
}

/** What `radius` leaves out. */
export interface LeftOut {
  /** The points that do not count, by ascending index. They are assigned to their nearest centers too. */
  outliers: number[];
}

/** The best k centers for points in three dimensions. They have a z. */
export function exactKCenter(
  points: BallsLike,
  k: number,
  options: KCenterOptions & { space: "3d" },
): Promise<BoundedClustering & { centers: PointSet3d } & LeftOut>;
/**
 * The k centers, anywhere in the space, that make the greatest distance from a point to its nearest center
 * least. It starts within factor 2, and searches as {@link coverDiscs} does until that is proven or time is up.
 * Radii in the input are ignored. With `percentile` or `outliers`, the farthest points do not count, and no factor holds.
 * Nor does it after a stop that leaves no time to choose the first centers, which gives a `warning`.
 * Outside the plane the points are read once the space has loaded, so leave them unchanged until the call settles.
 */
export function exactKCenter(
  points: DiscsLike,
  k: number,
  options?: KCenterOptions,
): Promise<BoundedClustering & LeftOut>;
export async function exactKCenter(
  points: DiscsLike | BallsLike,
  k: number,
  options: KCenterOptions = {},
): Promise<BoundedClustering & LeftOut> {
  checkOptions(options, {
    ...searchOptionRules,
    ...outlierRules,
    space: spaceRule,
    onWarning: optionRules.callback,
  });
  const { space: name = "plane" } = options;
  // Planar points are read before the first wait, after which the caller may change them.
  const space = name === "plane" ? planeWithoutPeaks : await loadSpace(name);
  const targets = await new Pacer(options).run(space.kCenter.read(points));
  const { onWarning = console.warn } = options;
  for (const warning of inputWarnings({ points }, options.space)) onWarning(warning);
  if (!Number.isInteger(k) || k < 1) {
    const message = `k is ${describeValue(k)}, expected an integer of at least 1`;
    throw new DiscGeomError("OUT_OF_RANGE", message, { field: "k", value: k });
  }
  const hasOutliers = (options.percentile ?? options.outliers) !== undefined;
  const trimming = hasOutliers ? await import("./outliers/k-center") : undefined;
  // A new pacer, so that indexing uses up none of the grace after a stop.
  const pacer = new Pacer(options);
  const trimmed =
    trimming && (await pacer.run(trimming.trimmedStart(space, targets, k, options, pacer.isLate)));
  const start = trimmed?.start ?? (await pacer.run(plainStart(space, targets, k, pacer.isLate)));
  const cutShort = pacer.isLate() && start.bound.value === 0 && start.best.value > 0 ? CUT_SHORT : undefined;
  const [{ instance, best, bound, warning = cutShort }] = await searchEach([start], options);

  const clustering = await pacer.run(cluster(instance, best.points, trimmed?.farthestOf));
  const lowerBound = Math.min(bound.value, clustering.radius);
  const exact = boundsMeet(
    lowerBound,
    clustering.radius,
    instance.precision,
    options.tolerance ?? space.placer.tolerance,
  );
  return { ...clustering, lowerBound, exact, ...(warning && { warning }) };
}

/** k-center is the case of k hosts that each contain everything. */
function* plainStart(
  space: Instance["space"],
  targets: Index,
  k: number,
  isLate: () => boolean,
): Steps<State> {
  const { centers, bound } = yield* farthestFirst(space, targets, k, isLate);
  const instance = pairOf(space, targets, space.kCenter.freeHosts(targets, centers));
  return { instance, best: yield* serveFromCenters(instance), bound };
}

/** The other spaces are loaded on first need, so that a planar program's bundle can leave them out. */
async function loadSpace(name: Exclude<SpaceName, "plane">): Promise<Instance["space"]> {
  return (await import("@discgeom/spaces/internal/nonplanar")).nonplanarSpace(name);
}

/** Measures the centers from the numbers that the caller gets, and leaves out any that no point is nearest to. */
function* cluster(
  { space: { metric, placer }, targets, hosts }: Instance,
  points: Discs,
  farthestOf?: (distances: Float64Array) => number[],
): Steps<Pick<BoundedClustering, "radius" | "centers" | "assignment"> & LeftOut> {
  const all = placer.toInput(hosts, points);
  const placed = metric.index(placer.fromInput(hosts, all));
  const assignment = new Int32Array(targets.size);
  const distances = new Float64Array(targets.size);
  yield* inQueries(targets.size, placed, (i) => {
    const center = placed.nearest(targets.discs, i, CENTER);
    distances[i] = metric.distance(targets.discs, i, placed.discs, center);
    assignment[targets.source(i)] = hosts.source(placed.source(center));
  });
  const outliers = farthestOf?.(distances) ?? [];
  for (const i of outliers) distances[i] = 0;
  yield;
  const isUsed = new Uint8Array(hosts.size);
  for (let i = 0; i < assignment.length; i++) isUsed[assignment[i]] = 1;
  const used = [...isUsed.keys()].filter((center) => isUsed[center]);
  const renamed = new Int32Array(hosts.size);
  for (const [position, center] of used.entries()) renamed[center] = position;
  const columns = Object.entries(all).map(([axis, column]) => [
    axis,
    Float64Array.from(used, (center) => column[center]),
  ]);
  return {
    radius: distances.reduce((a, b) => Math.max(a, b)),
    outliers: inputPositions(targets, outliers),
    centers: Object.fromEntries(columns) as PointSet,
    assignment: assignment.map((center) => renamed[center]),
  };
}
