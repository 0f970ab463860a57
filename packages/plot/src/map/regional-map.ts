// The stereographic projection about the middle of the view. It has no seam at the antimeridian or the poles, and
// takes every circle of the sphere to a circle. A place at an angle c from the middle is drawn tan(c / 2) from it.
import type { Disc, DiscSet, Point, PointSet } from "@discgeom/geom-primitives";
import { geoStereographic } from "d3-geo";
import { rimCrosses, type View } from "../view";
import { type Globe, radians, type Vector, wrap } from "./globe";
import { GlobeMap, type PathSink } from "./globe-map";

/** Renderers fail on larger circles, and a panel cannot tell one of this size from a straight line. */
const maxDiameterPixels: number = 800_000;
/** Below this radius in pixels, the flattening moves a rim by less than a tenth of one. */
const exactFromPixels: number = 30;

export class RegionalMap extends GlobeMap {
  readonly whole: boolean = false;
  private readonly middle: Vector;
  private readonly right: Vector;
  private readonly up: Vector;
  /** The pixels from the middle to a place 90° away. */
  private readonly size: number;

  constructor(globe: Globe, view: View) {
    super(globe, view, geoStereographic());
    const [longitude, latitude] = [wrap(view.x), globe.toSphere(view.y)];
    const [cos, sin] = [Math.cos(longitude * radians), Math.sin(longitude * radians)];
    const [level, rise] = [Math.cos(latitude * radians), Math.sin(latitude * radians)];
    this.middle = [level * cos, level * sin, rise];
    this.right = [-sin * this.eastward, cos * this.eastward, 0];
    this.up = [-rise * cos, -rise * sin, level];
    this.size = 2 * view.scale * globe.radiusAt(rise);
    this.projection.rotate([-longitude, -latitude]).scale(this.size);
    // Clipping to a circle keeps the antipode out, but merges points within 6 m, which a narrow view tells apart.
    this.projection.clipAngle(this.size < 2e5 ? 175 : null);
  }

  toPixels(places: PointSet): PointSet {
    const { middle, right, up, size, view } = this;
    const vectors = this.globe.vectorsOf(places);
    const result = { x: new Float64Array(places.x.length), y: new Float64Array(places.x.length) };
    for (let i = 0; i < places.x.length; i++) {
      const x = vectors[3 * i];
      const y = vectors[3 * i + 1];
      const z = vectors[3 * i + 2];
      const front = 1 + x * middle[0] + y * middle[1] + z * middle[2];
      // The antipode of the middle lies at infinity, in no one direction.
      const lost = front < 1e-12;
      result.x[i] = view.width / 2 + size * (lost ? 1e6 : (x * right[0] + y * right[1]) / front);
      result.y[i] = view.height / 2 - size * (lost ? 0 : (x * up[0] + y * up[1] + z * up[2]) / front);
    }
    return result;
  }

  toPlace({ x, y }: Point): Point {
    const { middle, right, up, size, view } = this;
    const [u, v] = [(x - view.width / 2) / size, (view.height / 2 - y) / size];
    const [a, b, c] = middle.map((part, k) => (1 - u * u - v * v) * part + 2 * (u * right[k] + v * up[k]));
    return this.globe.place([a, b, c]);
  }

  showsRim(discs: DiscSet): (index: number) => boolean {
    const { globe, view, size } = this;
    const [centers, vectors] = [this.toPixels(discs), globe.vectorsOf(discs)];
    const padded = { width: 0, height: 0 };
    return (i) => {
      const angle = discs.r[i] / globe.radiusAt(vectors[3 * i + 2]);
      if (angle >= Math.PI) return false;
      const dx = centers.x[i] - view.width / 2;
      const dy = centers.y[i] - view.height / 2;
      const offset = Math.sqrt(dx * dx + dy * dy);
      const near = this.rimAt(offset, -angle);
      const far = this.farRim(near, this.rimAt(offset, angle));
      // The flattening may move the rim by this much, which `traceDisc` then corrects.
      const slack = size * globe.flattening * angle * (angle + 0.01);
      padded.width = view.width + slack;
      padded.height = view.height + slack;
      const along = offset > 0 ? (near + far) / 2 / offset : 0;
      return rimCrosses(dx * along, dy * along, Math.abs(far - near) / 2, padded);
    };
  }

  traceDisc(sink: PathSink, disc: Disc): void {
    const { globe, view } = this;
    const { width, height } = view;
    const angle =
      disc.r * view.scale > exactFromPixels
        ? globe.angleOf(disc, view)
        : disc.r / globe.radiusAt(globe.vector(disc)[2]);
    if (angle >= Math.PI) return;
    const center = this.toPixel(disc);
    const [dx, dy] = [center.x - width / 2, center.y - height / 2];
    const offset = Math.hypot(dx, dy);
    const near = this.rimAt(offset, -angle);
    const far = this.farRim(near, this.rimAt(offset, angle));
    const along = offset > 0 ? (near + far) / 2 / offset : 0;
    const [x, y, radius] = [width / 2 + dx * along, height / 2 + dy * along, Math.abs(far - near) / 2];
    // A disc that holds the antipode of the middle is the outside of its circle: a hole in a frame around the panel.
    const isHole = far < near;
    if (isHole) {
      const reach = Math.max(Math.abs(x) + radius, Math.abs(y) + radius, width, height) + 10;
      sink.moveTo(-reach, -reach);
      sink.lineTo(reach, -reach);
      sink.lineTo(reach, reach);
      sink.lineTo(-reach, reach);
      sink.closePath();
    }
    sink.moveTo(x + radius, y);
    sink.arc(x, y, radius, 0, isHole ? -2 * Math.PI : 2 * Math.PI, isHole);
  }

  /** Where a place lies that is `angle` beyond one at `offset` pixels from the middle, on the same line through it. */
  private rimAt(offset: number, angle: number): number {
    const step = Math.tan(angle / 2);
    return (offset + this.size * step) / (1 - (offset / this.size) * step);
  }

  /** Draws in the far side of a circle that is too large. The near side, which is the one in view, stays. */
  private farRim(near: number, far: number): number {
    // A rim that is out of sight must not be drawn into it.
    if (Math.abs(near) > maxDiameterPixels / 2) return far;
    return near + Math.max(-maxDiameterPixels, Math.min(maxDiameterPixels, far - near));
  }
}
