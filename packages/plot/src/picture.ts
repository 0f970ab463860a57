// The page of a plot, in any space: the title, the range bar, a column of panels for each end, and the legend.
import type { Solution } from "@discgeom/solver";
import { type Layout, panelWidth } from "./chart";
import { type Side, sides } from "./coordinates";
import { grouped, roundNearest, span, withUnit } from "./figures";
import { counted, legend, legendRowHeight } from "./legend";
import { inUnit, preferring, rangeInUnit, type UnitChoice } from "./lengths";
import { element, shorten, text, wrapLines } from "./markup";
import type { PlotOptions } from "./options";
import { drawPanel } from "./panel";
import { rangeBar } from "./range-bar";
import { rootClass, styleSheet } from "./style";
import type { End, Subject } from "./subject";

const digits: number = 4;
const width: number = 960;
const margin: number = 28;
const panelTop: number = 184;
const lineHeight: number = 18;
const thinnedNote: string = "Crowded marks are thinned in this picture. The values use every point.";

export function drawPicture(
  subject: Subject,
  layout: Layout,
  unitFor: UnitChoice,
  options: PlotOptions,
): string {
  const { discs, solution, ends } = subject;
  const { min, max } = solution;
  const leftOutCount = Math.max(...ends.map(({ outliers }) => outliers.p.length + outliers.q.length));
  const unit = unitFor(max.value);
  const figures = rangeInUnit(solution, unit, digits);
  const format = (length: number): string => withUnit(grouped(length), unit.name);
  const range = withUnit(span(figures.low, figures.high, grouped), unit.name);
  const title = `${distanceName(solution, options, leftOutCount)}: ${range}`;
  // Where both placements are the centers, rounding one up and the other down would make the best worse than the worst.
  const { nominal } = figures;
  const [best, worst] =
    figures.best > figures.worst && min.value === solution.nominal.value
      ? [nominal, nominal]
      : [figures.best, figures.worst];
  const headings = [
    `Best placement${min.exact ? "" : " found"}: ${format(best)}`,
    `Worst placement${max.exact === false ? " found" : ""}: ${format(worst)}`,
  ];

  const panels = drawPlacements(
    { ...subject, layout, unitFor: preferring(unit, unitFor) },
    headings,
    options.pointName,
  );
  const hatched = !min.exact || max.exact === false;
  const key = legend({ discs, labels: options.labels, hatched, leftOutCount }, margin);
  const notes = [...(options.notes ?? []), ...(panels.thinned ? [thinnedNote] : [])].flatMap((note) =>
    wrapLines(shorten(note, 1000), 125),
  );
  const notesTop = panels.bottom + key.rows * legendRowHeight + 34;
  const height = notesTop + (notes.length > 0 ? notes.length * lineHeight + 4 : -8);
  const bar = rangeBar(solution, figures, width - 2 * margin, format);
  const body = [
    text("title", {}, title),
    text("desc", {}, `${headings.join(". ")}. Between the centers: ${format(figures.nominal)}.`),
    element("style", {}, styleSheet()),
    element("rect", { class: "paper", width, height }),
    text("text", { class: title.length > 64 ? "title long" : "title", x: margin, y: 46 }, title),
    element("g", { transform: `translate(${margin} 100)` }, bar),
    panels.markup,
    element("g", { transform: `translate(0 ${panels.bottom + 28})` }, key.markup),
    ...notes.map((line, k) =>
      text("text", { class: "muted", x: margin, y: notesTop + k * lineHeight }, line),
    ),
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", class: rootClass, role: "img", width, height };
  return `${element("svg", { ...root, viewBox: `0 0 ${width} ${height}` }, body.join("\n"))}\n`;
}

function ordinal(value: number): string {
  const suffixes: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
  const form = new Intl.PluralRules("en-US", { type: "ordinal" }).select(value);
  return `${value}${(Number.isInteger(value) && suffixes[form]) || "th"}`;
}

function distanceName(solution: Solution, options: PlotOptions, leftOutCount: number): string {
  const { percentile = 100, reversed } = options;
  const direction = reversed ? "from Q to P" : "from P to Q";
  const name = `Hausdorff distance ${(solution.undirected ?? options.undirected) ? "between P and Q" : direction}`;
  if (percentile < 100) return `${name}, ${ordinal(percentile)} percentile`;
  return leftOutCount > 0 ? `${name}, ${counted(leftOutCount, "point")} left out` : name;
}

function drawPlacements(
  { discs, ends, pairs, layout, unitFor }: Subject & { layout: Layout; unitFor: UnitChoice },
  headings: string[],
  pointName: PlotOptions["pointName"] = (set: Side, index: number): string =>
    `${set.toUpperCase()}[${index}]`,
): { markup: string; thinned: boolean; bottom: number } {
  let thinned = false;
  let bottom = 0;
  const columns = ends.map(({ placement, witness, outliers }: End, column: number): string => {
    const x = column === 0 ? margin : width - margin - panelWidth;
    const pair = pairs[column];
    const content = { discs, placement, pair, outliers, unitFor, share: layout.share };
    const closeUp = layout.closeUps[column];
    let y = panelTop;
    const panels = layout.overviews.map((chart, k) => {
      const panel = drawPanel(content, chart, { x, y }, k === 0 ? closeUp.outline : "");
      y += chart.view.height + 8;
      return panel;
    });
    const detail = drawPanel(content, closeUp.chart, { x, y: y + 24 + lineHeight });
    bottom = y + 24 + lineHeight + closeUp.chart.view.height;
    thinned ||= [...panels, detail].some((panel) => panel.thinned);
    const names = sides.map((side: Side): string => shorten(String(pointName(side, witness[side])), 20));
    const radii = pair.discs.map(({ r }) => {
      const unit = unitFor(r);
      return withUnit(grouped(roundNearest(inUnit(r, unit), digits)), unit.name);
    });
    return [
      text("text", { class: "heading", x, y: panelTop - 12 }, headings[column]),
      ...panels.map((panel) => panel.markup),
      text("text", { class: "muted", x, y: y + 15 }, `Close-up of the witness pair, ${names.join(" and ")}`),
      text("text", { class: "muted", x, y: y + 15 + lineHeight }, `Radii: ${radii.join(" and ")}`),
      detail.markup,
    ].join("\n");
  });
  return { markup: columns.join("\n"), thinned, bottom };
}
