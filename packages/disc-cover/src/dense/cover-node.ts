// A node of the branch and cut: a set cover problem in flat arrays, with weights on its rows. The weights
// are found as in weigher.ts, but with one fixed cap the updates need no logarithms, and a child goes on from its
// parent's state. That makes a node far cheaper than a linear program, which matters more than its accuracy.
import type { Task } from "../task";
import { MARGIN } from "./certificate";
import { type FlatCells, weigh } from "./flat-cells";
import * as tuning from "./tuning";

/** Either some chosen cell holds both rows of a pair, or none does (Ryan and Foster's branching). */
export interface Branch {
  first: number;
  second: number;
  side: "together" | "apart";
}

/** Cell c divides the weights of its rows by `divisors[c]` in each step. It holds a cut as often as it counts for it. */
export interface NodeCells extends FlatCells {
  divisors: Float64Array;
}

/** The rows up to `plain` must be covered once. Those after them are cuts. */
export interface Rows {
  plain: number;
  /** For each row, how often it must be covered. */
  demands: Float64Array;
}

export class CoverNode {
  readonly cells: NodeCells;
  readonly rows: Rows;
  /** A row of weight 0 is no longer part of the problem. */
  readonly weights: Float64Array;
  /** The entries that this node has passed over. */
  visited = 0;
  /** How often the search has put it back, to let its weights settle. */
  retries = 0;
  /** What the next step multiplies each weight by. */
  private readonly factors: Float64Array;

  constructor(cells: NodeCells, rows: Rows, weights: Float64Array) {
    const { size, starts, entries, divisors } = cells;
    const factors = rows.demands.map((demand) => Math.exp(tuning.NODE_STEP * demand));
    for (let cell = 0; cell < size; cell++)
      for (let k = starts[cell]; divisors[cell] > 1 && k < starts[cell + 1]; k++)
        factors[entries[k]] /= divisors[cell];
    this.cells = cells;
    this.rows = rows;
    this.weights = weights;
    this.factors = factors;
  }

  static of({ size, starts, entries }: FlatCells, rowCount: number): CoverNode {
    return new CoverNode(
      { size, starts, entries, divisors: new Float64Array(size).fill(1) },
      { plain: rowCount, demands: new Float64Array(rowCount).fill(1) },
      new Float64Array(rowCount).fill(tuning.NEW_WEIGHT),
    );
  }

  /** Finds the first weights, and returns the work. Until they are about right, any cell may turn out too heavy. */
  *start(): Task<number> {
    let total = 0;
    for (const least of tuning.FIRST_BATCHES) {
      this.improve(this.heavyCells(least), tuning.BATCH_STEPS);
      const work = this.takeWork();
      total += work;
      yield work;
    }
    return total;
  }

  /** The work since the last call. */
  takeWork(): number {
    const work = this.visited / tuning.VISITS_PER_WORK;
    this.visited = 0;
    return work;
  }

  /** About the size of the least fractional cover. It proves nothing. */
  get estimate(): number {
    return this.demand(this.weights);
  }

  /** A cell's share in the fractional cover. */
  share(cell: number): number {
    return Math.log(this.cells.divisors[cell]) / tuning.NODE_STEP;
  }

  /** The problem with only some of the cells, on one side of a branch. */
  child(kept: Int32Array, { first, second, side }: Branch): CoverNode {
    const from = this.cells;
    const starts = new Int32Array(kept.length + 1);
    const entries = new Int32Array(
      kept.reduce((total, cell) => total + from.starts[cell + 1] - from.starts[cell], 0),
    );
    const divisors = new Float64Array(kept.length);
    let size = 0;
    for (let n = 0; n < kept.length; n++) {
      const cell = kept[n];
      let end = starts[size];
      let held = 0;
      for (let k = from.starts[cell], last = from.starts[cell + 1]; k < last; k++) {
        const row = from.entries[k];
        if (row === first) held |= 1;
        else if (row === second) held |= 2;
        else entries[end++] = row;
      }
      // Together, the pair becomes one row, which only the cells that hold both serve.
      if (side === "together") {
        if (held === 3) entries[end++] = first;
      } else if (held === 3) continue;
      else if (held > 0) entries[end++] = held === 1 ? first : second;
      divisors[size] = from.divisors[cell];
      starts[++size] = end;
    }
    const weights = this.weights.slice();
    if (side === "together") {
      weights[first] += weights[second];
      weights[second] = 0;
    }
    this.visited += 2 * entries.length + 10 * weights.length;
    return new CoverNode({ size, starts, entries, divisors }, this.rows, weights);
  }

