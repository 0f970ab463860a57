import type { DiscIndex } from "./disc-index";

/** How far rounding can move the distances from a set of target discs to points placed in host discs. */
export interface Precision {
  /** The error of a computed gap between two discs. A lower bound must give this up. */
  gap: number;
  /** The distance within which a value and a lower bound cannot be told apart. */
  total: number;
}

/**
 * The rounding errors of a pair of sets, in O(n). Only hosts whose rims pass near the targets count. Radii do
 * not, since a rim that matters is no larger than the distance between two centers.
 */
export function precisionOf(targets: DiscIndex, hosts: DiscIndex): Precision {
  const box = targets.bounds;
  const { x, y, r } = hosts.sorted;
  const diagonal = Math.hypot(box.maxX - box.minX, box.maxY - box.minY);
  // The nearest host alone serves every target within `nearest + diagonal`.
  const nearest = hosts.nearest(box.minX, box.minY, -1) < 0 ? 0 : Math.max(0, hosts.distance);
  const reach = nearest + 2 * diagonal;
  let farthest = 0;
  for (let j = 0; j < x.length; j++) {
    const dx = x[j] - box.minX;
    const dy = y[j] - box.minY;
    const distance = Math.sqrt(dx * dx + dy * dy);
    const rim = distance - r[j];
    const error = 8 * Number.EPSILON * distance;
    if (distance > farthest && rim <= reach + error && rim >= -2 * diagonal - error) farthest = distance;
  }
  const span = farthest + diagonal;
  // With u = 2⁻⁵³, a distance is off by at most 3u of itself, and each of two radii and one limit adds u.
  const gap = 3 * Number.EPSILON * span;
  // A placed point is rounded to the grid of its coordinates, and then inward into its disc.
  const grid = Number.EPSILON * (Math.max(Math.abs(box.minX), Math.abs(box.minY)) + span);
  return { gap, total: 4 * gap + 4 * grid };
}

/** Whether a value and its lower bound agree within a relative tolerance, or within rounding. O(1). */
export function boundsMeet(
  lowerBound: number,
  value: number,
  precision: Precision,
  tolerance = 1e-9,
): boolean {
  return value - lowerBound <= tolerance * value + precision.total;
}
