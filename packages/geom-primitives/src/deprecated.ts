// Names that a release offered but that only the other discgeom packages had a use for. They keep working, and
// are left out of the docs. Our own code takes what it needs from `internal`.
import { norm } from "./disc-access";
import * as options from "./options";
import type { DiscIndex, RadiusWeight } from "./spatial/disc-index";
import * as pair from "./spatial/index-pair";
import * as precision from "./spatial/precision";
import type { DiscSet } from "./types";

/** @deprecated Validate options in your own code. @hidden */
export type OptionRule = options.OptionRule;
/** @deprecated Validate options in your own code. @hidden */
export const optionRules: typeof options.optionRules = options.optionRules;
/** @deprecated Validate options in your own code. @hidden */
export const checkOptions: typeof options.checkOptions = options.checkOptions;
/** @deprecated Use `DiscIndex.from` on each set. @hidden */
export const indexPair: typeof pair.indexPair = pair.indexPair;
/** @deprecated Read `exact` of a result. @hidden */
export type Precision = precision.Precision;
/** @deprecated Read `exact` of a result. @hidden */
export const precisionOf: typeof precision.precisionOf = precision.precisionOf;
/** @deprecated Read `exact` of a result. @hidden */
export const boundsMeet: typeof precision.boundsMeet = precision.boundsMeet;

/** @deprecated Use `hausdorff` of `@discgeom/imprecise-hausdorff`. @hidden */
export interface FarthestDisc {
  value: number;
  from: number;
  to: number;
}

/**
 * The disc of `from` whose nearest disc in `to` is farthest, each radius counting by its weight.
 *
 * @deprecated Use `hausdorff` or `perPoint` of `@discgeom/imprecise-hausdorff`.
 * @hidden
 */
export function farthestDisc(
  { x, y, r }: DiscSet,
  fromWeight: RadiusWeight,
  to: DiscIndex,
  toWeight: RadiusWeight,
): FarthestDisc {
  let record: FarthestDisc = { value: -Infinity, from: 0, to: 0 };
  for (let i = 0; i < x.length; i++) {
    const own = fromWeight * r[i];
    if (to.some(x[i], y[i], toWeight, record.value - own) >= 0) continue;
    const nearest = to.nearest(x[i], y[i], toWeight);
    if (to.distance + own > record.value) record = { value: to.distance + own, from: i, to: nearest };
  }
  return record;
}

/**
 * The greatest gap from a target to its nearest host, rounded down, with the pair as positions in the sorted sets.
 *
 * @deprecated Use `lowerBound` of `centerPoints` in `@discgeom/imprecise-hausdorff`.
 * @hidden
 */
export function nearestBound({ sorted }: DiscIndex, hosts: DiscIndex): FarthestDisc {
  const { from, to } = farthestDisc(sorted, -1, hosts.inSortedOrder(), -1);
  const { x, y, r } = hosts.sorted;
  let least = Infinity;
  for (let j = 0; j < x.length; j++) {
    const apart = norm(sorted.x[from] - x[j], sorted.y[from] - y[j]);
    least = Math.min(least, apart - r[j] - sorted.r[from] - 3 * Number.EPSILON * apart);
  }
  return { value: Math.max(0, least), from, to };
}

/**
 * For each disc, one of the indexed centers: any within the gap `enough`, or else the nearest.
 *
 * @deprecated Use `some` and `nearest` of `DiscIndex`.
 * @hidden
 */
export function assignDiscs({ x, y, r }: DiscSet, centers: DiscIndex, enough: number): Int32Array {
  return new Int32Array(x.length).map((_, i) => {
    const near = centers.some(x[i], y[i], 0, r[i] + enough);
    return near >= 0 ? near : centers.nearest(x[i], y[i], 0);
  });
}
