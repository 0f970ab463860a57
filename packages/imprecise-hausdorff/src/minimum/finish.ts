// The last step of every method for the minimum: with the hosts' points fixed, each target's point moves toward
// one of them (PLACETOGETHER, Theorem 4 of *The directed Hausdorff distance between imprecise point sets*).

import {
  type Bound,
  type Discs,
  inChunks,
  type Pair,
  type Served,
  type Steps,
} from "@discgeom/spaces/internal";
import type { ProvenPlacement } from "../placement";
import { LARGE } from "./tuning";

/** Places the targets against served points. */
export function* finish(pair: Pair, served: Served, bound: Bound, method: string): Steps<ProvenPlacement> {
  const { worst, servers } = served;
  const server = servers[worst];
  const points = { p: yield* placeTargets(pair, served), q: served.points };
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

function* placeTargets({ space: { metric, placer }, targets }: Pair, served: Served): Steps<Discs> {
  const placed = placer.centers(targets.discs);
  if (targets.maxRadius === 0) return placed;
  const { points, servers } = served;
  // Most targets of a large input are served well enough at their centers, and moving them is slow.
  const enough = targets.size > LARGE ? 0.99 * served.value : -1;
  yield* inChunks(targets.size, (start, end) => {
    for (let i = start; i < end; i++) {
      if (metric.isWithin(targets.discs, i, points, servers[i], enough)) continue;
      placer.placeNear(placed, targets.discs, i, points, servers[i]);
    }
  });
  return placed;
}
