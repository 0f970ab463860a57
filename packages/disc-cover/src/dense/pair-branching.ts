// Refutes a set cover problem whose fractional cover is a little too small to, by depth-first branch and cut. Among
// free points, barring one cell only moves its share to a neighbor, so it branches on whether two rows share a point.
// It finds no covers, and gives up where the fractional one leaves nothing to branch on.
import type { Task } from "../task";
import { type Branch, CoverNode } from "./cover-node";
import { supportOf, withCuts } from "./cuts";
import type { FlatCells } from "./flat-cells";
import { violatedSets } from "./odd-sets";
import * as tuning from "./tuning";

const SIDES: readonly Branch["side"][] = ["together", "apart"];

export class PairBranching {
  /** The work so far. */
  spent = 0;
  private readonly capacity: number;
  /** The nodes that are yet to be refuted. */
  private readonly open: CoverNode[];

  /** The problem is to hold all the rows with `capacity` of the cells. */
  constructor(cells: FlatCells, rowCount: number, capacity: number) {
    this.capacity = capacity;
    this.open = [CoverNode.of(cells, rowCount)];
  }

  /** Searches on for about so much work. It is "open" if that was not enough. */
  *run(work: number): Task<"refuted" | "open" | "stuck"> {
    for (const end = this.spent + work; this.spent < end; ) {
      let node = this.open.pop();
      if (!node) return "refuted";
      const isRoot = this.spent === 0;
      if (isRoot) this.spent += yield* node.start();
      node = yield* this.cut(node, isRoot ? tuning.ROOT_CUTS : 1);
      const usable = yield* this.bound(node);
      if (usable) {
        const pair = choosePair(node, usable);
        if (pair) for (const side of SIDES) this.open.push(node.child(usable, { ...pair, side }));
        else {
          // Also when stuck, or a later call would take the node for refuted.
          this.open.push(node);
          if (++node.retries > tuning.NODE_RETRIES) return "stuck";
        }
      }
      yield this.charge(node);
    }
    return this.open.length > 0 ? "open" : "refuted";
  }

  private charge(node: CoverNode): number {
    const work = node.takeWork();
    this.spent += work;
    return work;
  }

  /** Takes so many batches of steps, unless the node comes within reach of a refutation sooner. */
  private *improve(node: CoverNode, batches: number): Task<void> {
    for (let left = batches; left > 0; left--) {
      node.improve(node.heavyCells(tuning.NODE_NEARLY_FULL), tuning.BATCH_STEPS);
      yield this.charge(node);
      if (node.estimate > this.capacity + tuning.CLEAR_EXCESS) return;
    }
  }

  /** Improves the weights, and adds so many rounds of cuts where they are worth their cost. */
  private *cut(start: CoverNode, rounds: number): Task<CoverNode> {
    let node = start;
    yield* this.improve(node, tuning.NODE_BATCHES);
    for (let left = this.capacity >= tuning.CUT_HOSTS ? rounds : 0; left > 0; left--) {
      const { size, starts } = node.cells;
      if (node.estimate > this.capacity - tuning.CUT_DEFICIT || starts[size] > tuning.CUT_ENTRIES) break;
      node = withCuts(node, yield* violatedSets(supportOf(node)));
      yield* this.improve(node, tuning.CUT_BATCHES);
    }
    return node;
  }

  /** The cells that are left, unless the node is refuted. It gets more steps while it is close to that. */
  private *bound(node: CoverNode): Task<Int32Array | undefined> {
    const { capacity } = this;
    for (let left = tuning.EXTRA_BATCHES; ; left--) {
      const isNear = node.estimate > capacity - tuning.SETTLING_DEFICIT;
      const usable = node.usableCells(capacity, isNear ? node.settledWeights() : node.weights);
      if (!usable || left === 0 || node.estimate <= capacity + tuning.CLEAR_EXCESS) return usable;
      yield* this.improve(node, 1);
    }
  }
}

/**
 * Two heavy rows that the fractional cover has together about half of the time. Trying several pairs first (strong
 * branching) costs more than the few nodes that it saves.
 */
function choosePair(node: CoverNode, usable: Int32Array): Omit<Branch, "side"> | undefined {
  const { weights } = node;
  const { starts, entries, divisors } = node.cells;
  const rows = heaviestRows(node, node.retries > 0 ? tuning.RETRIED_ROWS : tuning.PAIRED_ROWS);
  const places = new Int32Array(weights.length).fill(-1);
  for (const [place, row] of rows.entries()) places[row] = place;
  const shares = new Float32Array(rows.length * rows.length);
  const held = new Int32Array(rows.length);
  for (const cell of usable) {
    if (divisors[cell] === 1) continue;
    const share = node.share(cell);
    let count = 0;
    for (let k = starts[cell]; k < starts[cell + 1]; k++) {
      const place = places[entries[k]];
      if (place < 0) continue;
      for (let n = 0; n < count; n++)
        shares[Math.min(place, held[n]) * rows.length + Math.max(place, held[n])] += share;
      held[count++] = place;
    }
  }
  node.visited += 2 * shares.length + 50 * weights.length;
  let best: Omit<Branch, "side"> | undefined;
  let most = 0;
  for (let k = 0; k < shares.length; k++) {
    const balance = shares[k] * (1 - shares[k]);
    if (!(balance > tuning.LEAST_BALANCE)) continue;
    const first = rows[Math.floor(k / rows.length)];
    const second = rows[k % rows.length];
    const promise = balance * Math.min(weights[first], weights[second]);
    if (promise > most) [best, most] = [{ first, second }, promise];
  }
  return best;
}

/** At most so many of the plain rows that are part of the problem. */
function heaviestRows({ weights, rows: { plain } }: CoverNode, most: number): number[] {
  const least = weights.slice(0, plain).sort()[Math.max(0, plain - most)];
  const rows: number[] = [];
  for (let row = 0; row < plain && rows.length < most; row++)
    if (weights[row] >= least && weights[row] > 0) rows.push(row);
  return rows;
}
