// The directed Hausdorff distance of two sets as they lie, by the early-break method: a disc is dismissed by any
// neighbor within the record so far, so few discs need their nearest.

import type { Discs, Index, Metric, Side } from "../seam/metric";
import type { Steps } from "../seam/steps";
import { coarseToFine, type Stretch } from "./strides";

/** A disc of one set, its nearest in another, and their distance. */
export interface Farthest {
  value: number;
  from: number;
  to: number;
}

/**
 * The disc of `from` whose nearest disc in `to` is farthest, measured between the given sides. `neighbors` has
 * for each disc of `from` one of `to.discs` within that distance. Neither set may be empty. Near O(m) when `from` is
 * in spatial order.
 */
export function* farthest(
  metric: Metric,
  from: Discs,
  fromSide: Side,
  to: Index,
  toSide: Side,
): Steps<Farthest & { neighbors: Int32Array }> {
  const index = to.view();
  const record = { value: -Infinity, from: 0, to: 0, neighbors: new Int32Array(from.r.length) };
  for (const stretch of coarseToFine(from.r.length)) {
    yield;
    sweep(metric, from, fromSide, index, toSide, stretch, record);
  }
  return record;
}

function sweep(
  metric: Metric,
  from: Discs,
  fromSide: Side,
  index: Index,
  toSide: Side,
  { start, end, stride }: Stretch,
  record: Farthest & { neighbors: Int32Array },
): void {
  const to = index.discs;
  const fromRadii = from.r;
  const toRadii = to.r;
  const { neighbors } = record;
  let last = neighbors[Math.max(0, start - stride)];
  for (let i = start; i < end; i += stride) {
    const own = fromSide * fromRadii[i];
    const limit = record.value - own;
    // In spatial order, the neighbor that dismissed one disc often dismisses the next.
    if (!metric.isWithin(from, i, to, last, limit - toSide * toRadii[last]))
      last = index.some(from, i, toSide, limit);
    if (last < 0) {
      last = index.nearest(from, i, toSide);
      const distance = metric.distance(from, i, to, last) + toSide * toRadii[last] + own;
      if (distance > record.value) {
        record.value = distance;
        record.from = i;
        record.to = last;
      }
    }
    neighbors[i] = last;
  }
}
