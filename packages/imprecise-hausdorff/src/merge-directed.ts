import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import { type Index, planeGeometry, readPlane, runToEnd } from "@discgeom/spaces/internal";
import { mergePlacements, type Serving } from "./minimum/merge";
import { swapSides, toExtreme } from "./placement";
import type { Minimum } from "./types";

/**
 * Merges a minimum from p to q and one from q to p into one placement whose undirected distance is no more
 * than the larger of the two, so lower bounds, exactness and factors carry over. Section 5 of *The directed
 * Hausdorff distance between imprecise point sets* leaves this open. O((m + n) log(m + n)) on typical data.
 *
 * @param forward - A result for (p, q).
 * @param backward - A result for (q, p).
 */
export function mergeDirected(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  forward: Minimum,
  backward: Minimum,
): Minimum {
  const [first, second] = readPlane(p, q);
  const { placer } = planeGeometry;
  const sets = { space: planeGeometry, p: first, q: second };
  const serving = (hosts: Index, { placement, value }: Minimum): Serving => ({
    points: placer.fromInput(hosts, placement.q),
    value,
  });
  const merged = runToEnd(
    mergePlacements(sets, { p: serving(first, backward), q: serving(second, forward) }),
  );
  const proof = backward.lowerBound > forward.lowerBound ? backward : forward;
  const lowerBound = Math.min(proof.lowerBound, merged.value);
  const exact = [placer.precision(first, second), placer.precision(second, first)].some((precision) =>
    boundsMeet(lowerBound, merged.value, precision),
  );
  const core = proof === forward ? forward.core : swapSides(backward.core);
  const { method } = backward.value > forward.value ? backward : forward;
  return { ...toExtreme(sets, merged), lowerBound, exact, core, method };
}
