// The partial Hausdorff distance of two sets as they lie: with k outliers, the (k + 1)-th greatest distance from a
// disc to its nearest neighbor. A sample gives a floor a little under it, and any neighbor within that floor
// dismisses a disc, so few more than k discs need their nearest.
import {
  type Discs,
  type Farthest,
  type Geometry,
  type Index,
  inQueries,
  type Side,
  type Steps,
} from "@discgeom/spaces/internal";
import { Finder } from "../nearest/finder";
import { RANK_MARGIN, RANK_SAMPLE } from "./tuning";

/** From which side of each disc of one set to which side of its nearest in another. */
export interface Sweep {
  from: Discs;
  fromSide: Side;
  to: Index;
  toSide: Side;
}

/** The farthest disc but for the outliers. Discs of `to` are numbered as in `to.discs`. */
export interface Ranked extends Farthest {
  /** Exactly k discs, ascending, none nearer than the value. */
  outliers: number[];
  /** For each outlier its nearest, and for each other disc one within the value. */
  neighbors: Int32Array;
}

/** `k` must be less than the number of discs. */
export function* ranked(space: Geometry, sweep: Sweep, k: number): Steps<Ranked> {
  const finder = new Finder(space, sweep.to, sweep.toSide);
  const neighbors = new Int32Array(sweep.from.r.length);
  const floor = yield* sampledFloor(sweep, finder, k);
  let found = cut(yield* distancesAbove(space, sweep, finder, floor, neighbors), k);
  if (found.value === -Infinity)
    found = cut(yield* distancesAbove(space, sweep, finder, -Infinity, neighbors), k);
  return { ...found, to: neighbors[found.from], neighbors };
}

type Cut = Pick<Ranked, "value" | "from" | "outliers">;

/** The k greatest values and the next, which is −∞ if no more than k are above that. */
export function cut(values: Float64Array, k: number): Cut {
  const sorted = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > -Infinity) sorted[count++] = values[i];
  if (count <= k) return { value: -Infinity, from: 0, outliers: [] };
  const value = sorted.subarray(0, count).sort()[count - 1 - k];
  let ties = 0;
  while (ties < k && sorted[count - k + ties] === value) ties++;
  const outliers: number[] = [];
  let from = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] > value || (values[i] === value && ties-- > 0)) outliers.push(i);
    else if (values[i] === value) from = i;
  }
  return { value, from, outliers };
}

/** Each disc's distance to its nearest, or −∞ if that is within the floor. */
function* distancesAbove(
  { metric }: Geometry,
  { from, fromSide, toSide }: Sweep,
  finder: Finder,
  floor: number,
  neighbors: Int32Array,
): Steps<Float64Array> {
  const { discs } = finder;
  const distances = new Float64Array(neighbors.length).fill(-Infinity);
  let last = 0;
  yield* inQueries(neighbors.length, finder, (i) => {
    const own = fromSide * from.r[i];
    const limit = floor - own;
    if (floor === -Infinity) last = -1;
    else if (!metric.isWithin(from, i, discs, last, limit - toSide * discs.r[last]))
      last = finder.some(from, i, limit);
    if (last < 0) {
      last = finder.nearest(from, i);
      distances[i] = finder.distance(from, i, last) + own;
    }
    neighbors[i] = last;
  });
  return distances;
}

/** A distance that more than k discs are very likely to exceed. */
function* sampledFloor({ from, fromSide }: Sweep, finder: Finder, k: number): Steps<number> {
  const size = from.r.length;
  const expected = ((k + 1) * RANK_SAMPLE) / size;
  const rank = Math.ceil(expected + RANK_MARGIN * (Math.sqrt(expected) + 1));
  if (size < 2 * RANK_SAMPLE || rank >= RANK_SAMPLE) return -Infinity;
  const sample = new Float64Array(RANK_SAMPLE);
  yield* inQueries(RANK_SAMPLE, finder, (n) => {
    const i = Math.floor((n * size) / RANK_SAMPLE);
    sample[n] = finder.leastDistance(from, i) + fromSide * from.r[i];
  });
  return sample.sort()[RANK_SAMPLE - 1 - rank];
}
