import type { CompareOptions } from "@discgeom/compare";
import {
  type Answer,
  type Found,
  type Frame,
  leavesOut,
  type Pair,
  rowOf,
  type Side,
  sides,
  strayNotes,
  type Verdict,
} from "@discgeom/compare/internal";
import {
  type Bounds,
  type RoundedRange,
  roundMinimum,
  roundNearest,
  roundRange,
  span,
  withUnit,
} from "@discgeom/plot/internal";
import type { Column, PointFile } from "@discgeom/point-io";
import { roundBesideVerdict } from "./beside-verdict";
import { flagNames } from "./flag-names";
import { leftOutLines } from "./left-out";
import { ownScale, readableScale, type Scale, scaleBounds, scaleRange } from "./scale";

const DIGITS: number = 7;

/** The bounds on the minimum while the search runs. */
export function formatBounds(bounds: Bounds, frame: Frame): string {
  const scale = readableScale(frame, bounds.value);
  const { low, best } = roundMinimum(scaleBounds(bounds, scale), DIGITS, scale.rounding);
  return withUnit(span(low, best, String), scale.unit);
}

/** Drops the rounding error of a change of unit, as in 1.1km. */
const tidy = (length: number): number => roundNearest(length, 15);

function subject({ undirected, percentile, outliers }: CompareOptions): string {
  const plain = undirected
    ? "Undirected Hausdorff distance between P and Q"
    : "Hausdorff distance from P to Q";
  if (percentile !== undefined && percentile < 100) return `${plain} at percentile ${percentile}`;
  if (!outliers) return plain;
  return `${plain} without ${outliers} outlier${outliers > 1 ? "s" : ""}${undirected ? " each way" : ""}`;
}

function whyUnproven({ interrupted }: Answer, { method = "auto" }: CompareOptions): string {
  if (interrupted) return "The search was interrupted; this is the best so far.";
  if (method !== "auto")
    return `${flagNames.method(method)} gives no closer bounds; the default method searches on.`;
  return "A longer --time-limit may close the gap.";
}

function figuresOf(solution: Found, { within }: Answer, options: CompareOptions, scale: Scale): RoundedRange {
  const range = scaleRange(solution, scale);
  if (!within) return roundRange(range, DIGITS, scale.rounding);
  const limit = tidy(scale.factor * within.distance * (1 + (options.tolerance ?? 0)));
  return roundBesideVerdict(range, within.verdict, limit, DIGITS, scale.rounding);
}

/** The whole range in the unit of the result, and again in a more readable one if there is one. */
function headline(solution: Found, answer: Answer, options: CompareOptions, { frame }: Pair): string {
  const [own, readable] = [ownScale(frame), readableScale(frame, solution.max.value)].map((scale) => {
    const { low, high } = figuresOf(solution, answer, options, scale);
    return withUnit(span(low, high, String), scale.unit);
  });
  return `${subject(options)}: ${own}${readable === own ? "" : ` (${readable})`}`;
}

function rangeLines(solution: Found, answer: Answer, options: CompareOptions, pair: Pair): string[] {
  const { nominal, min, max } = solution;
  const scale = readableScale(pair.frame, max.value);
  const { low, best, worst, high, ...figures } = figuresOf(solution, answer, options, scale);
  const length = (from: number, to: number = from): string => withUnit(span(from, to, String), scale.unit);
  const end = (from: number, to: number, exact: boolean): string =>
    `${length(from, to)}, ${!exact ? "not proven" : from < to ? "proven within the tolerance" : "proven"}`;
  const rowsOf = ({ witness }: Found["nominal"]): string =>
    sides.map((side) => rowName(pair, side, witness[side])).join(" and ");
  const rows = [
    ["minimum", end(low, best, min.exact), rowsOf(min)],
    ["centers", length(figures.nominal), rowsOf(nominal)],
    ["maximum", max.exact && worst === high ? length(high) : end(worst, high, max.exact), rowsOf(max)],
  ];
  const width = Math.max(...rows.map(([, value]) => value.length));
  return [
    headline(solution, answer, options, pair),
    ...rows.map(([name, value, where]) => `  ${name}  ${value.padEnd(width)}  ${where}`),
    ...(leavesOut(options) ? leftOutLines(solution, pair) : []),
    ...strayNotes(solution, pair).map((note) => `  ${note}`),
    ...(min.exact && (max.exact || !answer.interrupted) ? [] : [`  ${whyUnproven(answer, options)}`]),
    ...(max.exact
      ? []
      : ["  A placement reaches the maximum's lower figure, and none exceeds its upper one."]),
  ];
}

function verdictLine(verdict: Verdict, limit: string, answer: Answer, options: CompareOptions): string {
  const distance = subject(options).replace(/^Und/, "und");
  const meanings: Record<Verdict, string> = {
    always: `the ${distance} is at most ${limit} for every placement`,
    possibly: `the ${distance} is at most ${limit} for some placements, but not for all`,
    never: `the ${distance} exceeds ${limit} for every placement`,
    undecided: `the bounds do not show for which placements the ${distance} is at most ${limit}. ${whyUnproven(answer, options)}`,
  };
  return `${verdict}: ${meanings[verdict]}`;
}

function fileLines(label: string, { name, discs, used, unit, notes }: PointFile): string[] {
  const column = (role: string, { name: heading, number, unit: own }: Column): string =>
    `${role} = ${heading === `column ${number}` ? heading : JSON.stringify(heading)}${own && !heading.endsWith(`[${own}]`) ? ` in ${own}` : ""}`;
  const columns = Object.entries({ x: used.x, y: used.y, z: used.z, radius: used.r }).flatMap(
    ([role, source]) => (source ? column(role, source) : []),
  );
  const count = `${discs.x.length} point${discs.x.length === 1 ? "" : "s"}`;
  return [
    `${label}: ${name}, ${count}; ${columns.join(", ")}${unit ? "" : "; no unit"}`,
    ...notes.map((note) => `   ${note}`),
  ];
}

export function textReport(answer: Answer, options: CompareOptions, pair: Pair): string[] {
  const { solution, within, warnings } = answer;
  const { notes, caveat } = pair.frame;
  const caveatLines = caveat ? [`  ${caveat}`] : [];
  const { tolerance } = options;
  const slack = tolerance ? ` (plus the tolerance, ${tidy(100 * tolerance)}%)` : "";
  const distance = within?.distance ?? 0;
  const { factor, unit } = readableScale(pair.frame, distance);
  const limit = withUnit(String(tidy(factor * distance)), unit) + slack;
  return [
    ...(within ? [verdictLine(within.verdict, limit, answer, options)] : []),
    // A script that keeps only standard output must not keep the word without its doubts.
    ...(within ? warnings.map((warning) => `  warning: ${warning}`) : []),
    ...(within ? caveatLines : []),
    ...(solution ? rangeLines(solution, answer, options, pair) : []),
    ...(within ? [] : caveatLines),
    ...sides.flatMap((side) => fileLines(side.toUpperCase(), pair.files[side])),
    ...notes.filter((note) => note !== caveat),
  ];
}

/** A point as its file numbers it, such as "P line 7". */
export function rowName({ files }: Pair, side: Side, index: number): string {
  return `${side.toUpperCase()} ${rowOf(files[side], index)}`;
}
