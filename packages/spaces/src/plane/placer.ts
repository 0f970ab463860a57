// Placing points in the plane.

import {
  compareDistance,
  type Disc,
  discAt,
  farthestInDisc,
  nearestInDisc,
  type Point,
  type PointSet,
} from "@discgeom/geom-primitives";
import { largestCoordinate, precisionOf, surelyInside } from "@discgeom/geom-primitives/internal";
import type { Discs } from "../seam/metric";
import type { Placer } from "../seam/placer";
import { type PlaneDiscs, type PlaneIndex, planeDiscs } from "./metric";

// Scratch values, so that placing a point creates no object.
const disc: Disc = { x: 0.5, y: 0.5, r: 0.5 };
const point: Point = { x: 0.5, y: 0.5 };

/** Allocating a column is much of the work on a small set, so small sets of points share their radii. */
const sharedZeros: Float64Array[] = [];
const SHARED_BELOW = 64;

function zeros(count: number): Float64Array {
  if (count >= SHARED_BELOW) return new Float64Array(count);
  sharedZeros[count] ??= new Float64Array(count);
  return sharedZeros[count];
}

/** Hands points to the searches, without a copy. */
export function planePoints({ x, y }: PointSet): PlaneDiscs {
  return planeDiscs({ x, y, r: zeros(x.length) });
}

export function createPoints(count: number): PlaneDiscs {
  return planePoints({ x: new Float64Array(count), y: new Float64Array(count) });
}

export const planePlacer: Placer = {
  tolerance: 1e-9,
  createPoints,
  centers: ({ x, y }: PlaneDiscs) => planePoints({ x: x.slice(), y: y.slice() }),

  copyPoint(points: PlaneDiscs, i: number, from: PlaneDiscs, j: number): void {
    points.x[i] = from.x[j];
    points.y[i] = from.y[j];
  },

  placeNear(points: PlaneDiscs, discs: PlaneDiscs, i: number, others: PlaneDiscs, j: number): void {
    nearestInDisc(discAt(discs, i, disc), others.x[j], others.y[j], point);
    points.x[i] = point.x;
    points.y[i] = point.y;
  },

  placeFar(points: PlaneDiscs, discs: PlaneDiscs, i: number, others: PlaneDiscs, j: number): void {
    farthestInDisc(discAt(discs, i, disc), others.x[j], others.y[j], point);
    points.x[i] = point.x;
    points.y[i] = point.y;
  },

  toInput: (index: PlaneIndex, points: PlaneDiscs) => index.input.toInputOrder(points),
  fromInput: (index: PlaneIndex, points: PointSet, original?: Discs) =>
    original ?? planePoints(index.input.toSortedOrder(points)),

  precision: (targets: PlaneIndex, hosts: PlaneIndex) => precisionOf(targets.tree, hosts.view().tree),
  // With u = 2⁻⁵³ a distance is off by at most 3u of itself, and each radius adds u.
  distanceError: (distance: number) => 3 * Number.EPSILON * distance,
  coordinateError: ({ tree }: PlaneIndex) => 64 * Number.EPSILON * largestCoordinate(tree),
  magnitude: ({ x, y, r }: PlaneDiscs, i: number) => Math.abs(x[i]) + Math.abs(y[i]) + r[i],
};

export function planeContains(discs: PlaneDiscs, points: PlaneDiscs, i: number): boolean {
  const px = points.x[i];
  const py = points.y[i];
  if (surelyInside(discAt(discs, i, disc), px, py)) return true;
  return Number.isFinite(px + py) && compareDistance(px, py, disc.x, disc.y, disc.r) <= 0;
}
