// Runs the search for the maximum on several problems of which only the greatest matters, such as the two directions
// of a distance. They share the time, and each is dropped once another's value reaches its bound.
import type { Steps } from "@discgeom/spaces/internal";
import * as tuning from "../outliers/tuning";
import { inTurns, limitSteps, runTask } from "../task";
import type { ThresholdOptions } from "../types";
import { chooseCandidates } from "./candidates";
import type { PeakProblem } from "./peak";
import { type Escape, EscapeSearch } from "./search";

/** Closes the bounds of some problems, within the options' time since `started`. */
export type CloseEscapes = (options: ThresholdOptions, started: number) => Promise<Escape[]>;

/**
 * Finds first bounds. `run` does the passes over all discs. It may drop one and give undefined, and then so does this.
 */
export async function prepareEscapes(
  problems: PeakProblem[],
  options: ThresholdOptions,
  run: <T>(steps: Steps<T>) => Promise<T | undefined>,
): Promise<CloseEscapes | undefined> {
  const searches: EscapeSearch[] = [];
  for (const problem of problems) {
    const count = tuning.CANDIDATE_GROWTH * (problem.outliers + tuning.SPARE_CANDIDATES);
    const candidates = await run(chooseCandidates(problem, count));
    if (!candidates) return undefined;
    searches.push(new EscapeSearch(problem, candidates, options));
  }
  const { signal, stopSignal } = options;
  const surveys = searches.map((search, k) =>
    limitSteps(search.survey(), problems[k].hosts.maxRadius > 0 ? tuning.SURVEY_STEPS : Infinity),
  );
  const headStart = { signal, stopSignal, timeLimitMs: tuning.SURVEY_MS };
  await runTask(
    inTurns(surveys, () => true),
    headStart,
    performance.now(),
  );
  for (const search of searches) if ((await run(search.start())) === undefined) return undefined;
  const isWanted = (k: number): boolean => {
    const value = Math.max(...searches.map((search) => search.value));
    const { threshold = Number.NaN } = options;
    // A value within rounding of the threshold does not count as above it.
    const isAbove = problems.every(({ precision }) => value > threshold + 2 * precision.total);
    return !(searches[k].upperBound <= value || searches[k].upperBound <= threshold || isAbove);
  };
  return async (limits, started) => {
    const tasks = searches.map((search) => search.run());
    await runTask(inTurns(tasks, isWanted), limits, started);
    return searches.map((search) => search.result());
  };
}
