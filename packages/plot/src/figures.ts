// How distances are printed, in text, in SVG and on the web page. A lower end is rounded down and an upper end
// up, so that a printed range holds the computed one. Rounding gives numbers, which any notation can then write.

/** Digits beyond these show rounding errors more often than differences. */
const MOST_DIGITS: number = 10;
/** Any decimal of this many digits survives the trip to a double and back. */
const SAFE_DIGITS: number = 15;
/** The solver lowers its bound by its own rounding error. An exact minimum takes back at most this fraction. */
const MIN_ALLOWANCE: number = 1e-12;
/** The same for an exact maximum, whose bound is raised by 1e-12 of itself and by rounding. */
const MAX_ALLOWANCE: number = 2e-12;

/** The rounding error of a result on a globe, in meters or degrees. Unlike the plane's, it does not shrink with the result. */
export const roundingIn = (space?: string): number =>
  space === "wgs84" ? 5e-7 : space === "sphere" ? 5e-12 : 0;

/** What is known of a minimum: it lies between `lowerBound` and `value`. */
export interface Bounds {
  lowerBound: number;
  value: number;
  exact?: boolean;
}

/** A minimum as it is printed. */
export interface RoundedMinimum {
  low: number;
  /** The upper end, which a placement reaches. It is `low` if the minimum is exact to the digits shown. */
  best: number;
}

/** A range as it is printed. */
export interface RoundedRange extends RoundedMinimum {
  nominal: number;
  /** The lower end of the maximum, which a placement reaches. It is `high` if the maximum is exact to the digits shown. */
  worst: number;
  high: number;
}

/** The parts of a solution that are printed. */
export interface Range {
  min: Bounds;
  nominal: { value: number };
  max: { value: number; upperBound?: number; exact?: boolean };
}

// It works on the shortest decimal that reads back as `value`, since scaling by a power of ten would round.
function cut(value: number, digits: number, carry: 0 | 1): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  const figures = mantissa.replace(".", "");
  if (figures.length <= digits || digits > SAFE_DIGITS) return value;
  return Number(`${Number(figures.slice(0, digits)) + carry}e${Number(exponent) + 1 - digits}`);
}

/** The greatest decimal of `digits` significant digits that is at most `value`, which is not negative. */
export const roundDown = (value: number, digits: number): number => cut(value, digits, 0);

/** The least decimal of `digits` significant digits that is at least `value`, which is not negative. */
export const roundUp = (value: number, digits: number): number => cut(value, digits, 1);

/** For a number that is no bound. */
export const roundNearest = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** The fewest digits, from `least` up, that tell apart the values that differ. */
function digitsFor(values: number[], least: number): number {
  const count = (digits: number): number => new Set(values.map((value) => value.toPrecision(digits))).size;
  let digits = least;
  while (digits < MOST_DIGITS && count(digits) < count(MOST_DIGITS)) digits++;
  return digits;
}

/** Whether one figure can stand for two bounds. With a loose tolerance, even exact ones need two. */
function isSettled({ lowerBound, value, exact }: Bounds, digits: number, rounding: number): boolean {
  return exact === true && (lowerBound === 0 || value - lowerBound <= value / 10 ** digits + rounding);
}

function endsOf(bounds: Bounds, digits: number, rounding: number): number[] {
  return isSettled(bounds, digits, rounding) ? [bounds.value] : [bounds.lowerBound, bounds.value];
}

/** On a globe even the distance of two given points is rounded: 0.01° comes out as 0.00999999999999. */
const reached = (value: number, rounding: number): number =>
  rounding > 0 ? roundNearest(value, MOST_DIGITS) : value;

/** At most `digits`, and none so fine that an allowance for `rounding` would show in it. */
function usableDigits(value: number, digits: number, rounding: number): number {
  if (rounding === 0) return digits;
  const usable = Math.floor(Math.log10(value)) + 1 - Math.ceil(Math.log10(2 * rounding));
  return Math.max(1, Math.min(digits, usable));
}

function roundLowEnd(min: Bounds, digits: number, rounding: number): RoundedMinimum {
  const { lowerBound, value, exact } = min;
  // So an exact 2, whose bound is 1.999999999999998, reads 2 and not 1.999999.
  const raised = lowerBound > 0 ? lowerBound * (1 + MIN_ALLOWANCE) + rounding : 0;
  const low = roundDown(
    exact ? Math.min(reached(value, rounding), raised) : lowerBound,
    usableDigits(value, digits, rounding),
  );
  return {
    low,
    best: isSettled(min, digits, rounding) ? low : roundUp(value, usableDigits(value, digits, rounding)),
  };
}

/** The bounds on a maximum, of which `value` is the upper. One that comes with no bound is exact. */
function boundsOf({ value, upperBound = value, exact = true }: Range["max"], rounding: number): Bounds {
  // So an exact 6, whose bound is 6.000000000006, reads 6 and not 6.000001.
  const lowered = Math.max(reached(value, rounding), upperBound * (1 - MAX_ALLOWANCE) - rounding);
  return { lowerBound: value, value: exact ? lowered : upperBound, exact };
}

/** A minimum to `digits` significant digits, or to more where its bounds are close. `rounding` is {@link roundingIn}. */
export function roundMinimum(min: Bounds, digits: number, rounding: number = 0): RoundedMinimum {
  return roundLowEnd(min, digitsFor(endsOf(min, digits, rounding), digits), rounding);
}

/** A range to `digits` significant digits, or to more where its ends are close. `rounding` is {@link roundingIn}. */
export function roundRange({ min, nominal, max }: Range, digits: number, rounding: number = 0): RoundedRange {
  const top = boundsOf(max, rounding);
  const shown = digitsFor(
    [min, top].flatMap((bounds) => endsOf(bounds, digits, rounding)),
    digits,
  );
  const high = roundUp(top.value, usableDigits(top.value, shown, rounding));
  return {
    ...roundLowEnd(min, shown, rounding),
    nominal: roundNearest(nominal.value, usableDigits(nominal.value, shown, rounding)),
    worst: isSettled(top, digits, rounding) ? high : roundDown(max.value, shown),
    high,
  };
}

/** A number with its thousands grouped, or with an exponent if it is very large or very small. */
export function grouped(value: number): string {
  const plain = value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
  return plain ? value.toLocaleString("en-US", { maximumSignificantDigits: 21 }) : value.toExponential();
}

/** A figure, followed by its unit if it has one. */
export const withUnit = (figure: string, unit?: string): string => (unit ? `${figure} ${unit}` : figure);

/** Two rounded ends as "2 to 6", or as one figure if they are equal. */
export function span(low: number, high: number, write: (value: number) => string): string {
  return low === high ? write(high) : `${write(low)} to ${write(high)}`;
}
