// The ordinary Hausdorff distance between the centers of two sets, in any space.
import { CENTER, type Discs, farthest, type Index, type Metric, type Steps } from "@discgeom/spaces/internal";
import { largerDirection, type Measured } from "./placement";

/** From p to q. The pair is a position in `p`, and one in the set that `q` indexed. */
export function* directedDistance(metric: Metric, p: Discs, q: Index): Steps<Measured> {
  const { value, from, to } = yield* farthest(metric, p, CENTER, q, CENTER);
  return { value, pair: { p: from, q: q.source(to) } };
}

/** The larger of the two directions. The pair is given as positions in the sets that were indexed. */
export function* undirectedDistance(metric: Metric, p: Index, q: Index): Steps<Measured> {
  const forward = yield* directedDistance(metric, p.discs, q);
  const backward = yield* directedDistance(metric, q.discs, p);
  forward.pair.p = p.source(forward.pair.p);
  backward.pair.p = q.source(backward.pair.p);
  return largerDirection(forward, backward);
}
