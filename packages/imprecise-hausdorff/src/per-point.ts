import type { BallsLike, DiscsOrIndex } from "@discgeom/geom-primitives";
import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import type { SpaceOptions, WarningOptions } from "@discgeom/spaces";
import {
  gapBetween,
  inputWarnings,
  NEAR_SIDE,
  planeWithPeaks,
  runToEnd,
  spaceRule,
} from "@discgeom/spaces/internal";
import { nonplanarSpace } from "@discgeom/spaces/internal/nonplanar";

/** For each disc, in the caller's order, the range of its distance to the nearest point of the other set. */
export interface PointRanges {
  min: Float64Array;
  max: Float64Array;
}

/**
 * For each disc of p on its own, the least and the greatest distance to the nearest point of q over all
 * placements. The greatest `max` is the maximum of the Hausdorff distance; the greatest `min` is only a lower
 * bound on its minimum, since one placement may not suit all discs at once. Outside the plane, a `max` that is
 * nearly reached all along a curve can be an upper bound, a little too high.
 *
 * O((m + n) log(m + n)) while the discs of p are small beside the spacing of q, and slower as they grow. Up to O(mn)
 * where most of q is about equally far from each disc, as amid a ring.
 */
export function perPoint(
  p: DiscsOrIndex | BallsLike,
  q: DiscsOrIndex | BallsLike,
  options: SpaceOptions & WarningOptions = {},
): PointRanges {
  checkOptions(options, { space: spaceRule, onWarning: optionRules.callback });
  const { space = "plane", onWarning = console.warn } = options;
  const { metric, peaks } = space === "plane" ? planeWithPeaks : nonplanarSpace(space);
  const [targets, hosts] = runToEnd(metric.read(p, q));
  for (const warning of inputWarnings({ P: p, Q: q }, space)) onWarning(warning);
  const { discs } = targets;
  const heightOf = peaks.heights(discs, hosts);
  const ranges = { min: new Float64Array(targets.size), max: new Float64Array(targets.size) };
  for (let i = 0; i < targets.size; i++) {
    const row = targets.source(i);
    if (hosts.some(discs, i, NEAR_SIDE, discs.r[i]) < 0) {
      const host = hosts.nearest(discs, i, NEAR_SIDE);
      ranges.min[row] = Math.max(0, gapBetween(metric, discs, i, hosts.discs, host));
    }
    ranges.max[row] = heightOf(i);
  }
  return ranges;
}
