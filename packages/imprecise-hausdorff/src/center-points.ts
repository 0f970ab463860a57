import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { nearestBound, runToEnd } from "@discgeom/spaces/internal";
import { type PlanePair, planePair, report } from "./paper/method";
import type { ProvenPlacement } from "./placement";
import { directedDistance } from "./plain-distance";
import type { Minimum } from "./types";

/**
 * Leaves every point at the center of its disc (CENTREPOINTS, Section 4.5 of *The directed Hausdorff distance
 * between imprecise point sets*). It takes any discs. O((m + n) log(m + n)) on typical data.
 *
 * `value` exceeds `lowerBound` by at most the largest radius of p plus that of q. For precise p that is a
 * factor of 3 once the minimum is half the largest radius of q, and no factor at all as the minimum nears 0.
 */
export function centerPoints(p: DiscsOrIndex, q: DiscsOrIndex): Minimum {
  const pair = planePair(p, q);
  return report(pair, runCenterPoints(pair));
}

export function runCenterPoints(pair: PlanePair): ProvenPlacement {
  const { space, targets, hosts } = pair;
  const bound = runToEnd(nearestBound(pair));
  return {
    ...runToEnd(directedDistance(space.metric, targets.discs, hosts.view())),
    points: { p: space.placer.centers(targets.discs), q: space.placer.centers(hosts.discs) },
    lowerBound: bound.value,
    core: { p: bound.targets, q: bound.hosts },
    method: "centerPoints",
  };
}
