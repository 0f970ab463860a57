import type { Point, PointSet } from "@discgeom/geom-primitives";
import { type Axis, type Balls, Orthographic, type Place, type Places } from "@discgeom/plot/internal";
import type { Sets } from "../scene/scene";
import { Camera } from "./camera";

/** Three dimensions, seen along the axis that is perpendicular to two others. */
export class AxisLens extends Camera {
  override readonly scaleNote: string;
  private readonly projection: Orthographic;
  /** Sets that have been projected, by their x column. */
  private readonly flattened: WeakMap<Float64Array, PointSet> = new WeakMap();

  constructor(right: Axis, up: Axis) {
    super();
    this.projection = new Orthographic(right.direction, up.direction);
    this.scaleNote = `· ${right.name} → ${up.name} ↑`;
  }

  override toScreen(place: Place): Point {
    return super.toScreen(this.projection.place(place));
  }

  override toPixels(places: Places): PointSet {
    return super.toPixels(this.flatten(places));
  }

  override showsRim(balls: Balls): (index: number) => boolean {
    return super.showsRim(this.flatten(balls));
  }

  override covers(balls: Balls, pixel: Point): (index: number) => boolean {
    return super.covers(this.flatten(balls), pixel);
  }

  override fit({ p, q }: Sets): void {
    super.fit({ p: this.flatten(p), q: this.flatten(q) });
  }

  override frame(a: Place, b: Place, leastSpan: number): void {
    super.frame(this.projection.place(a), this.projection.place(b), leastSpan);
  }

  private flatten<Input extends Places>(places: Input): Input {
    const flat = this.flattened.get(places.x) ?? this.projection.places(places);
    this.flattened.set(places.x, flat);
    return { ...places, ...flat, z: undefined };
  }
}
