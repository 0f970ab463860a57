// A 3-approximation of the directed minimum in any space: bisection over the separated-set test, then local
// improvement. The result has value ≤ 3 · lowerBound + 2 · (the largest radius of a target).

import { boundsMeet } from "@discgeom/geom-primitives/internal";
import {
  type Bound,
  type Centering,
  nearestBound,
  type Pair,
  type Served,
  type Steps,
  serve,
  serveFromCenters,
} from "@discgeom/spaces/internal";
import { PATIENT, QUICK, THOROUGH } from "../matching/match-to-hosts";
import type { ProvenPlacement } from "../placement";
import { Bisection } from "./bisection";
import { finish } from "./finish";
import { badlyServed } from "./idle-hosts";
import { improve } from "./improve";
import { mendCenters } from "./mend-centers";
import { pairOff } from "./separated-set";
import * as tuning from "./tuning";

/** The hosts' points, before the targets are placed against them. */
export interface Approximation {
  best: Served;
  bound: Bound;
  method: string;
}

export function* approximate(pair: Pair<Centering>): Steps<ProvenPlacement> {
  const { best, bound, method } = yield* approximateAllBut(pair, yield* nearestBound(pair), 0);
  return yield* finish(pair, best, bound, method);
}

/** The same guarantee, for an exact search to start from. It leaves the last few spots of a large input to that. */
export function* approximateForSearch(pair: Pair<Centering>): Steps<Approximation> {
  const { size } = pair.targets;
  const bound = yield* nearestBound(pair);
  if (size <= tuning.LARGE) return yield* approximateAllBut(pair, bound, 0);
  const spared = tuning.LEFT_TO_SEARCH * size;
  const best = pair.hosts.maxRadius > 0 && (yield* mendCenters(pair, bound));
  if (best && boundForFactor(pair, best) <= bound.value && (yield* isGoodEnough(pair, best, bound, spared)))
    return { best, bound, method: "separatedSet" };
  return yield* approximateAllBut(pair, bound, spared);
}

/** The least lower bound that proves the factor for a placement. */
function boundForFactor({ targets, precision }: Pair, { value }: Served): number {
  return (value - 2 * targets.maxRadius - precision.total) / 3;
}

/** Whether a placement meets the bound, or would but for `spared` targets. */
function* isGoodEnough(pair: Pair, served: Served, bound: Bound, spared: number): Steps<boolean> {
  const { space, precision } = pair;
  if (boundsMeet(bound.value, served.value, precision, space.placer.tolerance)) return true;
  return spared > 0 && (yield* badlyServed(pair, served, bound.value + precision.total)).length <= spared;
}

/** Starts from the nearest bound, and stops improving once all but `spared` targets are served within the lower bound. */
function* approximateAllBut(pair: Pair<Centering>, nearest: Bound, spared: number): Steps<Approximation> {
  if (pair.hosts.maxRadius === 0)
    return { best: yield* serveFromCenters(pair), bound: nearest, method: "placeTogether" };
  const { served, bound } = yield* withinFactorThree(pair, nearest, spared);
  let best = served;
  // Two placements that bisection does not find, and that are often optimal on measured data.
  for (const other of [pairedOff, serveFromCenters]) {
    if (yield* isGoodEnough(pair, best, bound, spared)) break;
    best = better(best, yield* other(pair, bound, best));
  }
  return { best, bound, method: "separatedSet" };
}

/** Bisects coarsely, and then only as finely as it takes to prove the factor for the best placement. */
function* withinFactorThree(
  pair: Pair<Centering>,
  nearest: Bound,
  spared: number,
): Steps<{ served: Served; bound: Bound }> {
  const search = new Bisection(pair, nearest);
  const improved = (): Steps<Served> => improveAccepted(pair, search, spared);
  const isLarge = pair.targets.size > tuning.LARGE;
  if (isLarge) yield* search.narrow(tuning.FIRST_GAP_IF_LARGE, QUICK);
  else yield* search.narrow(tuning.FIRST_GAP, THOROUGH);
  let served = yield* improved();

  // Often one refutation, a rounding above what is needed, is all the proof. If that guess is accepted, the minimum
  // may be far lower, so the next goes further down.
  for (let tries = isLarge ? tuning.TRIES_AT_NEEDED_BOUND : 0, share = 1; tries > 0; tries--) {
    const isAccepted = yield* search.accepts(share * boundForFactor(pair, served) * (1 + 1e-12));
    if (isAccepted) served = better(served, yield* improved());
    else if (share === 1) break;
    share = isAccepted ? 1 / 2 : 1;
  }
  for (const gap of tuning.FINER_GAPS) {
    if (boundForFactor(pair, served) <= search.bound.value) break;
    yield* search.narrow(gap, THOROUGH);
    served = better(served, yield* improved());
  }
  return { served, bound: search.bound };
}

function* improveAccepted(pair: Pair<Centering>, search: Bisection, spared: number): Steps<Served> {
  const { points } = yield* search.highEnd();
  return yield* improve(pair, points, search.bound.value, spared);
}

/** A host for every target at the lower bound itself, where that is likely to exist and worth a matching. */
function* pairedOff(pair: Pair, bound: Bound, best: Served): Steps<Served | undefined> {
  const { size } = pair.targets;
  // A large violator refutes the bound itself.
  const isHopeless =
    bound.targets.length > tuning.EXTEND_LIMIT ||
    size > pair.hosts.size ||
    best.value > tuning.PAIRING_MAX_RATIO * bound.value;
  const isNeedless = size > tuning.LARGE && best.value <= tuning.PAIRING_MIN_RATIO_IF_LARGE * bound.value;
  if (isHopeless || isNeedless) return undefined;
  const points = yield* pairOff(pair, bound.value, size <= tuning.PAIRING_LONG_PATHS ? PATIENT : QUICK);
  return points && (yield* serve(pair, points));
}

function better(best: Served, other: Served | undefined): Served {
  return other && other.value < best.value ? other : best;
}
