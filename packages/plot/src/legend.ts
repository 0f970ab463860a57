import { type Balls, type Side, sides } from "./coordinates";
import { circlePath, crossMarks, crossPath, pointMarks } from "./marks";
import { element, shorten, text } from "./markup";
import type { PlotOptions } from "./options";
import { boldRim, linkedPair } from "./panel";
import { hatching } from "./range-bar";

export const legendRowHeight: number = 28;

export interface LegendContent {
  discs: Record<Side, Balls>;
  labels: PlotOptions["labels"];
  /** Whether either end of the range is unproven. */
  hatched: boolean;
  leftOutCount: number;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

const isImprecise = ({ r }: Balls): boolean => r.some((radius) => radius > 0);

function entry(x: number, row: number, symbol: string, label: string): string {
  const transform = `translate(${x} ${row * legendRowHeight})`;
  return element("g", { transform }, symbol + text("text", { x: 46, y: 4.5 }, label));
}

/** The sets in a column at `left`, and the other marks in one to its right. */
export function legend(content: LegendContent, left: number): { markup: string; rows: number } {
  const { discs, labels, hatched, leftOutCount } = content;
  const sets = sides.map((side: Side, row: number): string => {
    const count = discs[side].x.length;
    const name = labels?.[side];
    const imprecise = isImprecise(discs[side]);
    const size = imprecise ? `${counted(count, "point")} with error radii` : counted(count, "precise point");
    const disc = element("g", { class: `discs ${side}` }, element("circle", { cx: 18, r: 10 }));
    const symbol = (imprecise ? disc : "") + pointMarks(side, [{ x: 18, y: 0 }]);
    return entry(left, row, symbol, `${side.toUpperCase()}: ${name ? `${shorten(name, 36)}, ` : ""}${size}`);
  });
  const marks = [
    [linkedPair({ x: 2, y: 0 }, { x: 28, y: 0 }, "M2 0L28 0"), "The pair that sets the distance"],
  ];
  const rims = sides.map((side, k) => boldRim(side, circlePath({ x: 5 + 21 * k, y: 0 }, 8)));
  if (sides.some((side) => isImprecise(discs[side])))
    marks.push([rims.join(""), "Where those two points may lie"]);
  if (hatched) marks.push([hatching(-5, 35), "Neither reached nor ruled out"]);
  if (leftOutCount > 0)
    marks.push([crossMarks(crossPath({ x: 15, y: 0 })), `Left out: ${counted(leftOutCount, "point")}`]);
  const others = marks.map(([symbol, label], row) => entry(620, row, symbol, label));
  return { markup: [...sets, ...others].join(""), rows: Math.max(sets.length, marks.length) };
}
