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
  type Steps,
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
export function* serveMost(
  { space, targets, outliers: k }: Trimmed<Pair>,
  points: Discs,
  index: Index = space.metric.index(points),
): Steps<MostlyServed> {
  const sweep = { from: targets.discs, fromSide: NEAR_SIDE, to: index, toSide: CENTER } as const;
  const { value, from, outliers, neighbors: servers } = yield* ranked(space, sweep, k);
  for (let i = 0; i < servers.length; i++) servers[i] = index.source(servers[i]);
  return { points, servers, value: Math.max(0, value), worst: from, outliers };
}

/** The (k + 1)-th greatest gap from a target to its nearest host, rounded down. Its core is those k + 1 targets, that one last. */
export function* rankedGap(pair: Trimmed<Pair>): Steps<Bound> {
  const { space, targets, hosts, precision, outliers: k } = pair;
  const sweep = { from: targets.discs, fromSide: NEAR_SIDE, to: hosts, toSide: NEAR_SIDE } as const;
  const { value, from, outliers, neighbors } = yield* ranked(space, sweep, k);
  const core = [...outliers, from];
  return {
    value: Math.max(0, value - Math.min(precision.gap, nearbyError(pair, value))),
    targets: core,
    hosts: [...new Set(core.map((target) => neighbors[target]))],
  };
}

/** A bound on the rounding of distances among a host and the targets within some gap of it. */
export function nearbyError({ space, targets, hosts }: Pair, gap: number): number {
  return space.placer.distanceError(2 * (Math.abs(gap) + targets.maxRadius + hosts.maxRadius));
}
