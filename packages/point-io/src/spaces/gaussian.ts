// The distance of a round Gaussian error from its mean, in standard deviations, has the χ distribution.

const density = (k: number): number => Math.exp(-(k * k) / 2) / Math.sqrt(2 * Math.PI);

/** The chance that a standard normal value exceeds k ≥ 0. */
function normalTail(k: number): number {
  if (k < 2) {
    // The Taylor series, whose terms are all positive.
    let sum = 0;
    for (let n = 1, term = k; n < 80; n += 2, term *= (k * k) / n) sum += term;
    return 0.5 - density(k) * sum;
  }
  // Laplace's continued fraction, which keeps its digits far out in the tail.
  let fraction = k;
  for (let n = 200; n > 0; n--) fraction = k + n / fraction;
  return density(k) / fraction;
}

/** The radius, in standard deviations along each axis, beyond which a point lies with the given chance. */
export function radiusBeyond(chance: number, dimensions: 1 | 2 | 3): number {
  if (dimensions === 2) return Math.sqrt(-2 * Math.log(chance));
  const tail = (k: number): number => 2 * normalTail(k) + (dimensions === 3 ? 2 * k * density(k) : 0);
  let [low, high] = [0, 40];
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2;
    if (tail(middle) > chance) low = middle;
    else high = middle;
  }
  return high;
}
