// The start of k-center with outliers. It is loaded on first need, so that a bundle can leave the search out.
import { CENTER, type Index, inQueries, pairOf, type Steps, subset } from "@discgeom/spaces/internal";
import { farthestFirst } from "../farthest-first";
import type { Instance } from "../instance";
import type { State } from "../search-each";
import type { OutlierOptions } from "../types";
import { countOutliers } from "./count";
import { cut } from "./rank";
import { withOutliers } from "./search";
import { serveMost } from "./trimmed";

/** A sample of the points is enough to tell the popular centers. */
const VOTERS_PER_CENTER = 100;

/** A start for the search, and a way to pick the outliers by their distances. Undefined if there are no outliers. */
export function* trimmedStart(
  space: Instance["space"],
  targets: Index,
  k: number,
  options: OutlierOptions,
  isLate: () => boolean,
): Steps<{ start: State; farthestOf: (distances: Float64Array) => number[] } | undefined> {
  const outliers = countOutliers(options, targets.size, "points");
  if (outliers === 0) return undefined;
  // Of k + outliers + 1 points that are far apart, two must share a center.
  const { centers, bound } = yield* farthestFirst(space, targets, k + outliers, isLate);
  const hosts = space.kCenter.freeHosts(targets, yield* mostPopular(space, targets, centers, k, isLate));
  const pair = { ...pairOf(space, targets, hosts), outliers };
  const best = yield* serveMost(pair, space.placer.centers(hosts.discs));
  return {
    start: withOutliers(pair, { best, bound }),
    farthestOf: (distances) => cut(distances, outliers).outliers,
  };
}

/** The k centers that are nearest to the most points. Farthest-first traversal itself begins with the strays. */
function* mostPopular(
  space: Instance["space"],
  targets: Index,
  centers: number[],
  k: number,
  isLate: () => boolean,
): Steps<number[]> {
  const { index, numbers } = subset(space, targets, centers);
  const votes = new Int32Array(centers.length);
  const voters = Math.min(targets.size, VOTERS_PER_CENTER * centers.length);
  yield* inQueries(voters, index, (n) => {
    votes[index.nearest(targets.discs, Math.floor((n * targets.size) / voters), CENTER)]++;
    return !isLate();
  });
  return [...votes.keys()]
    .sort((a, b) => votes[b] - votes[a])
    .slice(0, k)
    .map((center) => numbers[center]);
}