  /** The cells that have a share or weigh more than `least`. */
  heavyCells(least: number): Int32Array {
    const { size, starts, entries, divisors } = this.cells;
    const { weights } = this;
    const heavy = new Int32Array(size);
    let count = 0;
    for (let cell = 0; cell < size; cell++)
      if (divisors[cell] > 1 || weigh(weights, entries, starts[cell], starts[cell + 1]) > least)
        heavy[count++] = cell;
    this.visited += starts[size];
    return heavy.subarray(0, count);
  }

  /** Takes steps that sweep only the given cells, which must include all that have a share. */
  improve(active: Int32Array, steps: number): void {
    const { weights, factors } = this;
    const before = new Float64Array(weights.length);
    for (let step = 1; step <= steps; step++) {
      for (let row = 0; row < weights.length; row++) {
        if (weights[row] === 0) continue;
        before[row] = Math.max(weights[row], tuning.LEAST_NODE_WEIGHT);
        weights[row] = before[row] * factors[row];
      }
      this.sweep(active);
      for (let row = 0; row < weights.length; row++)
        if (weights[row] > 0) factors[row] = weights[row] / before[row];
    }
  }

  /**
   * The cells that can be part of a cover by at most `capacity`, or undefined if the weights prove that there is no
   * cover. Those cells must together carry each row's weight as often as it demands, and none carries more than the
   * heaviest. Any weights that are not negative are sound.
   */
  usableCells(capacity: number, given: Float64Array): Int32Array | undefined {
    const weights = given.slice();
    const { size, starts, entries } = this.cells;
    // One cell that is too heavy would count for every host, so its rows are scaled down first.
    for (let cell = 0; cell < size; cell++) {
      const weight = weigh(weights, entries, starts[cell], starts[cell + 1]);
      for (let k = starts[cell]; weight > 1 && k < starts[cell + 1]; k++) weights[entries[k]] /= weight;
    }
    const carried = new Float64Array(size);
    let heaviest = 0;
    for (let cell = 0; cell < size; cell++) {
      carried[cell] = weigh(weights, entries, starts[cell], starts[cell + 1]);
      heaviest = Math.max(heaviest, carried[cell]);
    }
    this.visited += 2 * starts[size];
    const spare = capacity * heaviest * (1 + MARGIN) - this.demand(weights);
    if (spare < 0) return undefined;
    const usable = new Int32Array(size);
    let count = 0;
    for (let cell = 0; cell < size; cell++) if (!(heaviest - carried[cell] > spare)) usable[count++] = cell;
    return usable.subarray(0, count);
  }

  /**
   * Weights that overfill the cells less than the present ones. A cell's excess is in proportion to the step, so a
   * copy takes ever shorter steps.
   */
  settledWeights(): Float64Array {
    const active = this.heavyCells(tuning.NODE_NEARLY_FULL);
    const divisors = this.cells.divisors.slice();
    const copy = new CoverNode({ ...this.cells, divisors }, this.rows, this.weights.slice());
    const { factors } = copy;
    for (let left = tuning.HALVINGS; left > 0; left--) {
      for (let row = 0; row < factors.length; row++) factors[row] = Math.sqrt(factors[row]);
      for (let n = 0; n < active.length; n++) divisors[active[n]] = Math.sqrt(divisors[active[n]]);
      copy.improve(active, tuning.HALVING_STEPS);
    }
    this.visited += copy.visited;
    return copy.weights;
  }

  /** The weight that the cells of a cover must carry together. */
  private demand(weights: Float64Array): number {
    let total = 0;
    for (let row = 0; row < weights.length; row++) total += this.rows.demands[row] * weights[row];
    return total;
  }

  private sweep(active: Int32Array): void {
    const { starts, entries, divisors } = this.cells;
    const { weights } = this;
    let visited = 0;
    for (let n = 0; n < active.length; n++) {
      const cell = active[n];
      const start = starts[cell];
      const end = starts[cell + 1];
      const weight = weigh(weights, entries, start, end);
      const divisor = divisors[cell];
      visited += 6 + end - start;
      if (weight <= 1 && divisor === 1) continue;
      divisors[cell] = Math.max(1, divisor * (1 + tuning.NODE_DAMPING * (weight - 1)));
      const factor = divisor / divisors[cell];
      for (let k = start; k < end; k++) weights[entries[k]] *= factor;
      visited += 6 + end - start;
    }
    this.visited += visited;
  }
}
