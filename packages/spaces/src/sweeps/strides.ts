import { CHUNK } from "../seam/steps";

/** The numbers from `start` to below `end`, in steps of `stride`. */
export interface Stretch {
  start: number;
  end: number;
  stride: number;
}

/**
 * Passes over a set in short stretches, from every 32ⁿ-th disc down to all. A search for a record that samples first
 * knows a high one early, where a single pass along a trend in the data would set a new record at every disc.
 */
export function* coarseToFine(size: number): Generator<Stretch> {
  let stride = 1;
  while (32 * stride <= size) stride *= 32;
  for (; stride > 0; stride >>= 5) {
    // The first passes set the records, which takes the slowest queries.
    const span = stride * (stride > 32 ? 4 : CHUNK);
    for (let start = 0; start < size; start += span)
      yield { start, end: Math.min(size, start + span), stride };
  }
}
