import type { CompareOptions } from "@discgeom/compare";
import {
  type Answer,
  type Pair,
  rowOf,
  type Side,
  type Solution,
  sides,
  type Verdict,
} from "@discgeom/compare/internal";
import { type Bounds, roundMinimum, roundNearest, roundRange, span, withUnit } from "@discgeom/plot/internal";
import type { Column, PointFile } from "@discgeom/point-io";
import { roundBesideVerdict } from "./beside-verdict";
import { flagNames } from "./flag-names";

const DIGITS: number = 7;

/** The bounds on the minimum while the search runs. */
export function formatBounds(bounds: Bounds, unit?: string): string {
  const { low, best } = roundMinimum(bounds, DIGITS);
  return withUnit(span(low, best, String), unit);
}

/** Drops the rounding error of a change of unit, as in 1.1km. */
const tidy = (length: number): number => roundNearest(length, 15);

const subject = ({ undirected }: CompareOptions): string =>
  undirected ? "Undirected Hausdorff distance between P and Q" : "Hausdorff distance from P to Q";

function whyUnproven({ interrupted }: Answer, { method = "auto" }: CompareOptions): string {
  if (interrupted) return "The search was interrupted; this is the best so far.";
  if (method !== "auto")
    return `${flagNames.method(method)} gives no closer bounds; the default method searches on.`;
  return "A longer --time-limit may close the gap.";
}

function rangeLines(solution: Solution, answer: Answer, options: CompareOptions, pair: Pair): string[] {
  const { nominal, min, max } = solution;
  const { within } = answer;
  const { tolerance = 0 } = options;
  const figures = within
    ? roundBesideVerdict(solution, within.verdict, tidy(within.distance * (1 + tolerance)), DIGITS)
    : roundRange(solution, DIGITS);
  const length = (low: number, high: number = low): string =>
    withUnit(span(low, high, String), pair.frame.unit);
  const rowsOf = ({ witness }: Solution["nominal"]): string =>
    sides.map((side) => rowName(pair, side, witness[side])).join(" and ");
  const loose = tolerance > 0 && figures.low < figures.best;
  const proof = !min.exact ? "not proven" : loose ? "proven within the tolerance" : "proven";
  const rows = [
    ["minimum", `${length(figures.low, figures.best)}, ${proof}`, rowsOf(min)],
    ["centers", length(figures.nominal), rowsOf(nominal)],
    ["maximum", length(figures.high), rowsOf(max)],
  ];
  const width = Math.max(...rows.map(([, value]) => value.length));
  return [
    `${subject(options)}: ${length(figures.low, figures.high)}`,
    ...rows.map(([name, value, where]) => `  ${name}  ${value.padEnd(width)}  ${where}`),
    ...(min.exact ? [] : [`  ${whyUnproven(answer, options)}`]),
  ];
}

function verdictLine(verdict: Verdict, limit: string, answer: Answer, options: CompareOptions): string {
  const distance = subject(options).replace(/^Und/, "und");
  const meanings: Record<Verdict, string> = {
    always: `the ${distance} is at most ${limit} for every placement`,
    possibly: `the ${distance} is at most ${limit} for some placements, but not for all`,
    never: `the ${distance} exceeds ${limit} for every placement`,
    undecided: `the ${distance} exceeds ${limit} for some placements, and perhaps for all. ${whyUnproven(answer, options)}`,
  };
  return `${verdict}: ${meanings[verdict]}`;
}

function fileLines(label: string, { name, discs, used, unit, notes }: PointFile): string[] {
  const column = (role: string, { name: heading, number, unit: own }: Column): string =>
    `${role} = ${heading === `column ${number}` ? heading : JSON.stringify(heading)}${own && !heading.endsWith(`[${own}]`) ? ` in ${own}` : ""}`;
  const columns = [column("x", used.x), column("y", used.y), ...(used.r ? [column("radius", used.r)] : [])];
  const count = `${discs.x.length} point${discs.x.length === 1 ? "" : "s"}`;
  return [
    `${label}: ${name}, ${count}; ${columns.join(", ")}${unit ? "" : "; no unit"}`,
    ...notes.map((note) => `   ${note}`),
  ];
}

export function textReport(answer: Answer, options: CompareOptions, pair: Pair): string[] {
  const { solution, within, warnings } = answer;
  const { tolerance } = options;
  const slack = tolerance ? ` (plus the tolerance, ${tidy(100 * tolerance)}%)` : "";
  const limit = withUnit(String(tidy(within?.distance ?? 0)), pair.frame.unit) + slack;
  return [
    ...(within ? [verdictLine(within.verdict, limit, answer, options)] : []),
    // A script that keeps only standard output must not keep the word without its doubts.
    ...(within ? warnings.map((warning) => `  warning: ${warning}`) : []),
    ...(solution ? rangeLines(solution, answer, options, pair) : []),
    ...sides.flatMap((side) => fileLines(side.toUpperCase(), pair.files[side])),
    ...pair.frame.notes,
  ];
}

/** A point as its file numbers it, such as "P line 7". */
export function rowName({ files }: Pair, side: Side, index: number): string {
  return `${side.toUpperCase()} ${rowOf(files[side], index)}`;
}
