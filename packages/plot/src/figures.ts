// How distances are printed, in text, in SVG and on the web page. A lower end is rounded down and an upper end
// up, so that a printed range holds the computed one. Rounding gives numbers, which any notation can then write.

/** Digits beyond these show rounding errors more often than differences. */
const MOST_DIGITS: number = 10;
/** Any decimal of this many digits survives the trip to a double and back. */
const SAFE_DIGITS: number = 15;
/** The solver lowers its bound by its own rounding error. An exact minimum takes back at most this fraction. */
const ALLOWANCE: number = 1e-12;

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
  high: number;
}

/** The parts of a solution that are printed. */
export interface Range {
  min: Bounds;
  nominal: { value: number };
  max: { value: number };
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

/** Whether one figure can stand for a minimum. With a loose tolerance, even an exact one has two. */
function isSettled({ lowerBound, value, exact }: Bounds, digits: number): boolean {
  return exact === true && (lowerBound === 0 || value - lowerBound <= value / 10 ** digits);
}

function endsOf(min: Bounds, digits: number): number[] {
  return isSettled(min, digits) ? [min.value] : [min.lowerBound, min.value];
}

function roundEnds(min: Bounds, digits: number): RoundedMinimum {
  // So an exact 2, whose bound is 1.999999999999998, reads 2 and not 1.999999.
  const bound = min.exact ? Math.min(min.value, min.lowerBound * (1 + ALLOWANCE)) : min.lowerBound;
  const low = roundDown(bound, digits);
  return { low, best: isSettled(min, digits) ? low : roundUp(min.value, digits) };
}

/** A minimum to `digits` significant digits, or to more where its bounds are close. */
export function roundMinimum(min: Bounds, digits: number): RoundedMinimum {
  return roundEnds(min, digitsFor(endsOf(min, digits), digits));
}

/** A range to `digits` significant digits, or to more where its ends are close. */
export function roundRange({ min, nominal, max }: Range, digits: number): RoundedRange {
  const shown = digitsFor([...endsOf(min, digits), max.value], digits);
  return {
    ...roundEnds(min, shown),
    nominal: roundNearest(nominal.value, shown),
    high: roundUp(max.value, shown),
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
