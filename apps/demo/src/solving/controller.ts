import type { Progress, Solution } from "@discgeom/solver";
import { type AppStore, isProven } from "../state";
import { byId, messageOf } from "../ui/dom";
import { Lane } from "./lane";

// The first pass is short enough to follow a drag, and proves most small scenes. Progress brings only bounds,
// so the second is there to put a good placement on screen for the long third.
const passesMs: number[] = [30, 1000, 60_000];

/** Solves each new scene in a worker: a quick first pass, then the exact search while a gap remains. */
export function connectSolver(store: AppStore): void {
  const lane = new Lane();
  let latest = 0;
  let canceled = false;

  /** `earlier` is a solution of the same scene, whose bounds are kept where they are better. */
  const pass = async ([timeLimitMs, ...laterMs]: number[], earlier?: Solution): Promise<void> => {
    const { scene, method } = store.state;
    const ticket = ++latest;
    canceled = false;
    const onProgress = (progress: Omit<Progress, "elapsedMs">): void => {
      if (!earlier || ticket !== latest) return;
      const lowerBound = Math.max(progress.lowerBound, earlier.min.lowerBound);
      store.set({
        activity: { kind: "searching", lowerBound, value: Math.min(progress.value, earlier.min.value) },
      });
    };
    if (earlier) onProgress(earlier.min);
    else store.set({ activity: { kind: "solving" } });

    const outcome = await lane
      .run("solve", { scene, method, timeLimitMs }, onProgress)
      .catch((error: unknown) => ({ refusal: messageOf(error) }));
    const solution = outcome && "solution" in outcome ? tighter(outcome.solution, earlier) : undefined;
    // Even an overtaken answer is shown: in a drag, every answer is overtaken.
    if (solution && outcome && "warnings" in outcome)
      store.set({ answer: { scene, solution, warnings: outcome.warnings } });
    if (ticket !== latest) return;
    if (outcome && "refusal" in outcome) {
      if (method === "auto") store.set({ activity: { kind: "failed", message: outcome.refusal } });
      else store.set({ method: "auto", notice: `Back to the exact search: ${outcome.refusal}` });
    } else if (canceled) store.set({ activity: { kind: "canceled" } });
    else if (solution && !isProven(solution) && laterMs.length > 0 && method === "auto")
      await pass(laterMs, solution);
    else store.set({ activity: { kind: "done" } });
  };

  store.watch(["scene", "method"], (): void => void pass(passesMs));
  byId("cancel").addEventListener("click", (): void => {
    canceled = true;
    // A search has a better placement to hand back, which is worth a wait on a slow machine.
    lane.stop(store.state.activity.kind === "searching" ? 8000 : 0);
  });
  byId("resume").addEventListener("click", (): void => {
    const { scene, answer } = store.state;
    void (answer?.scene === scene ? pass([Infinity], answer.solution) : pass(passesMs));
  });
}

function tighter(next: Solution, earlier: Solution | undefined): Solution {
  if (!earlier) return next;
  return { ...next, min: tighterMinimum(next.min, earlier.min), max: tighterMaximum(next.max, earlier.max) };
}

function tighterMinimum(next: Solution["min"], earlier: Solution["min"]): Solution["min"] {
  if (next.exact || earlier.exact) return next.exact ? next : earlier;
  const upper = next.value <= earlier.value ? next : earlier;
  const { lowerBound, core } = next.lowerBound >= earlier.lowerBound ? next : earlier;
  return { ...upper, lowerBound, core, warning: next.warning };
}

function tighterMaximum(next: Solution["max"], earlier: Solution["max"]): Solution["max"] {
  if (next.exact || earlier.exact) return next.exact ? next : earlier;
  const upperBound = Math.min(next.upperBound ?? next.value, earlier.upperBound ?? earlier.value);
  return { ...(next.value >= earlier.value ? next : earlier), upperBound };
}
