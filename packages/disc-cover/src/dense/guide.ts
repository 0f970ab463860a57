// Guides the swap search by the weights of the fractional cover. Where hosts are scarce and hardly confined, a good
// cover is made of cells that are nearly full under those weights (cells of low reduced cost), and the heavy rows
// are the hard ones to serve.
import type { Task } from "../task";
import type { CellTable } from "./cell-table";
import { CoverNode } from "./cover-node";
import { type FlatCells, weigh } from "./flat-cells";
import * as tuning from "./tuning";

export interface Guide {
  /** For each row, the cells to try. */
  candidates: FlatCells;
  /** For each row, the weight that the search keeps drawing it back to. Without these it forgets nothing. */
  restingWeights?: Float64Array;
}

/** A row's candidates are within `slack` of its fullest cell. Undefined if the hosts are not scarce. */
export function* guideByWeights(table: CellTable, hostCount: number, slack: number): Task<Guide | undefined> {
  const { size, starts, entries, rows } = table;
  const node = CoverNode.of(table, rows.size);
  yield* node.start();
  const { weights, estimate } = node;
  if (!(estimate >= tuning.SCARCE_HOSTS * hostCount && estimate < Infinity)) return undefined;
  const fullness = new Float64Array(size).map((_, cell) =>
    weigh(weights, entries, starts[cell], starts[cell + 1]),
  );
  return {
    candidates: fullest(table.byRow(), fullness, slack),
    restingWeights: weights.map((weight) => (tuning.RESTING_WEIGHT * weight * rows.size) / estimate),
  };
}

function fullest(holders: FlatCells, fullness: Float64Array, slack: number): FlatCells {
  const starts = new Int32Array(holders.size + 1);
  const entries = new Int32Array(holders.entries.length);
  for (let row = 0, end = 0; row < holders.size; row++) {
    const cells = holders.entries.subarray(holders.starts[row], holders.starts[row + 1]);
    let most = 0;
    for (const cell of cells) most = Math.max(most, fullness[cell]);
    for (const cell of cells) if (fullness[cell] >= Math.min(most, 1) - slack) entries[end++] = cell;
    starts[row + 1] = end;
  }
  return { size: holders.size, starts, entries };
}
