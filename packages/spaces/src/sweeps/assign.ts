// Gives each target a point that serves it. Any point that is near enough will do, and is far cheaper to find
// than the nearest.

import { CENTER, type Discs, type Index, type Metric, NEAR_SIDE } from "../seam/metric";
import { inQueries, type Steps } from "../seam/steps";
import { farthest } from "./farthest";

/** Costly index work that is not worth a change of method, beyond one node for each target and point. */
const COSTLY_WORK = 100_000;

/**
 * For each target, the position in the indexed set of any point within `enough` of its near side, or else of the
 * nearest. Near O(1) a target when they are in spatial order.
 */
export function* assign(metric: Metric, targets: Discs, points: Index, enough: number): Steps<Int32Array> {
  const { length } = targets.r;
  const servers = new Int32Array(length);
  const index = points.view();
  const { discs } = index;
  let last = 0;
  const fill = (within: number, allowance: number): Steps<boolean> =>
    inQueries(length, index, (i) => {
      const limit = targets.r[i] + within;
      if (!metric.isWithin(targets, i, discs, last, limit)) last = index.some(targets, i, CENTER, limit);
      if (last < 0) last = index.nearest(targets, i, CENTER);
      servers[i] = last;
      return index.costlyWork <= allowance;
    });
  if (!(yield* fill(enough, points.size + length + COSTLY_WORK))) {
    // Nearest queries take linear time inside a ring of points. Any point will do that is no farther than the worst
    // served target's nearest, since that leaves the greatest distance as it is.
    const { value } = yield* farthest(metric, targets, NEAR_SIDE, index, CENTER);
    yield* fill(Math.max(enough, value), Infinity);
  }
  return toSources(points, servers);
}

/** Renames discs of an index, in place, to their positions in the set that was indexed. */
export function toSources(index: Index, numbers: Int32Array): Int32Array {
  for (let i = 0; i < numbers.length; i++) numbers[i] = index.source(numbers[i]);
  return numbers;
}
