import {
  type Bounds,
  grouped,
  inUnit,
  minimumInUnit,
  type Range,
  rangeInUnit,
  readableUnit,
  roundNearest,
  roundUp,
  type ShownUnit,
  span,
  withUnit,
} from "@discgeom/plot/internal";
import type { Origin } from "./scene/scene";

const shownDigits: number = 4;
const noUnit: ShownUnit = { name: "", factor: 1, exponent: 0 };

/** The unit in which a scene's range reads best, such as km for 100,000 m. */
export function unitOf(origin: Origin, range: Range | undefined): ShownUnit {
  return unitOfLength(origin, range?.max.value ?? 0);
}

export function unitOfLength({ unit, space }: Origin, length: number): ShownUnit {
  return readableUnit(unit, space)(length);
}

/** A number that is no bound, such as a tick, rounded to the nearest. */
export function formatValue(value: number, digits: number = shownDigits): string {
  return grouped(roundNearest(value, digits));
}

/** A length that is no bound, with its unit. */
export function formatLength(length: number, unit: ShownUnit): string {
  return withUnit(formatValue(inUnit(length, unit)), unit.name);
}

/** A maximum on its own, rounded up. */
export function formatMaximum(value: number, unit: string): string {
  return withUnit(grouped(roundUp(value, shownDigits)), unit);
}

/** The bounds on a minimum, rounded outward. They are one figure twice if it is exact. */
export function formatBounds(bounds: Bounds, unit: ShownUnit = noUnit): [low: string, best: string] {
  const { low, best } = minimumInUnit(bounds, unit, shownDigits);
  return [grouped(low), grouped(best)];
}

/** The bounds on a maximum, likewise. */
export function formatUpperBounds(range: Range, unit: ShownUnit): [worst: string, high: string] {
  const { worst, high } = rangeInUnit(range, unit, shownDigits);
  return [grouped(worst), grouped(high)];
}

/** The whole range, rounded outward, and the distance of each placement to match. */
export function formatRange(
  range: Range,
  unit: ShownUnit = noUnit,
): Record<"whole" | "min" | "nominal" | "max", string> {
  const { low, best, nominal, worst, high } = rangeInUnit(range, unit, shownDigits);
  return {
    whole: span(low, high, grouped),
    min: grouped(best),
    nominal: grouped(nominal),
    max: grouped(worst),
  };
}

/** One row's range, likewise. */
export function formatRowRange(
  row: Record<"min" | "centers" | "max", number>,
  unit: ShownUnit,
): Record<"whole" | "min" | "centers" | "max", string> {
  const min = { lowerBound: row.min, value: row.min, exact: true };
  const { nominal, ...figures } = formatRange(
    { min, nominal: { value: row.centers }, max: { value: row.max } },
    unit,
  );
  return { ...figures, centers: nominal };
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Rounds to the power of ten just under `precision`, so that edited numbers stay short. */
export function snap(value: number, precision: number): number {
  const step = 10 ** Math.floor(Math.log10(precision));
  return Number((Math.round(value / step) * step).toPrecision(15));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
