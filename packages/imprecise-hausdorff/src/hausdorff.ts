import {
  DiscIndex,
  type DiscSet,
  type DiscsOrIndex,
  selectDiscs,
  toDiscSet,
} from "@discgeom/geom-primitives";
import { largestCoordinate } from "@discgeom/geom-primitives/internal";
import { planeMetric, readPlane, runToEnd } from "@discgeom/spaces/internal";
import { isUndirected } from "./direction";
import { directedDistance, undirectedDistance } from "./plain-distance";
import { shortlist } from "./shortlist";
import type { DirectionOptions, Distance } from "./types";

/** From this size on, it pays to dismiss points of p before indexing them. */
const LARGE = 20_000;

/** The ordinary Hausdorff distance between the centers, ignoring radii. O((m + n) log(m + n)) on typical data. */
export function hausdorff(p: DiscsOrIndex, q: DiscsOrIndex, options?: DirectionOptions): Distance {
  const undirected = isUndirected(options);
  const from = p instanceof DiscIndex ? p : centersOf(toDiscSet(p, { name: "P" }));
  const to = q instanceof DiscIndex ? q : DiscIndex.from(centersOf(toDiscSet(q, { name: "Q" })));
  const kept =
    undirected || from instanceof DiscIndex || !isOrdinary(from, to) ? undefined : shortlist(from, to);
  const [first, second] = readPlane(kept ? selectDiscs(from as DiscSet, kept) : from, to);
  const { value, pair } = undirected
    ? runToEnd(undirectedDistance(planeMetric, first, second))
    : runToEnd(directedDistance(planeMetric, first.discs, second));
  if (!undirected) pair.p = first.source(pair.p);
  return { value, witness: { p: kept ? kept[pair.p] : pair.p, q: pair.q } };
}

// Sorting the radii would be a third of the cost of an index.
function centersOf({ x, y }: DiscSet): DiscSet {
  return { x, y, r: new Float64Array(x.length) };
}

/** Large, and so far from the limits on coordinates that no dismissed point can break them. */
function isOrdinary({ x, y }: DiscSet, to: DiscIndex): boolean {
  if (x.length < LARGE) return false;
  const extent = largestCoordinate(to);
  for (let i = 0; i < x.length; i++) if (Math.abs(x[i]) + Math.abs(y[i]) > 1e100) return false;
  return extent > 1e-100 && extent < 1e100;
}
