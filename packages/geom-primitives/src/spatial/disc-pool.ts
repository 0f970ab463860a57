import { TreeSearch } from "./search";
import { CHILD, type DiscTree, END, PARENT, ROOT, START } from "./tree";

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

/** A taken disc gets radius −∞, which puts it infinitely far away. */
export class TreePool implements DiscPool {
  private readonly links: Int32Array;
  private readonly names: Int32Array | undefined;
  private readonly search: TreeSearch;
  private readonly radii: Float64Array;
  private readonly maxRadius: Float64Array;

  constructor(tree: DiscTree, names: Int32Array | undefined) {
    this.links = tree.links;
    this.names = names;
    this.radii = tree.sorted.r.slice();
    this.maxRadius = tree.maxRadius.slice();
    const sorted = { x: tree.sorted.x, y: tree.sorted.y, r: this.radii };
    const { order, links, boxes, minRadius, height } = tree;
    this.search = new TreeSearch({
      sorted,
      order,
      links,
      boxes,
      minRadius,
      maxRadius: this.maxRadius,
      height,
    });
  }

  get work(): number {
    return this.search.work;
  }

  takeWithin(x: number, y: number, limit: number, out: Int32Array): number {
    const { radii, links, names } = this;
    const count = this.search.collect(x, y, -1, finite(limit), out);
    // Hits come grouped by leaf.
    for (let k = 0, leaf = this.search.leaf; k < count; ) {
      leaf = this.leafOf(out[k], leaf);
      const start = links[4 * leaf + START];
      const end = links[4 * leaf + END];
      for (; k < count && out[k] >= start && out[k] < end; k++) radii[out[k]] = -Infinity;
      this.refit(leaf);
    }
    if (names) for (let k = 0; k < count; k++) out[k] = names[out[k]];
    return count;
  }

  takeNearest(x: number, y: number, limit: number): number {
    const slot = this.search.nearest(x, y, -1, finite(limit));
    if (slot < 0) return slot;
    this.radii[slot] = -Infinity;
    this.refit(this.search.leaf);
    return this.names ? this.names[slot] : slot;
  }

  private leafOf(slot: number, near: number): number {
    const { links } = this;
    let node = near;
    while (slot < links[4 * node + START] || slot >= links[4 * node + END]) node = links[4 * node + PARENT];
    for (let child = links[4 * node + CHILD]; child !== 0; child = links[4 * node + CHILD]) {
      node = slot < links[4 * child + END] ? child : child + 1;
    }
    return node;
  }

  // Shrinking the bounds, and not only marking empty nodes, keeps taken giants from slowing later queries.
  private refit(leaf: number): void {
    const { links, radii, maxRadius } = this;
    let largest = -Infinity;
    for (let slot = links[4 * leaf + START], end = links[4 * leaf + END]; slot < end; slot++) {
      if (radii[slot] > largest) largest = radii[slot];
    }
    for (let node = leaf; maxRadius[node] !== largest; node = links[4 * node + PARENT]) {
      maxRadius[node] = largest;
      if (node === ROOT) return;
      if (maxRadius[node ^ 1] > largest) largest = maxRadius[node ^ 1];
    }
  }
}

// Taken discs must stay beyond an infinite limit.
function finite(limit: number): number {
  return Math.min(limit, Number.MAX_VALUE);
}
