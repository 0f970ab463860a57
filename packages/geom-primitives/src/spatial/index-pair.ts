import { toDiscSet } from "../disc-set";
import { DiscGeomError } from "../error";
import type { DiscSet, DiscsLike } from "../types";
import { DiscIndex } from "./disc-index";

/** Discs, or an index of them that was built earlier so that several calls can share it. */
export type DiscsOrIndex = DiscsLike | DiscIndex;

// Squared lengths, and those of their last digits, must neither overflow nor underflow.
export const LARGEST = 1e120;
const SMALLEST = 1e-120;

/**
 * Validates and indexes two sets that are to be compared, in O(m log m + n log n). An index passes through.
 *
 * @throws {@link DiscGeomError} as {@link toDiscSet} does, and `OUT_OF_RANGE` if a number is beyond ±1e120 or
 * all coordinates are within ±1e-120 without being 0.
 */
export function indexPair(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  names: readonly [string, string] = ["P", "Q"],
): [DiscIndex, DiscIndex] {
  const pair: [DiscIndex, DiscIndex] = [toIndex(p, names[0]), toIndex(q, names[1])];
  const value = Math.max(largestCoordinate(pair[0]), largestCoordinate(pair[1]));
  const radius = Math.max(pair[0].bounds.maxR, pair[1].bounds.maxR);
  requireScale(value || radius, names);
  return pair;
}

/** Refuses sets whose largest coordinate, or else radius, is too small without being 0. */
export function requireScale(value: number, names: readonly string[]): void {
  if (value === 0 || value >= SMALLEST) return;
  const message = `${names.join(" and ")} lie within ${value} of the origin; scale them above ${SMALLEST}`;
  throw new DiscGeomError("OUT_OF_RANGE", message, { value, limit: SMALLEST });
}

/** The greatest absolute value of a coordinate. O(1). */
export function largestCoordinate({ bounds }: DiscIndex): number {
  return Math.max(-bounds.minX, bounds.maxX, -bounds.minY, bounds.maxY);
}

function toIndex(discs: DiscsOrIndex, set: string): DiscIndex {
  const index = discs instanceof DiscIndex ? discs : DiscIndex.from(toDiscSet(discs, { name: set }));
  const { minR, maxR } = index.bounds;
  if (index.size > 0 && minR >= 0 && Math.max(maxR, largestCoordinate(index)) <= LARGEST) return index;

  const radii = index.toInputOrder({ x: index.sorted.r, y: index.sorted.r }).x;
  return refuseLarge(toDiscSet({ ...index.toInputOrder(index.sorted), r: radii }, { name: set }), set);
}

/** Throws for a number beyond {@link LARGEST}, which one of the columns must hold. */
export function refuseLarge(columns: DiscSet, set: string): never {
  const tooLarge = (value: number): boolean => Math.abs(value) > LARGEST;
  const [[field, column]] = Object.entries(columns).filter(([, values]) => values.some(tooLarge));
  const at = column.findIndex(tooLarge);
  const value = column[at];
  const message = `${set}[${at}].${field} is ${value}, expected a number within ±${LARGEST}`;
  throw new DiscGeomError("OUT_OF_RANGE", message, { set, index: at, field, value, limit: LARGEST });
}
