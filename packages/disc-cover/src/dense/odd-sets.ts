// Finds the odd sets of rows whose cuts (see cuts.ts) a fractional cover violates. It does if the shares of the cells
// that hold an odd number of the rows, and the excess on the rows, add up to less than 1. A short tabu search from
// each row looks for such sets.
import type { Task } from "../task";
import { type FlatCells, transpose } from "./flat-cells";
import { Pace } from "./pace";
import * as tuning from "./tuning";

/** The cells that have a share in a fractional cover, with only the rows that a set may use. */
export interface Support extends FlatCells {
  rowCount: number;
  shares: Float64Array;
}

interface OddSet {
  rows: number[];
  /** What the cover lacks, less a toll for each row. */
  merit: number;
}

/** Sets whose cuts the fractional cover violates, the best first, and spread over the rows. */
export function* violatedSets(support: Support): Task<number[][]> {
  const search = new SetSearch(support);
  const pace = new Pace();
  const found = new Map<string, OddSet>();
  for (let row = 0; row < support.rowCount; row++) {
    const set = search.from(row);
    if (set) found.set(set.rows.join(), set);
    if (pace.add(search.visited / tuning.VISITS_PER_WORK)) yield pace.take();
  }
  yield pace.take();
  const uses = new Int32Array(support.rowCount);
  const sets: number[][] = [];
  for (const { rows } of [...found.values()].sort((a, b) => b.merit - a.merit)) {
    if (rows.reduce((sum, row) => sum + uses[row], 0) > tuning.CUT_OVERLAP * rows.length) continue;
    for (const row of rows) uses[row]++;
    sets.push(rows);
  }
  return sets;
}

class SetSearch {
  /** The entries that the last search passed over. */
  visited = 0;
  private readonly support: Support;
  /** For each row, the cells that hold it. */
  private readonly holders: FlatCells;
  /** For each row, the total share of those cells, and what adding the row to the empty set costs. */
  private readonly covered: Float64Array;
  private readonly firstCosts: Float64Array;
  /** For each row, what it costs to flip it, that is, to add it to the set or to take it out. */
  private readonly costs: Float64Array;
  private readonly tabuUntil: Int32Array;
  /** For each cell, −1 if it holds an odd number of the set's rows, and otherwise 1. */
  private readonly signs: Int8Array;
  private readonly members: Set<number> = new Set();

  constructor(support: Support) {
    const { rowCount, size, starts, entries, shares } = support;
    this.support = support;
    this.holders = transpose(support, rowCount);
    this.covered = new Float64Array(rowCount);
    for (let cell = 0; cell < size; cell++)
      for (let k = starts[cell]; k < starts[cell + 1]; k++) this.covered[entries[k]] += shares[cell];
    this.firstCosts = this.covered.map((share, row) => (share > 0 ? share + this.toll(row) : Infinity));
    this.costs = new Float64Array(rowCount);
    this.tabuUntil = new Int32Array(rowCount);
    this.signs = new Int8Array(size);
  }

  /** The best set with this row that the search comes by, if it is violated enough. */
  from(first: number): OddSet | undefined {
    const { costs, tabuUntil, members } = this;
    this.visited = 0;
    if (!(Math.abs(this.covered[first] - 1) < tuning.CUT_EXCESS)) return undefined;
    costs.set(this.firstCosts);
    tabuUntil.fill(0);
    this.signs.fill(1);
    members.clear();
    let merit = 1 - this.flip(first);
    let best: OddSet | undefined;
    tabuUntil[first] = tuning.CUT_FLIPS;
    for (let step = 1; step <= tuning.CUT_FLIPS; step++) {
      const row = this.cheapest(step);
      if (row < 0) break;
      merit -= this.flip(row);
      tabuUntil[row] = step + 2 + ((first + step) % 3);
      if (members.size % 2 === 1 && members.size > 1 && merit > (best?.merit ?? tuning.LEAST_MERIT))
        best = { rows: [...members].sort((a, b) => a - b), merit };
    }
    return best;
  }

  /** What a row in the set costs by itself. Small sets are preferred, since their cuts touch fewer cells. */
  private toll(row: number): number {
    return Math.max(0, this.covered[row] - 1) + tuning.CUT_TOLL;
  }

  private cheapest(step: number): number {
    const { costs, tabuUntil } = this;
    let cheapest = -1;
    let least = Infinity;
    for (let row = 0; row < costs.length; row++) {
      if (costs[row] >= least || tabuUntil[row] >= step) continue;
      least = costs[row];
      cheapest = row;
    }
    this.visited += costs.length;
    return cheapest;
  }

  /** Returns the cost. */
  private flip(row: number): number {
    const { costs, signs, holders } = this;
    const { starts, entries, shares } = this.support;
    const cost = costs[row];
    for (let n = holders.starts[row]; n < holders.starts[row + 1]; n++) {
      const cell = holders.entries[n];
      const change = 2 * signs[cell] * shares[cell];
      signs[cell] = -signs[cell];
      for (let k = starts[cell]; k < starts[cell + 1]; k++) costs[entries[k]] -= change;
      this.visited += 6 + starts[cell + 1] - starts[cell];
    }
    costs[row] = -cost;
    if (!this.members.delete(row)) this.members.add(row);
    return cost;
  }
}
