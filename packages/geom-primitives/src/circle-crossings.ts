import { compareDistance } from "./predicates/compare-distance";
import type { Disc, DiscSet, Point } from "./types";

/**
 * The points that two circles share, in O(1): none, one where they touch, or two, the first to the left of
 * the line from a's center to b's. Their number is exact and their coordinates are rounded. Concentric
 * circles give none, even when they are equal.
 */
export function circleCrossings(a: Disc, b: Disc): Point[] {
  const [small, large] = a.r <= b.r ? [a, b] : [b, a];
  const outer = compareDistance(a.x, a.y, b.x, b.y, large.r, small.r);
  const inner = compareDistance(a.x, a.y, b.x, b.y, large.r, -small.r);
  if (outer > 0 || inner < 0 || (a.x === b.x && a.y === b.y)) return [];
  const apart = Math.hypot(large.x - small.x, large.y - small.y);
  if (outer === 0 || inner === 0) {
    const reach = outer === 0 ? small.r : -small.r;
    return [
      {
        x: small.x + ((large.x - small.x) / apart) * reach,
        y: small.y + ((large.y - small.y) / apart) * reach,
      },
    ];
  }
  const out = new Float64Array(4);
  const column = (field: keyof Disc): Float64Array => Float64Array.of(small[field], large[field]);
  crossRims({ x: column("x"), y: column("y"), r: column("r") }, 0, 1, apart, out);
  const points = [0, 2].map((k) => ({ x: out[k], y: out[k + 1] }));
  return small === a ? points : points.reverse();
}

/**
 * Writes x and y of the two points where two rims cross, first the one to the left of the line from the smaller
 * disc to the larger. `apart` is the distance of the centers, above 0. Rims that miss give the smaller one's
 * nearest point twice. Measuring from the smaller disc keeps the error proportional to it.
 */
export function crossRims(
  { x, y, r }: DiscSet,
  small: number,
  large: number,
  apart: number,
  out: Float64Array,
): void {
  const radius = r[small];
  const ux = (x[large] - x[small]) / apart;
  const uy = (y[large] - y[small]) / apart;
  const reach = apart / 2 + ((radius - r[large]) / apart) * ((radius + r[large]) / 2);
  const along = Math.max(-radius, Math.min(radius, reach));
  const across = Math.sqrt(radius - along) * Math.sqrt(radius + along);
  out[0] = x[small] + ux * along - uy * across;
  out[1] = y[small] + uy * along + ux * across;
  out[2] = x[small] + ux * along + uy * across;
  out[3] = y[small] + uy * along - ux * across;
}
