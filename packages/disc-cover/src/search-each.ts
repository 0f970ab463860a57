// Runs the exact search on several problems of which only the greatest value matters, such as the two directions
// of a distance. They share the time, and each is dropped once another's lower bound reaches its value.
import type { Bound, Served } from "@discgeom/spaces/internal";
import type { Instance } from "./instance";
import { onDemand, type Warner } from "./on-demand";
import { Bounds } from "./search/bounds";
import { Search } from "./search/search";
import { inTurns, runTask, type Task } from "./task";
import { headStart, NEIGHBORHOOD_FROM } from "./tuning";
import type { ThresholdOptions } from "./types";

/** A problem, and what is known of its optimum. */
export interface State {
  instance: Instance;
  best: Served;
  bound: Bound;
  /** Present if HiGHS or another part that is loaded on demand was needed and failed. */
  warning?: string;
  /** Makes the search of a problem in which not every target must be served. */
  searcher?: (bounds: Bounds, options: ThresholdOptions) => Searcher;
}

/** Closes bounds. They are valid wherever `run` yields. */
export interface Searcher {
  run(): Task<void>;
  readonly warning: string | undefined;
}

const loadNeighborhood = onDemand(() => import("./search/neighborhood"));

const loadDense = onDemand(() => import("./dense/search"));

interface Run extends Warner {
  instance: Instance;
  bounds: Bounds;
  /** The search of the whole problem, if it came to that. */
  search?: Searcher;
}

/** The states after the search. `onProgress` and `threshold` refer to the greatest value and the greatest bound. */
export async function searchEach(
  starts: State[],
  options: ThresholdOptions,
  started: number = performance.now(),
): Promise<State[]> {
  let reported = { lowerBound: -1, value: Infinity };
  const report = (): void => {
    const value = Math.max(...searches.map(({ bounds }) => bounds.value));
    const lowerBound = Math.min(value, Math.max(...searches.map(({ bounds }) => bounds.lowerBound)));
    if (lowerBound === reported.lowerBound && value === reported.value) return;
    reported = { lowerBound, value };
    options.onProgress?.({ ...reported, elapsedMs: performance.now() - started });
  };
  const searches: Run[] = starts.map((start) => {
    const { instance } = start;
    const { tolerance = instance.space.placer.tolerance, threshold } = options;
    return { instance, bounds: new Bounds(instance, { tolerance, threshold }, start, report) };
  });
  report();

  const isWanted = (k: number): boolean =>
    searches.every(({ bounds }, other) => other === k || !searches[k].bounds.isSettled(bounds.lowerBound));
  const tasks = searches.map((run, k) => close(run, starts[k], options));
  await runTask(inTurns(tasks, isWanted), options, started);
  return searches.map(({ instance, bounds: { best, bound }, search, warning }) => ({
    instance,
    best,
    bound,
    warning: search?.warning ?? warning,
  }));
}

function* close(run: Run, { searcher }: State, options: ThresholdOptions): Task<void> {
  if (!searcher && run.instance.hosts.size >= NEIGHBORHOOD_FROM && !run.bounds.isSettled())
    yield* (yield* loadNeighborhood(run))?.searchNeighborhood(run.instance, run.bounds, options) ?? [];
  if (run.bounds.isSettled()) return;
  run.search = searcher?.(run.bounds, options) ?? new Search(run.instance, run.bounds, options);
  yield* searcher ? run.search.run() : withDenseMethods(run.search.run(), run, options.seed ?? 0);
}

/** Easy input is settled within the head start, and pays nothing for the methods that dense input needs. */
function* withDenseMethods(exact: Task<void>, run: Run, seed: number): Task<void> {
  const { targets, hosts } = run.instance;
  try {
    for (let steps = headStart(targets.size, hosts.size); steps > 0; steps--) {
      const step = exact.next();
      if (step.done) return;
      yield step.value;
    }
    yield* (yield* loadDense(run))?.searchDense(exact, run.instance, run.bounds, seed) ?? exact;
  } finally {
    exact.return();
  }
}
