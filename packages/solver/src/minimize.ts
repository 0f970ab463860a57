import { coverEach } from "@discgeom/disc-cover";
import { boundsMeet, type DiscIndex } from "@discgeom/geom-primitives";
import { mergeDirected, placeTogether } from "@discgeom/imprecise-hausdorff";
import { runMethod } from "./methods";
import type { Problem } from "./problem";
import type { Minimum } from "./types";
import { verify } from "./verify";

/** One of the one or two directed problems, with its best result so far. */
interface Direction {
  targets: DiscIndex;
  hosts: DiscIndex;
  min: Minimum;
}

/**
 * The minimum, verified. With a threshold, the search ends once the minimum is known to lie on one side of it.
 * The undirected minimum is the larger of the directed ones.
 */
export async function minimize(problem: Problem, threshold?: number): Promise<Minimum> {
  const { p, q, options, undirected } = problem;
  const { method = "auto", timeLimitMs, tolerance, stopSignal, onProgress } = options;
  const directions: Direction[] = [];
  for (const reversed of undirected ? [false, true] : [false]) {
    const [targets, hosts] = reversed ? [q, p] : [p, q];
    await problem.pause();
    directions.push({ targets, hosts, min: runMethod(method, targets, hosts, reversed) });
  }
  await problem.pause();

  const low = Math.max(...directions.map(({ min }) => min.lowerBound));
  const high = Math.max(...directions.map(({ min }) => min.value));
  const settled =
    threshold === undefined
      ? boundsMeet(low, high, problem.precision, tolerance)
      : low > threshold || boundsMeet(threshold, high, problem.precision, 0);
  if (settled || method !== "auto" || timeLimitMs === 0 || stopSignal?.aborted) {
    onProgress?.({ lowerBound: low, value: high, elapsedMs: 0 });
  } else await searchExactly(problem, directions, threshold);
  await problem.pause();

  const [forward, backward] = directions.map(({ min }) => min);
  const min = undirected ? mergeDirected(p, q, forward, backward) : forward;
  const { value, witness } = verify(problem, min);
  const lowerBound = Math.min(min.lowerBound, value);
  const exact = boundsMeet(lowerBound, value, problem.precisionAt({ value, witness }), tolerance);
  const warning = forward.warning ?? backward?.warning;
  return { ...min, value, witness, lowerBound, exact, ...(warning && { warning }) };
}

async function searchExactly(
  problem: Problem,
  directions: Direction[],
  threshold: number | undefined,
): Promise<void> {
  const { undirected: _, method: __, onWarning: ___, ...options } = problem.options;
  const problems = directions.map(({ targets, hosts, min: { placement, lowerBound, core } }) => ({
    targets,
    hosts,
    start: { points: placement.q, lowerBound, core: { targets: core.p, hosts: core.q } },
  }));
  const covers = await coverEach(problems, { ...options, threshold });
  directions.forEach((direction, k) => {
    const { value, points, lowerBound, core, warning } = covers[k];
    const found = value < direction.min.value ? placeTogether(direction.targets, points) : direction.min;
    direction.min = {
      ...(found.value < direction.min.value ? found : direction.min),
      lowerBound,
      core: { p: core.targets, q: core.hosts },
      method: "exactSearch",
      ...(warning && { warning }),
    };
  });
}
