// A directed problem, and its two simplest answers: the value of given points, and the nearest bound.
// The discs of the first set are targets and those of the second are hosts. A host's point serves a target
// within d if it is at most d from the target's disc. The gap of two discs is the distance between them.

import type { Precision } from "@discgeom/geom-primitives/internal";
import { CENTER, type Discs, type Index, type Metric, NEAR_SIDE } from "../seam/metric";
import type { Geometry } from "../seam/space";
import type { Steps } from "../seam/steps";
import { toSources } from "./assign";
import { farthest } from "./farthest";
import { type Guessed, remeasure } from "./remeasure";

/** Targets to be served from one point in each host. */
export interface Pair<Parts = Geometry> {
  readonly space: Parts;
  readonly targets: Index;
  readonly hosts: Index;
  readonly precision: Precision;
}

/** Targets that cannot all be served within some distance, and the hosts that they compete for. */
export interface Core {
  targets: ArrayLike<number>;
  hosts: ArrayLike<number>;
}

/** A proven lower bound on the minimum, and the core that forces it. */
export interface Bound extends Core {
  value: number;
}

/** One point in each host, and how well they serve the targets. */
export interface Served extends Guessed {
  /** The greatest distance from a target's disc to its nearest point. Every target's server is within it. */
  value: number;
  /** A target at that distance. Its server is its nearest. */
  worst: number;
}

/** Works out the rounding of a directed problem, once for all its stages. O(n). */
export function pairOf<Parts extends Geometry>(space: Parts, targets: Index, hosts: Index): Pair<Parts> {
  return { space, targets, hosts, precision: space.placer.precision(targets, hosts) };
}

/** The gap between two discs, negative when they overlap. */
export function gapBetween(metric: Metric, a: Discs, i: number, b: Discs, j: number): number {
  return metric.distance(a, i, b, j) - b.r[j] - a.r[i];
}

/** Measures one point for each host. */
export function serve(pair: Pair, points: Discs): Steps<Served> {
  return measure(pair, points, pair.space.metric.index(points));
}

/** The same, and quicker if most of the guessed servers are within `lowerBound`, which bounds the value from below. */
export function* serveAgain(pair: Pair, guessed: Guessed, lowerBound: number): Steps<Served> {
  const floor = Math.max(0, lowerBound - pair.precision.total);
  const found = yield* remeasure(pair.space, pair.targets.discs, pair.hosts, guessed, floor);
  const { points, servers } = guessed;
  return found
    ? { points, servers, value: Math.max(0, found.value), worst: found.from }
    : yield* serve(pair, points);
}

/** Measures the hosts' centers, which need no index of their own. */
export function serveFromCenters(pair: Pair): Steps<Served> {
  return measure(pair, pair.space.placer.centers(pair.hosts.discs), pair.hosts.view());
}

function* measure({ space, targets }: Pair, points: Discs, index: Index): Steps<Served> {
  const {
    value,
    from,
    to,
    neighbors: servers,
  } = yield* farthest(space.metric, targets.discs, NEAR_SIDE, index, CENTER);
  servers[from] = to;
  return { points, servers: toSources(index, servers), value: Math.max(0, value), worst: from };
}

/** The greatest gap from a target to its nearest host, rounded down. No points in the hosts can do better. */
export function* nearestBound(pair: Pair): Steps<Bound> {
  const { from } = yield* farthest(pair.space.metric, pair.targets.discs, NEAR_SIDE, pair.hosts, NEAR_SIDE);
  return boundFrom(pair, from);
}

/** The gap from one target to its nearest host, rounded down. O(n). */
export function boundFrom(
  { space: { metric, placer }, targets: { discs }, hosts }: Pair,
  from: number,
): Bound {
  const to = hosts.view().nearest(discs, from, NEAR_SIDE);
  const value = gapBetween(metric, discs, from, hosts.discs, to);
  let least = value;
  // Each gap has its own error, so a distant giant whose gap rounds to more can truly be the nearest.
  const reach = discs.r[from] + value;
  const margin = 2 * placer.distanceError(reach + hosts.maxRadius);
  for (let j = 0; j < hosts.size && least > 0; j++) {
    if (!metric.isWithin(discs, from, hosts.discs, j, reach + hosts.discs.r[j] + margin)) continue;
    const error = placer.distanceError(metric.distance(discs, from, hosts.discs, j));
    least = Math.min(least, gapBetween(metric, discs, from, hosts.discs, j) - error);
  }
  return { value: Math.max(0, least), targets: [from], hosts: [to] };
}

/** Where some discs of an index stand in the caller's input, ascending. */
export function inputPositions(index: Index, numbers: ArrayLike<number>): number[] {
  return [...new Int32Array(numbers).map((k) => index.source(k)).sort()];
}
