import { distance, exhaustiveMaximum, exhaustiveMinimum, plainHausdorff, rows } from "../support/brute-force";
import { containsExactly } from "../support/exact";

/** The truth about a problem in the plane, by brute force. */
export function planeOracle({ p, q, options: { undirected } }) {
  const all = [...p, ...q];
  const [originX, originY] = p[0];
  const extent = Math.max(...all.map((disc) => distance(disc, p[0])));
  const largest = Math.max(...all.map(([x, y]) => Math.max(Math.abs(x), Math.abs(y))));
  // Brute force wants lengths near 10. Dividing by a power of two rounds nothing.
  const unit = 2 ** Math.ceil(Math.log2((extent || largest || 1) / 8));
  const normalize = (discs) =>
    discs.map(([x, y, r]) => [(x - originX) / unit, (y - originY) / unit, r / unit]);
  const atScale = (search) => (from, to) => unit * search(normalize(from), normalize(to));
  const [minimum, maximum] = [exhaustiveMinimum, exhaustiveMaximum].map(atScale);
  const either = (directed) => Math.max(directed(p, q), undirected ? directed(q, p) : 0);
  return {
    /** The ends of the problem's range. */
    min: either(minimum),
    max: either(maximum),
    /** The directed ends for some of its discs. */
    minimum,
    maximum,
    /** The least radius at which k free centers cover the centers of some discs. */
    kCenter: (discs, k) =>
      minimum(
        discs.map(([x, y]) => [x, y, 0]),
        Array(k).fill([originX, originY, 2 * extent]),
      ),
    /** The problem's distance between two lists of points. */
    measure: (from, to) => plainHausdorff(from, to, undirected),
    distance,
    contains: containsExactly,
    /** A set of points from a result, as a list. */
    rows,
    /** How far the oracle may be off for a length. A bound gets no other slack. */
    error: (length) => 1e-11 * unit + 1e-12 * length,
    /** What a placement may lose as well, since its points are rounded to doubles. */
    rounding: 16 * Number.EPSILON * largest,
    /** The default of the option. */
    tolerance: 1e-9,
  };
}
