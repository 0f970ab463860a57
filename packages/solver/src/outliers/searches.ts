// The two ends of the range with outliers. Each is an anytime search, so they run side by side and share the time.
import { type Escape, prepareEscapes } from "@discgeom/disc-cover/internal";
import { swapSides } from "@discgeom/imprecise-hausdorff/internal";
import type { Highest, Searches } from "../ends";
import type { Problem } from "../problem";
import type { SolveOptions } from "../types";
import { verifyUpperBound } from "../verify";
import { measureCenters, verifyTrimmed } from "./measure";
import { prepareMinimum } from "./minimize";

export const outlierSearches: Searches = {
  async ends(problem) {
    const nominal = await this.nominal(problem);
    await problem.begin("maximum");
    const maximize = await prepareEscapes(problem.trimmed, problem.options);
    const minimize = await prepareMinimum(problem);
    await problem.begin("search");
    const started = performance.now();
    // If one search fails, as when `onProgress` throws, the other must not run on.
    const over = new AbortController();
    const { signal = over.signal } = problem.options;
    const options = { ...limits(problem), signal: AbortSignal.any([signal, over.signal]) };
    const both = Promise.all([minimize(options, started), maximize(options, started)]);
    const [conclude, escapes] = await both.finally(() => over.abort());
    await problem.begin("check");
    const highest = verifyHighest(problem, escapes);
    return { nominal, highest, lowest: conclude() };
  },

  async nominal(problem) {
    await problem.begin("centers");
    return measureCenters(problem);
  },

  async lowest(problem, _nominal, threshold) {
    const minimize = await prepareMinimum(problem, threshold);
    const conclude = await minimize(limits(problem), performance.now());
    return conclude();
  },

  async highest(problem, _nominal, threshold) {
    const maximize = await prepareEscapes(problem.trimmed, { ...problem.options, tolerance: 0, threshold });
    return verifyHighest(problem, await maximize(limits(problem), performance.now()));
  },
};

function limits({ options, searches }: Problem): SolveOptions {
  return searches ? options : { ...options, timeLimitMs: 0 };
}

/** As without outliers, the undirected maximum is the larger of the two directed ones. */
function verifyHighest(problem: Problem, escapes: Escape[]): Highest {
  const [forward, backward] = escapes;
  const points = backward && backward.value > forward.value ? swapSides(backward.points) : forward.points;
  const verified = verifyTrimmed(problem, points);
  const bound = Math.max(...escapes.map(({ upperBound }) => upperBound));
  return {
    ...verified,
    upperBound: verifyUpperBound(problem, bound, verified.measured.value),
    warning: forward.warning ?? backward?.warning,
  };
}
