import type { Point, PointSet } from "@discgeom/geom-primitives";
import { type Chart, closeUpHeight, type Layout, margins, panelWidth } from "./chart";
import { type Balls, ballsOf, type WitnessPair } from "./coordinates";
import { circlePath } from "./marks";
import { element, pixels } from "./markup";
import {
  closeUpRegion,
  fitView,
  overviewRegion,
  type Region,
  rimCrosses,
  toPixelX,
  toPixelY,
  type View,
} from "./view";

const maxRadiusPixels: number = 400_000;

export function planeLayout(sets: Balls[], pairs: WitnessPair[]): Layout {
  const region = overviewRegion(
    sets,
    pairs.flatMap((pair) => pair.places),
  );
  const view = fitView(region, panelWidth, heightFor(region), margins.overview);
  return {
    overviews: [planeChart(view)],
    share: 1,
    closeUps: pairs.map(({ discs }) => {
      const inner = fitView(closeUpRegion(ballsOf(discs), view), panelWidth, closeUpHeight, margins.closeUp);
      const middle = { x: toPixelX(view, inner.x), y: toPixelY(view, inner.y) };
      return { chart: planeChart(inner), outline: outline(middle, view.scale / inner.scale) };
    }),
  };
}

/** The height of an overview that suits the shape of its region. */
export function heightFor({ halfWidth, halfHeight }: Region): number {
  const shape = halfHeight / halfWidth || 0;
  return Math.round(Math.max(220, Math.min(panelWidth, panelWidth * shape + 30)));
}

/** A close-up's edges about a pixel of the overview, whose scale is `ratio` times its own. */
export function outline({ x, y }: Point, ratio: number): string {
  if (ratio > 0.6) return "";
  // Never so small that the witness rings hide it.
  const grow = Math.max(ratio, 24 / closeUpHeight);
  const [width, height] = [panelWidth * grow, closeUpHeight * grow];
  return element("rect", { class: "window", x: x - width / 2, y: y - height / 2, width, height });
}

export function planeChart(view: View): Chart {
  const toPixel = ({ x, y }: Point): Point => ({ x: toPixelX(view, x), y: toPixelY(view, y) });
  return {
    view,
    scaleNote: "",
    under: "",
    over: "",
    toPixel,
    toPixels({ x, y }: PointSet): PointSet {
      const result = { x: new Float64Array(x.length), y: new Float64Array(x.length) };
      for (let i = 0; i < x.length; i++) {
        result.x[i] = toPixelX(view, x[i]);
        result.y[i] = toPixelY(view, y[i]);
      }
      return result;
    },
    showsRim:
      ({ x, y, r }) =>
      (i) => {
        const radius = r[i] * view.scale;
        if (radius < 1 || radius > maxRadiusPixels) return false;
        const [dx, dy] = [(x[i] - view.x) * view.scale, (y[i] - view.y) * view.scale];
        return rimCrosses(dx, dy, radius, view);
      },
    circle: (disc) => circlePath(toPixel(disc), disc.r * view.scale),
    line(a, b) {
      const [from, to] = [toPixel(a), toPixel(b)];
      const [start, end] = [pullIn(from, to), pullIn(to, from)];
      return `M${pixels(start.x)} ${pixels(start.y)}L${pixels(end.x)} ${pixels(end.y)}`;
    },
  };
}

/** Shortens a line at one end. Renderers drop a path that goes astronomically far away. */
export function pullIn(end: Point, other: Point): Point {
  const limit = 1e4;
  const length = Math.hypot(end.x - other.x, end.y - other.y);
  if (Math.hypot(end.x, end.y) <= limit || length <= limit) return end;
  const share = limit / length;
  return { x: other.x + (end.x - other.x) * share, y: other.y + (end.y - other.y) * share };
}
