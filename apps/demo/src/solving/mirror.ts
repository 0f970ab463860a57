import type { Solution } from "@discgeom/solver";

function swap<T>({ p, q }: { p: T; q: T }): { p: T; q: T } {
  return { p: q, q: p };
}

function swapPoints<End extends Solution["nominal"]>(end: End): End {
  return { ...end, witness: swap(end.witness), outliers: end.outliers && swap(end.outliers) };
}

/** The same solution with the names of the two sets exchanged. */
export function mirror({ nominal, min, max, ...rest }: Solution): Solution {
  return {
    ...rest,
    nominal: swapPoints(nominal),
    min: { ...swapPoints(min), placement: swap(min.placement), core: swap(min.core) },
    max: { ...swapPoints(max), placement: swap(max.placement) },
  };
}
