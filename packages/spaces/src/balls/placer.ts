// Placing points in balls.
import type { PointSet3d } from "@discgeom/geom-primitives";
import { exactIntegers, type Precision } from "@discgeom/geom-primitives/internal";
import { NEAR_SIDE } from "../seam/metric";
import type { Placer } from "../seam/placer";
import { allocate, type Balls, copyPoint, distance, setPoint } from "./balls";
import { type BallIndex, boundsOf, diagonalOf, largestCoordinate } from "./metric";

const AXES = ["x", "y", "z"] as const;

/** Moves point k to the spot of ball i that is nearest to (x, y, z). */
export function placeInside(
  points: Balls,
  k: number,
  balls: Balls,
  i: number,
  x: number,
  y: number,
  z: number,
): void {
  setPoint(points, k, x, y, z);
  if (!isSurelyInside(points, k, balls, i))
    placeOnRim(points, k, balls, i, x - balls.x[i], y - balls.y[i], z - balls.z[i]);
}

/** Moves point k to the rim of ball i, in a direction from its center, or along x if that is zero. It is rounded inward. */
export function placeOnRim(
  points: Balls,
  k: number,
  balls: Balls,
  i: number,
  dx: number,
  dy: number,
  dz: number,
): void {
  const away = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const ux = away > 0 ? dx / away : 1;
  const uy = away > 0 ? dy / away : 0;
  const uz = away > 0 ? dz / away : 0;
  let step = 2 * Number.EPSILON * balls.r[i] + Number.MIN_VALUE;
  for (let reach = balls.r[i]; reach > 0; reach -= step, step *= 2) {
    const x = balls.x[i] + ux * reach;
    const y = balls.y[i] + uy * reach;
    const z = balls.z[i] + uz * reach;
    setPoint(points, k, x, y, z);
    if (isSurelyInside(points, k, balls, i)) return;
    step = Math.max(step, 0.25 * Number.EPSILON * (Math.abs(x * ux) + Math.abs(y * uy) + Math.abs(z * uz)));
  }
  copyPoint(points, k, balls, i);
}

export function isSurelyInside(points: Balls, k: number, balls: Balls, i: number): boolean {
  const dx = points.x[k] - balls.x[i];
  const dy = points.y[k] - balls.y[i];
  const dz = points.z[k] - balls.z[i];
  const r = balls.r[i];
  // With u = 2⁻⁵³, the left side is off by at most 5u and the right by 2u, relatively; the margin is 8u.
  if (dx * dx + dy * dy + dz * dz < r * r * (1 - 4 * Number.EPSILON)) return true;
  // Along an axis an exact difference needs no margin, which keeps round answers round.
  if (dx === 0 && dy === 0) return isExactlyWithin(points.z[k], balls.z[i], r);
  if (dx === 0 && dz === 0) return isExactlyWithin(points.y[k], balls.y[i], r);
  return dy === 0 && dz === 0 && isExactlyWithin(points.x[k], balls.x[i], r);
}

function isExactlyWithin(value: number, center: number, r: number): boolean {
  const difference = value - center;
  return Math.abs(difference) <= r && center + difference === value && value - difference === center;
}

/** Exact. */
export function ballContains(balls: Balls, points: Balls, i: number): boolean {
  if (isSurelyInside(points, i, balls, i)) return true;
  const numbers = AXES.flatMap((axis) => [points[axis][i], balls[axis][i]]);
  if (!numbers.every(Number.isFinite)) return false;
  const [px, x, py, y, pz, z, r] = exactIntegers([...numbers, balls.r[i]]);
  return (px - x) ** 2n + (py - y) ** 2n + (pz - z) ** 2n <= r * r;
}

// With u = 2⁻⁵³ a distance is off by at most 3.5u of itself, and each of two radii and one limit adds u.
const distanceError = (apart: number): number => 4 * Number.EPSILON * apart;

/** As in the plane, only hosts whose rims pass near the targets count, and radii do not. */
function precision(targets: BallIndex, hosts: BallIndex): Precision {
  const [minX, minY, minZ] = boundsOf(targets);
  const corner = allocate(1);
  setPoint(corner, 0, minX, minY, minZ);
  const diagonal = diagonalOf(targets);
  const { discs } = hosts;
  const nearest = hosts.view().nearest(corner, 0, NEAR_SIDE);
  // The nearest host alone serves every target within its own gap and a diagonal.
  const reach = Math.max(0, distance(corner, 0, discs, nearest) - discs.r[nearest]) + 2 * diagonal;
  let farthest = 0;
  for (let j = 0; j < hosts.size; j++) {
    const apart = distance(corner, 0, discs, j);
    const rim = apart - discs.r[j];
    const error = 2 * distanceError(apart);
    if (apart > farthest && rim <= reach + error && rim >= -2 * diagonal - error) farthest = apart;
  }
  const span = farthest + diagonal;
  const gap = distanceError(span);
  // A placed point is rounded to the grid of its coordinates, and then inward into its ball.
  const grid = Number.EPSILON * (Math.hypot(minX, minY, minZ) + span);
  return { gap, total: 4 * gap + 4 * grid };
}

export function magnitude({ x, y, z, r }: Balls, i: number): number {
  return Math.abs(x[i]) + Math.abs(y[i]) + Math.abs(z[i]) + r[i];
}

export const ballPlacer: Placer = {
  tolerance: 1e-9,
  createPoints: allocate,
  centers: ({ x, y, z }: Balls) =>
    ({ x: x.slice(), y: y.slice(), z: z.slice(), r: new Float64Array(x.length) }) as Balls,
  copyPoint,

  placeNear(points: Balls, balls: Balls, i: number, { x, y, z }: Balls, j: number): void {
    placeInside(points, i, balls, i, x[j], y[j], z[j]);
  },

  placeFar(points: Balls, balls: Balls, i: number, { x, y, z }: Balls, j: number): void {
    placeOnRim(points, i, balls, i, balls.x[i] - x[j], balls.y[i] - y[j], balls.z[i] - z[j]);
  },

  toInput(index: BallIndex, points: Balls): PointSet3d {
    const [x, y, z] = AXES.map((axis) => index.toInputOrder(points[axis]));
    return { x, y, z };
  },

  fromInput(index: BallIndex, points: PointSet3d, original?: Balls): Balls {
    if (original) return original;
    const [x, y, z] = AXES.map((axis) => index.toSortedOrder(points[axis]));
    return { x, y, z, r: new Float64Array(index.size) } as Balls;
  },

  precision,
  distanceError,
  coordinateError: (index: BallIndex) => 64 * Number.EPSILON * largestCoordinate(index),
  magnitude,
};
