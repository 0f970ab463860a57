// The minimum with outliers, in the same stages as without: a start for each direction, the exact search, the merge.
import {
  type MostlyServed,
  rankedGap,
  type State,
  searchEach,
  serveMost,
  sharpen,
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
  type Space,
  type Steps,
  subset,
} from "@discgeom/spaces/internal";
import { atCenters } from "../at-centers";
import type { Lowest, Nominal, Proof } from "../ends";
import type { Problem } from "../problem";
import type { SolveOptions } from "../types";
import type { Verified } from "../verify";
import { verifyTrimmed } from "./measure";

/** From this many targets on, the search's first guess does better than the approximation, unless discs overlap much. */
const LARGE = 20_000;
/** They do if one of a few targets meets this many hosts. */
const MANY_HOSTS = 16;
const PROBES = 64;

/** Closes the bounds. It leaves placing and measuring to a last call, so that those take no time from another search. */
type Close = (options: SolveOptions, started: number) => Promise<() => Promise<Lowest>>;

/** Finds first bounds. With a threshold, the search ends once the minimum is known to lie on one side of it. */
export async function prepareMinimum(problem: Problem, nominal: Nominal, threshold?: number): Promise<Close> {
  await problem.begin("minimum");
  const starts: Start[] = [];
  for (const direction of problem.trimmed) {
    const start = await problem.pacer.runUnlessStopped(startOf(problem, direction));
    if (!start) return async () => async () => lowestAtCenters(problem, nominal);
    starts.push(start);
  }
  return async (options, started) => {
    const states = starts.map((start) => withOutliers(start.pair, start, problem.space.tiling));
    const ends = await searchEach(states, { ...options, threshold }, started);
    return async () => {
      const proof = proofOf(problem, starts, ends);
      const verified = await problem.pacer.runUnlessStopped(place(problem, starts, ends, proof.method));
      return { ...proof, ...(verified ?? { ...atCenters(problem, nominal), method: "centerPoints" }) };
    };
  };
}

interface Start {
  pair: Trimmed<Pair<Space>>;
  best: MostlyServed;
  bound: Bound;
}

function* startOf(problem: Problem, direction: Start["pair"]): Steps<Start> {
  const { space, targets, hosts } = direction;
  const centers = yield* serveMost(direction, space.placer.centers(hosts.discs), hosts.view());
  const bound = yield* rankedGap(direction);
  const pair = yield* sharpen(direction, bound, centers.value);
  const canGain = hosts.maxRadius > 0 && centers.value > bound.value;
  const isWorthIt = targets.size < LARGE || !problem.searches || hasCrowdedTarget(pair);
  const other = canGain && isWorthIt ? yield* approximateRest(pair, bound) : centers;
  return { pair, best: other.value < centers.value ? other : centers, bound };
}

/** For a stop that leaves no time: the farthest targets can come no nearer than by the two largest radii. */
function lowestAtCenters(problem: Problem, nominal: Nominal): Lowest {
  const { side, discs } = nominal.farthest as NonNullable<Nominal["farthest"]>;
  const pair = problem.trimmed[side === "p" ? 0 : 1];
  const { value } = nominal;
  const gap = value - problem.p.maxRadius - problem.q.maxRadius - problem.space.placer.distanceError(value);
  const hosts = enoughHosts(problem, pair, {
    targets: discs,
    hosts: [nominal.pair[side === "p" ? "q" : "p"]],
  });
  const core = side === "p" ? { p: discs, q: hosts } : { p: hosts, q: discs };
  return { ...atCenters(problem, nominal), lowerBound: Math.max(0, gap), core, method: "centerPoints" };
}

function proofOf(problem: Problem, starts: Start[], ends: State[]): Proof {
  const k = ends.length > 1 && ends[1].bound.value > ends[0].bound.value ? 1 : 0;
  const { pair } = starts[k];
  const { bound } = ends[k];
  const isSearched = starts.some((start, n) => start.best !== ends[n].best || start.bound !== ends[n].bound);
  const core = { p: bound.targets, q: enoughHosts(problem, pair, bound) };
  return {
    lowerBound: bound.value,
    core: k === 0 ? core : swapSides(core),
    method: isSearched ? "exactSearch" : pair.hosts.maxRadius > 0 ? "separatedSet" : "placeTogether",
    warning: ends[0].warning ?? ends[1]?.warning,
  };
}

function* place(problem: Problem, starts: Start[], ends: State[], method: Proof["method"]): Steps<Verified> {
  const served: MostlyServed[] = [];
  for (const [k, { pair, best }] of starts.entries())
    served.push(ends[k].best === best ? best : yield* serveMost(pair, ends[k].best.points));
  const points = problem.undirected
    ? yield* mergePoints(problem, { p: served[1], q: served[0] })
    : (yield* finish(starts[0].pair, served[0], ends[0].bound, method)).points;
  return yield* verifyTrimmed(problem, points);
}

/** Approximates without the targets that are farthest from all hosts. No factor holds, since others may be better left out. */
function* approximateRest(pair: Trimmed<Pair<Space>>, farthest: Core): Steps<MostlyServed> {
  const { space, targets, hosts } = pair;
  const isKept = new Uint8Array(targets.size).fill(1);
  for (let k = 0; k < Math.min(pair.outliers, farthest.targets.length); k++) isKept[farthest.targets[k]] = 0;
  const rest = new Int32Array(targets.size).map((_, i) => i).filter((i) => isKept[i]);
  yield;
  const { index } = subset(space, targets, rest);
  yield;
  const { points } = yield* approximate(pairOf(space, index, hosts));
  return yield* serveMost(pair, points.q);
}

function hasCrowdedTarget({ targets: { discs, size }, hosts }: Pair): boolean {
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
