import type { Disc, DiscSet, Point, PointSet } from "@discgeom/geom-primitives";
import {
  type GeoContext,
  type GeoPermissibleObjects,
  type GeoProjection,
  geoPath,
  geoTransform,
} from "d3-geo";
import type { View } from "../view";
import type { Globe } from "./globe";

/** What a path is traced on: a canvas, or the data of an SVG path. */
export type PathSink = GeoContext;

/** Clipped shapes end this many pixels outside the panel, so that the cut is not seen. */
const bleed: number = 8;

/**
 * A view of the globe in pixels, north up. The view's x and y are the longitude and latitude of its middle, and its
 * scale is in pixels for each unit of length there. The sky is seen from inside, so east is to the left.
 *
 * d3 draws the shapes. Sets of points are projected from typed arrays, by the same formulas.
 */
export abstract class GlobeMap {
  readonly globe: Globe;
  readonly view: View;
  /** Whether it shows the whole globe. */
  abstract readonly whole: boolean;
  /** 1 if east is to the right, and −1 if to the left. */
  protected readonly eastward: number;
  protected readonly projection: GeoProjection;

  constructor(globe: Globe, view: View, projection: GeoProjection) {
    const { width, height } = view;
    this.globe = globe;
    this.view = view;
    this.eastward = globe.isSky ? -1 : 1;
    this.projection = projection
      .reflectX(globe.isSky)
      .translate([width / 2, height / 2])
      .precision(0.2)
      .clipExtent([
        [-bleed, -bleed],
        [width + bleed, height + bleed],
      ]);
  }

  abstract toPixels(places: PointSet): PointSet;

  /** The place under a pixel. One that is off the map gives a place on its edge. */
  abstract toPlace(pixel: Point): Point;

  /** Whether the rim of a disc may cross the panel. */
  abstract showsRim(discs: DiscSet): (index: number) => boolean;

  /** Traces a disc, so that a fill covers its inside. */
  abstract traceDisc(sink: PathSink, disc: Disc): void;

  toPixel({ x, y }: Point): Point {
    const pixels = this.toPixels({ x: Float64Array.of(x), y: Float64Array.of(y) });
    return { x: pixels.x[0], y: pixels.y[0] };
  }

  /** Traces GeoJSON. */
  trace(sink: PathSink, shape: GeoPermissibleObjects): void {
    const { globe, projection } = this;
    const conformal = geoTransform({
      point(x, y) {
        this.stream.point(x, globe.toSphere(y));
      },
    });
    geoPath({ stream: (output) => conformal.stream(projection.stream(output)) }, sink)(shape);
  }

  traceGeodesic(sink: PathSink, a: Point, b: Point): void {
    const coordinates = this.globe.route(a, b, 5).map(({ x, y }) => [x, y]);
    this.trace(sink, { type: "LineString", coordinates });
  }
}

/** What a scale bar must add where the scale grows by over 2% toward the corners, or null on a world map. */
export function scaleNote({ globe, view, whole }: GlobeMap): string | null {
  if (whole) return null;
  const corner = Math.hypot(view.width, view.height) / 2 / view.scale;
  return (corner / (2 * globe.radius)) ** 2 > 0.02 ? "at the center" : "";
}
