// What a picture asks of a space: the plane, three dimensions and the globe each have a layout made of charts.
import type { Point, PointSet } from "@discgeom/geom-primitives";
import type { Ball, Balls, Place, Places } from "./coordinates";
import type { View } from "./view";

export const panelWidth: number = 440;
export const closeUpHeight: number = 240;
/** The pixels kept clear around the data. */
export const margins = { overview: 24, closeUp: 26 } as const;

/** How one panel shows a space. */
export interface Chart {
  view: View;
  /** What the scale bar needs to add, or null where no one scale holds. */
  scaleNote: string | null;
  /** Markup to go under the discs, and over them. Neither hides a point. */
  under: string;
  over: string;
  toPixel(place: Place): Point;
  /** Pixels, which are NaN for what the chart leaves out. */
  toPixels(places: Places): PointSet;
  /** Whether a disc is drawn: its rim crosses the panel. One that covers the panel would only tint it. */
  showsRim(discs: Balls): (index: number) => boolean;
  /** Path data for a disc, and for the shortest way between two places. */
  circle(disc: Ball): string;
  line(a: Place, b: Place): string;
}

/** The charts of a picture, which has a column for each end of the range. */
export interface Layout {
  /** The same in every column. */
  overviews: Chart[];
  /** One for each witness pair. `outline` is markup that shows its place in the first overview. */
  closeUps: { chart: Chart; outline: string }[];
  /** The part of the limits on marks that each panel gets, so that the file stays under its size. */
  share: number;
}
