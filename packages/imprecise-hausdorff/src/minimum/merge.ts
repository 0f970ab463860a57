// Merges the placements of the two directions into one whose undirected distance is no more than the larger of
// theirs, in any space. Each disc points to the disc that serves it. Those arrows are cut into stars, whose hub
// keeps the position from which it served, and whose leaves move toward it. Every leaf is then near its hub, and
// every hub has a leaf. An outlier points to nothing, so only outliers can end up unserved.
import { assign, type Discs, inChunks, type Sets, type Steps } from "@discgeom/spaces/internal";
import { type Placement, type ProvenPlacement, type Sides, swapSides } from "../placement";
import { undirectedDistance } from "../plain-distance";

const LEAF = 1;
const HUB = 2;
const NOTHING = -1;

/** The points placed in the hosts of one direction, and the distance within which they serve the other set. */
export interface Serving {
  points: Discs;
  value: number;
  /** Discs of the other set that need not be served. */
  outliers?: number[];
}

/** `forward` is a result from p to q, and `backward` one from q to p. The greater lower bound carries over. */
export function* mergeBounded(
  sets: Sets,
  forward: ProvenPlacement,
  backward: ProvenPlacement,
): Steps<ProvenPlacement> {
  const serving = ({ points, value }: Placement): Serving => ({ points: points.q, value });
  const reversed = backward.lowerBound > forward.lowerBound;
  return {
    ...(yield* mergePlacements(sets, { p: serving(backward), q: serving(forward) })),
    lowerBound: Math.max(forward.lowerBound, backward.lowerBound),
    core: reversed ? swapSides(backward.core) : forward.core,
    method: (backward.value > forward.value ? backward : forward).method,
  };
}

/** `serving.p` are points in the discs of p that serve q, and `serving.q` the reverse. */
export function* mergePlacements(sets: Sets, serving: Sides<Serving>): Steps<Placement> {
  const { metric } = sets.space;
  const points = yield* mergePoints(sets, serving);
  const first = metric.index(points.p);
  yield;
  return { ...(yield* undirectedDistance(metric, first, metric.index(points.q))), points };
}

/** The same, not yet measured. */
export function* mergePoints({ space, p, q }: Sets, serving: Sides<Serving>): Steps<Sides<Discs>> {
  const { metric, placer } = space;
  const points = { p: placer.centers(serving.p.points), q: placer.centers(serving.q.points) };
  // The discs of q are numbered after those of p.
  const arrows = new Int32Array(p.size + q.size);
  arrows.set(yield* assign(metric, p.discs, metric.index(points.q), serving.q.value));
  arrows.set(yield* assign(metric, q.discs, metric.index(points.p), serving.p.value), p.size);
  for (let i = 0; i < p.size; i++) arrows[i] += p.size;
  for (const i of serving.q.outliers ?? []) arrows[i] = NOTHING;
  for (const j of serving.p.outliers ?? []) arrows[p.size + j] = NOTHING;

  const roles = chooseRoles(arrows);
  yield* inChunks(arrows.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (roles[i] !== LEAF) continue;
      if (i < p.size) placer.placeNear(points.p, p.discs, i, points.q, arrows[i] - p.size);
      else placer.placeNear(points.q, q.discs, i - p.size, points.p, arrows[i]);
    }
  });
  return points;
}

/** A disc is a leaf once all that point to it are hubs, and what a leaf points to is a hub. */
function chooseRoles(arrows: Int32Array): Uint8Array {
  const waiting = new Int32Array(arrows.length);
  for (let disc = 0; disc < arrows.length; disc++) if (arrows[disc] !== NOTHING) waiting[arrows[disc]]++;
  const roles = new Uint8Array(arrows.length);
  const peel = (start: number): void => {
    for (let leaf = start; arrows[leaf] !== NOTHING; ) {
      roles[leaf] = LEAF;
      const hub = arrows[leaf];
      if (roles[hub] === HUB) return;
      roles[hub] = HUB;
      leaf = arrows[hub];
      if (leaf === NOTHING || --waiting[leaf] > 0 || roles[leaf] !== 0) return;
    }
  };
  for (let disc = 0; disc < arrows.length; disc++) if (roles[disc] === 0 && waiting[disc] === 0) peel(disc);
  // What is left are cycles, of even length since they alternate between the sets.
  for (let disc = 0; disc < arrows.length; disc++) if (roles[disc] === 0) peel(disc);
  return roles;
}
