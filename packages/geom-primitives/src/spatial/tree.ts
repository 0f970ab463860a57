import type { DiscSet } from "../types";
import { type Layout, ZOrder } from "./z-order";

const LEAF_SIZE = 24;

/** Node 0 is unused, so that the sibling of node k is k ^ 1 and 0 can mean "none". */
export const ROOT = 1;
export const START = 0;
export const END = 1;
export const CHILD = 2;
export const PARENT = 3;

/**
 * A binary tree over the centers. Boxes hold centers only, and the radii are bounded separately, so a giant
 * disc weighs on one path from the root and not on its neighbors.
 */
export interface DiscTree<Set extends DiscSet = DiscSet> {
  /** The discs in leaf order. A position here is a "slot". */
  sorted: Set;
  /** The input index of each slot. */
  order: Int32Array;
  /** Four numbers a node: START, END, CHILD (the first of two, or 0) and PARENT. */
  links: Int32Array;
  /** For each node, the least coordinate on each axis and then the greatest. */
  boxes: Float64Array;
  minRadius: Float64Array;
  maxRadius: Float64Array;
  height: number;
}

export function buildTree<Set extends DiscSet>(discs: Set, layout: Layout<Set>): DiscTree<Set> {
  const curve = new ZOrder(discs, layout);
  const { sorted, order, links, height } = splitRanges(curve);
  const axes = layout.axes(sorted);
  const count = links.length / 4;
  const boxes = new Float64Array(2 * axes.length * count);
  for (const [k, axis] of axes.entries()) bound(links, axis, boxes, k, boxes, axes.length + k);
  const minRadius = new Float64Array(count);
  const maxRadius = new Float64Array(count);
  if (curve.hasRadii || order.length === 0) bound(links, sorted.r, minRadius, 0, maxRadius, 0);
  return { sorted, order, links, boxes, minRadius, maxRadius, height };
}

function splitRanges<Set extends DiscSet>(
  curve: ZOrder<Set>,
): Pick<DiscTree<Set>, "sorted" | "order" | "links" | "height"> {
  const { keys, sorted, order } = curve;
  let links = new Int32Array(4 * (4 + (keys.length >> 2)));
  links[4 * ROOT + END] = keys.length;
  let count = ROOT + 1;
  let height = 0;
  // Triples of node, depth, and 1 where the node's discs are known to be equal.
  const pending = [ROOT, 0, 0];
  while (pending.length > 0) {
    let equal = pending.pop() as number;
    const depth = pending.pop() as number;
    const node = pending.pop() as number;
    const start = links[4 * node + START];
    const end = links[4 * node + END];
    if (depth > height) height = depth;
    if (end - start <= LEAF_SIZE) continue;
    if (!equal && keys[start] === keys[end - 1]) {
      curve.refine(start, end);
      if (keys[start] === keys[end - 1]) equal = 1;
    }
    const middle = equal ? (start + end) >>> 1 : cellBoundary(keys, start, end);
    if (4 * (count + 2) > links.length) {
      const grown = new Int32Array(2 * links.length);
      grown.set(links);
      links = grown;
    }
    links[4 * node + CHILD] = count;
    for (let side = 0; side < 2; side++) {
      links[4 * (count + side) + START] = side ? middle : start;
      links[4 * (count + side) + END] = side ? end : middle;
      links[4 * (count + side) + PARENT] = node;
    }
    pending.push(count + 1, depth + 1, equal, count, depth + 1, equal);
    count += 2;
  }
  return { sorted, order, links: links.subarray(0, 4 * count), height };
}

/** Where the highest bit that differs within the range turns to 1. The two sides have disjoint boxes. */
function cellBoundary(keys: Int32Array, start: number, end: number): number {
  const bit = 1 << (31 - Math.clz32(keys[start] ^ keys[end - 1]));
  let low = start;
  let high = end - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (keys[middle] & bit) high = middle;
    else low = middle;
  }
  return high;
}

/** Writes the least and the greatest value of a column under each node, at the given places in the node's entries. */
function bound(
  links: Int32Array,
  column: Float64Array,
  lower: Float64Array,
  low: number,
  upper: Float64Array,
  high: number,
): void {
  const stride = (4 * lower.length) / links.length;
  // Children come after their parent.
  for (let node = links.length / 4 - 1; node >= ROOT; node--) {
    const child = links[4 * node + CHILD];
    let least = Infinity;
    let greatest = -Infinity;
    if (child !== 0) {
      least = Math.min(lower[stride * child + low], lower[stride * (child + 1) + low]);
      greatest = Math.max(upper[stride * child + high], upper[stride * (child + 1) + high]);
    } else {
      for (let i = links[4 * node + START], end = links[4 * node + END]; i < end; i++) {
        if (column[i] < least) least = column[i];
        if (column[i] > greatest) greatest = column[i];
      }
    }
    lower[stride * node + low] = least;
    upper[stride * node + high] = greatest;
  }
}
