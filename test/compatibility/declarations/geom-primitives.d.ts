import type * as Current from "@discgeom/geom-primitives";

declare class DiscGeomError extends Error {
  readonly name: string;
  readonly code: string;
  readonly details: ErrorDetails;
  constructor(code: string, message: string, details?: ErrorDetails);
}
// No program can build an index by hand, so the functions below take and return the current class.
declare class DiscIndex {
  private constructor();
  static from(discs: DiscsLike): DiscIndex;
  get size(): number;
  get sorted(): DiscSet;
  get order(): Int32Array;
  inputIndex(position: number): number;
  inputIndices(positions: ArrayLike<number>): number[];
  toInputOrder({ x, y }: PointSet): PointSet;
  toSortedOrder({ x, y }: PointSet): PointSet;
  get bounds(): {
    minX: number;
    minY: number;
    maxX: number;
    maxY: number;
    minR: number;
    maxR: number;
  };
  get distance(): number;
  get work(): number;
  get costlyWork(): number;
  inSortedOrder(): DiscIndex;
  nearest(x: number, y: number, weight?: RadiusWeight, limit?: number): number;
  some(x: number, y: number, weight: RadiusWeight, limit: number): number;
  within(x: number, y: number, weight: RadiusWeight, limit: number, out: Int32Array): number;
  pool(): DiscPool;
}
declare class Star {
  readonly center: Point;
  solve(discs: DiscSet, members: ArrayLike<number>, count: number, host?: Disc): number;
}
declare const optionRules: Readonly<
  Record<"boolean" | "text" | "integer" | "nonNegative" | "callback" | "signal", OptionRule>
>;
declare function assignDiscs(discs: DiscSet, centers: Current.DiscIndex, enough: number): Int32Array;
declare function boundsMeet(
  lowerBound: number,
  value: number,
  precision: Precision,
  tolerance?: number,
): boolean;
declare function checkOptions(options: unknown, rules: Readonly<Record<string, OptionRule>>): void;
declare function circleCrossings(a: Disc, b: Disc): Point[];
declare function compareDistance(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  r: number,
  s?: number,
): number;
declare function discAt(discs: DiscSet, i: number, out?: Disc): Disc;
declare function enclosingCircle(
  discs: DiscsLike,
  options?: {
    within?: Disc;
  },
): Disc;
declare function exactIntegers(values: readonly number[]): bigint[];
declare function farthestDisc(
  from: DiscSet,
  fromWeight: RadiusWeight,
  to: Current.DiscIndex,
  toWeight: RadiusWeight,
): FarthestDisc;
declare function farthestInDisc(disc: Disc, x: number, y: number, out?: Point): Point;
declare function inCircle(a: Point, b: Point, c: Point, d: Point): number;
declare function indexPair(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  names?: readonly [string, string],
): [Current.DiscIndex, Current.DiscIndex];
declare function nearestBound(targets: Current.DiscIndex, hosts: Current.DiscIndex): FarthestDisc;
declare function nearestInDisc(disc: Disc, x: number, y: number, out?: Point): Point;
declare function norm(dx: number, dy: number): number;
declare function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number;
declare function precisionOf(targets: Current.DiscIndex, hosts: Current.DiscIndex): Precision;
declare function seededRandom(seed: number): () => number;
declare function selectDiscs(discs: DiscSet, indices: ArrayLike<number>): DiscSet;
declare function signedGap(a: DiscSet, i: number, b: DiscSet, j: number): number;
declare function tangentCircles(a: Disc, b: Disc, c: Disc): Disc[];
declare function toDiscSet(discs: DiscsLike, options?: DiscSetOptions): DiscSet;

export {
  assignDiscs,
  boundsMeet,
  checkOptions,
  circleCrossings,
  compareDistance,
  type Disc,
  DiscGeomError,
  DiscIndex,
  type DiscPool,
  type DiscSet,
  type DiscSetOptions,
  type DiscsLike,
  type DiscsOrIndex,
  discAt,
  type ErrorDetails,
  enclosingCircle,
  exactIntegers,
  type FarthestDisc,
  farthestDisc,
  farthestInDisc,
  inCircle,
  indexPair,
  nearestBound,
  nearestInDisc,
  norm,
  type OptionRule,
  optionRules,
  orientation,
  type Point,
  type PointSet,
  type Precision,
  precisionOf,
  type RadiusWeight,
  Star,
  seededRandom,
  selectDiscs,
  signedGap,
  tangentCircles,
  toDiscSet,
};

interface Disc extends Point {
  r: number;
}
interface DiscPool {
  readonly work: number;
  takeWithin(x: number, y: number, limit: number, out: Int32Array): number;
  takeNearest(x: number, y: number, limit: number): number;
}
interface DiscSet extends PointSet {
  r: Float64Array;
}
interface DiscSetOptions {
  name?: string;
  allowEmpty?: boolean;
  allowNegativeRadius?: boolean;
}
interface ErrorDetails {
  set?: string;
  index?: number;
  indices?: number[];
  field?: string;
  value?: unknown;
}
interface FarthestDisc {
  value: number;
  from: number;
  to: number;
}
interface Point {
  x: number;
  y: number;
}
interface PointSet {
  x: Float64Array;
  y: Float64Array;
}
interface Precision {
  gap: number;
  total: number;
}
type DiscsLike =
  | readonly (readonly [x: number, y: number, r?: number])[]
  | readonly {
      x: number;
      y: number;
      r?: number;
    }[]
  | {
      x: ArrayLike<number>;
      y: ArrayLike<number>;
      r?: ArrayLike<number> | number;
    };
type DiscsOrIndex = DiscsLike | Current.DiscIndex;
type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];
type RadiusWeight = -1 | 0 | 1;
