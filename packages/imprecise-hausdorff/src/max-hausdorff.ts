import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { planeWithPeaks, readPlane, runToEnd } from "@discgeom/spaces/internal";
import { isUndirected } from "./direction";
import { directedMaximum, undirectedMaximum } from "./maximum/maximize";
import { toExtreme } from "./placement";
import type { DirectionOptions, Extreme } from "./types";

/**
 * The greatest Hausdorff distance over all placements, with a placement that reaches it (Theorems 1 and 2 of
 * *The directed Hausdorff distance between imprecise point sets*).
 *
 * Exact to 1e-12 of the value plus a few ulps of the coordinates. O((m + n) log(m + n)) on typical data.
 */
export function maxHausdorff(p: DiscsOrIndex, q: DiscsOrIndex, options?: DirectionOptions): Extreme {
  const maximum = isUndirected(options) ? undirectedMaximum : directedMaximum;
  const [first, second] = readPlane(p, q);
  const sets = { space: planeWithPeaks, p: first, q: second };
  return toExtreme(sets, runToEnd(maximum(sets)));
}
