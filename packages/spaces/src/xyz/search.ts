// Branch and bound on a tree of boxes in three coordinates, by the distance to a center plus `side` times its radius.
// Boxes bound chords, and the ruler turns those into bounds on the space's own distance. Like the plane's search it
// starts from the first leaf that the last query opened, so queries in spatial order seldom descend from the root.
import { CHILD, type DiscTree, END, PARENT, ROOT, START } from "@discgeom/geom-primitives/internal";
import type { Ruler, XyzDiscs } from "./discs";

const NO_SLOTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

export class XyzSearch {
  /** Nodes opened so far. */
  work = 0;
  private readonly tree: DiscTree<XyzDiscs>;
  private readonly ruler: Ruler;
  private readonly stack: Int32Array;
  private readonly stackChords: Float64Array;
  private finger: number = ROOT;
  private nearestSlot = -1;

  constructor(tree: DiscTree<XyzDiscs>, ruler: Ruler) {
    this.tree = tree;
    this.ruler = ruler;
    this.stack = new Int32Array(tree.height + 2);
    this.stackChords = new Float64Array(tree.height + 2);
  }

  /** The slot at the least distance, or −1 if none is within the limit. */
  nearest(from: XyzDiscs, i: number, side: number, limit: number): number {
    this.walk(from, i, side, limit, NO_SLOTS);
    return this.nearestSlot;
  }

  /** Writes the slots within the limit to `out`, until it is full, and returns their number. */
  collect(from: XyzDiscs, i: number, side: number, limit: number, out: Int32Array): number {
    return out.length === 0 ? 0 : this.walk(from, i, side, limit, out);
  }

  /** Returns the number of slots written. With no room for any, each slot found tightens the limit instead. */
  private walk(from: XyzDiscs, i: number, side: number, reach: number, out: Int32Array): number {
    const { stack, stackChords, ruler } = this;
    const { links, boxes, sorted } = this.tree;
    const { x, y, z, r } = sorted;
    const { leastStretch, longChord } = ruler;
    const nodeRadii = side > 0 ? this.tree.minRadius : this.tree.maxRadius;
    const capacity = out.length;
    const px = from.x[i];
    const py = from.y[i];
    const pz = from.z[i];
    let limit = +reach;
    let nearest = -1;
    let count = 0;
    let work = 0;
    let opened = false;
    let top = this.finger;
    while (top !== ROOT && !inBox(boxes, top, px, py, pz)) top = links[4 * top + PARENT];
    let node = top;
    let chord = boxDistance(boxes, node, px, py, pz);
    for (let size = 0; ; ) {
      let bound = leastStretch * chord + side * nodeRadii[node];
      if (bound <= limit && chord > 0 && (chord > longChord || isOnePoint(boxes, node))) {
        const first = links[4 * node + START];
        bound = ruler.atLeast(from, i, sorted, first, chord, diagonal(boxes, node)) + side * nodeRadii[node];
      }
      // Once a nearest disc is known, ties are of no interest.
      if (bound < limit || (bound === limit && nearest < 0)) {
        work++;
        const child = links[4 * node + CHILD];
        if (child !== 0) {
          const toFirst = boxDistance(boxes, child, px, py, pz);
          const toSecond = boxDistance(boxes, child + 1, px, py, pz);
          // A query that may stop early meets nearby discs before distant giants.
          const swap =
            capacity === 0
              ? toSecond + side * nodeRadii[child + 1] < toFirst + side * nodeRadii[child]
              : toSecond < toFirst;
          node = swap ? child + 1 : child;
          chord = swap ? toSecond : toFirst;
          stack[size] = node ^ 1;
          stackChords[size++] = swap ? toFirst : toSecond;
          continue;
        }
        if (!opened) this.finger = node;
        opened = true;
        for (let slot = links[4 * node + START], end = links[4 * node + END]; slot < end; slot++) {
          const dx = x[slot] - px;
          const dy = y[slot] - py;
          const dz = z[slot] - pz;
          if (!(leastStretch * Math.sqrt(dx * dx + dy * dy + dz * dz) + side * r[slot] <= limit)) continue;
          if (!ruler.isWithin(from, i, sorted, slot, limit - side * r[slot])) continue;
          if (capacity === 0) {
            limit = ruler.distance(from, i, sorted, slot) + side * r[slot];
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
        chord = stackChords[size];
      } else if (top !== ROOT) {
        node = top ^ 1;
        top = links[4 * top + PARENT];
        chord = boxDistance(boxes, node, px, py, pz);
      } else {
        this.work += work;
        this.nearestSlot = nearest;
        return count;
      }
    }
  }
}

function inBox(boxes: Float64Array, node: number, x: number, y: number, z: number): boolean {
  const k = 6 * node;
  return (
    x >= boxes[k] &&
    y >= boxes[k + 1] &&
    z >= boxes[k + 2] &&
    x <= boxes[k + 3] &&
    y <= boxes[k + 4] &&
    z <= boxes[k + 5]
  );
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

function boxDistance(boxes: Float64Array, node: number, x: number, y: number, z: number): number {
  const k = 6 * node;
  const dx = twiceOutside(boxes[k] - x, x - boxes[k + 3]);
  const dy = twiceOutside(boxes[k + 1] - y, y - boxes[k + 4]);
  const dz = twiceOutside(boxes[k + 2] - z, z - boxes[k + 5]);
  return 0.5 * Math.sqrt(dx * dx + dy * dy + dz * dz);
}

// v + |v| is twice max(v, 0), exactly and without a branch to mispredict.
function twiceOutside(below: number, above: number): number {
  return below + Math.abs(below) + (above + Math.abs(above));
}
