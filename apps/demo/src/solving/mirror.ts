import type { Solution } from "@discgeom/solver";

function swap<T>({ p, q }: { p: T; q: T }): { p: T; q: T } {
  return { p: q, q: p };
}

/** The same solution with the names of the two sets exchanged. */
export function mirror({ nominal, min, max, ...rest }: Solution): Solution {
  return {
    ...rest,
    nominal: { ...nominal, witness: swap(nominal.witness) },
    min: { ...min, witness: swap(min.witness), placement: swap(min.placement), core: swap(min.core) },
    max: { ...max, witness: swap(max.witness), placement: swap(max.placement) },
  };
}
