// The meridians and parallels that a map shows, at round angles, and a place for the label of each.
import type { Point } from "@discgeom/geom-primitives";
import type { GeoPermissibleObjects } from "d3-geo";
import { roundStep } from "../lengths";
import { radians, wrap } from "./globe";
import type { GlobeMap } from "./globe-map";

/** Text of 10 pixels, centered on a pixel. */
export interface Label extends Point {
  text: string;
}

/** A rectangle of pixels, by its middle and sides. */
export interface Box extends Point {
  width: number;
  height: number;
}

interface Extent {
  west: number;
  east: number;
  south: number;
  north: number;
}

/** A meridian or parallel: its place at each t from 0 to 1. Its label goes near the start. */
interface Line {
  text: string;
  at(t: number): Point;
}

/** The least pixels between meridians, which must fit a label, and between parallels. */
const spacing = { meridians: 75, parallels: 55, world: 32 } as const;
const samples: number = 96;
const labelHeight: number = 12;

export const labelWidth = (text: string): number => 5.8 * text.length + 4;

/** The lines as GeoJSON, and the labels that found room. They keep clear of each other and of `reserved`. */
export function graticule(map: GlobeMap, reserved: Box[]): { lines: GeoPermissibleObjects; labels: Label[] } {
  const { meridians, parallels } = linesOf(map);
  const taken = [...reserved];
  const labels: Label[] = [];
  const place = (lines: Line[], find: (line: Line) => Box[]): void => {
    for (const line of lines) {
      const box = find(line).find((box) => isInside(box, map) && !taken.some((other) => overlap(box, other)));
      if (!box) continue;
      taken.push(box);
      labels.push({ x: box.x, y: box.y, text: line.text });
    }
  };
  const besideEdge = (line: Line, dx: number, dy: number): Box[] => {
    const box = boxAt(map, line, 0);
    // Outside the edge of the map if there is room, and else inside it.
    return [1, -1].map((sign) => ({
      ...box,
      x: box.x + sign * dx * (box.width / 2 + 5),
      y: box.y + sign * dy * 8,
    }));
  };
  place(parallels, (line) => (map.whole ? besideEdge(line, -1, 0) : boxesAlong(map, line)));
  place(meridians, (line) => (map.whole ? besideEdge(line, 0, 1).slice(0, 1) : boxesAlong(map, line)));
  const coordinates = [...meridians, ...parallels].map((line) =>
    Array.from({ length: samples + 1 }, (_, k) => line.at(k / samples)).map(({ x, y }) => [x, y]),
  );
  return { lines: { type: "MultiLineString", coordinates }, labels };
}

function linesOf(map: GlobeMap): { meridians: Line[]; parallels: Line[] } {
  const { globe, view, whole } = map;
  const { west, east, south, north } = extentOf(map);
  const perDegree = view.scale * globe.radius * radians;
  const round = east - west >= 360;
  const across = whole
    ? stepFor((1.8 * spacing.world) / perDegree)
    : round
      ? 30
      : stepFor(spacing.meridians / perDegree / Math.cos(view.y * radians));
  const up = stepFor((whole ? spacing.world : spacing.parallels) / perDegree);
  // Labels go to the bottom and the left, and away from a pole in view.
  const [bottom, top] = !whole && south === -90 ? [north, south] : [south, north];
  const [left, right] = globe.isSky ? [east, west] : [west, east];
  return {
    meridians: multiples(west, round ? east - across / 1e3 : east, across).map((x) => ({
      text: globe.isSky
        ? `α ${degrees(x - 360 * Math.floor(x / 360), across)}`
        : bearing(wrap(x), across, "E", "W"),
      at: (t) => ({ x, y: bottom + t * (top - bottom) }),
    })),
    parallels: multiples(south, north, up)
      .filter((y) => Math.abs(y) < 90)
      .map((y) => ({
        text: globe.isSky ? `δ ${y < 0 ? "−" : y > 0 ? "+" : ""}${degrees(y, up)}` : bearing(y, up, "N", "S"),
        at: (t) => ({ x: left + t * (right - left), y }),
      })),
  };
}

/** The longitudes and latitudes in view. Without a pole in view, their extremes are on the panel's border. */
function extentOf(map: GlobeMap): Extent {
  const { x, width, height } = map.view;
  // Just inside the edge of a world map, so that each end of a parallel stays on its own side.
  if (map.whole) return { west: x - 180 + 1e-4, east: x + 180 - 1e-4, south: -90, north: 90 };
  const border = Array.from({ length: 17 }, (_, k) => k / 16)
    .flatMap((t) =>
      [0, 1].flatMap((side) => [
        { x: t * width, y: side * height },
        { x: side * width, y: t * height },
      ]),
    )
    .map((pixel) => map.toPlace(pixel));
  const [turns, latitudes] = [border.map((place) => wrap(place.x - x)), border.map(({ y }) => y)];
  const [south, north] = [-90, 90].map((y) =>
    isInside({ ...map.toPixel({ x, y }), width: -2, height: -2 }, map),
  );
  const round = south || north;
  // Around a pole, parallels start between two meridians, where their labels have room.
  const start = 30 * Math.round(x / 30) + 15;
  return {
    west: round ? start : x + Math.min(...turns),
    east: round ? start + 360 : x + Math.max(...turns),
    south: south ? -90 : Math.min(...latitudes),
    north: north ? 90 : Math.max(...latitudes),
  };
}

/** A round step of at least about `least` degrees. */
function stepFor(least: number): number {
  if (least > 5) return [10, 15, 30, 60].find((step) => step >= least) ?? 90;
  const step = roundStep(2 * least);
  return step >= least ? step : 2.5 * step;
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  // The limit holds where the view is finer than doubles can tell angles apart.
  const length = Math.min(40, Math.floor(to / step) - first + 1);
  return Array.from({ length }, (_, k) => (first + k) * step);
}

function degrees(angle: number, step: number): string {
  const decimals = Math.min(15, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  return `${Math.abs(angle).toFixed(decimals)}°`;
}

function bearing(angle: number, step: number, positive: string, negative: string): string {
  const hasSide = Math.abs(angle) > step / 2 && Math.abs(angle) < 180 - step / 2;
  return degrees(angle, step) + (hasSide ? (angle > 0 ? positive : negative) : "");
}

function boxAt(map: GlobeMap, line: Line, t: number): Box {
  return { ...map.toPixel(line.at(t)), width: labelWidth(line.text), height: labelHeight };
}

/** The first few places for a label after its line enters the panel. */
function boxesAlong(map: GlobeMap, line: Line): Box[] {
  const boxes = Array.from({ length: samples + 1 }, (_, k) => boxAt(map, line, k / samples));
  const inside = boxes.filter((box) => isInside(box, map));
  return inside.filter(({ x, y }) => Math.hypot(x - inside[0].x, y - inside[0].y) < 40);
}

function isInside({ x, y, width, height }: Box, { view }: GlobeMap): boolean {
  return (
    Math.abs(2 * x - view.width) + width + 2 <= view.width &&
    Math.abs(2 * y - view.height) + height + 2 <= view.height
  );
}

function overlap(a: Box, b: Box): boolean {
  return 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
}
