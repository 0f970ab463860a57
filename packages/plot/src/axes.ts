// Three dimensions are drawn by orthographic projection, under which a ball is a disc of the same radius.
import type { Point, PointSet } from "@discgeom/geom-primitives";
import type { Balls, Place, Places } from "./coordinates";

export type Vector = readonly [x: number, y: number, z: number];

/** A direction of length 1, with what a picture calls it. */
export interface Axis {
  name: string;
  direction: Vector;
}

/** Three perpendicular axes. The last points up. */
export type Axes = readonly [Axis, Axis, Axis];

export const cartesianAxes: Axes = [
  { name: "x", direction: [1, 0, 0] },
  { name: "y", direction: [0, 1, 0] },
  { name: "z", direction: [0, 0, 1] },
];

/** The squared ratio of the polar radius of WGS 84 to its equatorial one. */
const squash: number = (1 - 1 / 298.257223563) ** 2;

const earthAxes: Axes = [
  { name: "0°E", direction: [1, 0, 0] },
  { name: "90°E", direction: [0, 1, 0] },
  { name: "North Pole", direction: [0, 0, 1] },
];

/** The mean of points that lie some 25° from their middle has this share of their distance from the Earth's center. */
const worldwideMean: number = 0.9;

/**
 * East, north and up above the mean of Earth-centered points. Up is the normal of the ellipsoid.
 * Worldwide points share no such directions, and get the Earth's own axes.
 */
export function localAxes(sets: Places[]): Axes {
  const sum = (axis: keyof Places): number =>
    sets.reduce((total, set) => total + (set[axis]?.reduce((a, b) => a + b, 0) ?? 0), 0);
  const [x, y, z] = [sum("x"), sum("y"), sum("z")];
  let lengths = 0;
  for (const set of sets) {
    for (let i = 0; i < set.x.length; i++) lengths += Math.hypot(set.x[i], set.y[i], set.z?.[i] ?? 0);
  }
  if (Math.hypot(x, y, z) < worldwideMean * lengths) return earthAxes;
  const [longitude, latitude] = [Math.atan2(y, x), Math.atan2(z, squash * Math.hypot(x, y))];
  const [cos, sin] = [Math.cos(longitude), Math.sin(longitude)];
  const [level, rise] = [Math.cos(latitude), Math.sin(latitude)];
  return [
    { name: "east", direction: [-sin, cos, 0] },
    { name: "north", direction: [-rise * cos, -rise * sin, level] },
    { name: "up", direction: [level * cos, level * sin, rise] },
  ];
}

export function along([a, b, c]: Vector, { x, y, z = 0 }: Place): number {
  return a * x + b * y + c * z;
}

export function allAlong([a, b, c]: Vector, { x, y, z }: Places): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = a * x[i] + b * y[i] + (z ? c * z[i] : 0);
  return result;
}

/** The view in which one direction points right and another points up. */
export class Orthographic {
  private readonly right: Vector;
  private readonly up: Vector;

  constructor(right: Vector, up: Vector) {
    this.right = right;
    this.up = up;
  }

  /** Keeps any other fields, such as a radius. */
  place<Input extends Place>(place: Input): Input & Point {
    return { ...place, x: along(this.right, place), y: along(this.up, place), z: undefined };
  }

  places(places: Places): PointSet {
    return { x: allAlong(this.right, places), y: allAlong(this.up, places) };
  }

  balls(balls: Balls): Balls {
    return { ...this.places(balls), r: balls.r };
  }
}
