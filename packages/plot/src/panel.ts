import type { Point } from "@discgeom/geom-primitives";
import type { Chart } from "./chart";
import { type Balls, ballsOf, type Places, type Side, sides, type WitnessPair } from "./coordinates";
import { scaleBarLength, type UnitChoice } from "./lengths";
import { circlePath, crossLayer, discLayer, type Layer, pointLayer, pointMarks } from "./marks";
import { element, pixels, text } from "./markup";
import { pullIn } from "./plane-layout";

export interface PanelContent {
  discs: Record<Side, Balls>;
  placement: Record<Side, Places>;
  pair: WitnessPair;
  outliers: Record<Side, number[]>;
  unitFor: UnitChoice;
  /** The layout's share of the limits on marks. */
  share: number;
}

/** One placement at `corner`. `outline` is markup that shows where a close-up lies. */
export function drawPanel(content: PanelContent, chart: Chart, corner: Point, outline: string = ""): Layer {
  const { discs, placement, pair, outliers, share } = content;
  const rims = sides.map((side: Side): Layer => discLayer(discs[side], side, chart, share));
  const points = [
    pointLayer(placement, chart, share),
    ...sides.map((side: Side): Layer => crossLayer(placement[side], outliers[side], chart, share)),
  ];
  const { width, height } = chart.view;
  const [p, q] = pair.places.map((place) => chart.toPixel(place));
  const parts = [
    element("rect", { class: "panel", width, height }),
    chart.under,
    ...rims.map((layer: Layer): string => layer.markup),
    chart.over,
    ...points.map((layer: Layer): string => layer.markup),
    witnessDiscs(pair, chart),
    outline,
    scaleBar(chart, content.unitFor),
    linkedPair(pullIn(p, q), pullIn(q, p), chart.line(pair.places[0], pair.places[1])),
    element("rect", { class: "frame", x: 0.5, y: 0.5, width: width - 1, height: height - 1 }),
  ];
  return {
    // A nested <svg> clips without an id, so several pictures can share a page.
    markup: element("svg", { x: corner.x, y: corner.y, width, height }, parts.join("")),
    thinned: [...rims, ...points].some((layer: Layer): boolean => layer.thinned),
  };
}

/** The witnesses' rims, in bold, since a crowd of others may cross them. */
function witnessDiscs({ discs }: WitnessPair, chart: Chart): string {
  const shown = chart.showsRim(ballsOf(discs));
  return sides.map((side, k) => (shown(k) ? boldRim(side, chart.circle(discs[k])) : "")).join("");
}

export function boldRim(side: Side, d: string): string {
  return element("path", { class: `rim ${side}`, d });
}

/** A point of P and a point of Q, ringed, and joined by the path `line`. */
export function linkedPair(p: Point, q: Point, line: string): string {
  const d = `${line}${circlePath(p, 8.5)}${circlePath(q, 8.5)}`;
  return element(
    "g",
    { class: "witness" },
    element("path", { class: "halo", d }) +
      element("path", { class: "line", d }) +
      pointMarks("q", [q]) +
      pointMarks("p", [p]),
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
