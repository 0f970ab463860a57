import {
  type Bounds,
  grouped,
  type Range,
  roundMinimum,
  roundNearest,
  roundRange,
  roundUp,
  span,
  withUnit,
} from "@discgeom/plot/internal";

const shownDigits: number = 4;

/** A length that is no bound, such as a tick, rounded to the nearest. */
export function formatValue(value: number, unit: string = "", digits: number = shownDigits): string {
  return withUnit(grouped(roundNearest(value, digits)), unit);
}

/** A maximum on its own, rounded up. */
export function formatMaximum(value: number, unit: string): string {
  return withUnit(grouped(roundUp(value, shownDigits)), unit);
}

/** The bounds on a minimum, rounded outward. They are one figure twice if it is exact. */
export function formatBounds(bounds: Bounds): [low: string, best: string] {
  const { low, best } = roundMinimum(bounds, shownDigits);
  return [grouped(low), grouped(best)];
}

/** The whole range, rounded outward, and the distance of each placement to match. */
export function formatRange(range: Range): Record<"whole" | "min" | "nominal" | "max", string> {
  const { low, best, nominal, high } = roundRange(range, shownDigits);
  return {
    whole: span(low, high, grouped),
    min: grouped(best),
    nominal: grouped(nominal),
    max: grouped(high),
  };
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `limit`. */
export function roundStep(limit: number): number {
  const [mantissa, exponent] = limit.toExponential().split("e").map(Number);
  return Number(`${mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1}e${exponent}`);
}

/** Rounds to the power of ten just under `precision`, so that edited numbers stay short. */
export function snap(value: number, precision: number): number {
  const step = 10 ** Math.floor(Math.log10(precision));
  return Number((Math.round(value / step) * step).toPrecision(15));
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}
