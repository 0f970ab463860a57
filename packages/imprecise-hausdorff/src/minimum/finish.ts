// The last step of every method for the minimum: with the hosts' points fixed, each target's point moves toward
// one of them (PLACETOGETHER, Theorem 4 of *The directed Hausdorff distance between imprecise point sets*).
import {
  type Bound,
  type Discs,
  nearestBound,
  type Pair,
  type Served,
  serveFromCenters,
} from "@discgeom/spaces/internal";
import type { BoundedPlacement } from "../placement";

/** Places the targets against served points. */
export function finish(pair: Pair, served: Served, bound: Bound, method: string): BoundedPlacement {
  const { worst, servers } = served;
  const server = servers[worst];
  const points = { p: placeTargets(pair, served), q: served.points };
  const value = pair.space.metric.distance(points.p, worst, points.q, server);
  return {
    value,
    pair: { p: worst, q: server },
    points,
    servers: { p: servers },
    lowerBound: bound.value,
    core: { p: bound.targets, q: bound.hosts },
    method,
  };
}

/** The exact minimum when the hosts are precise. */
export function placeAtPreciseHosts(pair: Pair): BoundedPlacement {
  return finish(pair, serveFromCenters(pair), nearestBound(pair), "placeTogether");
}

function placeTargets({ space: { placer }, targets }: Pair, served: Served): Discs {
  const placed = placer.centers(targets.discs);
  if (targets.maxRadius === 0) return placed;
  const { servers } = served;
  for (let i = 0; i < targets.size; i++)
    placer.placeNear(placed, targets.discs, i, served.points, servers[i]);
  return placed;
}
