import type { Disc, Point } from "@discgeom/geom-primitives";
import { placeAt, withUnit } from "@discgeom/plot/internal";
import { formatLength, formatRange, unitOf } from "../numbers";
import { discAt, sides } from "../scene/scene";
import { fittingSolution, isEditable, leftOut, type Shown, type State } from "../state";
import type { Camera } from "./camera";
import { drawPoint } from "./draw-sets";
import { isOnCanvas } from "./lens";
import type { Pen } from "./pen";

const maxCoreMarks: number = 1000;

/** The core explains the minimum, so it is marked with the best placement. */
export function drawCore(pen: Pen, state: State): void {
  const core = fittingSolution(state)?.min.core;
  if (!core || !state.core || state.placement !== "min" || state.playing) return;
  const count = core.p.length + core.q.length;
  pen.begin();
  for (const side of sides) {
    for (const index of core[side].slice(0, maxCoreMarks)) {
      pen.disc(discAt(state.scene, { side, index }), count > 40 ? 3.5 : 6);
    }
  }
  pen.stroke(pen.colors.core, count > 40 ? 3 : 9, 0.6);
}

/** A cross on each point that the percentile leaves out. */
export function drawLeftOut(pen: Pen, state: State): void {
  const { context, lens, colors } = pen;
  const count = leftOut(state, "p").length + leftOut(state, "q").length;
  const arm = count > 40 ? 2.5 : 5;
  pen.begin();
  for (const side of sides) {
    for (const index of leftOut(state, side)) {
      const { x, y } = lens.toScreen(placeAt(state.shown.points[side], index));
      if (!isOnCanvas(lens, x, y)) continue;
      context.moveTo(x - arm, y - arm);
      context.lineTo(x + arm, y + arm);
      context.moveTo(x - arm, y + arm);
      context.lineTo(x + arm, y - arm);
    }
  }
  pen.stroke(colors.alert, count > 40 ? 1 : 1.75);
}

/** Each point's way to its nearest neighbor. The distance is the longest of these. */
export function drawLinks(pen: Pen, { shown }: State): void {
  pen.begin();
  for (const [p, q] of shown.links) pen.line(placeAt(shown.points.p, p), placeAt(shown.points.q, q));
  pen.stroke(pen.colors.muted, 1, 0.6);
}

/** The distance of a placement reads as it does in the range. One between placements is no bound. */
function figureOf(distance: NonNullable<Shown["distance"]>, state: State): string {
  const solution = fittingSolution(state);
  const name = (["min", "nominal", "max"] as const).find((end) => solution?.[end] === distance);
  const unit = unitOf(state.scene.origin, solution);
  return solution && name
    ? withUnit(formatRange(solution, unit)[name], unit.name)
    : formatLength(distance.value, unit);
}

export function drawWitness(pen: Pen, state: State): void {
  const { shown } = state;
  if (!shown.distance) return;
  const { witness } = shown.distance;
  const [p, q] = [placeAt(shown.points.p, witness.p), placeAt(shown.points.q, witness.q)];
  pen.begin().line(p, q).ring(p, 8).ring(q, 8);
  pen.stroke(pen.colors.surface, 5, 0.85).stroke(pen.colors.ink, 2);
  const [a, b] = [pen.lens.toScreen(p), pen.lens.toScreen(q)];
  drawPoint(pen, "q", b, 4.5);
  drawPoint(pen, "p", a, 4.5);

  // The label stands beside the line, on its upper side, clear of both rings.
  const text = figureOf(shown.distance, state);
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const sign = b.x >= a.x ? 1 : -1;
  const [nx, ny] = length < 8 ? [0, -1] : [(sign * (b.y - a.y)) / length, (-sign * (b.x - a.x)) / length];
  const offset = 12 + Math.abs(nx) * (4.2 * text.length + 7) + Math.abs(ny) * 11;
  const middle = pen.lens.middleOf(p, q);
  pen.label(text, { x: middle.x + nx * offset, y: middle.y + ny * offset });
}

/** Where a selected disc is grabbed to resize it: on its rim, but never on top of its center. */
export function handlePosition(disc: Disc, camera: Camera): Point {
  return { x: disc.x + Math.max(disc.r, 26 / camera.scale), y: disc.y };
}

export function drawSelection(pen: Pen, state: State): void {
  const { scene, selection } = state;
  if (!selection) return;
  const disc = discAt(scene, selection);
  const color = pen.colors[selection.side];
  pen.begin().disc(disc, 12).stroke(pen.colors.surface, 5.5).stroke(color, 2.5);
  drawPoint(
    pen,
    selection.side,
    pen.lens.toScreen(placeAt(state.shown.points[selection.side], selection.index)),
    4.5,
  );
  if (!isEditable(state)) return;
  const handle = handlePosition(disc, pen.camera);
  pen.begin().line(disc, handle).stroke(color, 1, 1, [2, 3]);
  pen.begin().ring(handle, 6).fill(pen.colors.surface).stroke(color, 2.5);
}
