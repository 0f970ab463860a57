// Arithmetic with no rounding, which shares no code with the packages. Discs are [x, y, r].

/** A finite double in units of 2⁻¹⁰⁷⁴, the step of the smallest doubles. */
function toUnits(value) {
  let [scaled, shift] = [value, 1074n];
  for (; !Number.isInteger(scaled); shift--) scaled *= 2;
  return BigInt(scaled) << shift;
}

/** The sign of the distance between two centers minus the sum of some lengths. NaN if a number is not finite. */
export function compareExactly(a, b, ...lengths) {
  if (![a[0], a[1], b[0], b[1], ...lengths].every(Number.isFinite)) return Number.NaN;
  const sum = lengths.reduce((total, length) => total + toUnits(length), 0n);
  if (sum < 0n) return 1;
  const excess = (toUnits(a[0]) - toUnits(b[0])) ** 2n + (toUnits(a[1]) - toUnits(b[1])) ** 2n - sum ** 2n;
  return Number(excess > 0n) - Number(excess < 0n);
}

export const containsExactly = (disc, point) => compareExactly(disc, point, disc[2] ?? 0) <= 0;

/** Whether a bound is at most the gap between two discs, which is 0 if they meet. */
export const isAtMostGap = (bound, a, b) => bound === 0 || compareExactly(a, b, a[2], b[2], bound) >= 0;

/** Whether a bound is at most half that gap: the least distance at which one point serves both discs. */
export const isAtMostHalfGap = (bound, a, b) => isAtMostGap(2 * bound, a, b);

/** The distance from a positive double to the next. */
export const ulp = (value) => 2 ** (Math.floor(Math.log2(value)) - 52);

/** {@link compareExactly} for the centers of balls, which are [x, y, z, r]. */
export function compareExactly3d(a, b, ...lengths) {
  const sum = lengths.reduce((total, length) => total + toUnits(length), 0n);
  const excess = [0, 1, 2].reduce((total, k) => total + (toUnits(a[k]) - toUnits(b[k])) ** 2n, -(sum ** 2n));
  return sum < 0n ? 1 : Number(excess > 0n) - Number(excess < 0n);
}
