// Turns a part into a set cover program. Wherever a host's point goes, the targets that it serves are within one
// maximal cell of that host, so choosing a spot is choosing one of finitely many cells.
import { ANYWHERE, type Cells } from "@discgeom/spaces/internal";
import type { Task } from "../task";
import type { Part } from "./parts";
import type { Column, Program } from "./program";

/** A part as a program, with the hosts behind each group. */
export interface CellProgram extends Program {
  hosts: number[][];
}

/** A column for each maximal cell of each host. Hosts with the same cells share a group, which breaks their symmetry. */
export function* listCells(cells: Cells, part: Part, growth: number): Task<CellProgram> {
  const program: CellProgram = { rowCount: part.targets.length, capacities: [], columns: [], hosts: [] };
  const groups = new Map<string, number>();
  for (const [host, rows] of part.reach) {
    const members = rows.map((row) => part.targets[row]);
    const confined = cells.confines(members, growth, host);
    const key = confined ? `in ${cells.identify(host)}` : rows.join();
    let group = groups.get(key);
    if (group === undefined) {
      group = program.hosts.push([]) - 1;
      groups.set(key, group);
      for (const cell of cells.list(members, growth, confined ? host : ANYWHERE)) {
        program.columns.push({ group, rows: cell.map((k) => rows[k]).sort() });
      }
    }
    program.capacities[group] = program.hosts[group].push(host);
    yield;
  }
  return program;
}

/** A part's only host must serve all of it, so a space that confirms cells need list no other. */
export function oneCell({ targets, reach }: Part): CellProgram {
  const columns = [{ group: 0, rows: Int32Array.from(targets.keys()) }];
  return { rowCount: targets.length, capacities: [1], columns, hosts: [[...reach.keys()]] };
}

/** A relaxation in which any host of the part may take any cell. Overlapping hosts make it far smaller. */
export function listPooledCells(cells: Cells, part: Part, growth: number): Program {
  const columns = cells.list(part.targets, growth, ANYWHERE).map((cell) => ({ group: 0, rows: cell.sort() }));
  return { rowCount: part.targets.length, capacities: [part.reach.size], columns };
}

/** The chosen columns, with each row kept only in the first that holds it. */
export function shareRows({ rowCount, columns }: Program, chosen: number[]): Column[] {
  const done = new Uint8Array(rowCount);
  return chosen.flatMap((column) => {
    const rows = columns[column].rows.filter((row) => !done[row]);
    for (const row of rows) done[row] = 1;
    return rows.length > 0 ? { group: columns[column].group, rows } : [];
  });
}

/** No spot of a group's hosts serves all the rows of `conflict`, so a cell that holds them gives way to those that lack one. */
export function splitCells(program: Program, group: number, conflict: number[]): void {
  const seen = new Set<string>();
  program.columns = program.columns.flatMap((column) => {
    if (column.group !== group || !conflict.every((row) => column.rows.includes(row))) return column;
    return conflict.flatMap((lacking) => {
      const rows = column.rows.filter((row) => row !== lacking);
      if (seen.has(rows.join())) return [];
      seen.add(rows.join());
      return { group, rows };
    });
  });
}
