import type { CompareOptions } from "@discgeom/compare";
import {
  type Answer,
  type Frame,
  isPlanar,
  methodNamed,
  type Progress,
  type Stage,
} from "@discgeom/compare/internal";
import { catchingOneInterrupt } from "./signals";
import type { StatusLine } from "./status-line";
import { printLines } from "./terminal";
import { formatBounds } from "./text-report";

const stageNames: Record<Stage, string> = {
  index: "indexing",
  centers: "measuring between centers",
  maximum: "finding the maximum",
  minimum: "bounding the minimum",
  search: "searching",
  check: "checking the placements",
};

const STOPPING = "stopping with the best so far (Ctrl-C again: quit)";

/** Runs a search that Ctrl-C ends early, and shows its stages and bounds. */
export async function watchSearch(
  frame: Frame,
  { method }: CompareOptions,
  status: StatusLine,
  search: (options: Pick<CompareOptions, "stopSignal" | "onStage" | "onProgress">) => Promise<Answer>,
): Promise<Answer> {
  // The paper's methods cannot be paused, and have no best so far.
  const canStop = !isPlanar(methodNamed(method));
  const stop = new AbortController();
  let stage: Stage = "index";
  let stageStart = performance.now();
  let bounds: Progress | undefined;
  const describe = (): string => {
    if (stop.signal.aborted) return STOPPING;
    const doing = stage === "search" && bounds ? `minimum ${formatBounds(bounds, frame)}` : stageNames[stage];
    if (!canStop) return doing;
    return `${doing}, ${((performance.now() - stageStart) / 1000).toFixed(1)} s (Ctrl-C: best so far)`;
  };
  const onStage = (next: Stage): void => {
    [stage, stageStart] = [next, performance.now()];
    status.refreshNow();
  };
  const onProgress = (progress: Progress): void => {
    bounds = progress;
    status.refresh();
  };
  const onInterrupt = (): void => {
    stop.abort();
    if (status.isLive) status.draw();
    else printLines(process.stderr, [STOPPING]);
  };
  const watching = { stopSignal: stop.signal, ...(status.isLive && { onStage, onProgress }) };
  const work = (): Promise<Answer> => status.during(describe, () => search(watching));
  const answer = await (canStop ? catchingOneInterrupt(onInterrupt, work) : work());
  return { ...answer, interrupted: stop.signal.aborted };
}
