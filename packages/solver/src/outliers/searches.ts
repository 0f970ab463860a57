// The two ends of the range with outliers. Each is an anytime search, so they run side by side and share the time.
import { type CloseEscapes, type Escape, prepareEscapes } from "@discgeom/disc-cover/internal";
import { swapSides } from "@discgeom/imprecise-hausdorff/internal";
import { atCenters, highestAtCenters } from "../at-centers";
import type { Highest, Nominal, Searches } from "../ends";
import type { Problem } from "../problem";
import type { SolveOptions } from "../types";
import { verifyUpperBound } from "../verify";
import { Lead } from "./lead";
import { measureCenters, verifyTrimmed } from "./measure";
import { prepareMinimum } from "./minimize";

export const outlierSearches: Searches = {
  async ends(problem) {
    const nominal = await this.nominal(problem);
    const maximize = await prepareMaximum(problem, problem.options);
    const minimize = await prepareMinimum(problem, nominal);
    await problem.begin("search");
    if (problem.searches) problem.pacer.finishAll();
    const started = performance.now();
    // If one search fails, as when `onProgress` throws, the other must not run on.
    const over = new AbortController();
    const { signal = over.signal } = problem.options;
    const options = { ...limits(problem), signal: AbortSignal.any([signal, over.signal]) };
    const lead = new Lead(problem, options);
    const lowest = minimize({ ...options, onProgress: lead.onProgress }, started).finally(lead.end);
    const both = Promise.all([lowest, lead.ended.then(() => maximize?.(options, started))]);
    const [conclude, escapes] = await both.finally(() => over.abort());
    await problem.begin("check");
    return { nominal, lowest: await conclude(), highest: await verifyHighest(problem, nominal, escapes) };
  },

  async nominal(problem) {
    await problem.begin("centers");
    return problem.pacer.run(measureCenters(problem));
  },

  async lowest(problem, nominal, threshold) {
    const minimize = await prepareMinimum(problem, nominal, threshold);
    const conclude = await minimize(limits(problem), performance.now());
    return conclude();
  },

  async highest(problem, nominal, threshold) {
    const maximize = await prepareMaximum(problem, { ...problem.options, tolerance: 0, threshold });
    return verifyHighest(problem, nominal, await maximize?.(limits(problem), performance.now()));
  },
};

/** Undefined if a stop came before there were any bounds. */
async function prepareMaximum(
  problem: Problem,
  options: SolveOptions & { threshold?: number },
): Promise<CloseEscapes | undefined> {
  await problem.begin("maximum");
  return prepareEscapes(problem.trimmed, options, (steps) => problem.pacer.runUnlessStopped(steps));
}

function limits({ options, searches }: Problem): SolveOptions {
  return searches ? options : { ...options, timeLimitMs: 0 };
}

/** As without outliers, the undirected maximum is the larger of the two directed ones. */
async function verifyHighest(
  problem: Problem,
  nominal: Nominal,
  escapes: Escape[] | undefined,
): Promise<Highest> {
  if (!escapes) return highestAtCenters(problem, nominal);
  const [forward, backward] = escapes;
  const points = backward && backward.value > forward.value ? swapSides(backward.points) : forward.points;
  const verified =
    (await problem.pacer.runUnlessStopped(verifyTrimmed(problem, points))) ?? atCenters(problem, nominal);
  const bound = Math.max(...escapes.map(({ upperBound }) => upperBound));
  return {
    ...verified,
    upperBound: verifyUpperBound(problem, bound, verified.measured.value),
  };
}
