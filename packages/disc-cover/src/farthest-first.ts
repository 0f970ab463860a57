// Gonzalez's farthest-first traversal in any space: each further center is the point farthest from those chosen.
// The centers and the next farthest point are at least a radius apart, and any k centers must serve two of them
// together, so the radius is at most twice the optimum.
import {
  type Bound,
  CENTER,
  type Geometry,
  type Index,
  inChunks,
  type Steps,
} from "@discgeom/spaces/internal";

/** Points in spatial order whose farthest is kept track of together. */
const BLOCK = 256;

/**
 * At most k of the points, the first being the caller's first, and the lower bound that they prove. Once `isLate`,
 * it returns those that it has, which prove nothing.
 */
export function* farthestFirst(
  { metric, placer }: Geometry,
  points: Index,
  k: number,
  isLate: () => boolean,
): Steps<{ centers: number[]; bound: Bound }> {
  const { discs, size } = points;
  const distances = new Float64Array(size).fill(Infinity);
  const isFarther = (i: number, j: number): boolean =>
    distances[i] > distances[j] || (distances[i] === distances[j] && points.source(i) < points.source(j));
  const farthestOfBlock = new Int32Array(Math.ceil(size / BLOCK)).fill(-1);
  const findFarthest = (): number => {
    let farthest = 0;
    for (let block = 0; block < farthestOfBlock.length; block++) {
      if (farthestOfBlock[block] < 0) {
        let best = block * BLOCK;
        for (let i = best + 1; i < Math.min(size, (block + 1) * BLOCK); i++) if (isFarther(i, best)) best = i;
        farthestOfBlock[block] = best;
      }
      if (isFarther(farthestOfBlock[block], farthest)) farthest = farthestOfBlock[block];
    }
    return farthest;
  };

  const near = new Int32Array(size);
  const centers: number[] = [];
  let next = findFarthest();
  const approach = (start: number, end: number): void => {
    for (let n = start; n < end; n++) {
      const i = near[n];
      if (!metric.isWithin(discs, i, discs, next, distances[i])) continue;
      distances[i] = metric.distance(discs, i, discs, next);
      farthestOfBlock[Math.floor(i / BLOCK)] = -1;
    }
  };
  for (; centers.length < k && distances[next] > 0; next = findFarthest()) {
    if (centers.length > 0 && isLate()) return { centers, bound: { value: 0, targets: [next], hosts: [0] } };
    centers.push(next);
    yield* inChunks(points.within(discs, next, CENTER, distances[next], near), approach);
    yield;
  }
  const value = Math.max(0, distances[next] - 2 * placer.distanceError(distances[next])) / 2;
  return { centers, bound: { value, targets: [...centers, next], hosts: [...centers.keys()] } };
}
