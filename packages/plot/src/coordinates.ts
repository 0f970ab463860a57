import type { DiscSet, Point, PointSet } from "@discgeom/geom-primitives";

export type Side = "p" | "q";
export const sides: readonly Side[] = ["p", "q"];

// The solver's coordinates in any space. Only three dimensions have a z.
export type Place = Point & { z?: number };
export type Places = PointSet & { z?: Float64Array };
export type Ball = Place & { r: number };
export type Balls = DiscSet & Places;

/** The two points that set a distance, P's first: where they are placed, and the discs that they may lie in. */
export interface WitnessPair {
  places: Place[];
  discs: Ball[];
}

export function placeAt({ x, y, z }: Places, index: number): Place {
  return z ? { x: x[index], y: y[index], z: z[index] } : { x: x[index], y: y[index] };
}

/** A few balls as a set. */
export function ballsOf(list: Ball[]): Balls {
  const column = (axis: keyof Ball): Float64Array => Float64Array.from(list, (ball) => ball[axis] ?? 0);
  return { x: column("x"), y: column("y"), z: column("z"), r: column("r") };
}

export function ballAt(balls: Balls, index: number): Ball {
  return { ...placeAt(balls, index), r: balls.r[index] };
}
