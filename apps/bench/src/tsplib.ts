// Exact k-center on the point sets of Reinelt's TSPLIB that the p-center literature uses, with unrounded distances.
import { readFileSync } from "node:fs";
import { exactKCenter } from "@discgeom/disc-cover";
import { sharedFile } from "./paths";
import { formatMs, table, timed } from "./report";

/** A known range of the least radius. */
interface Bracket {
  file: string;
  k: number;
  atLeast: number;
  atMost: number;
}

const SETS: string[] = ["pr439", "rat575", "rat783", "pr1002", "rl1323"];

/** Runs k = 10, 20, … 100 on each set, with the default time limit. Skips what it has no data for. */
export async function tsplib(): Promise<void> {
  const list = sharedFile("reference/k-center.json");
  const brackets: Bracket[] = list ? JSON.parse(readFileSync(list, "utf8")) : [];
  const sets = SETS.flatMap((name) => {
    const path = sharedFile(`data/tsplib/${name}.tsp`);
    return path ? [{ name, path }] : [];
  });
  if (sets.length === 0) return;
  const row = table("`exactKCenter` on TSPLIB", ["Points", "k", "Radius", "Lower bound", "Gap", "Time"]);
  const gaps: number[] = [];
  for (const { name, path } of sets) {
    const lines = readFileSync(path, "utf8").matchAll(/^\s*\d+\s+(\S+)\s+(\S+)\s*$/gm);
    const points = Array.from(lines, ([, x, y]) => ({ x: Number(x), y: Number(y) }));
    for (let k = 10; k <= 100; k += 10) {
      const { ms, result } = await timed(() => exactKCenter(points, k), 1);
      const { radius, lowerBound, exact } = result;
      const known = brackets.find((bracket) => bracket.file === `tsplib/${name}.tsp` && bracket.k === k);
      if (known && (radius < known.atLeast || lowerBound > known.atMost))
        throw new Error(`${name}, k = ${k}: outside the known bracket`);
      const gap = exact ? 0 : radius / lowerBound - 1;
      gaps.push(gap);
      row(name, k, radius.toFixed(3), lowerBound.toFixed(3), exact ? "proven" : percent(gap), formatMs(ms));
    }
  }
  const proven = gaps.filter((gap) => gap === 0).length;
  console.log(
    `\n${proven} of ${gaps.length} are proven, and the worst gap is ${percent(Math.max(...gaps))}.`,
  );
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
