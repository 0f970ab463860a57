// A quick refutation by Hall's marriage theorem. Rows that share no column each need a host of their own.
import { maximumMatching } from "@discgeom/bipartite-matching";
import { columnsByRow, type Program } from "./program";

/** Whether some rows, no two of which share a column, outnumber the hosts that reach them. */
export function violatesHall(program: Program): boolean {
  const { columns, capacities } = program;
  const used = new Uint8Array(columns.length);
  const apart: number[][] = [];
  for (const holders of columnsByRow(program).sort((a, b) => a.length - b.length)) {
    if (holders.some((column) => used[column])) continue;
    for (const column of holders) used[column] = 1;
    apart.push([...new Set(holders.map((column) => columns[column].group))]);
  }
  let count = 0;
  const hosts = capacities.map((capacity) => Array.from({ length: capacity }, () => count++));
  if (capacities.length === 1 || apart.length > count) return apart.length > count;
  return maximumMatching(apart.map((groups) => groups.flatMap((group) => hosts[group]))).size < apart.length;
}
