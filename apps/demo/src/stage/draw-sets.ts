import type { Point, PointSet } from "@discgeom/geom-primitives";
import { type Ball, type Balls, ballAt, type Places } from "@discgeom/plot/internal";
import { clamp } from "../numbers";
import { type Sets, type Side, sides } from "../scene/scene";
import type { DotRaster } from "./dot-raster";
import { isOnCanvas, type Lens } from "./lens";
import type { Pen } from "./pen";

// The most marks of one set that are drawn as paths within a frame.
const maxRims: number = 1200;
const maxFills: number = 300;
const maxPathPoints: number = 1500;

/** Steps of the golden ratio shuffle the two sets' rims, the same way in every frame, so that neither buries the other. */
const depthOf = (side: Side, index: number): number => (index * 0.618034 + (side === "q" ? 0.5 : 0)) % 1;

/** Draws the discs whose rims cross the view. Returns false if a set has too many to draw. */
export function drawDiscs(pen: Pen, sets: Sets): boolean {
  let complete = true;
  const rims: { disc: Ball; side: Side; few: boolean; dashed: boolean; depth: number }[] = [];
  for (const side of sides) {
    const visible = visibleRims(sets[side], pen.lens);
    if (visible.length > maxRims) {
      complete = false;
      continue;
    }
    const discs = visible.map((i: number) => ballAt(sets[side], i));
    if (discs.length <= maxFills) {
      // Filled as one shape, since a pile of faint fills would add up to a solid color.
      pen.begin();
      for (const disc of discs) pen.disc(disc);
      pen.fill(pen.colors[side], 0.1);
    }
    const few = discs.length <= 50;
    for (const [k, disc] of discs.entries()) {
      const dashed = side === "q" && discs.length <= maxFills && disc.r * pen.lens.scale < 5000;
      rims.push({ disc, side, few, dashed, depth: depthOf(side, visible[k]) });
    }
  }
  for (const { disc, side, few, dashed } of rims.sort((a, b) => a.depth - b.depth)) {
    pen
      .begin()
      .disc(disc)
      .stroke(pen.colors[side], few ? 1.25 : 1, few ? 0.75 : 0.45, dashed ? [5, 3] : []);
  }
  return complete;
}

function visibleRims(discs: Balls, lens: Lens): number[] {
  const { x, y, z, r } = discs;
  const crosses = lens.showsRim(discs);
  const visible: number[] = [];
  for (let i = 0; i < x.length && visible.length <= maxRims; i++) {
    if (r[i] === 0 || !crosses(i)) continue;
    // A stack of equal discs, as in a k-center problem, is drawn once.
    if (i > 0 && x[i] === x[i - 1] && y[i] === y[i - 1] && z?.[i] === z?.[i - 1] && r[i] === r[i - 1])
      continue;
    visible.push(i);
  }
  return visible;
}

/** Draws round points for P and square ones for Q, smaller as they crowd. Returns how many are in view. */
export function drawPoints(pen: Pen, raster: DotRaster, points: Record<Side, Places>): number {
  const { lens, colors } = pen;
  const pixels = { p: lens.toPixels(points.p), q: lens.toPixels(points.q) };
  const counts = { p: countInView(pixels.p, lens), q: countInView(pixels.q, lens) };
  const spacing = (count: number): number => Math.sqrt((lens.width * lens.height) / count);
  // The smaller set goes on top, where the larger cannot bury it.
  const order: Side[] = counts.p > counts.q ? ["p", "q"] : ["q", "p"];
  const crowds = order.filter((side: Side): boolean => counts[side] > maxPathPoints);
  if (crowds.length > 0) {
    const layers = crowds.map((side: Side) => ({ at: pixels[side], color: colors[side] }));
    raster.draw(pen, layers, clamp(Math.round(spacing(counts.p + counts.q) / 4), 1, 3));
  }
  for (const side of order.slice(crowds.length)) {
    const radius = clamp(spacing(counts[side]) / 22, 1.5, 4.5);
    const { x, y } = pixels[side];
    for (let i = 0; i < x.length; i++) {
      if (isOnCanvas(lens, x[i], y[i])) drawPoint(pen, side, { x: x[i], y: y[i] }, radius);
    }
  }
  return counts.p + counts.q;
}

/** A point of one set, at a pixel. */
export function drawPoint(pen: Pen, side: Side, { x, y }: Point, radius: number): void {
  pen.begin();
  if (side === "p") pen.context.arc(x, y, radius, 0, 2 * Math.PI);
  else pen.context.rect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
  pen.fill(pen.colors[side]);
}

function countInView({ x, y }: PointSet, lens: Lens): number {
  let count = 0;
  for (let i = 0; i < x.length; i++) if (isOnCanvas(lens, x[i], y[i])) count++;
  return count;
}
