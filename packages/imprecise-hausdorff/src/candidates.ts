import {
  DiscGeomError,
  type DiscIndex,
  type DiscSet,
  type DiscsOrIndex,
  norm,
  signedGap,
} from "@discgeom/geom-primitives";
import { checkOptions, indexPair, optionRules, precisionOf } from "@discgeom/geom-primitives/internal";
import { requirePrecise } from "./paper/preconditions";

/** A second or two of work, and at most 160 MB of values. */
const MAX_COMBINATIONS = 20_000_000;

/** The range of values that {@link candidates} lists, both ends included. */
export interface CandidatesOptions {
  /** Default 0. */
  min?: number;
  /** Only points within twice this of each other are combined, and discs within this of them. Default: no limit. */
  max?: number;
}

/**
 * The values that the minimum from precise points p to discs q can take, ascending and distinct (CANDIDATES,
 * Lemma 2 and Appendix B of *The directed Hausdorff distance between imprecise point sets*). The minimum is one
 * of them, to within rounding.
 *
 * They are 0, the gap from a point to a disc, half the distance of two points, their distance from where their
 * bisector enters a disc, and the circumradius of three points that form an acute triangle. The paper leaves
 * out 0 and the half distances, which decide when the best spot is inside a disc.
 *
 * It tries m³/6 + m²n/2 combinations, or with `max` only the nearby ones, and sorts the values.
 *
 * @throws `DiscGeomError` with code `PRECONDITION` if a disc of p has a radius, and `TOO_LARGE`, before trying
 * any, beyond 20 million combinations: with no `max`, about 300 points against 300 discs.
 */
export function candidates(p: DiscsOrIndex, q: DiscsOrIndex, options?: CandidatesOptions): number[] {
  checkOptions(options, { min: optionRules.nonNegative, max: optionRules.nonNegative });
  const { min = 0, max = Infinity } = options ?? {};
  if (min > max) {
    const message = `option min is ${min}, expected at most max, which is ${max}`;
    throw new DiscGeomError("INVALID_OPTION", message, { field: "min", value: min });
  }
  const [targets, hosts] = indexPair(p, q);
  requirePrecise(targets, "P", "candidates");
  const near = new Neighborhood(targets, hosts, max + precisionOf(targets, hosts).total);
  const values = new Float64Array(countCombinations(near, targets.size) + 1);
  let count = 0;
  const add = (value: number): void => {
    if (value >= min && value <= max) values[count++] = value;
  };
  add(0);
  const [points, discs] = [targets.sorted, hosts.sorted];
  for (let a = 0; a < targets.size; a++) {
    near.visit(a);
    for (let h = 0; h < near.hostCount; h++) add(signedGap(points, a, discs, near.hosts[h]));
    for (let k = 0; k < near.pointCount; k++) {
      const b = near.points[k];
      add(signedGap(points, a, points, b) / 2);
      for (let h = 0; h < near.hostCount; h++) add(onBisector(points, a, b, discs, near.hosts[h]));
      for (let l = 0; l < k; l++) add(acuteCircumradius(points, a, b, near.points[l]));
    }
  }
  const sorted = values.subarray(0, count).sort();
  const distinct: number[] = [];
  for (let k = 0; k < count; k++) if (k === 0 || sorted[k] !== sorted[k - 1]) distinct.push(sorted[k]);
  return distinct;
}

/** The later points and the discs that can share a value of at most `reach` with one point. */
class Neighborhood {
  readonly points: Int32Array;
  readonly hosts: Int32Array;
  pointCount = 0;
  hostCount = 0;
  private readonly p: DiscIndex;
  private readonly q: DiscIndex;
  private readonly reach: number;

  constructor(p: DiscIndex, q: DiscIndex, reach: number) {
    this.p = p.inSortedOrder();
    this.q = q.inSortedOrder();
    this.reach = reach;
    this.points = new Int32Array(p.size);
    this.hosts = new Int32Array(q.size);
  }

  visit(a: number): void {
    const { p, q, points, reach } = this;
    const { x, y } = p.sorted;
    const found = p.within(x[a], y[a], 0, 2 * reach, points);
    this.pointCount = 0;
    for (let k = 0; k < found; k++) if (points[k] > a) points[this.pointCount++] = points[k];
    // One order whatever the reach, so that a range gives the very values of the full list.
    points.subarray(0, this.pointCount).sort();
    this.hostCount = q.within(x[a], y[a], -1, reach, this.hosts);
  }
}

function countCombinations(near: Neighborhood, size: number): number {
  let total = 0;
  for (let a = 0; a < size; a++) {
    near.visit(a);
    total += (near.pointCount + 1) * (near.hostCount + near.pointCount / 2);
    if (total <= MAX_COMBINATIONS) continue;
    const message =
      `candidates would try more than ${MAX_COMBINATIONS} combinations of points and discs; ` +
      "give a smaller max, or use approximateMinHausdorff, which needs no candidates";
    throw new DiscGeomError("TOO_LARGE", message);
  }
  return total;
}

/** The distance from two points to where their bisector enters a disc. NaN if it misses or starts inside. */
function onBisector({ x, y }: DiscSet, a: number, b: number, discs: DiscSet, host: number): number {
  const dx = x[b] - x[a];
  const dy = y[b] - y[a];
  const length = norm(dx, dy);
  // The disc's center, measured from the midpoint, across the bisector and along it.
  const cx = discs.x[host] - x[a] - dx / 2;
  const cy = discs.y[host] - y[a] - dy / 2;
  const across = (cx * dx + cy * dy) / length;
  const along = Math.abs(cx * dy - cy * dx) / length;
  const entry = along - Math.sqrt((discs.r[host] - across) * (discs.r[host] + across));
  return entry > 0 ? norm(length / 2, entry) : Number.NaN;
}

/** NaN unless the triangle is acute: otherwise two of its corners decide the smallest circle around it. */
function acuteCircumradius({ x, y }: DiscSet, a: number, b: number, c: number): number {
  const ux = x[b] - x[a];
  const uy = y[b] - y[a];
  const vx = x[c] - x[a];
  const vy = y[c] - y[a];
  const wx = x[c] - x[b];
  const wy = y[c] - y[b];
  if (ux * vx + uy * vy <= 0 || ux * wx + uy * wy >= 0 || vx * wx + vy * wy <= 0) return Number.NaN;
  // The law of sines at the largest angle, which is 60° to 90°, so that even a needle loses no digits.
  const u = norm(ux, uy);
  const v = norm(vx, vy);
  const w = norm(wx, wy);
  if (w >= u && w >= v) return (w / 2) * ((u * v) / Math.abs(ux * vy - uy * vx));
  if (v >= u) return (v / 2) * ((u * w) / Math.abs(ux * wy - uy * wx));
  return (u / 2) * ((v * w) / Math.abs(vx * wy - vy * wx));
}
