import type { DiscSet, Point, PointSet } from "@discgeom/geom-primitives";

export type Side = "p" | "q";
export const sides: readonly Side[] = ["p", "q"];

// The solver's coordinates in any space. Only three dimensions have a z.
export type Place = Point & { z?: number };
export type Places = PointSet & { z?: Float64Array };
export type Ball = Place & { r: number };
export type Balls = DiscSet & Places;

export function placeAt({ x, y, z }: Places, index: number): Place {
  return z ? { x: x[index], y: y[index], z: z[index] } : { x: x[index], y: y[index] };
}

export function ballAt(balls: Balls, index: number): Ball {
  return { ...placeAt(balls, index), r: balls.r[index] };
}
