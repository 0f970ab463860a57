import { type Disc, DiscGeomError, type DiscSet, type DiscsLike, toDiscSet } from "@discgeom/geom-primitives";
import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import type { Extreme, Solution } from "@discgeom/solver";
import { grouped, roundRange, span, withUnit } from "./figures";
import { pointMarks, type Side } from "./marks";
import { element, shorten, text } from "./markup";
import { drawPanel, linkedPair, type PanelContent } from "./panel";
import { hatching, rangeBar } from "./range-bar";
import { rootClass, styleSheet } from "./style";
import { closeUpRegion, fitView, overviewRegion } from "./view";

/** The wording of a plot. All of it is written as text, never as markup, and shortened when it is long. */
export interface PlotOptions {
  /** The unit of the coordinates and radii, such as `m`. Default: none. */
  unit?: string;
  /** What the legend calls the two sets, such as their file names. */
  labels?: {
    /** The name of P. */
    p?: string;
    /** The name of Q. */
    q?: string;
  };
  /** What a caption calls a point, such as its line in a file. Default: its set and index, as in `P[3]`. */
  pointName?: (set: "p" | "q", index: number) => string;
  /** Whether the solution is of the undirected distance. Needed only if the solution does not say so itself. */
  undirected?: boolean;
  /** Whether the solution is of `solve(q, p)`. P and Q then keep their names and colors. Default false. */
  reversed?: boolean;
}

type Sets = Record<Side, DiscSet>;

const sides: Side[] = ["p", "q"];
const digits: number = 4;
const width: number = 960;
const margin: number = 28;
const panelWidth: number = 440;
const closeUpHeight: number = 200;
const panelTop: number = 184;

/**
 * Draws what `solve(p, q)` returned as a standalone SVG document: the range as a bar, and the best and worst
 * placements, each with a close-up of its witness pair. The colors follow the viewer's light or dark setting.
 *
 * Takes O(m + n) time. Crowded marks are thinned, so the document stays under 5 MB for any number of points.
 *
 * @throws `DiscGeomError` for bad discs or options, or a solution that does not fit the sets.
 */
