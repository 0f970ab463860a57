// The minimum: approximate each direction, search exactly if that leaves a gap, and merge the directions. The
// undirected minimum is the larger of the two directed ones.
import { isReached, type State, searchEach } from "@discgeom/disc-cover/internal";
import {
  approximateForSearch,
  finishQuickly,
  mergeBounded,
  type ProvenPlacement,
} from "@discgeom/imprecise-hausdorff/internal";
import type { Pair, Served, Space, Steps } from "@discgeom/spaces/internal";
import { runMethod } from "./methods";
import type { Problem } from "./problem";

/** The best placement found, not yet verified. */
export interface Minimized extends ProvenPlacement {
  warning?: string;
}

type Bounded = Pick<Minimized, "lowerBound" | "value">;

/**
 * With a threshold, the search ends once the minimum is known to lie on one side of it. Undefined if a stop came
 * before there was any placement.
 */
export async function minimize(problem: Problem, threshold?: number): Promise<Minimized | undefined> {
  await problem.begin("minimum");
  const results = await (problem.searches ? searchAll(problem, threshold) : runAlone(problem));
  if (!results) return undefined;
  const [forward, backward] = results;
  if (!backward) return forward;
  const merged = await problem.pacer.run(mergeBounded(problem, forward, backward));
  return { ...merged, warning: forward.warning ?? backward.warning };
}

function* eachDirection<T>(
  { directions }: Problem,
  steps: (pair: Pair<Space>, k: number) => Steps<T>,
): Steps<T[]> {
  const results: T[] = [];
  for (const [k, pair] of directions.entries()) results.push(yield* steps(pair, k));
  return results;
}

/** One method, and no exact search. */
async function runAlone(problem: Problem): Promise<Minimized[] | undefined> {
  const { method = "auto" } = problem.options;
  const results = await problem.pacer.runUnlessStopped(
    eachDirection(problem, (pair, k) => runMethod(method, pair, k === 0 ? "P" : "Q")),
  );
  if (!results) return undefined;
  report(problem, results);
  await problem.begin("check");
  return results;
}

async function searchAll(problem: Problem, threshold: number | undefined): Promise<Minimized[] | undefined> {
  const starts = await problem.pacer.runUnlessStopped(eachDirection(problem, approximateForSearch));
  if (!starts) return undefined;
  const { lowerBound, value } = greatest(
    starts.map(({ best, bound }) => ({ lowerBound: bound.value, value: best.value })),
  );
  const isSettled = isReached(
    { tolerance: problem.tolerance, threshold },
    lowerBound,
    value,
    problem.precision,
  );
  if (isSettled || !problem.searches) {
    await problem.begin("check");
    const results = await problem.pacer.run(
      eachDirection(problem, (pair, k) =>
        finishQuickly(pair, starts[k].best, starts[k].bound, starts[k].method),
      ),
    );
    report(problem, results);
    return results;
  }

  await problem.begin("search");
  const states = problem.directions.map((instance, k) => ({
    instance,
    best: starts[k].best,
    bound: starts[k].bound,
  }));
  const ends = await searchEach(states, { ...problem.options, threshold });
  await problem.begin("check");
  return problem.pacer.run(eachDirection(problem, (_, k) => finishSearch(starts[k].best, ends[k])));
}

/** Placing the targets rounds, so a start that was beaten only by rounding may still measure less. */
function* finishSearch(start: Served, { instance, best, bound, warning }: State): Steps<Minimized> {
  const found = yield* finishQuickly(instance, best, bound, "exactSearch");
  const isClose = best !== start && start.value - found.value <= instance.precision.total;
  const other = isClose ? yield* finishQuickly(instance, start, bound, "exactSearch") : found;
  return { ...(other.value < found.value ? other : found), warning };
}

function report(problem: Problem, results: Bounded[]): void {
  problem.options.onProgress?.({ ...greatest(results), elapsedMs: 0 });
}

function greatest(results: Bounded[]): Bounded {
  const value = Math.max(...results.map((result) => result.value));
  return { lowerBound: Math.min(value, Math.max(...results.map((result) => result.lowerBound))), value };
}
