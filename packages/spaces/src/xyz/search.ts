// Branch and bound on a tree of boxes in three coordinates, by the distance to a center plus `side` times its radius.
// Boxes bound true chords, and the ruler turns those into bounds on the space's own distance. Like the plane's search it
// starts from the first leaf that the last query opened, so queries in spatial order seldom descend from the root.
// The query is kept in fields, since a number that is passed to a function which is not inlined gets allocated.
import { CHILD, type DiscTree, END, PARENT, ROOT, START } from "@discgeom/geom-primitives/internal";
import type { Ruler, XyzDiscs } from "./discs";

const NO_SLOTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

export class XyzSearch {
  /** Nodes opened so far. */
  work = 0;
  private readonly tree: DiscTree<XyzDiscs>;
  private readonly ruler: Ruler;
  /** Nodes that are still to be looked at, and their least true chords. */
  private readonly stack: Int32Array;
  private readonly stackChords: Float64Array;
  private finger: number = ROOT;
  private x = Number.NaN;
  private y = Number.NaN;
  private z = Number.NaN;
  private limit = Number.NaN;
  /** The nearest disc so far measures between this and the limit. The two differ while it is only roughly measured. */
  private floor = Number.NaN;
  private nearestSlot = -1;
  private count = 0;

  constructor(tree: DiscTree<XyzDiscs>, ruler: Ruler) {
    this.tree = tree;
    this.ruler = ruler;
    this.stack = new Int32Array(tree.height + 2);
    this.stackChords = new Float64Array(tree.height + 2);
  }

  /** The slot at the least distance, or −1 if none is within the limit. */
  nearest(from: XyzDiscs, i: number, side: number, limit: number): number {
    this.floor = this.limit = limit;
    this.walk(from, i, side, NO_SLOTS);
    return this.nearestSlot;
  }

  /** Writes the slots within the limit to `out`, until it is full, and returns their number. */
  collect(from: XyzDiscs, i: number, side: number, limit: number, out: Int32Array): number {
    if (out.length === 0) return 0;
    this.limit = limit;
    this.walk(from, i, side, out);
    return this.count;
  }

  /** With no room in `out`, each slot found tightens the limit instead. */
  private walk(from: XyzDiscs, i: number, side: number, out: Int32Array): void {
    const { stack, stackChords, ruler } = this;
    const { links, boxes, sorted } = this.tree;
    const { leastStretch, longChord } = ruler;
    const nodeRadii = side > 0 ? this.tree.minRadius : this.tree.maxRadius;
    const capacity = out.length;
    this.x = from.x[i];
    this.y = from.y[i];
    this.z = from.z[i];
    this.nearestSlot = -1;
    this.count = 0;
    let opened = false;
    let top = this.start();
    this.push(top, 0);
    for (let size = 1; ; ) {
      if (size === 0) {
        if (top === ROOT || this.isEnclosed(top, side)) return;
        this.push(top ^ 1, size++);
        top = links[4 * top + PARENT];
      }
      const node = stack[--size];
      const chord = stackChords[size];
      const { limit } = this;
      let bound = leastStretch * chord + side * nodeRadii[node];
      if (!(bound <= limit)) continue;
      if (chord > longChord || (chord > 0 && isOnePoint(boxes, node))) {
        const first = links[4 * node + START];
        const least = ruler.atLeast(from, i, sorted, first, this.chordTo(node, 1), diagonal(boxes, node));
        bound = Math.max(bound, least + side * nodeRadii[node]);
      }
      // Once a nearest disc is known, ties are of no interest.
      if (!(bound < limit || (bound === limit && this.nearestSlot < 0))) continue;
      this.work++;
      const child = links[4 * node + CHILD];
      if (child === 0) {
        if (!opened) this.finger = node;
        opened = true;
        if (this.scan(node, from, i, side, out)) return;
        continue;
      }
      this.push(child + 1, size++);
      this.push(child, size++);
      const toFirst = stackChords[size - 1];
      const toSecond = stackChords[size - 2];
      // A query that may stop early meets nearby discs before distant giants.
      const weight = capacity === 0 ? side : 0;
      if (
        !(weight === 0
          ? toSecond < toFirst
          : toSecond + weight * nodeRadii[child + 1] < toFirst + weight * nodeRadii[child])
      )
        continue;
      stack[size - 1] = child + 1;
      stack[size - 2] = child;
      stackChords[size - 1] = toSecond;
      stackChords[size - 2] = toFirst;
    }
  }

  /** The lowest node above the finger whose box holds the query, or else the root. */
  private start(): number {
    const { x, y, z } = this;
    const { links, boxes } = this.tree;
    let node = this.finger;
    for (; node !== ROOT; node = links[4 * node + PARENT]) {
      const k = 6 * node;
      if (
        x >= boxes[k] &&
        y >= boxes[k + 1] &&
        z >= boxes[k + 2] &&
        x <= boxes[k + 3] &&
        y <= boxes[k + 4] &&
        z <= boxes[k + 5]
      )
        break;
    }
    return node;
  }

  private push(node: number, at: number): void {
    this.stack[at] = node;
    this.stackChords[at] = this.chordTo(node, this.ruler.ratio);
  }

