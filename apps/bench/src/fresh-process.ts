import { execFileSync, spawnSync } from "node:child_process";
import type { SolveOptions } from "@discgeom/solver";
import type { Input } from "./inputs";
import { repositoryPath } from "./paths";

/** A call to make in a new process. */
export interface Job extends Input {
  work: "solve" | "hausdorff" | "maxHausdorff" | "approximateMinHausdorff" | "arrangement";
  options?: Pick<SolveOptions, "timeLimitMs" | "percentile">;
  /** Aborts this option's signal at the first chance after this time. */
  interrupt?: { option: "signal" | "stopSignal"; atMs: number };
}

export interface FirstCall {
  ms: number;
  cpuMs: number;
  /** The peak above an idle process, input included, over the discs of both sets. */
  bytesPerDisc: number;
  /** The longest time for which the event loop did not run, and the stages of `solve` in that time. */
  block: { ms: number; stages: string };
  /** The distance between centers, if the call gives it. For an arrangement, the number of faces. */
  result?: number;
  /** From `solve`: how far apart the bounds of each end are, as a share of the lower. 0 where it is proven. */
  gaps?: { minimum: number; maximum: number };
}

/** A command that runs Node. A shell forks first, since a direct child inherits our record of peak memory. */
export function inFreshProcess(args: string[]): [string, string[]] {
  return ["sh", ["-c", '"$@"; exit $?', "sh", process.execPath, ...args]];
}

export function runFresh(args: string[]): string {
  return execFileSync(...inFreshProcess(args), { encoding: "utf8" });
}

const argumentsFor = (job: Job): string[] => [
  repositoryPath("apps/bench/dist/first-call.js"),
  JSON.stringify(job),
];

export function firstCall(job: Job): FirstCall {
  return JSON.parse(runFresh(argumentsFor(job)));
}

/**
 * The same, or undefined if time runs out. Only a direct child can be ended then, so its peak memory is right only
 * while ours is small.
 */
export function firstCallWithin(job: Job, timeoutMs: number): FirstCall | undefined {
  const { error, status, stdout } = spawnSync(process.execPath, argumentsFor(job), {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    timeout: timeoutMs,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") return undefined;
  if (status !== 0) throw new Error(`The call failed: ${JSON.stringify(job)}`, { cause: error });
  return JSON.parse(stdout);
}
