import { CHILD, type DiscTree, END, PARENT, ROOT, START } from "./tree";

const NO_SLOTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * Branch and bound on the tree, by the distance |p − c| + weight · r. It is a finger search: it starts from the
 * first leaf that the last query opened and works outward, so queries in spatial order seldom descend from the root.
 *
 * Node bounds and disc distances use the same rounded formula, which is monotone. A bound therefore never
 * exceeds a distance under it, and equal discs prune each other.
 */
export class TreeSearch {
  /** Nodes opened so far. */
  work = 0;
  private finger: number = ROOT;
  private nearestSlot = -1;
  private readonly tree: DiscTree;
  private readonly stack: Int32Array;
  private readonly stackBounds: Float64Array;

  constructor(tree: DiscTree) {
    this.tree = tree;
    this.stack = new Int32Array(tree.height + 2);
    this.stackBounds = new Float64Array(tree.height + 2);
  }

  /** The slot at the least distance, or −1 if none is within the limit. */
  nearest(x: number, y: number, weight: number, limit: number): number {
    this.walk(x, y, weight, limit, NO_SLOTS);
    return this.nearestSlot;
  }

  /** Writes the slots within the limit to `out`, until it is full, and returns their number. */
  collect(x: number, y: number, weight: number, limit: number, out: Int32Array): number {
    return out.length === 0 ? 0 : this.walk(x, y, weight, limit, out);
  }

  /** Returns the number of slots written. With no room for any, each slot found tightens the limit instead. */
  private walk(px: number, py: number, weight: number, reach: number, out: Int32Array): number {
    const { stack, stackBounds } = this;
    const { links, boxes, sorted } = this.tree;
    const { x, y, r: radii } = sorted;
    // The radius under each node that gives the least distance.
    const nodeRadii = weight > 0 ? this.tree.minRadius : this.tree.maxRadius;
    const capacity = out.length;
    let limit = +reach;
    // Once a nearest disc is known, ties are of no interest.
    let nearest = -1;
    let count = 0;
    let work = 0;
    let top = this.finger;
    let opened = false;
    while (top !== ROOT && depthIn(boxes, top, px, py) < 0) top = links[4 * top + PARENT];
    let node = top;
    let bound = boxDistance(boxes, node, px, py) + weight * nodeRadii[node];
    let size = 0;
    for (;;) {
      if (bound < limit || (bound === limit && nearest < 0)) {
        work++;
        const child = links[4 * node + CHILD];
        if (child !== 0) {
          const toFirst = boxDistance(boxes, child, px, py);
          const toSecond = boxDistance(boxes, child + 1, px, py);
          const first = toFirst + weight * nodeRadii[child];
          const second = toSecond + weight * nodeRadii[child + 1];
          // A query that may stop early meets nearby discs before distant giants.
          const swap = capacity === 0 ? second < first : toSecond < toFirst;
          node = swap ? child + 1 : child;
          bound = swap ? second : first;
          stack[size] = node ^ 1;
          stackBounds[size++] = swap ? first : second;
          continue;
        }
        if (!opened) this.finger = node;
        opened = true;
        // Most centers are too far for any radius in the leaf, which takes no root to tell. The margin covers rounding.
        const radius = nodeRadii[node];
        const far = limit - weight * radius + 1e-15 * (Math.abs(limit) + Math.abs(radius));
        for (let slot = links[4 * node + START], end = links[4 * node + END]; slot < end; slot++) {
          const dx = x[slot] - px;
          const dy = y[slot] - py;
          const square = dx * dx + dy * dy;
          if (square > far * far) continue;
          const distance = Math.sqrt(square) + weight * radii[slot];
          if (!(distance <= limit)) continue;
          if (capacity === 0) {
            limit = distance;
            nearest = slot;
            continue;
          }
          out[count++] = slot;
          if (count === capacity) {
            this.work += work;
            return count;
          }
        }
      }
      if (size > 0) {
        node = stack[--size];
        bound = stackBounds[size];
      } else if (top !== ROOT && depthIn(boxes, top, px, py) + weight * nodeRadii[ROOT] <= limit) {
        node = top ^ 1;
        top = links[4 * top + PARENT];
        bound = boxDistance(boxes, node, px, py) + weight * nodeRadii[node];
      } else {
        this.work += work;
        this.nearestSlot = nearest;
        return count;
      }
    }
  }
}

/** How far a point is inside a node's box, where no other node has a center. Negative outside it. */
function depthIn(boxes: Float64Array, node: number, x: number, y: number): number {
  return Math.min(
    x - boxes[4 * node],
    y - boxes[4 * node + 1],
    boxes[4 * node + 2] - x,
    boxes[4 * node + 3] - y,
  );
}

function boxDistance(boxes: Float64Array, node: number, x: number, y: number): number {
  // v + |v| is twice max(v, 0), exactly and without a branch to mispredict.
  const left = boxes[4 * node] - x;
  const below = boxes[4 * node + 1] - y;
  const right = x - boxes[4 * node + 2];
  const above = y - boxes[4 * node + 3];
  const dx = left + Math.abs(left) + (right + Math.abs(right));
  const dy = below + Math.abs(below) + (above + Math.abs(above));
  return 0.5 * Math.sqrt(dx * dx + dy * dy);
}
