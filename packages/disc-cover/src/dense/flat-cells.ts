/** Cell c holds the rows `entries[starts[c]]` to `entries[starts[c + 1] − 1]`. The arrays may be longer than that needs. */
export interface FlatCells {
  /** The number of cells. */
  size: number;
  starts: Int32Array;
  entries: Int32Array;
}

/** For each row, the cells that hold it, in the same form. */
export function transpose({ size, starts, entries }: FlatCells, rowCount: number): FlatCells {
  const ends = new Int32Array(rowCount + 1);
  for (let k = 0; k < starts[size]; k++) ends[entries[k]]++;
  for (let row = 1; row <= rowCount; row++) ends[row] += ends[row - 1];
  const cells = new Int32Array(starts[size]);
  for (let cell = 0; cell < size; cell++)
    for (let k = starts[cell]; k < starts[cell + 1]; k++) cells[--ends[entries[k]]] = cell;
  return { size: rowCount, starts: ends, entries: cells };
}

/** The total weight of some entries. Taking four at a time makes this hottest loop a third quicker. */
export function weigh(weights: Float64Array, entries: Int32Array, start: number, end: number): number {
  let weight = 0;
  let k = start;
  for (; k + 3 < end; k += 4)
    weight +=
      weights[entries[k]] + weights[entries[k + 1]] + (weights[entries[k + 2]] + weights[entries[k + 3]]);
  for (; k < end; k++) weight += weights[entries[k]];
  return weight;
}

export function flatten(cells: readonly ArrayLike<number>[]): FlatCells {
  const starts = new Int32Array(cells.length + 1);
  for (const [cell, { length }] of cells.entries()) starts[cell + 1] = starts[cell] + length;
  const entries = new Int32Array(starts[cells.length]);
  for (const [cell, rows] of cells.entries()) entries.set(rows, starts[cell]);
  return { size: cells.length, starts, entries };
}
