import type { Highs, Model, ModelData } from "highs";
import { type Budget, isOverdrawn } from "../budget";
import type { Task } from "../task";
import { BARRED, CHOSEN } from "./node";
import { entryCount, type Program } from "./program";

/** The work of one uninterrupted call into HiGHS. */
const SLICE = 40_000;
/** The cost of exceeding the capacities by their own size, per unit of capacity. */
const OVERUSE_COST = 200;

/** A fractional solution. `weights` are the rows' dual values. */
export interface Fractional {
  objective: number;
  shares: Float64Array;
  weights: Float64Array;
}

/**
 * The linear relaxation of a program, in HiGHS: use the fewest columns, and exceed the capacities only at a
 * high price. It is always feasible, so its duals always exist, and they refute a node that needs overuse.
 *
 * HiGHS's own branch and bound cannot be paused and resumed, and would block the event loop for seconds.
 * Its simplex method can, from its basis.
 */
export class Relaxation {
  private readonly highs: Highs;
  private readonly model: Model;
  private readonly program: Program;
  private readonly iterationCost: number;
  private readonly runCost: number;

  constructor(highs: Highs, program: Program) {
    const entries = entryCount(program);
    this.highs = highs;
    this.program = program;
    this.iterationCost = 5 + program.rowCount / 16 + entries / 300;
    this.runCost = 150 + entries / 40;
    this.model = highs.createModel(toModel(program, highs.infinity));
    this.model.options.set({
      output_flag: false,
      presolve: "off",
      solver: "simplex",
      simplex_iteration_limit: Math.max(20, Math.ceil(SLICE / this.iterationCost)),
    });
  }

  /** Solves for the given column states, from the last basis. Undefined if HiGHS fails or the budget is overdrawn. */
  *solve(states: Uint8Array, budget: Budget): Task<Fractional | undefined> {
    const { model } = this;
    const { optimal, iterationLimit } = this.highs.constants.modelStatus;
    const lower = new Float64Array(states.length);
    const upper = new Float64Array(states.length);
    for (let column = 0; column < states.length; column++) {
      lower[column] = states[column] === CHOSEN ? 1 : 0;
      // An upper bound of 1 would take a share of the duals that belongs to the rows.
      upper[column] = states[column] === BARRED ? 0 : states[column] === CHOSEN ? 1 : this.highs.infinity;
    }
    model.changeColsBounds({ kind: "range", from: 0, to: states.length - 1 }, lower, upper);
    for (;;) {
      const { modelStatus } = model.run();
      const iterations = Math.max(0, Number(model.info.get("simplex_iteration_count")));
      const cost = this.runCost + this.iterationCost * iterations;
      budget.left -= cost;
      yield cost;
      if (modelStatus === optimal) break;
      if (modelStatus !== iterationLimit || isOverdrawn(budget)) return undefined;
    }
    const { colValue, rowDual } = model.getSolution();
    return {
      objective: model.getObjectiveValue(),
      shares: colValue,
      weights: rowDual.subarray(0, this.program.rowCount),
    };
  }

  dispose(): void {
    this.model.dispose();
  }
}

function toModel(program: Program, infinity: number): ModelData {
  const { rowCount, capacities, columns } = program;
  const numRows = rowCount + capacities.length;
  const numCols = columns.length + 1;
  const starts = new Int32Array(numCols + 1);
  const indices = new Int32Array(entryCount(program) + columns.length + capacities.length);
  const values = new Float64Array(indices.length).fill(1);
  let size = 0;
  columns.forEach(({ group, rows }, column) => {
    indices.set(rows, size);
    size += rows.length;
    indices[size++] = rowCount + group;
    starts[column + 1] = size;
  });
  capacities.forEach((capacity, group) => {
    indices[size] = rowCount + group;
    values[size++] = -capacity;
  });
  starts[numCols] = size;
  const rowUpper = new Float64Array(numRows).fill(infinity);
  rowUpper.set(capacities, rowCount);
  const overuse = OVERUSE_COST * capacities.reduce((sum, capacity) => sum + capacity, 0);
  return {
    numCols,
    numRows,
    colCost: new Float64Array(numCols).fill(1).fill(overuse, columns.length),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(infinity),
    rowLower: new Float64Array(numRows).fill(1).fill(-infinity, rowCount),
    rowUpper,
    matrix: { format: "csc", numRows, numCols, starts, indices, values },
  };
}
