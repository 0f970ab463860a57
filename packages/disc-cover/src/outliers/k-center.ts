// The start of k-center with outliers. It is loaded on first need, so that a bundle can leave the search out.
import { CENTER, type Index, pairOf, runToEnd } from "@discgeom/spaces/internal";
import { farthestFirst } from "../farthest-first";
import type { Instance } from "../instance";
import type { State } from "../search-each";
import type { OutlierOptions } from "../types";
import { countOutliers } from "./count";
import { cut } from "./rank";
import { withOutliers } from "./search";
import { serveMost, subset } from "./trimmed";

/** A start for the search, and a way to pick the outliers by their distances. Undefined if there are no outliers. */
export function trimmedStart(
  space: Instance["space"],
  targets: Index,
  k: number,
  options: OutlierOptions,
): { start: State; farthestOf: (distances: Float64Array) => number[] } | undefined {
  const outliers = countOutliers(options, targets.size, "points");
  if (outliers === 0) return undefined;
  // Of k + outliers + 1 points that are far apart, two must share a center.
  const { centers, bound } = runToEnd(farthestFirst(space, targets, k + outliers));
  const hosts = space.kCenter.freeHosts(targets, mostPopular(space, targets, centers, k));
  const pair = { ...pairOf(space, targets, hosts), outliers };
  const best = runToEnd(serveMost(pair, space.placer.centers(hosts.discs)));
  return {
    start: withOutliers(pair, { best, bound }),
    farthestOf: (distances) => cut(distances, outliers).outliers,
  };
}

/** The k centers that are nearest to the most points. Farthest-first traversal itself begins with the strays. */
function mostPopular(space: Instance["space"], targets: Index, centers: number[], k: number): number[] {
  const { index, numbers } = subset(space, targets, centers);
  const votes = new Int32Array(centers.length);
  for (let i = 0; i < targets.size; i++) votes[index.nearest(targets.discs, i, CENTER)]++;
  return [...votes.keys()]
    .sort((a, b) => votes[b] - votes[a])
    .slice(0, k)
    .map((center) => numbers[center]);
}
