// The minimum: approximate each direction, search exactly if that leaves a gap, and merge the directions. The
// undirected minimum is the larger of the two directed ones.
import { isReached, searchEach } from "@discgeom/disc-cover/internal";
import {
  approximateForSearch,
  type BoundedPlacement,
  finish,
  mergeBounded,
} from "@discgeom/imprecise-hausdorff/internal";
import { serveAgain } from "@discgeom/spaces/internal";
import { runMethod } from "./methods";
import type { Problem } from "./problem";

/** The best placement found, not yet verified. */
export interface Minimized extends BoundedPlacement {
  warning?: string;
}

/** With a threshold, the search ends once the minimum is known to lie on one side of it. */
export async function minimize(problem: Problem, threshold?: number): Promise<Minimized> {
  const { method = "auto", onProgress } = problem.options;
  let results: Minimized[] = [];
  for (const pair of problem.directions) {
    await problem.pause();
    results.push(
      problem.searches
        ? approximateForSearch(pair)
        : runMethod(method, pair, pair.targets === problem.p ? "P" : "Q"),
    );
  }
  await problem.pause();

  const lowerBound = Math.max(...results.map((result) => result.lowerBound));
  const value = Math.max(...results.map((result) => result.value));
  const settled = isReached(
    { tolerance: problem.tolerance, threshold },
    lowerBound,
    value,
    problem.precision,
  );
  if (settled || !problem.searches) {
    onProgress?.({ lowerBound, value, elapsedMs: 0 });
  } else results = await searchExactly(problem, results, threshold);
  await problem.pause();

  const [forward, backward] = results;
  return backward
    ? { ...mergeBounded(problem, forward, backward), warning: forward.warning ?? backward.warning }
    : forward;
}

async function searchExactly(
  problem: Problem,
  results: Minimized[],
  threshold: number | undefined,
): Promise<Minimized[]> {
  const started = performance.now();
  const starts = problem.directions.map((instance, k) => {
    const { points, servers, lowerBound, core } = results[k];
    const guessed = { points: points.q, servers: servers?.p ?? new Int32Array(instance.targets.size) };
    return {
      instance,
      best: serveAgain(instance, guessed, lowerBound),
      bound: { value: lowerBound, targets: core.p, hosts: core.q },
    };
  });
  const ends = await searchEach(starts, { ...problem.options, threshold }, started);
  return ends.map(({ instance, best, bound, warning }, k) => {
    const method = "exactSearch";
    const found = best === starts[k].best ? results[k] : finish(instance, best, bound, method);
    const { value, pair, points, servers } = found.value < results[k].value ? found : results[k];
    return {
      value,
      pair,
      points,
      servers,
      lowerBound: bound.value,
      core: { p: bound.targets, q: bound.hosts },
      method,
      warning,
    };
  });
}
