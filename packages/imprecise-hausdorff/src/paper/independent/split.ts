import { norm, orientation, type Point, type PointSet } from "@discgeom/geom-primitives";
import { type FeasibleRegions, NO_POINTS } from "./feasible-regions";

/** Some points given to each of two regions, and the spots that serve them. */
interface Split {
  shares: number[][];
  spots: Point[];
}

/**
 * A spot in each of two regions that together stab the discs around k points, if there are such spots.
 * Appendix C does not say how to find them.
 *
 * It gives the worst served point to one region or the other, and goes on from there. The bisector of the spots
 * separates their shares, so a branch ends when no line does. That leaves each branch a split by a line of its
 * own, of which there are O(k²). A few branches are usual; points on a circle take many more.
 */
export function splitBetween(
  regions: FeasibleRegions,
  hosts: Int32Array,
  points: Int32Array,
): Point[] | undefined {
  const start = Array.from(hosts, (host) => regions.stab(host, NO_POINTS) as Point);
  const stack: Split[] = [{ shares: [[], []], spots: start }];
  for (let split = stack.pop(); split; split = stack.pop()) {
    const worst = worstServed(regions, split.spots, points);
    if (worst < 0) return split.spots;
    const away = split.spots.map(({ x, y }) => norm(regions.p.x[worst] - x, regions.p.y[worst] - y));
    // The nearer region goes on top.
    for (const side of away[0] < away[1] ? [1, 0] : [0, 1]) {
      const shares = split.shares.with(side, [...split.shares[side], worst]);
      const spot = regions.stab(hosts[side], shares[side]);
      if (spot && areSeparable(regions.p, shares[0], shares[1])) {
        stack.push({ shares, spots: split.spots.with(side, spot) });
      }
    }
  }
  return undefined;
}

/**
 * Whether a line parts two shares of distinct points, exactly. If it does, it can turn until it runs from a point a
 * of the left share to a point b of the right one, with any other points on it behind a or beyond b.
 */
export function areSeparable({ x, y }: PointSet, left: number[], right: number[]): boolean {
  if (left.length === 0 || right.length === 0) return true;
  const isLeft = (a: number, b: number, i: number): boolean => {
    if (i === a || i === b) return i === a;
    const turn = orientation(x[a], y[a], x[b], y[b], x[i], y[i]);
    return turn === 0 ? (x[i] - x[a]) * (x[b] - x[a]) + (y[i] - y[a]) * (y[b] - y[a]) < 0 : turn > 0;
  };
  const parts = (a: number, b: number): boolean =>
    left.every((i) => isLeft(a, b, i)) && !right.some((i) => isLeft(a, b, i));
  // The newest points lie nearest to the line.
  const [as, bs] = [left.toReversed(), right.toReversed()];
  return as.some((a) => bs.some((b) => parts(a, b)));
}

/** The point farthest from both spots, or −1 if all are within d. */
function worstServed({ p, d }: FeasibleRegions, [a, b]: Point[], points: Int32Array): number {
  let worst = -1;
  let greatest = d;
  for (const i of points) {
    const distance = Math.min(norm(p.x[i] - a.x, p.y[i] - a.y), norm(p.x[i] - b.x, p.y[i] - b.y));
    if (distance > greatest) {
      greatest = distance;
      worst = i;
    }
  }
  return worst;
}
