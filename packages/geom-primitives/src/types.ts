/** A position in the plane. */
export interface Point {
  x: number;
  y: number;
}

/** A closed disc, or the circle that bounds it. */
export interface Disc extends Point {
  r: number;
}

/** Points as columns of equal length. */
export interface PointSet {
  x: Float64Array;
  y: Float64Array;
}

/** Discs as columns of equal length. A precise point is a disc of radius 0. */
export interface DiscSet extends PointSet {
  r: Float64Array;
}

/** The forms in which discs are accepted: rows `[x, y, r]`, objects or columns. A missing radius is 0. */
export type DiscsLike =
  | readonly (readonly [x: number, y: number, r?: number])[]
  // What TypeScript infers for a variable that holds rows. Their length is checked at run time.
  | readonly (readonly number[])[]
  | readonly { x: number; y: number; r?: number }[]
  | { x: ArrayLike<number>; y: ArrayLike<number>; r?: ArrayLike<number> | number };

/** Points in three dimensions, as columns of equal length. */
export interface PointSet3d extends PointSet {
  z: Float64Array;
}

/** The forms in which the space `3d` accepts balls: rows `[x, y, z, r]`, objects or columns. A missing radius is 0. */
export type BallsLike =
  | readonly (readonly [x: number, y: number, z: number, r?: number])[]
  // What TypeScript infers for a variable that holds rows. Their length is checked at run time.
  | readonly (readonly number[])[]
  | readonly { x: number; y: number; z: number; r?: number }[]
  | { x: ArrayLike<number>; y: ArrayLike<number>; z: ArrayLike<number>; r?: ArrayLike<number> | number };
