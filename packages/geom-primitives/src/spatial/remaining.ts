import type { DiscSet } from "../types";
import { CHILD, type DiscTree, END, PARENT, ROOT, START } from "./tree";

/** A tree from which discs can be removed. A removed disc gets radius −∞, which puts its near side infinitely far away. */
export class Remaining<Set extends DiscSet> {
  /** Shares all but the radii with the original. */
  readonly tree: DiscTree<Set>;
  private leaf: number = ROOT;

  constructor({ sorted, order, links, boxes, minRadius, maxRadius, height }: DiscTree<Set>) {
    const discs = Object.assign({}, sorted, { r: sorted.r.slice() });
    this.tree = { sorted: discs, order, links, boxes, minRadius, maxRadius: maxRadius.slice(), height };
  }

  /** Removes the first `count` slots. It is quickest when they come grouped by leaf, as a search gives them. */
  remove(slots: Int32Array, count: number): void {
    const { links, sorted } = this.tree;
    for (let k = 0; k < count; ) {
      const leaf = this.leafOf(slots[k], this.leaf);
      const start = links[4 * leaf + START];
      const end = links[4 * leaf + END];
      for (; k < count && slots[k] >= start && slots[k] < end; k++) sorted.r[slots[k]] = -Infinity;
      this.refit(leaf);
      this.leaf = leaf;
    }
  }

  private leafOf(slot: number, near: number): number {
    const { links } = this.tree;
    let node = near;
    while (slot < links[4 * node + START] || slot >= links[4 * node + END]) node = links[4 * node + PARENT];
    for (let child = links[4 * node + CHILD]; child !== 0; child = links[4 * node + CHILD]) {
      node = slot < links[4 * child + END] ? child : child + 1;
    }
    return node;
  }

  // Shrinking the bounds, and not only marking empty nodes, keeps taken giants from slowing later queries.
  private refit(leaf: number): void {
    const { links, maxRadius } = this.tree;
    const radii = this.tree.sorted.r;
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

/** The limit to search a {@link Remaining} tree with, since removed discs must stay beyond an infinite one. */
export function finite(limit: number): number {
  return Math.min(limit, Number.MAX_VALUE);
}
