import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { type FirstCall, inFreshProcess } from "./fresh-process";
import { repositoryPath } from "./paths";
import { scratchPath } from "./peer-files";
import type { Bodies, Pair } from "./synthetic";

/** Prints the peak memory above that at the start. A second thread runs it too, but ends first. */
const REPORT_MEMORY =
  "const idle = process.memoryUsage.rss(); process.on('exit', () => console.error(1024 * process.resourceUsage().maxRSS - idle))";

/** Numbers have all their digits, up to 17, as most programs export them. */
function writeCsv(path: string, header: string, { x, y, r }: Bodies): string {
  writeFileSync(path, `${header}\n${Array.from(x, (_, i) => `${x[i]},${y[i]},${r[i]}\n`).join("")}`);
  return path;
}

/** Writes a pair as two CSV files, and returns a function that runs the command on them, from its start to its exit. */
export function commandOn(
  pair: Pair,
  header: string,
): () => Pick<FirstCall, "ms" | "bytesPerDisc" | "result" | "gaps"> {
  const files = pair.map((discs, k) => writeCsv(scratchPath(`${header[0]}${k}.csv`), header, discs));
  const count = pair[0].x.length + pair[1].x.length;
  const args = [
    "--import",
    `data:text/javascript,${REPORT_MEMORY}`,
    repositoryPath("apps/cli/dist/main.js"),
    ...files,
  ];
  return () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(...inFreshProcess(args), { encoding: "utf8" });
    const ms = performance.now() - start;
    if (status !== 0) throw new Error(`The command failed: ${stderr}`);
    const gapOf = (end: string): number => {
      const [, low, high] = new RegExp(`${end} +([\\d.]+) to ([\\d.]+)[^,]*, not proven`).exec(stdout) ?? [];
      return high ? Number(high) / Number(low) - 1 : 0;
    };
    return {
      ms,
      bytesPerDisc: Number(stderr.trim().split("\n").at(-1)) / count,
      result: Number(/centers +([\d.]+)/.exec(stdout)?.[1]),
      gaps: { minimum: gapOf("minimum"), maximum: gapOf("maximum") },
    };
  };
}
