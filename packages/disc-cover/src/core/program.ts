// Set cover with a capacity for each group of sets: the form in which a core is decided.
/** One cell of a group's hosts: the rows (targets) that a point in it serves, ascending. */
export interface Column {
  group: number;
  rows: Int32Array;
}

/**
 * Choose at most `capacities[g]` columns from each group g, so that every row is in a chosen column.
 * Columns are in the order of their groups.
 */
export interface Program {
  rowCount: number;
  capacities: number[];
  columns: Column[];
}

/** For each row, the columns that hold it. */
export function columnsByRow({ rowCount, columns }: Program): number[][] {
  const byRow: number[][] = Array.from({ length: rowCount }, () => []);
  columns.forEach(({ rows }, column) => {
    for (let k = 0; k < rows.length; k++) byRow[rows[k]].push(column);
  });
  return byRow;
}

export function entryCount({ columns }: Program): number {
  return columns.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** The chosen columns of a solution, or a proof that there is none, or neither within the budget. */
export type Answer = number[] | "refuted" | "undecided";
