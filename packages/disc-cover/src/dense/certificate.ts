// The check on which a bound by weights rests. Any weights are sound, so nothing depends on how they were found.
import type { CellTable } from "./cell-table";
import { weigh } from "./flat-cells";
import type { Supply } from "./supply";

/** Far above the rounding of sums of up to a million positive terms. */
export const MARGIN = 1e-9;

/**
 * Whether the rows weigh more than all the hosts can serve, each from the heaviest cell that it may take. Then no
 * placement serves all the rows of positive weight. The weights must not be negative.
 */
export function outweighs(
  weights: Float64Array,
  { size, starts, entries }: CellTable,
  { patchOf, owners, teams }: Supply,
): boolean {
  const heaviest = new Float64Array(owners.length);
  for (let cell = 0; cell < size; cell++) {
    const weight = weigh(weights, entries, starts[cell], starts[cell + 1]);
    heaviest[patchOf[cell]] = Math.max(heaviest[patchOf[cell]], weight);
  }
  let served = 0;
  for (const team of teams)
    served += team.size * team.patches.reduce((most, patch) => Math.max(most, heaviest[patch]), 0);
  return weights.reduce((sum, weight) => sum + weight, 0) > served * (1 + MARGIN);
}
