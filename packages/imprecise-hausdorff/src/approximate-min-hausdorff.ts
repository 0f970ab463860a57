import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { pairOf, planeWithStar, readPlane, runToEnd } from "@discgeom/spaces/internal";
import { isUndirected } from "./direction";
import { approximate } from "./minimum/approximate";
import { mergeBounded } from "./minimum/merge";
import { toMinimum } from "./placement";
import type { DirectionOptions, Minimum } from "./types";

/**
 * A placement near the minimum for any discs, by the separated-set method and local improvement.
 *
 * `value` is at most 3 · `lowerBound` when p is precise, and at most 3 · `lowerBound` + 2 · (the largest radius
 * of p) otherwise; undirected, the radii of both sets count. It is exact when q is precise, and often on real
 * data too. O((m + n) log(m + n)) on typical data.
 */
export function approximateMinHausdorff(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  options?: DirectionOptions,
): Minimum {
  const undirected = isUndirected(options);
  const [first, second] = readPlane(p, q);
  const sets = { space: planeWithStar, p: first, q: second };
  const forward = pairOf(planeWithStar, first, second);
  if (!undirected) return toMinimum(sets, runToEnd(approximate(forward)), forward.precision);
  const backward = pairOf(planeWithStar, second, first);
  const { precision } = backward.precision.total > forward.precision.total ? backward : forward;
  return toMinimum(
    sets,
    runToEnd(mergeBounded(sets, runToEnd(approximate(forward)), runToEnd(approximate(backward)))),
    precision,
  );
}
