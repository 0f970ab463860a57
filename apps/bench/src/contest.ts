// Times several pieces of work on equal terms, and prints them as one table.
import type { FirstCall } from "./fresh-process";
import { formatMs, formatSpread, median, table } from "./report";

type Run = Pick<FirstCall, "ms"> & Partial<FirstCall> & { version?: string };

export interface Entry {
  name: string;
  /** One run, or undefined for a peer that is not installed. */
  run(): Run | undefined | Promise<Run>;
  /** What to say then. */
  skipped?: string;
  /** The entries that name the same input must find the same distance between centers. */
  input?: string;
  /** The relative error of that distance, if it is read from rounded text. */
  rounding?: number;
}

function checkAgreement(entries: Entry[], runs: Run[][]): void {
  const expected = new Map<string, { name: string; result: number }>();
  for (const [k, { name, input, rounding = 1e-12 }] of entries.entries()) {
    if (input === undefined) continue;
    for (const { result = Number.NaN } of runs[k]) {
      const first = expected.get(input) ?? { name, result };
      expected.set(input, first);
      if (!(Math.abs(result - first.result) <= rounding * first.result))
        throw new Error(`${name} gives ${result}, and ${first.name} gives ${first.result}`);
    }
  }
}

/** The worst over the runs. */
function proofOf(runs: Run[]): string {
  if (!runs[0].gaps) return "";
  const open = (["minimum", "maximum"] as const).flatMap((end) => {
    // JSON has no infinity.
    const gap = Math.max(...runs.map(({ gaps }) => gaps?.[end] ?? Infinity));
    return gap > 0 ? `${end} within ${Number((100 * gap).toPrecision(2))}%` : [];
  });
  return open.length > 0 ? `NOT proven: ${open.join(", ")}` : "Proven";
}

/**
 * Runs all entries in turn, `rounds` times, so that a slow spell of the machine falls on all alike. Given the name of a
 * `unit`, the median of the first entry is that unit.
 */
export async function contest(title: string, entries: Entry[], rounds: number, unit?: string): Promise<void> {
  const runs = entries.map((): Run[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [k, entry] of entries.entries()) {
      const run = await entry.run();
      if (run) runs[k].push(run);
    }
  }
  checkAgreement(entries, runs);
  const unitMs = median(runs[0].map(({ ms }) => ms));
  const timeHeading = `Median of ${rounds} (least to most)`;
  const row = table(title, ["Work", timeHeading, ...(unit ? [`In ${unit}`] : []), "Bytes a disc", "Result"]);
  for (const [k, { name, skipped = "" }] of entries.entries()) {
    const times = runs[k].map(({ ms }) => ms);
    const { version, bytesPerDisc } = runs[k][0] ?? {};
    const ratios = times.length > 0 && unitMs ? formatSpread(times, (ms) => (ms / unitMs).toFixed(2)) : "";
    row(
      version ? name.replace("SciPy", `SciPy ${version}`) : name,
      times.length > 0 ? formatSpread(times, formatMs) : skipped,
      ...(unit ? [ratios] : []),
      bytesPerDisc === undefined ? "" : Math.round(Math.max(...runs[k].map((run) => run.bytesPerDisc ?? 0))),
      times.length > 0 ? proofOf(runs[k]) : "",
    );
  }
}
