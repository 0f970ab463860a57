import {
  compareDistance,
  DiscIndex,
  type FarthestDisc,
  farthestDisc,
  norm,
  type PointSet,
  toDiscSet,
} from "@discgeom/geom-primitives";
import type { Distance, Extreme } from "@discgeom/imprecise-hausdorff";
import type { Problem } from "./problem";

/**
 * Checks that a result's points lie in their discs and measure its value, and returns the value as measured,
 * with a pair at just that distance: rounding is judged at the witness, so it must not be a near miss.
 * A failure is a fault of ours, never of the input, so it is a plain `Error`.
 */
export function verify({ p, q, undirected }: Problem, { value, witness, placement }: Extreme): Distance {
  const pPoints = pointsInDiscs(p, placement.p);
  const qPoints = pointsInDiscs(q, placement.q);
  const measure = (from: PointSet, to: PointSet): FarthestDisc =>
    farthestDisc(toDiscSet(from), 0, DiscIndex.from(to), 0);
  const forward = measure(pPoints, qPoints);
  const backward = undirected ? measure(qPoints, pPoints) : forward;
  const measured = Math.max(forward.value, backward.value);
  const { x, y } = placement.p;
  const apart = norm(x[witness.p] - placement.q.x[witness.q], y[witness.p] - placement.q.y[witness.q]);
  const error = 1e-11 * measured + 64 * Number.EPSILON * Math.max(extent(p), extent(q));
  if (!(Math.abs(measured - value) <= error && Math.abs(apart - value) <= error)) {
    throw new Error(
      `Internal error: a placement measures ${measured} and its witness ${apart}, not ${value}`,
    );
  }
  if (apart === measured) return { value: measured, witness };
  const [i, j] = forward.value === measured ? [forward.from, forward.to] : [backward.to, backward.from];
  return { value: measured, witness: { p: p.inputIndex(i), q: q.inputIndex(j) } };
}

function extent({ bounds }: DiscIndex): number {
  return Math.max(-bounds.minX, bounds.maxX, -bounds.minY, bounds.maxY);
}

/** The points in spatial order, which makes measuring them quick. */
function pointsInDiscs(discs: DiscIndex, placed: PointSet): PointSet {
  const points = discs.toSortedOrder(placed);
  const { x, y, r } = discs.sorted;
  for (let i = 0; i < x.length; i++) {
    if (norm(points.x[i] - x[i], points.y[i] - y[i]) <= r[i]) continue;
    if (
      !(compareDistance(points.x[i], points.y[i], x[i], y[i], r[i]) <= 0) ||
      Number.isNaN(points.x[i] + points.y[i])
    ) {
      throw new Error(`Internal error: the point placed in disc ${discs.inputIndex(i)} lies outside it`);
    }
  }
  return points;
}
