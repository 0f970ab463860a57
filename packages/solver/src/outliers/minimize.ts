// The minimum with outliers, in the same stages as without: a start for each direction, the exact search, the merge.
import {
  type MostlyServed,
  rankedGap,
  type State,
  searchEach,
  serveMost,
  sharpen,
  subset,
  type Trimmed,
  withOutliers,
} from "@discgeom/disc-cover/internal";
import { approximate, finish, mergePoints, swapSides } from "@discgeom/imprecise-hausdorff/internal";
import {
  type Bound,
  type Core,
  NEAR_SIDE,
  type Pair,
  pairOf,
  runToEnd,
  type Space,
} from "@discgeom/spaces/internal";
import type { Lowest } from "../ends";
import type { Problem } from "../problem";
import type { SolveOptions } from "../types";
import { verifyTrimmed } from "./measure";

/** From this many targets on, the search's first guess does better than the approximation, unless discs overlap much. */
const LARGE = 20_000;
/** They do if one of a few targets meets this many hosts. */
const MANY_HOSTS = 16;
const PROBES = 64;

/**
 * Finds first bounds. The function returned closes them, or with a threshold decides on which side they lie. It
 * leaves placing and measuring to a last call, so that those take no time from another search.
 */
export async function prepareMinimum(
  problem: Problem,
  threshold?: number,
): Promise<(options: SolveOptions, started: number) => Promise<() => Lowest>> {
  const starts: Start[] = [];
  for (const direction of problem.trimmed) {
    await problem.begin("minimum");
    starts.push(startOf(problem, direction));
  }
  return async (options, started) => {
    const states = starts.map((start) => withOutliers(start.pair, start));
    const ends = await searchEach(states, { ...options, threshold }, started);
    return () => conclude(problem, starts, ends);
  };
}

interface Start {
  pair: Trimmed<Pair<Space>>;
  best: MostlyServed;
  bound: Bound;
}

function startOf(problem: Problem, direction: Start["pair"]): Start {
  const { space, targets, hosts } = direction;
  const centers = serveMost(direction, space.placer.centers(hosts.discs), hosts.view());
  const pair = sharpen(direction, centers.value);
  const bound = rankedGap(pair);
  const canGain = hosts.maxRadius > 0 && centers.value > bound.value;
  const isWorthIt = targets.size < LARGE || !problem.searches || overlapsMuch(pair);
  const other = canGain && isWorthIt ? approximateRest(pair, bound) : centers;
  return { pair, best: other.value < centers.value ? other : centers, bound };
}

function conclude(problem: Problem, starts: Start[], ends: State[]): Lowest {
  const served = starts.map(({ pair, best }, k) =>
    ends[k].best === best ? best : serveMost(pair, ends[k].best.points),
  );
  const k = ends.length > 1 && ends[1].bound.value > ends[0].bound.value ? 1 : 0;
  const { pair } = starts[k];
  const { bound } = ends[k];
  const isSearched = starts.some((start, n) => start.best !== ends[n].best || start.bound !== ends[n].bound);
  const method = isSearched ? "exactSearch" : pair.hosts.maxRadius > 0 ? "separatedSet" : "placeTogether";
  const points = problem.undirected
    ? runToEnd(mergePoints(problem, { p: served[1], q: served[0] }))
    : runToEnd(finish(pair, served[0], bound, method)).points;
  const core = { p: bound.targets, q: enoughHosts(problem, pair, bound) };
  return {
    ...verifyTrimmed(problem, points),
    lowerBound: bound.value,
    core: k === 0 ? core : swapSides(core),
    method,
    warning: ends[0].warning ?? ends[1]?.warning,
  };
}

/** Approximates without the targets that are farthest from all hosts. No factor holds, since others may be better left out. */
function approximateRest(pair: Trimmed<Pair<Space>>, farthest: Core): MostlyServed {
  const { space, targets, hosts } = pair;
  const left = new Set(Array.from(farthest.targets).slice(0, pair.outliers));
  const rest = [...targets.discs.r.keys()].filter((target) => !left.has(target));
  return serveMost(
    pair,
    runToEnd(approximate(pairOf(space, subset(space, targets, rest).index, hosts))).points.q,
  );
}

function overlapsMuch({ targets: { discs, size }, hosts }: Pair): boolean {
  const near = new Int32Array(MANY_HOSTS);
  for (let i = 0; i < size; i += Math.ceil(size / PROBES))
    if (hosts.within(discs, i, NEAR_SIDE, discs.r[i], near) === MANY_HOSTS) return true;
  return false;
}

/** An undirected core can be solved alone only if both its sets outnumber the outliers. Its bound holds with any hosts. */
function enoughHosts(problem: Problem, { hosts, outliers }: Trimmed<Pair>, core: Core): ArrayLike<number> {
  if (!problem.undirected) return core.hosts;
  const chosen = new Set(Array.from(core.hosts));
  for (let host = 0; host < hosts.size && chosen.size <= outliers; host++) chosen.add(host);
  return [...chosen];
}
