import type { Point, PointSet } from "@discgeom/geom-primitives";
import type { Ball, Balls, Place, Places } from "@discgeom/plot/internal";
import type { Sets } from "../scene/scene";

/** How the canvas shows a space. Places are in the solver's coordinates, and pixels are CSS pixels, y down. */
export interface Lens {
  width: number;
  height: number;
  /** Pixels for each unit of length, in the middle of the canvas. */
  readonly scale: number;
  /** What the scale bar needs to add, or null where no one scale holds. */
  readonly scaleNote: string | null;
  /** False once the visitor has panned or zoomed, after which a resize keeps their view. */
  readonly fitted: boolean;

  toScreen(place: Place): Point;
  toPixels(places: Places): PointSet;
  /** The pixel halfway along the shortest way between two places. */
  middleOf(a: Place, b: Place): Point;
  /** Whether the rim of a disc crosses the canvas. */
  showsRim(discs: Balls): (index: number) => boolean;
  /** Whether a pixel is inside a disc as it is drawn. */
  covers(discs: Balls, pixel: Point): (index: number) => boolean;
  traceDisc(path: CanvasRenderingContext2D, disc: Ball): void;
  /** The shortest way between two places. */
  traceLine(path: CanvasRenderingContext2D, a: Place, b: Place): void;
  /** What lies under the scene, and what lies over it. */
  drawBackdrop?(context: CanvasRenderingContext2D, colors: Record<"muted" | "land", string>): void;
  drawLabels?(context: CanvasRenderingContext2D, colors: Record<"muted" | "surface", string>): void;

  /** Moves the picture by a number of pixels. */
  pan(dx: number, dy: number): void;
  /** Moves a place to the middle. */
  center(place: Place): void;
  /** Zooms about a pixel, by default the middle. */
  zoom(factor: number, about?: Point): void;
  /** Shows every center, and every disc that does not dwarf their spread. */
  fit(sets: Sets): void;
  /** Centers on a pair of points, about a third of the view apart. */
  frame(a: Place, b: Place, leastSpan: number): void;
}

export function isOnCanvas({ width, height }: Lens, x: number, y: number): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}
