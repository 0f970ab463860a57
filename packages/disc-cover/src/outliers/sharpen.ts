// A problem's rounding grows with the spread of its targets, so one stray that is very far would blur all the rest.
// Strays seldom decide anything, and then their rounding need not count.
import { type Bound, inQueries, NEAR_SIDE, type Pair, type Steps, subset } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { peel } from "./peel";
import { nearbyError } from "./trimmed";

type Precision = Pair["precision"];

/** The least factor by which rounding must be able to shrink, to be worth peeling for. */
const LEAST_GAIN = 64;

/** The problem with the rounding that matters between a bound and a value, which some points must achieve. */
export function* sharpen<Problem extends Instance>(
  pair: Problem,
  bound: Bound,
  value: number,
): Steps<Problem> {
  const isSharp = ({ total }: Precision): boolean => total <= (pair.space.placer.tolerance * value) / 10;
  if (isSharp(pair.precision)) return pair;
  const reached = { ...pair, precision: yield* ofReached(pair, value) };
  return isSharp(reached.precision)
    ? reached
    : { ...pair, precision: yield* ofContested(reached, bound, value) };
}

/** A target that no host reaches is an outlier at any guess. */
function* ofReached(pair: Pair, value: number): Steps<Precision> {
  const { targets, hosts, precision } = pair;
  const { discs } = targets;
  const reached: number[] = [];
  yield* inQueries(targets.size, hosts, (i) => {
    if (hosts.some(discs, i, NEAR_SIDE, discs.r[i] + value + 2 * precision.total) >= 0) reached.push(i);
  });
  return reached.length === targets.size || reached.length === 0 ? precision : precisionOf(pair, reached);
}

/** One that peeling serves within the bound is served at any guess. Only its distances to nearby hosts still count. */
function* ofContested(pair: Instance, bound: Bound, value: number): Steps<Precision> {
  const { space, targets, hosts, precision } = pair;
  const witness = bound.targets[bound.targets.length - 1];
  if (LEAST_GAIN * precisionOf(pair, [witness]).total > precision.total) return precision;
  const strict = { ...pair, precision: { ...precision, total: 0 } };
  const range = { low: bound.value, high: value };
  const peeling = peel(strict, [...targets.discs.r.keys()], range, space.placer.centers(hosts.discs));
  let step = peeling.next();
  for (; !step.done; step = peeling.next()) yield;
  const { gap, total } = precisionOf(pair, [...step.value.remaining, witness]);
  const nearby = Math.max(gap, nearbyError(pair, value));
  return nearby < precision.gap ? { gap: nearby, total: total + 4 * (nearby - gap) } : precision;
}

function precisionOf({ space, targets, hosts }: Pair, some: number[]): Precision {
  return space.placer.precision(subset(space, targets, some).index, hosts);
}
