// The whole globe in the Equal Earth projection, with the equator across the middle.
import type { Disc, DiscSet, Point, PointSet } from "@discgeom/geom-primitives";
import { geoCircle, geoEqualEarth } from "d3-geo";
import type { View } from "../view";
import { type Globe, radians, wrap } from "./globe";
import { GlobeMap, type PathSink } from "./globe-map";

/** Half the sides of the map of a sphere of radius 1. */
export const worldExtent = { halfWidth: 2.70663, halfHeight: 1.31737 } as const;

export class WorldMap extends GlobeMap {
  readonly whole: boolean = true;
  /** The radius of the globe in pixels. */
  private readonly size: number;

  constructor(globe: Globe, view: View) {
    super(globe, view, geoEqualEarth());
    this.size = view.scale * globe.radius;
    this.projection.rotate([-wrap(view.x), 0]).scale(this.size);
  }

  toPixels(places: PointSet): PointSet {
    const { size, view, eastward } = this;
    const parallels = this.globe.parallelsOf(places);
    const result = { x: new Float64Array(places.x.length), y: new Float64Array(places.x.length) };
    for (let i = 0; i < places.x.length; i++) {
      const turn = places.x[i] - view.x;
      // As in d3, 180° stays on the side that its sign gives it.
      const longitude = Math.abs(turn) <= 180 ? turn : wrap(turn);
      result.x[i] = view.width / 2 + eastward * size * longitude * radians * parallels[2 * i];
      result.y[i] = view.height / 2 - size * parallels[2 * i + 1];
    }
    return result;
  }

  toPlace({ x, y }: Point): Point {
    const { view, size } = this;
    const limit = 0.9999 * worldExtent.halfHeight * size;
    const row = view.height / 2 + Math.max(-limit, Math.min(limit, y - view.height / 2));
    const latitude = this.globe.fromSphere(this.projection.invert?.([view.width / 2, row])?.[1] ?? 0);
    const perDegree = this.toPixel({ x: view.x + 1, y: latitude }).x - view.width / 2;
    return { x: wrap(view.x + Math.max(-180, Math.min(180, (x - view.width / 2) / perDegree))), y: latitude };
  }

  showsRim({ r }: DiscSet): (index: number) => boolean {
    return (i) => r[i] < Math.PI * this.globe.radius;
  }

  traceDisc(sink: PathSink, { x, y, r }: Disc): void {
    const angle = r / this.globe.radius;
    if (angle >= Math.PI) return;
    // A side of the polygon then strays from the circle by about a fifth of a pixel.
    const corners = Math.ceil(Math.max(8, 5 * Math.sqrt(angle * this.size)));
    const circle = geoCircle()
      .center([x, y])
      .radius(angle / radians)
      .precision(360 / corners);
    this.trace(sink, circle());
  }
}
