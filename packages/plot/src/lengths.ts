// Lengths in the unit in which they read best: 100 km and not 100,000 m, 2 arcsec and not 0.000556 deg.
import {
  type Bounds,
  grouped,
  type Range,
  type RoundedMinimum,
  type RoundedRange,
  roundingIn,
  roundMinimum,
  roundRange,
  withUnit,
} from "./figures";

/** A unit to show lengths in. A length is multiplied by `factor` · 10^`exponent` to get there. */
export interface ShownUnit {
  name: string;
  factor: number;
  exponent: number;
  /** The space of the lengths, which says how much rounding they carry. */
  space?: string;
}

/** Chooses the unit for lengths of about a given size. */
export type UnitChoice = (length: number) => ShownUnit;

/** Powers of ten of a meter, from the largest. */
const metric: [name: string, power: number][] = [
  ["km", 3],
  ["m", 0],
  ["mm", -3],
  ["µm", -6],
  ["nm", -9],
];
const powers: Map<string, number> = new Map([...metric, ["cm", -2], ["um", -6]]);
/** Each with the least angle, in degrees, that it is used for. */
const angles: [least: number, unit: ShownUnit][] = [
  [0.5, { name: "deg", factor: 1, exponent: 0 }],
  [1 / 30, { name: "arcmin", factor: 6, exponent: 1 }],
  [0.1 / 3600, { name: "arcsec", factor: 36, exponent: 2 }],
  [0, { name: "mas", factor: 36, exponent: 5 }],
];
/** Any decimal of this many digits survives the trip to a double and back. */
const safeDigits: number = 15;

/** Leaves a metric unit or degrees where the figure would be long. Any other unit stays. */
export function readableUnit(name: string, space?: string): UnitChoice {
  return (length) => ({ ...(betterUnit(name, length) ?? { name, factor: 1, exponent: 0 }), space });
}

/** Keeps to `unit` wherever it gives a short figure, so that a scale bar reads 5 km below a title in km. */
export function preferring(unit: ShownUnit, unitFor: UnitChoice): UnitChoice {
  return (length) => {
    const figure = inUnit(length, unit);
    return figure >= 1 && figure < 100 ? unit : unitFor(length);
  };
}

function betterUnit(name: string, length: number): ShownUnit | undefined {
  if (!(length > 0)) return undefined;
  if (name === "deg") return angles.find(([least]) => length >= least)?.[1];
  const power = powers.get(name);
  if (power === undefined || (length >= 0.01 && length < 10_000)) return undefined;
  const [shown, own] = metric.find(([, own]) => length * 10 ** (power - own) >= 1) ?? ["nm", -9];
  return { name: shown, factor: 1, exponent: power - own };
}

/** Multiplies in decimal, since a rounded product could fall on the wrong side of a printed digit. */
function convert(length: number, { factor, exponent }: ShownUnit, rounding: "down" | "up"): number {
  if (factor === 1 && exponent === 0) return length;
  const [mantissa, power] = length.toExponential().split("e");
  const figures = mantissa.replace(".", "");
  const product = String(BigInt(figures) * BigInt(factor));
  const [kept, dropped] = [product.slice(0, safeDigits), product.slice(safeDigits)];
  const carry = rounding === "up" && Number(dropped) > 0 ? 1 : 0;
  return Number(`${Number(kept) + carry}e${Number(power) + exponent + 1 - figures.length + dropped.length}`);
}

/** A length that is no bound, in another unit. */
export const inUnit = (length: number, unit: ShownUnit): number => convert(length, unit, "down");

function boundsInUnit({ lowerBound, value, exact }: Bounds, unit: ShownUnit): Bounds {
  return { lowerBound: convert(lowerBound, unit, "down"), value: convert(value, unit, "up"), exact };
}

/** A minimum in another unit, rounded outward to at least `digits` digits. */
export function minimumInUnit(min: Bounds, unit: ShownUnit, digits: number): RoundedMinimum {
  return roundMinimum(boundsInUnit(min, unit), digits, inUnit(roundingIn(unit.space), unit));
}

/** A range in another unit, rounded outward to at least `digits` digits. */
export function rangeInUnit({ min, nominal, max }: Range, unit: ShownUnit, digits: number): RoundedRange {
  const top = boundsInUnit({ lowerBound: max.value, value: max.upperBound ?? max.value }, unit);
  const converted = {
    min: boundsInUnit(min, unit),
    nominal: { value: inUnit(nominal.value, unit) },
    max: { value: top.lowerBound, upperBound: top.value, exact: max.exact },
  };
  return roundRange(converted, digits, inUnit(roundingIn(unit.space), unit));
}

/** The largest of 1, 2 or 5 times a power of ten that is at most `limit`. */
export function roundStep(limit: number): number {
  const [mantissa, exponent] = limit.toExponential().split("e").map(Number);
  return Number(`${mantissa >= 5 ? 5 : mantissa >= 2 ? 2 : 1}e${exponent}`);
}

/** The longest length up to `limit` that is round in the unit of its label. */
export function scaleBarLength(limit: number, unitFor: UnitChoice): { length: number; label: string } {
  const unit = unitFor(limit);
  const figure = roundStep(inUnit(limit, unit));
  return { length: figure / inUnit(1, unit), label: withUnit(grouped(figure), unit.name) };
}
