import { execFileSync, spawnSync } from "node:child_process";
import type { Input } from "./inputs";
import { repositoryPath } from "./paths";

/** A call to make in a new process. */
export interface Job extends Input {
  timeLimitMs?: number;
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
  exact: boolean;
}

/** Runs Node and returns its output. A shell forks first, since a direct child inherits our record of peak memory. */
export function runFresh(args: string[]): string {
  return execFileSync("sh", ["-c", '"$@"; exit $?', "sh", process.execPath, ...args], { encoding: "utf8" });
}

/** Undefined if the process ran out of time. Its peak memory is no less than ours, so call this while ours is small. */
export function firstCall(job: Job, timeoutMs?: number): FirstCall | undefined {
  const { error, status, stdout } = spawnSync(
    process.execPath,
    [repositoryPath("apps/bench/dist/first-call.js"), JSON.stringify(job)],
    { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"], timeout: timeoutMs },
  );
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") return undefined;
  if (status !== 0) throw new Error(`The call failed: ${JSON.stringify(job)}`, { cause: error });
  return JSON.parse(stdout);
}
