import type { Disc, DiscsLike, Point } from "./geom-primitives.js";

declare class DiscArrangement {
  private constructor();
  static from(discs: DiscsLike): DiscArrangement;
  get vertexCount(): number;
  get arcCount(): number;
  get faceCount(): number;
  vertex(index: number): Vertex;
  arc(index: number): Arc;
  face(index: number): Face;
  faces(): IterableIterator<Face>;
  locate(x: number, y: number): Location;
  depthAt(x: number, y: number): number;
  discsAt(x: number, y: number): Int32Array;
  deepest(): Cell;
  unionArea(): number;
  facePath(index: number): string;
  unionPath(): string;
  validate(): void;
}
declare function groupPoints(points: DiscsLike, discs: DiscsLike): PointGroup[];
declare function maximalCells(discs: DiscsLike, options?: MaximalCellsOptions): Cell[];

export {
  type Arc,
  type Cell,
  type DirectedArc,
  DiscArrangement,
  type Face,
  groupPoints,
  type Location,
  type MaximalCellsOptions,
  maximalCells,
  type PointGroup,
  type Vertex,
};

interface Arc {
  circles: Int32Array;
  from: number;
  to: number;
  startAngle: number;
  sweep: number;
  inside: number;
  outside: number;
}
interface Cell {
  x: number;
  y: number;
  discs: Int32Array;
}
interface DirectedArc {
  arc: number;
  reversed: boolean;
}
interface Face {
  index: number;
  discs: Int32Array;
  depth: number;
  area: number;
  point: Point;
  boundary: DirectedArc[];
  holes: DirectedArc[][];
}
interface Location {
  kind: "vertex" | "arc" | "face";
  index: number;
}
interface MaximalCellsOptions {
  within?: Disc;
}
interface PointGroup {
  discs: Int32Array;
  points: Int32Array;
}
interface Vertex {
  x: number;
  y: number;
  circles: Int32Array;
  discs: Int32Array;
}
