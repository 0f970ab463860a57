// The greatest Hausdorff distance over all placements, in any space (Section 2 of *The directed Hausdorff distance
// between imprecise point sets*). One point goes to the highest peak, and the other set's points back away from it.
import {
  type Geometry,
  inChunks,
  type PeakSearch,
  type Sets,
  type Space,
  type Steps,
} from "@discgeom/spaces/internal";
import { type Placement, swapSides } from "../placement";
import { highestPeak } from "./highest-peak";

type PeakSets = Sets<Geometry & Pick<Space, "peaks">>;

/** A placement, with a proven upper bound on all placements. */
export interface HighPlacement extends Placement {
  upperBound: number;
  /** Only the witnesses are placed with care. Another point may measure this much more, up to the bound. */
  leeway: number;
}

function bounded(
  { value, pair, points }: Placement,
  servers: Placement["servers"],
  upperBound: number,
): HighPlacement {
  return { value, pair, points, servers, upperBound, leeway: Math.max(0, upperBound - value) };
}

/** From p to q. */
export function* directedMaximum(sets: PeakSets): Steps<HighPlacement> {
  const { peak, servers } = yield* highestPeak(sets.space, sets.p.discs, sets.q);
  return bounded(yield* placeApart(sets, peak), { p: servers }, peak.upperBound);
}

/** Section 5 of the paper says that this is the smaller of the two directions. It is the larger. */
export function* undirectedMaximum(sets: PeakSets): Steps<HighPlacement> {
  const { space, p, q } = sets;
  const { peak: forward, servers: pServers } = yield* highestPeak(space, p.discs, q);
  const { peak: backward, servers: qServers } = yield* highestPeak(space, q.discs, p);
  const servers = { p: pServers, q: qServers };
  const upperBound = Math.max(forward.upperBound, backward.upperBound);
  if (backward.value <= forward.value) return bounded(yield* placeApart(sets, forward), servers, upperBound);
  const { value, pair, points } = yield* placeApart({ space, p: q, q: p }, backward);
  return bounded({ value, pair: swapSides(pair), points: swapSides(points) }, servers, upperBound);
}

/** Only the points of q whose centers are nearer than the peak's height need to move. */
function* placeApart({ space: { metric, placer }, p, q }: Sets, peak: PeakSearch): Steps<Placement> {
  const points = { p: placer.centers(p.discs), q: placer.centers(q.discs) };
  const pair = { p: peak.disc, q: 0 };
  const { spot, value: height } = peak;
  placer.copyPoint(points.p, pair.p, spot, 0);
  const limit = height + placer.distanceError(height);
  let value = Infinity;
  yield* inChunks(q.size, (start, end) => {
    for (let j = start; j < end; j++) {
      if (!metric.isWithin(spot, 0, q.discs, j, limit)) continue;
      placer.placeFar(points.q, q.discs, j, spot, 0);
      const distance = metric.distance(spot, 0, points.q, j);
      if (distance < value) {
        value = distance;
        pair.q = j;
      }
    }
  });
  return { value, pair, points };
}
