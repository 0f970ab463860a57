// The maximal sets of balls that share a spot. What some balls share is either the whole of one of them, and then
// holds its center, or reaches a circle in which two of their spheres meet. So it is enough to try every center, and
// to sweep around every such circle. All rounding is outward: no set is missed, but one that just fails may be listed.
import { type Balls, distance } from "./balls";
import { CircleSweep } from "./circle-sweep";
import { has, MaximalSets, toggle } from "./maximal-sets";

/** Sets that hold the ball numbered `required`, or all sets if that is −1. O(n³ log n) where all balls overlap. */
export function maximalOverlaps(balls: Balls, required: number): number[][] {
  const { r } = balls;
  const found = new MaximalSets(r.length);
  const sweep = new CircleSweep(balls, required, found);
  for (let i = 0; i < r.length; i++) {
    const around = found.create();
    const neighbors: number[] = [];
    for (let j = 0; j < r.length; j++) {
      const apart = distance(balls, i, balls, j) * (1 - 4 * Number.EPSILON);
      if (apart <= r[j]) toggle(around, j);
      if (j !== i && apart <= r[i] + r[j]) neighbors.push(j);
    }
    if (required < 0 || has(around, required)) found.add(around, i);
    for (const j of neighbors) if (j < i) sweep.run(i, j, neighbors);
  }
  return found.list();
}
