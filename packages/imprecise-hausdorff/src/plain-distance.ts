// The ordinary Hausdorff distance between the centers of two sets, in any space.
import { CENTER, type Discs, farthest, type Index, type Metric } from "@discgeom/spaces/internal";
import type { Measured } from "./placement";

/** From p to q. The pair is a position in `p`, and one in the set that `q` indexed. */
export function directedDistance(metric: Metric, p: Discs, q: Index): Measured {
  const { value, from, to } = farthest(metric, p, CENTER, q, CENTER);
  return { value, pair: { p: from, q: q.source(to) } };
}

/** The larger of the two directions. The pair is given as positions in the sets that were indexed. */
export function undirectedDistance(metric: Metric, p: Index, q: Index): Measured {
  const forward = directedDistance(metric, p.discs, q);
  const backward = directedDistance(metric, q.discs, p);
  return backward.value > forward.value
    ? { value: backward.value, pair: { p: backward.pair.q, q: q.source(backward.pair.p) } }
    : { value: forward.value, pair: { p: p.source(forward.pair.p), q: forward.pair.q } };
}