  /** The least chord to a node's box, with lengths along z scaled. */
  private chordTo(node: number, zScale: number): number {
    const { x, y, z } = this;
    const { boxes } = this.tree;
    const k = 6 * node;
    const dx = twiceOutside(boxes[k] - x, x - boxes[k + 3]);
    const dy = twiceOutside(boxes[k + 1] - y, y - boxes[k + 4]);
    const dz = zScale * twiceOutside(boxes[k + 2] - z, z - boxes[k + 5]);
    return 0.5 * Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  /** Whether all that is within the limit lies strictly inside a node's box, where no other node has a center. */
  private isEnclosed(node: number, side: number): boolean {
    const { x, y, z } = this;
    const { boxes } = this.tree;
    const k = 6 * node;
    const reach = this.longestChord(ROOT, side) / this.ruler.ratio;
    return (
      x - boxes[k] > reach &&
      y - boxes[k + 1] > reach &&
      z - boxes[k + 2] > reach &&
      boxes[k + 3] - x > reach &&
      boxes[k + 4] - y > reach &&
      boxes[k + 5] - z > reach
    );
  }

  /** No disc under a node is within the limit at a longer true chord, however its radius rounds the distance. */
  private longestChord(node: number, side: number): number {
    const { limit, tree } = this;
    const added = side * (side > 0 ? tree.minRadius : tree.maxRadius)[node];
    return this.ruler.chordAtMost(limit - added + 8 * Number.EPSILON * (Math.abs(limit) + Math.abs(added)));
  }

  /** Looks at the discs of a leaf, and says whether `out` is full. */
  private scan(leaf: number, from: XyzDiscs, i: number, side: number, out: Int32Array): boolean {
    const { ruler, x: px, y: py, z: pz } = this;
    const { links, sorted } = this.tree;
    const { x, y, z, r } = sorted;
    const { ratio } = ruler;
    let longest = this.longestChord(leaf, side);
    for (let slot = links[4 * leaf + START], end = links[4 * leaf + END]; slot < end; slot++) {
      const dx = x[slot] - px;
      const dy = y[slot] - py;
      const dz = ratio * (z[slot] - pz);
      const square = dx * dx + dy * dy + dz * dz;
      if (square > longest * longest) continue;
      if (!(ruler.leastStretch * Math.sqrt(square) + side * r[slot] <= this.limit)) continue;
      if (!this.isWithinLimit(from, i, slot, side)) continue;
      if (out.length === 0) {
        this.keepNearer(from, i, slot, side);
        longest = this.longestChord(leaf, side);
        continue;
      }
      out[this.count++] = slot;
      if (this.count === out.length) return true;
    }
    return false;
  }

  /**
   * A tie is decided by the rounded sum of distance and signed radius, as in a node's bound. Otherwise every copy of a
   * disc is opened in vain.
   */
  private isWithinLimit(from: XyzDiscs, i: number, slot: number, side: number): boolean {
    const { ruler, limit } = this;
    const { sorted } = this.tree;
    const added = side * sorted.r[slot];
    if (ruler.isWithin(from, i, sorted, slot, limit - added)) return true;
    if (added === 0) return false;
    const rounding = 2 * Number.EPSILON * (Math.abs(limit) + Math.abs(added));
    return (
      ruler.isWithin(from, i, sorted, slot, limit - added + rounding) &&
      ruler.distance(from, i, sorted, slot) + added <= limit
    );
  }

  /** Takes a disc that is within the limit as the nearest, if it is. Exact distances are only for close calls. */
  private keepNearer(from: XyzDiscs, i: number, slot: number, side: number): void {
    const { ruler, nearestSlot } = this;
    const { sorted } = this.tree;
    const added = side * sorted.r[slot];
    const rough = ruler.roughDistance(from, i, sorted, slot);
    const error = ruler.roughError(from, i, sorted, slot);
    this.nearestSlot = slot;
    this.limit = rough + error + added;
    if (this.limit < this.floor) {
      this.floor = rough - error + added;
      return;
    }
    const value = ruler.distance(from, i, sorted, slot) + added;
    const former =
      nearestSlot < 0
        ? Infinity
        : ruler.distance(from, i, sorted, nearestSlot) + side * sorted.r[nearestSlot];
    if (former < value) this.nearestSlot = nearestSlot;
    this.floor = this.limit = Math.min(value, former);
  }
}

function isOnePoint(boxes: Float64Array, node: number): boolean {
  const k = 6 * node;
  return boxes[k] === boxes[k + 3] && boxes[k + 1] === boxes[k + 4] && boxes[k + 2] === boxes[k + 5];
}

function diagonal(boxes: Float64Array, node: number): number {
  const dx = boxes[6 * node + 3] - boxes[6 * node];
  const dy = boxes[6 * node + 4] - boxes[6 * node + 1];
  const dz = boxes[6 * node + 5] - boxes[6 * node + 2];
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

// v + |v| is twice max(v, 0), exactly and without a branch to mispredict.
function twiceOutside(below: number, above: number): number {
  return below + Math.abs(below) + (above + Math.abs(above));
}
