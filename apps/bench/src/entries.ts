// The entries that several suites put in a contest.
import { parseArgs } from "node:util";
import type { Entry } from "./contest";
import { firstCall, type Job } from "./fresh-process";

/** One of our calls, as the first in a new process. By default it is `solve` on uniform discs in the plane. */
export function ours(name: string, job: Partial<Job> & Pick<Job, "size">, input?: string): Entry {
  return {
    name,
    input,
    run: () => firstCall({ work: "solve", family: "uniform", space: "plane", seed: 1, ...job }),
  };
}

export const formatSize = (size: number): string => size.toLocaleString("en");

/** `--size` scales a suite down from a million a side, and `--runs` from five. */
export function sizeAndRuns(args: string[]): { size: number; runs: number } {
  const options = {
    size: { type: "string", default: "1e6" },
    runs: { type: "string", default: "5" },
  } as const;
  const { values } = parseArgs({ args, options });
  const [size, runs] = [Number(values.size), Number(values.runs)];
  if (!(size >= 100 && size % 100 === 0 && runs >= 1))
    throw new Error("--size is a multiple of 100, and --runs is at least 1");
  return { size, runs };
}
