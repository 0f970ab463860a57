import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { alignPoints, readPoints } from "@discgeom/point-io";
import { solve } from "@discgeom/solver";
import { families, isRegular } from "../families";
import { type FirstCall, firstCallWithin, type Job } from "../fresh-process";
import { type Input, SPACES } from "../inputs";
import { sharedFile } from "../paths";
import { formatMs, formatSpread, table, timed } from "../report";

const OPTIONS = {
  /** Parts of names. Uniform input always runs, since it is the yardstick. */
  families: { type: "string", default: "" },
  spaces: { type: "string", default: SPACES.join() },
  sizes: { type: "string", default: "1e5,1e6" },
  seeds: { type: "string", default: "1,2,3,4,5" },
  /** Seconds for one process. */
  timeout: { type: "string", default: "120" },
  /** When to abort the signals, as shares of the slowest seed's time. Empty skips those runs. */
  "abort-at": { type: "string", default: "0.5" },
  /** `cpu` suits a busy machine. Blocks and delays are always by the wall clock. */
  clock: { type: "string", default: "wall" },
} as const;

interface Plan {
  families: string[];
  seeds: number[];
  timeoutMs: number;
  abortAt: number[];
  clock: "ms" | "cpuMs";
}

function numbers(list = ""): number[] {
  const values = list.split(",").filter(Boolean).map(Number);
  if (!values.every((value) => value >= 0)) throw new Error(`"${list}" is not a list of numbers`);
  return values;
}

function select<T extends string>(names: T[], list = ""): T[] {
  const parts = list.split(",");
  const unknown = parts.find((part) => !names.some((name) => name.includes(part)));
  if (unknown !== undefined) throw new Error(`"${unknown}" is in none of: ${names.join(", ")}`);
  return names.filter((name) => parts.some((part) => name.includes(part)));
}

/**
 * `solve` without the exact search on hard families, each run as the first call of a process. Options take lists:
 * `--families log,rings --spaces plane,3d --sizes 1e5 --seeds 1,2`.
 */
export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS });
  const plan: Plan = {
    families: [...new Set(["uniform", ...select(Object.keys(families), values.families)])],
    seeds: numbers(values.seeds),
    timeoutMs: 1000 * numbers(values.timeout)[0],
    abortAt: numbers(values["abort-at"]),
    clock: values.clock === "cpu" ? "cpuMs" : "ms",
  };
  for (const space of select(SPACES, values.spaces)) {
    for (const size of numbers(values.sizes)) compareFamilies({ space, size }, plan);
  }
  if (!values.families) await microscopy();
}

function compareFamilies({ space, size }: Pick<Input, "space" | "size">, plan: Plan): void {
  const row = table(`Exact search off, \`${space}\`, ${size.toLocaleString("en")} a side`, [
    "Family",
    plan.clock === "ms" ? "Time" : "CPU time",
    "Worst against uniform",
    "Its seed",
    "Bytes a disc",
    "Longest block",
    "Delay of `signal`",
    "Delay of `stopSignal`",
  ]);
  for (const family of plan.families) {
    const runs: (FirstCall & { job: Job; ratio: number })[] = [];
    const seeds = isRegular(family) ? plan.seeds.slice(0, 1) : plan.seeds;
    for (const seed of seeds) {
      const job: Job = { work: "solve", family, space, size, seed, options: { timeLimitMs: 0 } };
      const measured = firstCallWithin(job, plan.timeoutMs);
      if (!measured) break;
      // A machine's speed drifts within minutes, so each run has a yardstick of its own.
      const uniform =
        family === "uniform" ? measured : firstCallWithin({ ...job, family: "uniform" }, plan.timeoutMs);
      runs.push({ ...measured, job, ratio: measured[plan.clock] / (uniform?.[plan.clock] ?? Number.NaN) });
    }
    if (runs.length < seeds.length) {
      row(family, `over ${formatMs(plan.timeoutMs)}`, "", seeds[runs.length], "", "", "", "");
      process.exitCode = 1;
      continue;
    }
    const times = runs.map((run) => run[plan.clock]);
    const slowest = runs.reduce((a, b) => (b.ratio > a.ratio ? b : a));
    const block = runs.map((run) => run.block).reduce((a, b) => (b.ms > a.ms ? b : a));
    row(
      family,
      formatSpread(times, formatMs),
      slowest.ratio.toFixed(1),
      isRegular(family) ? "any" : slowest.job.seed,
      Math.round(Math.max(...runs.map((run) => run.bytesPerDisc))),
      formatMs(block.ms) + (block.stages && ` (${block.stages})`),
      ...(["signal", "stopSignal"] as const).map((option) => longestDelay(slowest, option, plan)),
    );
  }
}

/** From when the signal is due until the call settles. */
function longestDelay(run: FirstCall & { job: Job }, option: "signal" | "stopSignal", plan: Plan): string {
  const delays = plan.abortAt.flatMap((share) => {
    const atMs = share * run.ms;
    const ms = firstCallWithin({ ...run.job, interrupt: { option, atMs } }, plan.timeoutMs)?.ms ?? Infinity;
    // A run that ends before its signal is due says nothing.
    return ms < atMs ? [] : [ms - atMs];
  });
  if (delays.includes(Infinity)) return "timed out";
  return delays.length > 0 ? formatMs(Math.max(...delays)) : "";
}

async function microscopy(): Promise<void> {
  const [even, odd] = ["even", "odd"].map((half) => sharedFile(`data/microscopy/frames-${half}.csv`));
  if (!even || !odd) return;
  const { p, q } = await alignPoints(
    await readPoints(readFileSync(even)),
    await readPoints(readFileSync(odd)),
  );
  const uniform = families.uniform(p.x.length);
  const baseline = await timed(() => solve(...uniform, { timeLimitMs: 0 }), 21);
  const real = await timed(() => solve(p, q, { timeLimitMs: 0 }), 21);
  const row = table("Real data, exact search off, warm", [
    "Input",
    "Discs a side",
    "Time",
    "Against uniform",
  ]);
  row("microscopy", p.x.length, formatMs(real.ms), (real.ms / baseline.ms).toFixed(1));
}
