import type { DiscSet } from "../types";

const CAPACITY = 64;

/**
 * The last discs that were costly to find. Boxes prune nothing where most discs are about equally far away, as
 * from inside a ring, but there a few discs answer nearly all early-exit queries.
 */
export class CostlyHits {
  work = 0;
  private readonly slots: number[] = [];
  private added = 0;

  /** Records a query and what it found, or −1. */
  add(slot: number, work: number): void {
    this.work += work;
    if (slot >= 0 && !this.slots.includes(slot)) this.slots[this.added++ % CAPACITY] = slot;
  }

  /** The nearest of them if it is within the limit, or −1. */
  best({ x, y, r }: DiscSet, px: number, py: number, weight: number, limit: number): number {
    let best = -1;
    let least = limit;
    for (let k = 0; k < this.slots.length; k++) {
      const slot = this.slots[k];
      const dx = x[slot] - px;
      const dy = y[slot] - py;
      const distance = Math.sqrt(dx * dx + dy * dy) + weight * r[slot];
      if (!(distance <= least)) continue;
      least = distance;
      best = slot;
    }
    return best;
  }
}
