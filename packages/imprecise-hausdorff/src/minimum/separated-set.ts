// The separated-set test of a guess d for the minimum, after Chen, Li, Liang and Wang, *Matroid and knapsack center
// problems*. No point serves two targets that are more than 2d apart, so each target of such a set needs a host of
// its own. If they can be matched, the points achieve 3d plus twice the largest radius of a target. If they
// cannot, the minimum exceeds d, and a Hall violator proves it. Only the triangle inequality is used.
import {
  type Bound,
  type Core,
  type Discs,
  gapBetween,
  type Index,
  inChunks,
  NEAR_SIDE,
  type Pair,
  type Steps,
} from "@discgeom/spaces/internal";
import { HostGraph, type Memory } from "../matching/host-graph";
import { type Effort, matchToHosts, THOROUGH } from "../matching/match-to-hosts";
import { EXTEND_LIMIT } from "./tuning";

/** An accepted guess gives points, and a refuted one a bound. */
export type Verdict = { points: Discs } | { bound: Bound };

/** Decides a guess, or gives undefined if the effort is not enough, which happens near the optimum. */
export function* tryGuess(
  pair: Pair,
  guess: number,
  effort: Effort,
  memory?: Memory,
): Steps<Verdict | undefined> {
  // Rounding outward keeps a refutation safe.
  const d = guess + pair.precision.gap;
  const kept = yield* separate(pair.targets, d);
  const matching = yield* matchToHosts(new HostGraph(pair, kept, d, memory), effort);
  if (!matching) return undefined;
  if ("hostOf" in matching) return { points: yield* placeMatched(pair, kept, matching.hostOf) };
  const { violator } = matching;
  const extended =
    violator.targets.length > EXTEND_LIMIT ? guess : refutedUpTo(pair, violator) - pair.precision.gap;
  return { bound: { value: Math.max(guess, extended), ...violator } };
}

/** Decides a guess. */
export function testGuess(pair: Pair, guess: number): Steps<Verdict> {
  return tryGuess(pair, guess, THOROUGH) as Steps<Verdict>;
}

/**
 * Points that achieve the guess itself by giving every target a host of its own, if the effort finds a way. It suits
 * two measurements of the same points.
 */
export function* pairOff(pair: Pair, guess: number, effort: Effort): Steps<Discs | undefined> {
  const all = new Int32Array(pair.targets.size).map((_, i) => i);
  const matching = yield* matchToHosts(new HostGraph(pair, all, guess + 2 * pair.precision.gap), effort);
  return matching && "hostOf" in matching ? yield* placeMatched(pair, all, matching.hostOf) : undefined;
}

function* placeMatched(
  { space: { placer }, targets, hosts }: Pair,
  kept: Int32Array,
  hostOf: Int32Array,
): Steps<Discs> {
  const points = placer.centers(hosts.discs);
  yield* inChunks(kept.length, (start, end) => {
    for (let k = start; k < end; k++)
      placer.placeNear(points, hosts.discs, hostOf[k], targets.discs, kept[k]);
  });
  return points;
}

/** A maximal set of targets that are pairwise more than 2d apart, chosen greedily with the small ones first. */
function* separate(targets: Index, d: number): Steps<Int32Array> {
  const { discs, size } = targets;
  const { r } = discs;
  const pool = targets.pool();
  const taken = new Uint8Array(size);
  const near = new Int32Array(size);
  const kept = new Int32Array(size);
  let count = 0;
  // Each pass takes the radii up to where r + d has doubled, and so can keep the spatial order.
  for (let least = targets.minRadius; least < Infinity; ) {
    const greatest = 2 * least + d;
    least = Infinity;
    yield* inChunks(size, (start, end) => {
      for (let i = start; i < end; i++) {
        if (taken[i]) continue;
        if (r[i] > greatest) {
          least = Math.min(least, r[i]);
          continue;
        }
        kept[count++] = i;
        for (let k = pool.takeWithin(discs, i, r[i] + 2 * d, near) - 1; k >= 0; k--) taken[near[k]] = 1;
      }
    });
  }
  return kept.subarray(0, count).sort();
}

/** A violator refutes every d until two of its targets could share a point, or one of them reaches another host. */
function refutedUpTo({ space: { metric }, targets: { discs }, hosts }: Pair, violator: Core): number {
  const members = Array.from(violator.targets);
  let limit = Infinity;
  for (let a = 0; a < members.length; a++) {
    for (let b = 0; b < a; b++)
      limit = Math.min(limit, gapBetween(metric, discs, members[a], discs, members[b]) / 2);
  }
  const known = new Set(Array.from(violator.hosts));
  const near = new Int32Array(hosts.size);
  for (const i of members) {
    for (let k = hosts.within(discs, i, NEAR_SIDE, discs.r[i] + limit, near) - 1; k >= 0; k--) {
      if (!known.has(near[k])) limit = Math.min(limit, gapBetween(metric, discs, i, hosts.discs, near[k]));
    }
  }
  return limit;
}
