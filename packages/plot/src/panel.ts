import type { Point } from "@discgeom/geom-primitives";
import type { Chart } from "./chart";
import type { Balls, Place, Places, Side } from "./coordinates";
import { scaleBarLength, type UnitChoice } from "./lengths";
import { circlePath, crossLayer, discLayer, type Layer, pointLayer, pointMarks } from "./marks";
import { element, pixels, text } from "./markup";
import { pullIn } from "./plane-layout";

export interface PanelContent {
  discs: Record<Side, Balls>;
  placement: Record<Side, Places>;
  witness: Record<Side, Place>;
  outliers: Record<Side, number[]>;
  unitFor: UnitChoice;
  /** The layout's share of the limits on marks. */
  share: number;
}

/** One placement at `corner`. `outline` is markup that shows where a close-up lies. */
export function drawPanel(content: PanelContent, chart: Chart, corner: Point, outline: string = ""): Layer {
  const { discs, placement, witness, outliers, share } = content;
  // The smaller set goes on top, where the larger cannot bury it.
  const order: Side[] = discs.p.x.length > discs.q.x.length ? ["p", "q"] : ["q", "p"];
  const layers = [
    ...order.map((side: Side): Layer => discLayer(discs[side], side, chart, share)),
    ...order.map((side: Side): Layer => pointLayer(placement[side], side, chart, share)),
    ...order.map((side: Side): Layer => crossLayer(placement[side], outliers[side], chart, share)),
  ];
  const { width, height } = chart.view;
  const [p, q] = [chart.toPixel(witness.p), chart.toPixel(witness.q)];
  const parts = [
    element("rect", { class: "panel", width, height }),
    chart.under,
    ...layers.map((layer: Layer): string => layer.markup),
    chart.over,
    outline,
    scaleBar(chart, content.unitFor),
    linkedPair(pullIn(p, q), pullIn(q, p), chart.line(witness.p, witness.q)),
    element("rect", { class: "frame", x: 0.5, y: 0.5, width: width - 1, height: height - 1 }),
  ];
  return {
    // A nested <svg> clips without an id, so several pictures can share a page.
    markup: element("svg", { x: corner.x, y: corner.y, width, height }, parts.join("")),
    thinned: layers.some((layer: Layer): boolean => layer.thinned),
  };
}

/** A point of P and a point of Q, ringed, and joined by the path `line`. */
export function linkedPair(p: Point, q: Point, line: string): string {
  const at = ({ x, y }: Point): string => `${pixels(x)} ${pixels(y)}`;
  const d = `${line}${circlePath(p, 7)}${circlePath(q, 7)}`;
  return element(
    "g",
    { class: "witness" },
    element("path", { class: "halo", d }) +
      element("path", { class: "line", d }) +
      pointMarks("q", `M${at(q)}h.01`, 6.5) +
      pointMarks("p", `M${at(p)}h.01`, 6.5),
  );
}

function scaleBar({ view, scaleNote }: Chart, unitFor: UnitChoice): string {
  if (scaleNote === null) return "";
  const bar = scaleBarLength(100 / view.scale, unitFor);
  const size = bar.length * view.scale;
  const label = `${bar.label} ${scaleNote}`.trimEnd();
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
