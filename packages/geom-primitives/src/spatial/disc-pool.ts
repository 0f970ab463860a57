import type { DiscSet } from "../types";
import { finite, Remaining } from "./remaining";
import { TreeSearch } from "./search";
import type { DiscTree } from "./tree";

/**
 * Discs that can each be taken once. A sweep that takes what it finds costs O(n log n) in all, however much
 * the discs overlap. The distance to a disc is that to its nearest point, negative inside it.
 */
export interface DiscPool {
  /** The tree nodes that its queries have opened so far. */
  readonly work: number;
  /** Removes discs at distance at most `limit` and writes them to `out`, until it is full. Returns their number. */
  takeWithin(x: number, y: number, limit: number, out: Int32Array): number;
  /** Removes and returns the disc at the least distance, or −1 if none is within `limit`. */
  takeNearest(x: number, y: number, limit: number): number;
}

export class TreePool implements DiscPool {
  private readonly names: Int32Array | undefined;
  private readonly remaining: Remaining<DiscSet>;
  private readonly search: TreeSearch;
  private readonly single: Int32Array = new Int32Array(1);

  constructor(tree: DiscTree, names: Int32Array | undefined) {
    this.names = names;
    this.remaining = new Remaining(tree);
    this.search = new TreeSearch(this.remaining.tree);
  }

  get work(): number {
    return this.search.work;
  }

  takeWithin(x: number, y: number, limit: number, out: Int32Array): number {
    const { names } = this;
    const count = this.search.collect(x, y, -1, finite(limit), out);
    this.remaining.remove(out, count);
    if (names) for (let k = 0; k < count; k++) out[k] = names[out[k]];
    return count;
  }

  takeNearest(x: number, y: number, limit: number): number {
    const slot = this.search.nearest(x, y, -1, finite(limit));
    if (slot < 0) return slot;
    this.single[0] = slot;
    this.remaining.remove(this.single, 1);
    return this.names ? this.names[slot] : slot;
  }
}
