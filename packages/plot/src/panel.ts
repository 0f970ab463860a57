import type { DiscSet, Point, PointSet } from "@discgeom/geom-primitives";
import { grouped, roundNearest, withUnit } from "./figures";
import { circlePath, discLayer, type Layer, pointLayer, pointMarks, type Side } from "./marks";
import { element, pixels, text } from "./markup";
import { toPixelX, toPixelY, type View } from "./view";

export interface PanelContent {
  discs: Record<Side, DiscSet>;
  placement: Record<Side, PointSet>;
  witness: Record<Side, Point>;
  unit: string;
}

/** One placement at `corner`. `closeUp` is another panel's view, to outline in this one. */
export function drawPanel(content: PanelContent, view: View, corner: Point, closeUp?: View): Layer {
  const { discs, placement } = content;
  // The smaller set goes on top, where the larger cannot bury it.
  const order: Side[] = discs.p.x.length > discs.q.x.length ? ["p", "q"] : ["q", "p"];
  const layers = [
    ...order.map((side: Side): Layer => discLayer(discs[side], side, view)),
    ...order.map((side: Side): Layer => pointLayer(placement[side], side, view)),
  ];
  const { width, height } = view;
  const parts = [
    element("rect", { class: "panel", width, height }),
    ...layers.map((layer: Layer): string => layer.markup),
    closeUp ? outline(closeUp, view) : "",
    witnessMarks(content.witness, view),
    scaleBar(view, content.unit),
    element("rect", { class: "frame", x: 0.5, y: 0.5, width: width - 1, height: height - 1 }),
  ];
  return {
    // A nested <svg> clips without an id, so several pictures can share a page.
    markup: element("svg", { x: corner.x, y: corner.y, width, height }, parts.join("")),
    thinned: layers.some((layer: Layer): boolean => layer.thinned),
  };
}

function outline(inner: View, view: View): string {
  const ratio = view.scale / inner.scale;
  if (ratio > 0.6) return "";
  // Never so small that the witness rings hide it.
  const grow = Math.max(ratio, 24 / inner.height);
  const [width, height] = [inner.width * grow, inner.height * grow];
  const [x, y] = [toPixelX(view, inner.x) - width / 2, toPixelY(view, inner.y) - height / 2];
  return element("rect", { class: "window", x, y, width, height });
}

function witnessMarks(witness: Record<Side, Point>, view: View): string {
  const [a, b] = [witness.p, witness.q].map(
    ({ x, y }: Point): Point => ({ x: toPixelX(view, x), y: toPixelY(view, y) }),
  );
  return linkedPair(pullIn(a, b), pullIn(b, a));
}

// Renderers drop a line whose end is astronomically far away.
function pullIn(end: Point, other: Point): Point {
  const limit = 1e4;
  const length = Math.hypot(end.x - other.x, end.y - other.y);
  if (Math.hypot(end.x, end.y) <= limit || length <= limit) return end;
  const share = limit / length;
  return { x: other.x + (end.x - other.x) * share, y: other.y + (end.y - other.y) * share };
}

/** A point of P and a point of Q, ringed and joined. */
export function linkedPair(p: Point, q: Point): string {
  const at = ({ x, y }: Point): string => `${pixels(x)} ${pixels(y)}`;
  const d = `M${at(p)}L${at(q)}${circlePath(p, 7)}${circlePath(q, 7)}`;
  return element(
    "g",
    { class: "witness" },
    element("path", { class: "halo", d }) +
      element("path", { class: "line", d }) +
      pointMarks("q", `M${at(q)}h.01`, 6.5) +
      pointMarks("p", `M${at(p)}h.01`, 6.5),
  );
}

function scaleBar(view: View, unit: string): string {
  const longest = 100 / view.scale;
  const power = 10 ** Math.floor(Math.log10(longest));
  const length = power * ([5, 2].find((step: number): boolean => step * power <= longest) ?? 1);
  const size = length * view.scale;
  const label = withUnit(grouped(roundNearest(length, 1)), unit);
  const y = view.height - 10;
  const backing = { x: 4, y: y - 13, width: size + 20 + 7.5 * label.length, height: 19, rx: 3, opacity: 0.8 };
  return element(
    "g",
    { class: "scale" },
    element("rect", { class: "panel", ...backing }) +
      element("path", { class: "line", d: `M10 ${y - 6}v5h${pixels(size)}v-5` }) +
      text("text", { x: size + 16, y: y + 1 }, label),
  );
}
