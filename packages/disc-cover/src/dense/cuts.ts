// Cuts for set cover (Chvátal–Gomory cuts with multipliers of ½). Take 2t − 1 rows, and let a cell count for half the
// number of them that it holds, rounded up. The cells of any cover then count at least t together, which those of a
// fractional cover need not. That holds for any rows, so nothing depends on how they were found.
import { CoverNode } from "./cover-node";
import { type FlatCells, flatten, transpose } from "./flat-cells";
import type { Support } from "./odd-sets";
import { CUT_WEIGHT, LEAST_SHARE } from "./tuning";

/** A node's fractional cover, on the plain rows that are part of its problem. */
export function supportOf(node: CoverNode): Support {
  const { cells, weights, rows } = node;
  const used = node.heavyCells(Infinity).filter((cell) => node.share(cell) > LEAST_SHARE);
  const starts = new Int32Array(used.length + 1);
  const entries = new Int32Array(cells.starts[cells.size]);
  for (let n = 0, end = 0; n < used.length; n++) {
    for (let k = cells.starts[used[n]]; k < cells.starts[used[n] + 1]; k++) {
      const row = cells.entries[k];
      if (row < rows.plain && weights[row] > 0) entries[end++] = row;
    }
    starts[n + 1] = end;
  }
  const shares = Float64Array.from(used, (cell) => node.share(cell));
  return { size: used.length, starts, entries, shares, rowCount: rows.plain };
}

/** The node with a cut for each of some sets of the rows of its support, and without the cuts that gained no weight. */
export function withCuts(node: CoverNode, sets: number[][]): CoverNode {
  const { plain, demands } = node.rows;
  const kept = [...demands.keys()].filter((row) => row < plain || node.weights[row] > CUT_WEIGHT);
  const cells = addEntries(node.cells, demands.length, kept, sets);
  const halves = sets.map(({ length }) => Math.ceil(length / 2));
  const next = new CoverNode(
    { ...cells, divisors: node.cells.divisors.slice() },
    { plain, demands: Float64Array.from([...kept.map((row) => demands[row]), ...halves]) },
    Float64Array.from([...kept.map((row) => node.weights[row]), ...sets.map(() => CUT_WEIGHT)]),
  );
  next.visited = 5 * cells.entries.length;
  next.retries = node.retries;
  return next;
}

/** The cells on the rows that are kept, numbered anew, and on one more row for each set. */
function addEntries(from: FlatCells, rowCount: number, kept: number[], sets: number[][]): FlatCells {
  const names = new Int32Array(rowCount).fill(-1);
  for (const [name, row] of kept.entries()) names[row] = name;
  const setsOf = transpose(flatten(sets), rowCount);
  let room = 0;
  for (let k = 0; k < from.starts[from.size]; k++)
    room += 1 + setsOf.starts[from.entries[k] + 1] - setsOf.starts[from.entries[k]];
  const starts = new Int32Array(from.size + 1);
  const entries = new Int32Array(room);
  // For each set, the cell that has shown an odd number of its rows so far. The first, third, … of them count.
  const oddIn = new Int32Array(sets.length).fill(-1);
  for (let cell = 0, end = 0; cell < from.size; cell++) {
    for (let k = from.starts[cell]; k < from.starts[cell + 1]; k++) {
      const row = from.entries[k];
      if (names[row] >= 0) entries[end++] = names[row];
      for (let n = setsOf.starts[row]; n < setsOf.starts[row + 1]; n++) {
        const set = setsOf.entries[n];
        oddIn[set] = oddIn[set] === cell ? -1 : cell;
        if (oddIn[set] === cell) entries[end++] = kept.length + set;
      }
    }
    starts[cell + 1] = end;
  }
  return { size: from.size, starts, entries };
}
