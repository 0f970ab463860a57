// A directed problem in which some targets may stay unserved, and its two simplest answers: the value of given
// points, and the nearest bound.
import {
  type Bound,
  CENTER,
  type Discs,
  type Index,
  NEAR_SIDE,
  type Pair,
  type Served,
} from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { ranked } from "./rank";

/** A problem, and how many of its targets are outliers. */
export type Trimmed<Problem extends Pair = Instance> = Problem & { readonly outliers: number };

/** Points whose value and servers speak of all targets but the outliers. */
export interface MostlyServed extends Served {
  outliers: number[];
}

/** Measures one point for each host. `index` must be an index of the points. */
export function serveMost(
  { space, targets, outliers: k }: Trimmed<Pair>,
  points: Discs,
  index: Index = space.metric.index(points),
): MostlyServed {
  const sweep = { from: targets.discs, fromSide: NEAR_SIDE, to: index, toSide: CENTER } as const;
  const { value, from, outliers, neighbors: servers } = ranked(space.metric, sweep, k);
  for (let i = 0; i < servers.length; i++) servers[i] = index.source(servers[i]);
  return { points, servers, value: Math.max(0, value), worst: from, outliers };
}

/** The (k + 1)-th greatest gap from a target to its nearest host, rounded down. Its core is those k + 1 targets. */
export function rankedGap({ space, targets, hosts, precision, outliers: k }: Trimmed<Pair>): Bound {
  const sweep = { from: targets.discs, fromSide: NEAR_SIDE, to: hosts, toSide: NEAR_SIDE } as const;
  const { value, from, outliers, neighbors } = ranked(space.metric, sweep, k);
  const core = [...outliers, from];
  return {
    value: Math.max(0, value - precision.gap),
    targets: core,
    hosts: [...new Set(core.map((target) => neighbors[target]))],
  };
}

/** Some discs of an index as an index of their own, and the number that each had. */
export function subset({ metric }: Pair["space"], whole: Index, numbers: ArrayLike<number>): Subset {
  const index = metric.index(metric.select(whole.discs, numbers));
  return { index, numbers: Int32Array.from(numbers, (_, k) => numbers[index.source(k)]) };
}

export interface Subset {
  index: Index;
  numbers: Int32Array;
}

/**
 * The problem with the rounding of only those targets that a host reaches within `value`, which some points must
 * achieve. The others are outliers at any guess, and one that is very far would blur all the rest.
 */
export function sharpen<Problem extends Pair>(pair: Problem, value: number): Problem {
  const { space, targets, hosts, precision } = pair;
  if (precision.total <= (space.placer.tolerance * value) / 10) return pair;
  const { discs } = targets;
  const reached: number[] = [];
  for (let i = 0; i < targets.size; i++) {
    if (hosts.some(discs, i, NEAR_SIDE, discs.r[i] + value + 2 * precision.total) >= 0) reached.push(i);
  }
  if (reached.length === targets.size || reached.length === 0) return pair;
  return { ...pair, precision: space.placer.precision(subset(space, targets, reached).index, hosts) };
}
