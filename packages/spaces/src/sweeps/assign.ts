// Gives each target a point that serves it. Any point that is near enough will do, and is far cheaper to find
// than the nearest.

import { CENTER, type Discs, type Index, type Metric, NEAR_SIDE } from "../seam/metric";
import { inChunks, type Steps } from "../seam/steps";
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
  const fill = (within: number, allowance: number): Steps<boolean> =>
    inChunks(length, (start, end) => {
      sweep(metric, targets, index, within, start, end, servers);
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

function sweep(
  metric: Metric,
  targets: Discs,
  index: Index,
  enough: number,
  start: number,
  end: number,
  servers: Int32Array,
): void {
  const { discs } = index;
  const { r } = targets;
  let last = servers[Math.max(0, start - 1)];
  for (let i = start; i < end; i++) {
    const limit = r[i] + enough;
    if (!metric.isWithin(targets, i, discs, last, limit)) {
      last = index.some(targets, i, CENTER, limit);
      if (last < 0) last = index.nearest(targets, i, CENTER);
    }
    servers[i] = last;
  }
}
