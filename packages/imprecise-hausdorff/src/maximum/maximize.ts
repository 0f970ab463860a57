// The greatest Hausdorff distance over all placements, in any space (Section 2 of *The directed Hausdorff distance
// between imprecise point sets*). One point goes to the highest peak, and the other set's points back away from it.
import type { Geometry, PeakSearch, Sets, Space } from "@discgeom/spaces/internal";
import { type Placement, swapSides } from "../placement";
import { highestPeak } from "./highest-peak";

type PeakSets = Sets<Geometry & Pick<Space, "peaks">>;

/** From p to q. */
export function directedMaximum(sets: PeakSets): Placement {
  return placeApart(sets, highestPeak(sets.space, sets.p.discs, sets.q));
}

/** Section 5 of the paper says that this is the smaller of the two directions. It is the larger. */
export function undirectedMaximum(sets: PeakSets): Placement {
  const { space, p, q } = sets;
  const forward = highestPeak(space, p.discs, q);
  const backward = highestPeak(space, q.discs, p);
  if (backward.value <= forward.value) return placeApart(sets, forward);
  const { value, pair, points } = placeApart({ space, p: q, q: p }, backward);
  return { value, pair: swapSides(pair), points: swapSides(points) };
}

/** Only the points of q whose centers are nearer than the peak's height need to move. */
function placeApart({ space: { metric, placer }, p, q }: Sets, peak: PeakSearch): Placement {
  const points = { p: placer.centers(p.discs), q: placer.centers(q.discs) };
  const pair = { p: peak.disc, q: 0 };
  const { spot, value: height } = peak;
  placer.copyPoint(points.p, pair.p, spot, 0);
  let value = Infinity;
  for (let j = 0; j < q.size; j++) {
    if (!metric.isWithin(spot, 0, q.discs, j, height)) continue;
    placer.placeFar(points.q, q.discs, j, spot, 0);
    const distance = metric.distance(spot, 0, points.q, j);
    if (distance < value) {
      value = distance;
      pair.q = j;
    }
  }
  return { value, pair, points };
}
