import type { Disc, DiscSet, Point, PointSet } from "@discgeom/geom-primitives";
import { rimCrosses } from "@discgeom/plot/internal";
import { clamp } from "../numbers";
import { type Sets, sides } from "../scene/scene";
import { isOnCanvas, type Lens } from "./lens";

/** Maps the plane, y up, to CSS pixels, y down. (x, y) is in the middle of the canvas. */
export class Camera implements Lens {
  x: number = 0;
  y: number = 0;
  scale: number = 1;
  width: number = 1;
  height: number = 1;
  fitted: boolean = true;
  readonly scaleNote: string = "";

  screenX(x: number): number {
    return this.width / 2 + (x - this.x) * this.scale;
  }

  screenY(y: number): number {
    return this.height / 2 - (y - this.y) * this.scale;
  }

  toScreen({ x, y }: Point): Point {
    return { x: this.screenX(x), y: this.screenY(y) };
  }

  toPlane({ x, y }: Point): Point {
    return { x: this.x + (x - this.width / 2) / this.scale, y: this.y - (y - this.height / 2) / this.scale };
  }

  sees(point: Point): boolean {
    const { x, y } = this.toScreen(point);
    return isOnCanvas(this, x, y);
  }

  toPixels({ x, y }: PointSet): PointSet {
    const pixels = { x: new Float64Array(x.length), y: new Float64Array(x.length) };
    for (let i = 0; i < x.length; i++) {
      pixels.x[i] = this.screenX(x[i]);
      pixels.y[i] = this.screenY(y[i]);
    }
    return pixels;
  }

  middleOf(a: Point, b: Point): Point {
    const [from, to] = [this.toScreen(a), this.toScreen(b)];
    return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  }

  showsRim({ x, y, r }: DiscSet): (index: number) => boolean {
    const { scale } = this;
    return (i) => rimCrosses((x[i] - this.x) * scale, (y[i] - this.y) * scale, r[i] * scale, this);
  }

  covers({ x, y, r }: DiscSet, pixel: Point): (index: number) => boolean {
    const at = this.toPlane(pixel);
    return (i) => Math.hypot(x[i] - at.x, y[i] - at.y) <= r[i];
  }

  traceDisc(path: CanvasRenderingContext2D, disc: Disc): void {
    const { x, y } = this.toScreen(disc);
    path.moveTo(x + disc.r * this.scale, y);
    path.arc(x, y, disc.r * this.scale, 0, 2 * Math.PI);
  }

  traceLine(path: CanvasRenderingContext2D, a: Point, b: Point): void {
    // A canvas garbles a line whose end is astronomically far away, so it stops well past the edge.
    const [near, far] = (this.sees(a) ? [a, b] : [b, a]).map((end) => this.toScreen(end));
    const length = Math.hypot(far.x - near.x, far.y - near.y);
    const share = isOnCanvas(this, near.x, near.y) ? Math.min(1, 1e5 / length) : 1;
    path.moveTo(near.x, near.y);
    path.lineTo(near.x + (far.x - near.x) * share, near.y + (far.y - near.y) * share);
  }

  pan(dx: number, dy: number): void {
    this.x -= dx / this.scale;
    this.y += dy / this.scale;
    this.fitted = false;
  }

  center(place: Point): void {
    const { x, y } = this.toScreen(place);
    this.pan(this.width / 2 - x, this.height / 2 - y);
  }

  /** Zooms about a pixel, no further than doubles can resolve. */
  zoom(factor: number, about: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const anchor = this.toPlane(about);
    const finest = 1e13 / Math.max(Math.abs(this.x), Math.abs(this.y), 1e-100);
    this.scale = clamp(this.scale * factor, 1e-100, finest);
    this.pan(about.x - this.screenX(anchor.x), about.y - this.screenY(anchor.y));
  }

  fit(sets: Sets): void {
    const centers = boundingBox(sets, 0);
    const spread = Math.max(centers.right - centers.left, centers.top - centers.bottom);
    const { left, right, bottom, top } = boundingBox(sets, spread * 2 || Infinity);
    // The toolbar and the scale bar lie over the top and bottom edges.
    const scale = Math.min((this.width - 32) / (right - left), (this.height - 104) / (top - bottom));
    this.x = (left + right) / 2;
    this.y = (bottom + top) / 2;
    this.scale = scale > 0 && scale < Infinity ? scale : 10;
    this.pan(0, 8);
    this.fitted = true;
  }

  frame(a: Point, b: Point, leastSpan: number): void {
    const span = Math.max(Math.hypot(a.x - b.x, a.y - b.y), leastSpan);
    this.x = (a.x + b.x) / 2;
    this.y = (a.y + b.y) / 2;
    this.zoom(span > 0 ? Math.min(this.width, this.height) / 3 / span / this.scale : 4);
  }
}

function boundingBox(sets: Sets, largestRadius: number): Record<"left" | "right" | "bottom" | "top", number> {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const side of sides) {
    const { x, y, r } = sets[side];
    for (let i = 0; i < x.length; i++) {
      const reach = r[i] <= largestRadius ? r[i] : 0;
      box.left = Math.min(box.left, x[i] - reach);
      box.right = Math.max(box.right, x[i] + reach);
      box.bottom = Math.min(box.bottom, y[i] - reach);
      box.top = Math.max(box.top, y[i] + reach);
    }
  }
  return box;
}
