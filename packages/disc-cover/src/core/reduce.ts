// Presolve for set cover, by row and column dominance.
import type { Task } from "../task";
import { type Column, columnsByRow, type Program } from "./program";

/** A smaller program with the same answer, and the original column behind each of its columns. */
export interface Reduced extends Program {
  origins: number[];
}

/**
 * Drops rows that another row implies (duplicate and dominated targets), columns that another of their group
 * contains, and columns that desert a row which only their one host reaches.
 */
export function* reduce(program: Program): Task<Reduced> {
  let current: Reduced = { ...program, origins: program.columns.map((_, column) => column) };
  for (;;) {
    const { rowCount, columns } = current;
    current = dropRows(current, yield* impliedRows(current));
    current = dropColumns(current, yield* needlessColumns(current));
    // Each round costs as much as the last, so stop once little is left to gain.
    if (current.rowCount >= 0.98 * rowCount && current.columns.length >= 0.98 * columns.length)
      return current;
  }
}

function* impliedRows(program: Program): Task<Uint8Array> {
  const { rowCount, columns } = program;
  const implied = new Uint8Array(rowCount);
  for (const [row, holders] of columnsByRow(program).entries()) {
    if (implied[row] || holders.length === 0) continue;
    const common = columns[holders[0]].rows.slice();
    let size = common.length;
    for (let k = holders.length - 1; k > 0 && size > 1; k--)
      size = keepCommon(common, size, columns[holders[k]].rows);
    for (let k = 0; k < size; k++) if (common[k] !== row) implied[common[k]] = 1;
    if ((row & 31) === 31) yield;
  }
  return implied;
}

function keepCommon(list: Int32Array, size: number, other: Int32Array): number {
  let kept = 0;
  for (let a = 0, b = 0; a < size && b < other.length; ) {
    if (list[a] === other[b]) list[kept++] = list[a];
    if (list[a] <= other[b]) a++;
    else b++;
  }
  return kept;
}

function contains(outer: Int32Array, inner: Int32Array): boolean {
  let a = 0;
  for (let b = 0; a < inner.length && outer.length - b >= inner.length - a && outer[b] <= inner[a]; b++) {
    if (outer[b] === inner[a]) a++;
  }
  return a === inner.length;
}

function* needlessColumns(program: Program): Task<Uint8Array> {
  const { columns, capacities } = program;
  const byRow = columnsByRow(program);
  // For each group of one host, the rows that no other group holds.
  const duties: number[][] = capacities.map(() => []);
  byRow.forEach((holders, row) => {
    const group = holders.length > 0 ? columns[holders[0]].group : -1;
    if (capacities[group] === 1 && columns[holders[holders.length - 1]].group === group)
      duties[group].push(row);
  });
  const needless = new Uint8Array(columns.length);
  const required = duties.map((rows) => Int32Array.from(rows));
  for (const [column, { group, rows }] of columns.entries()) {
    if ((column & 255) === 255) yield;
    needless[column] = 1;
    if (rows.length === 0 || !contains(rows, required[group])) continue;
    const rivals =
      byRow[rows.reduce((rarest, row) => (byRow[row].length < byRow[rarest].length ? row : rarest))];
    const beats = (other: number): boolean =>
      columns[other].group === group && !needless[other] && contains(columns[other].rows, rows);
    if (!rivals.some(beats)) needless[column] = 0;
  }
  return needless;
}

function dropRows(program: Reduced, dropped: Uint8Array): Reduced {
  let rowCount = 0;
  const names = Int32Array.from(dropped, (drop) => (drop ? -1 : rowCount++));
  if (rowCount === program.rowCount) return program;
  const rename = ({ group, rows }: Column): Column => ({
    group,
    rows: rows.map((row) => names[row]).filter((row) => row >= 0),
  });
  return { ...program, rowCount, columns: program.columns.map(rename) };
}

function dropColumns(program: Reduced, dropped: Uint8Array): Reduced {
  const isKept = (_: unknown, column: number): boolean => !dropped[column];
  return { ...program, columns: program.columns.filter(isKept), origins: program.origins.filter(isKept) };
}