export function plotSvg(p: DiscsLike, q: DiscsLike, solution: Solution, options: PlotOptions = {}): string {
  checkOptions(options, {
    unit: optionRules.text,
    labels: ["an object { p, q }", (value: unknown): boolean => typeof value === "object" && value !== null],
    pointName: optionRules.callback,
    undirected: optionRules.boolean,
    reversed: optionRules.boolean,
  });
  checkOptions(options.labels, { p: optionRules.text, q: optionRules.text });
  const discs: Sets = { p: toDiscSet(p, { name: "P" }), q: toDiscSet(q, { name: "Q" }) };
  checkSolution(solution, discs, options.reversed ? ["q", "p"] : sides);

  const { min, max } = solution;
  const unit = shorten(options.unit ?? "", 12);
  const figures = roundRange(solution, digits);
  const format = (length: number): string => withUnit(grouped(length), unit);
  const direction = options.reversed ? "from Q to P" : "from P to Q";
  const undirected = solution.undirected ?? options.undirected;
  const subject = `Hausdorff distance ${undirected ? "between P and Q" : direction}`;
  const title = `${subject}: ${withUnit(span(figures.low, figures.high, grouped), unit)}`;
  const headings = [
    `Best placement${min.exact ? "" : " found"}: ${format(figures.best)}`,
    `Worst placement: ${format(figures.high)}`,
  ];

  const ends = options.reversed ? [min, max].map(swapSets) : [min, max];
  const panels = drawPlacements(ends, discs, unit, headings, options.pointName);
  const height = panels.bottom + (panels.thinned ? 112 : 82);
  const note = "Crowded marks are thinned in this picture. The values use every point.";
  const bar = rangeBar(solution, figures, width - 2 * margin, format);
  const body = [
    text("title", {}, title),
    text("desc", {}, `${headings.join(". ")}. Between the centers: ${format(figures.nominal)}.`),
    element("style", {}, styleSheet()),
    element("rect", { class: "paper", width, height }),
    text("text", { class: "title", x: margin, y: 46 }, title),
    element("g", { transform: `translate(${margin} 100)` }, bar),
    panels.markup,
    element("g", { transform: `translate(0 ${panels.bottom + 28})` }, legend(discs, options, min)),
    panels.thinned ? text("text", { class: "muted", x: margin, y: height - 22 }, note) : "",
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", class: rootClass, role: "img", width, height };
  return `${element("svg", { ...root, viewBox: `0 0 ${width} ${height}` }, body.join("\n"))}\n`;
}

function swapSets({ value, witness, placement }: Extreme): Extreme {
  return { value, witness: { p: witness.q, q: witness.p }, placement: { p: placement.q, q: placement.p } };
}

function drawPlacements(
  ends: Extreme[],
  discs: Sets,
  unit: string,
  headings: string[],
  pointName: PlotOptions["pointName"] = (set: Side, index: number): string =>
    `${set.toUpperCase()}[${index}]`,
): { markup: string; thinned: boolean; bottom: number } {
  const pairs = ends.map(({ placement, witness }: Extreme): Disc[] =>
    sides.map((side: Side): Disc => {
      const i = witness[side];
      return { x: placement[side].x[i], y: placement[side].y[i], r: discs[side].r[i] };
    }),
  );
  const region = overviewRegion([discs.p, discs.q], pairs.flat());
  const shape = region.halfHeight / region.halfWidth || 0;
  const height = Math.round(Math.max(220, Math.min(panelWidth, panelWidth * shape + 30)));
  const overview = fitView(region, panelWidth, height, 24);
  const closeUpTop = panelTop + height + 32;

  let thinned = false;
  const columns = ends.map(({ placement, witness }: Extreme, column: number): string => {
    const x = column === 0 ? margin : width - margin - panelWidth;
    const [a, b] = pairs[column];
    const content: PanelContent = { discs, placement, witness: { p: a, q: b }, unit };
    const closeUp = fitView(closeUpRegion(a, b, overview), panelWidth, closeUpHeight, 14);
    const whole = drawPanel(content, overview, { x, y: panelTop }, closeUp);
    const detail = drawPanel(content, closeUp, { x, y: closeUpTop });
    thinned ||= whole.thinned || detail.thinned;
    const names = sides.map((side: Side): string => shorten(String(pointName(side, witness[side])), 20));
    const caption = `Close-up of the witness pair, ${names.join(" and ")}`;
    return [
      text("text", { class: "heading", x, y: panelTop - 12 }, headings[column]),
      whole.markup,
      text("text", { class: "muted", x, y: closeUpTop - 9 }, caption),
      detail.markup,
    ].join("\n");
  });
  return { markup: columns.join("\n"), thinned, bottom: closeUpTop + closeUpHeight };
}

function legend(discs: Sets, options: PlotOptions, { exact }: Solution["min"]): string {
  const entry = (x: number, y: number, symbol: string, label: string): string =>
    element("g", { transform: `translate(${x} ${y})` }, symbol + text("text", { x: 46, y: 4.5 }, label));
  const parts = sides.map((side: Side, row: number): string => {
    const count = discs[side].x.length;
    const name = options.labels?.[side];
    const imprecise = discs[side].r.some((r: number): boolean => r > 0);
    const noun = count === 1 ? "point" : "points";
    const size = `${count.toLocaleString("en-US")} ${imprecise ? `${noun} with error radii` : `precise ${noun}`}`;
    const disc = element("g", { class: `discs ${side}` }, element("circle", { cx: 18, r: 10 }));
    const symbol = (imprecise ? disc : "") + pointMarks(side, "M18 0h.01", 6.5);
    return entry(
      margin,
      row * 28,
      symbol,
      `${side.toUpperCase()}: ${name ? `${shorten(name, 36)}, ` : ""}${size}`,
    );
  });
  const x = 620;
  parts.push(entry(x, 0, linkedPair({ x: 2, y: 0 }, { x: 28, y: 0 }), "The pair that sets the distance"));
  if (!exact) parts.push(entry(x, 28, hatching(-5, 35), "Neither reached nor ruled out"));
  return parts.join("");
}

/** `solved` names the sets in the order in which `solve` had them. */
function checkSolution(solution: Solution, discs: Sets, solved: Side[]): void {
  const refuse = (field: string, value: unknown, expected: string): never => {
    const message = `solution.${field} is ${String(value)}, expected ${expected}`;
    throw new DiscGeomError("INVALID_INPUT", message, { field, value });
  };
  const lengths = {
    "min.lowerBound": solution?.min?.lowerBound,
    "min.value": solution?.min?.value,
    "nominal.value": solution?.nominal?.value,
    "max.value": solution?.max?.value,
  };
  for (const [field, value] of Object.entries(lengths)) {
    if (!Number.isFinite(value) || value < 0) refuse(field, value, "a distance, as solve returns");
  }
  for (const end of ["min", "max"] as const) {
    for (const [k, side] of sides.entries()) {
      const count = discs[solved[k]].x.length;
      for (const axis of ["x", "y"] as const) {
        const length = solution[end].placement?.[side]?.[axis]?.length;
        const expected = `${count}, the size of ${solved[k].toUpperCase()}`;
        if (length !== count) refuse(`${end}.placement.${side}.${axis}.length`, length, expected);
      }
      const index = solution[end].witness?.[side];
      if (!Number.isInteger(index) || index < 0 || index >= count) {
        refuse(`${end}.witness.${side}`, index, `an index below ${count}`);
      }
    }
  }
}
