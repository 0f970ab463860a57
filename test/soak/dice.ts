/** Draws whole numbers and choices from a source of random numbers. */
export function dice(random) {
  const upTo = (most) => Math.floor((most + 1) * random());
  return { random, upTo, oneOf: (...choices) => choices[upTo(choices.length - 1)] };
}
