import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { nearestBound, runToEnd, serveFromCenters } from "@discgeom/spaces/internal";
import { finish } from "./minimum/finish";
import { type PlanePair, planePair, report } from "./paper/method";
import { requirePrecise } from "./paper/preconditions";
import type { ProvenPlacement } from "./placement";
import type { Minimum } from "./types";

/**
 * The exact minimum from discs p to precise points q (PLACETOGETHER, Theorem 4 of *The directed Hausdorff
 * distance between imprecise point sets*): each point of p moves toward a point of q.
 * O((m + n) log(m + n)) on typical data, where the paper takes O(mn).
 *
 * @throws `DiscGeomError` with code `PRECONDITION` if a disc of q has a radius.
 */
export function placeTogether(p: DiscsOrIndex, q: DiscsOrIndex): Minimum {
  const pair = planePair(p, q);
  return report(pair, runPlaceTogether(pair));
}

export function runPlaceTogether(pair: PlanePair): ProvenPlacement {
  requirePrecise(pair.hosts.input, pair.names[1], "placeTogether");
  return runToEnd(
    finish(pair, runToEnd(serveFromCenters(pair)), runToEnd(nearestBound(pair)), "placeTogether"),
  );
}
