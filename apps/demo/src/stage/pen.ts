import type { Point } from "@discgeom/geom-primitives";
import type { Ball, Place } from "@discgeom/plot/internal";
import { clamp } from "../numbers";
import type { Camera } from "./camera";
import type { Lens } from "./lens";

const colorNames = [
  "p",
  "q",
  "ink",
  "muted",
  "surface",
  "land",
  "core",
  "diagram",
  "grown",
  "alert",
] as const;
export type Colors = Record<(typeof colorNames)[number], string>;

/** The style sheet's colors, as `#rrggbb` or `#rgb`. */
export function readColors(element: Element): Colors {
  const style = getComputedStyle(element);
  const entries = colorNames.map((name: string): string[] => [
    name,
    style.getPropertyValue(`--${name}`).trim(),
  ]);
  return Object.fromEntries(entries);
}

/** Builds canvas paths from shapes in the scene, and paints them with widths in pixels. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  /** The lens of the plane, for what is drawn only there. */
  readonly camera: Camera;
  lens: Lens;
  colors: Colors;

  constructor(canvas: HTMLCanvasElement, camera: Camera) {
    this.context = canvas.getContext("2d") as CanvasRenderingContext2D;
    this.camera = camera;
    this.lens = camera;
    this.colors = readColors(canvas);
  }

  begin(): this {
    this.context.beginPath();
    return this;
  }

  line(a: Place, b: Place): this {
    this.lens.traceLine(this.context, a, b);
    return this;
  }

  /** In the plane, through x₀, y₀, x₁, y₁, … */
  polyline(coordinates: ArrayLike<number>): this {
    const { context, camera } = this;
    context.moveTo(camera.screenX(coordinates[0]), camera.screenY(coordinates[1]));
    for (let k = 2; k < coordinates.length; k += 2) {
      context.lineTo(camera.screenX(coordinates[k]), camera.screenY(coordinates[k + 1]));
    }
    return this;
  }

  disc(disc: Ball, leastPixels: number = 0): this {
    if (disc.r * this.lens.scale <= leastPixels) return this.ring(disc, leastPixels);
    this.lens.traceDisc(this.context, disc);
    return this;
  }

  /** A circle with a radius in pixels. */
  ring(center: Place, radius: number): this {
    const { x, y } = this.lens.toScreen(center);
    this.context.moveTo(x + radius, y);
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    return this;
  }

  /** A regular polygon with a corner at the top and a radius in pixels. */
  marker(center: Point, corners: number, radius: number): this {
    const { x, y } = this.lens.toScreen(center);
    this.context.moveTo(x, y - radius);
    for (let k = 1; k < corners; k++) {
      const angle = (2 * Math.PI * k) / corners;
      this.context.lineTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    this.context.closePath();
    return this;
  }

  fill(color: string, alpha: number = 1): this {
    this.context.fillStyle = color;
    this.context.globalAlpha = alpha;
    this.context.fill();
    return this;
  }

  stroke(color: string, width: number, alpha: number = 1, dash: number[] = []): this {
    this.context.strokeStyle = color;
    this.context.lineWidth = width;
    this.context.globalAlpha = alpha;
    this.context.setLineDash(dash);
    this.context.stroke();
    return this;
  }

  /** Text on a plate, centered on a pixel, or moved in if an edge of the canvas would cut it. */
  label(text: string, center: Point): void {
    const { context, colors } = this;
    context.font = "600 13px system-ui, sans-serif";
    context.textAlign = "center";
    context.textBaseline = "middle";
    const width = context.measureText(text).width + 14;
    const inward = (at: number, size: number, room: number): number => {
      const inside = clamp(at, size / 2, room - size / 2);
      return Math.abs(inside - at) < width ? inside : at;
    };
    const [x, y] = [inward(center.x, width, this.lens.width), inward(center.y, 22, this.lens.height)];
    context.beginPath();
    context.roundRect(x - width / 2, y - 11, width, 22, 6);
    this.fill(colors.ink);
    context.fillStyle = colors.surface;
    context.fillText(text, x, y + 0.5);
  }
}
