import type { DiscsLike, Point } from "./geom-primitives.js";

declare class ApolloniusDiagram {
  private constructor();
  static from(discs: DiscsLike): ApolloniusDiagram;
  static from<T>(
    items: Iterable<T> | ArrayLike<T>,
    x: Accessor<T>,
    y: Accessor<T>,
    r?: Accessor<T>,
  ): ApolloniusDiagram;
  static inverted(discs: DiscsLike): ApolloniusDiagram;
  static inverted<T>(
    items: Iterable<T> | ArrayLike<T>,
    x: Accessor<T>,
    y: Accessor<T>,
    r?: Accessor<T>,
  ): ApolloniusDiagram;
  get size(): number;
  find(x: number, y: number, hint?: number): number;
  isHidden(i: number): boolean;
  hiddenBy(i: number): number;
  neighbors(i: number): number[];
  edges(): IterableIterator<Edge>;
  cellEdges(i: number): Edge[];
  vertices(): IterableIterator<Vertex>;
  hull(): number[];
  hullPolygon(options?: DrawOptions): Position[] | null;
  cellPolygon(i: number, bounds: Bounds, options?: DrawOptions): Position[] | null;
  cellPolygons(bounds: Bounds, options?: DrawOptions): IterableIterator<CellPolygon>;
  render(bounds: Bounds, context?: null, options?: DrawOptions): string;
  render(bounds: Bounds, context: PathContext, options?: DrawOptions): undefined;
  renderCell(i: number, bounds: Bounds, context?: null, options?: DrawOptions): string;
  renderCell(i: number, bounds: Bounds, context: PathContext, options?: DrawOptions): undefined;
  renderHull(context?: null, options?: DrawOptions): string;
  renderHull(context: PathContext, options?: DrawOptions): undefined;
  validate(): void;
}

export {
  type Accessor,
  ApolloniusDiagram,
  type Bounds,
  type CellPolygon,
  type DrawOptions,
  type Edge,
  type Hyperbola,
  type PathContext,
  type Position,
  type Vertex,
};

interface DrawOptions {
  tolerance?: number;
}
interface Edge {
  readonly sites: readonly [number, number];
  readonly t0: number;
  readonly t1: number;
  readonly kind: "hyperbola" | "segment" | "ray" | "line";
  readonly hyperbola: Hyperbola;
  pointAt(t: number): Point;
  clearanceAt(t: number): number;
}
interface Hyperbola {
  center: Point;
  axis: Point;
  a: number;
  b: number;
  c: number;
}
interface PathContext {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
}
interface Vertex {
  x: number;
  y: number;
  clearance: number;
  sites: number[];
}
type Accessor<T> = (item: T, index: number) => number;
type Bounds = readonly [xMin: number, yMin: number, xMax: number, yMax: number];
type CellPolygon = Position[] & {
  index: number;
};
type Position = [x: number, y: number];
