import { rows } from "../support/brute-force";
import { globes } from "../support/globe";

/** The truth about a problem in `wgs84` or `sphere`, with the fields of `planeOracle`. */
export function globeOracle({ p, q, options: { space, undirected } }) {
  const { a, flattening, diameter, distance, hausdorff, ...globe } = globes[space];
  const [minimum, maximum] = [globe.minimum, globe.maximum].map(remembering);
  const either = (directed) => Math.max(directed(p, q), undirected ? directed(q, p) : 0);
  const max = either((from, to) => Math.max(...from.map((disc) => maximum([disc], to))));
  const all = [...p, ...q];
  const longest = Math.max(max, ...all.flatMap((from) => all.map((to) => distance(from, to))));
  return {
    min: either(minimum),
    max,
    minimum,
    maximum,
    kCenter: (discs, k) =>
      minimum(
        discs.map(([x, y]) => [x, y, 0]),
        Array(k).fill([discs[0][0], discs[0][1], 2 * diameter]),
      ),
    measure: (from, to) => hausdorff(from, to, undirected),
    distance,
    contains: (disc, point) => distance(disc, point) <= disc[2],
    rows,
    error: (length) => 1e-14 * a + 1e-12 * length,
    rounding: 1.2e-13 * a,
    // Near an antipode, an ellipsoid's circles have corners and can cross four times. The oracle misses some of those.
    doubt: longest > 0.98 * diameter ? flattening * diameter : 0,
    tolerance: space === "wgs84" ? 1e-6 : 1e-9,
  };
}

function remembering(search) {
  const known = new Map();
  return (...sets) => {
    const key = JSON.stringify(sets);
    if (!known.has(key)) known.set(key, search(...sets));
    return known.get(key);
  };
}
