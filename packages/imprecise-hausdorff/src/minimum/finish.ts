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
import { LARGE, RESTING_SHARE } from "./tuning";

/** Places the targets against served points. One whose center is within `resting` of its server stays there. */
export function* finish(
  pair: Pair,
  served: Served,
  bound: Bound,
  method: string,
  resting = -1,
): Steps<ProvenPlacement> {
  const { worst, servers } = served;
  const server = servers[worst];
  const points = { p: yield* placeTargets(pair, served, resting), q: served.points };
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

/** The same, and quicker for a large input, most of whose targets are served well enough at their centers. */
export function finishQuickly(
  pair: Pair,
  served: Served,
  bound: Bound,
  method: string,
): Steps<ProvenPlacement> {
  return finish(pair, served, bound, method, pair.targets.size > LARGE ? RESTING_SHARE * served.value : -1);
}

function* placeTargets(
  { space: { metric, placer }, targets }: Pair,
  served: Served,
  resting: number,
): Steps<Discs> {
  const placed = placer.centers(targets.discs);
  if (targets.maxRadius === 0) return placed;
  const { points, servers } = served;
  yield* inChunks(targets.size, (start, end) => {
    for (let i = start; i < end; i++) {
      if (metric.isWithin(targets.discs, i, points, servers[i], resting)) continue;
      placer.placeNear(placed, targets.discs, i, points, servers[i]);
    }
  });
  return placed;
}
