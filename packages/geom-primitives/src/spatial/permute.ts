// Reordering a long column. Writing to scattered places is about twice as quick as reading from them, so a
// permutation is inverted sooner than read through.

/** Writes entry k of a column to place `places[k]` of `out`, and returns `out`. */
export function scatter(
  column: Float64Array,
  places: Int32Array,
  out: Float64Array = new Float64Array(places.length),
): Float64Array {
  for (let k = 0; k < places.length; k++) out[places[k]] = column[k];
  return out;
}

export function inverse(permutation: Int32Array): Int32Array {
  const inverted = new Int32Array(permutation.length);
  for (let k = 0; k < permutation.length; k++) inverted[permutation[k]] = k;
  return inverted;
}
