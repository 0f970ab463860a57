// The minimum: approximate each direction, search exactly if that leaves a gap, and merge the directions. The
// undirected minimum is the larger of the two directed ones.
import { isReached, type State, searchEach } from "@discgeom/disc-cover/internal";
import {
  approximateForSearch,
  type BoundedPlacement,
  finish,
  mergeBounded,
} from "@discgeom/imprecise-hausdorff/internal";
import { type Steps, serveAgain } from "@discgeom/spaces/internal";
import { runMethod } from "./methods";
import type { Problem } from "./problem";

/** The best placement found, not yet verified. */
export interface Minimized extends BoundedPlacement {
  warning?: string;
}

/**
 * With a threshold, the search ends once the minimum is known to lie on one side of it. Undefined if a stop came
 * before there was any placement.
 */
export async function minimize(problem: Problem, threshold?: number): Promise<Minimized | undefined> {
  await problem.begin("minimum");
  let results: Minimized[] | undefined = await problem.runUnlessStopped(approximateEach(problem));
  if (!results) return undefined;

  const value = Math.max(...results.map((result) => result.value));
  const lowerBound = Math.min(value, Math.max(...results.map((result) => result.lowerBound)));
  const settled = isReached(
    { tolerance: problem.tolerance, threshold },
    lowerBound,
    value,
    problem.precision,
  );
  if (settled || !problem.searches) {
    problem.options.onProgress?.({ lowerBound, value, elapsedMs: 0 });
    await problem.begin("check");
  } else results = await searchExactly(problem, results, threshold);

  const [forward, backward] = results;
  if (!backward) return forward;
  const merged = await problem.run(mergeBounded(problem, forward, backward));
  return { ...merged, warning: forward.warning ?? backward.warning };
}

function* approximateEach(problem: Problem): Steps<BoundedPlacement[]> {
  const { method = "auto" } = problem.options;
  const results: BoundedPlacement[] = [];
  for (const pair of problem.directions) {
    const from = pair.targets === problem.p ? "P" : "Q";
    results.push(yield* problem.searches ? approximateForSearch(pair) : runMethod(method, pair, from));
  }
  return results;
}

async function searchExactly(
  problem: Problem,
  results: Minimized[],
  threshold: number | undefined,
): Promise<Minimized[]> {
  await problem.begin("search");
  const started = performance.now();
  const starts: State[] = [];
  for (const [k, instance] of problem.directions.entries()) {
    const { points, servers, lowerBound, core } = results[k];
    const guessed = { points: points.q, servers: servers?.p ?? new Int32Array(instance.targets.size) };
    const best = await problem.run(serveAgain(instance, guessed, lowerBound));
    starts.push({ instance, best, bound: { value: lowerBound, targets: core.p, hosts: core.q } });
  }
  const ends = await searchEach(starts, { ...problem.options, threshold }, started);
  await problem.begin("check");
  const method = "exactSearch";
  const minimized: Minimized[] = [];
  for (const [k, { instance, best, bound, warning }] of ends.entries()) {
    const found =
      best === starts[k].best ? results[k] : await problem.run(finish(instance, best, bound, method));
    const core = { p: bound.targets, q: bound.hosts };
    minimized.push({
      ...(found.value < results[k].value ? found : results[k]),
      lowerBound: bound.value,
      core,
      method,
      warning,
    });
  }
  return minimized;
}
