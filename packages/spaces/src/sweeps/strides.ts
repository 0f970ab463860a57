/**
 * The steps of passes over a set, from coarse to 1. A search for a record that samples first knows a high one
 * early, where a single pass along a trend in the data would set a new record at every disc.
 */
export function strides(size: number): number[] {
  const steps = [1];
  while (32 * steps[0] <= size) steps.unshift(32 * steps[0]);
  return steps;
}
