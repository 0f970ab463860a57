// How three dimensions keep balls, and the straight distance between their centers.
import type { Layout } from "@discgeom/geom-primitives/internal";
import { type XyzDiscs, xyzLayout } from "../xyz/discs";

export type Balls = XyzDiscs;

export function allocate(count: number): Balls {
  const column = (): Float64Array => new Float64Array(count);
  return { x: column(), y: column(), z: column(), r: column() } as Balls;
}

export const layout: Layout<Balls> = /* @__PURE__ */ xyzLayout(allocate, () => []);

export function length(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** The same rounded formula as the index uses, so that the two always agree. */
export function distance(a: Balls, i: number, b: Balls, j: number): number {
  const dx = b.x[j] - a.x[i];
  const dy = b.y[j] - a.y[i];
  const dz = b.z[j] - a.z[i];
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

export function setPoint(points: Balls, i: number, x: number, y: number, z: number): void {
  points.x[i] = x;
  points.y[i] = y;
  points.z[i] = z;
}

export function copyPoint(points: Balls, i: number, from: Balls, j: number): void {
  points.x[i] = from.x[j];
  points.y[i] = from.y[j];
  points.z[i] = from.z[j];
}

/** Writes two unit vectors to `out` that are at right angles to each other and to the unit vector (x, y, z). */
export function perpendiculars(x: number, y: number, z: number, out: Float64Array): void {
  // The branchless basis of Duff and others (2017), which loses no digits in any direction.
  const sign = z < 0 ? -1 : 1;
  const a = -1 / (sign + z);
  const b = x * y * a;
  out[0] = 1 + sign * x * x * a;
  out[1] = sign * b;
  out[2] = -sign * x;
  out[3] = b;
  out[4] = sign + y * y * a;
  out[5] = -y;
}
