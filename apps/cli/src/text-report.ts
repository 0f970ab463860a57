import {
  type Bounds,
  roundMinimum,
  roundNearest,
  roundRange,
  roundUp,
  span,
  withUnit,
} from "@discgeom/plot/internal";
import type { Column, PointFile } from "@discgeom/point-io";
import type { Distance, Solution, Verdict } from "@discgeom/solver";
import type { Answer } from "./answer";
import { kebabCase, type Request, sides } from "./arguments";
import { roundBesideVerdict } from "./beside-verdict";
import type { Inputs } from "./inputs";

const DIGITS: number = 7;

/** The bounds on the minimum while the search runs. */
export function formatBounds(bounds: Bounds, unit?: string): string {
  const { low, best } = roundMinimum(bounds, DIGITS);
  return withUnit(span(low, best, String), unit);
}

/** Drops the rounding error of a change of unit, as in 1.1km. */
const tidy = (length: number): number => roundNearest(length, 15);

const subject = ({ solving }: Request): string =>
  solving.undirected ? "Undirected Hausdorff distance between P and Q" : "Hausdorff distance from P to Q";

function whyUnproven({ solving: { method = "auto" } }: Request, interrupted: boolean): string {
  if (interrupted) return "The search was interrupted; this is the best so far.";
  if (method !== "auto")
    return `--method ${kebabCase(method)} gives no closer bounds; the default method searches on.`;
  return "A longer --time-limit may close the gap.";
}

function rangeLines(
  solution: Solution,
  { within, interrupted }: Answer,
  request: Request,
  inputs: Inputs,
): string[] {
  const { nominal, min, max } = solution;
  const { tolerance = 0 } = request.solving;
  const figures = within
    ? roundBesideVerdict(solution, within.verdict, tidy(within.distance * (1 + tolerance)), DIGITS)
    : roundRange(solution, DIGITS);
  const length = (low: number, high: number = low): string =>
    withUnit(span(low, high, String), inputs.plane.unit);
  const pair = ({ witness }: Distance): string =>
    sides.map((side) => rowName(inputs, side, witness[side])).join(" and ");
  const loose = tolerance > 0 && figures.low < figures.best;
  const proof = !min.exact ? "not proven" : loose ? "proven within the tolerance" : "proven";
  const rows = [
    ["minimum", `${length(figures.low, figures.best)}, ${proof}`, pair(min)],
    ["centers", length(figures.nominal), pair(nominal)],
    ["maximum", length(figures.high), pair(max)],
  ];
  const width = Math.max(...rows.map(([, value]) => value.length));
  return [
    `${subject(request)}: ${length(figures.low, figures.high)}`,
    ...rows.map(([name, value, where]) => `  ${name}  ${value.padEnd(width)}  ${where}`),
    ...(min.exact ? [] : [`  ${whyUnproven(request, interrupted)}`]),
  ];
}

function verdictLine(verdict: Verdict, limit: string, request: Request, interrupted: boolean): string {
  const distance = subject(request).replace(/^Und/, "und");
  const meanings: Record<Verdict, string> = {
    always: `the ${distance} is at most ${limit} for every placement`,
    possibly: `the ${distance} is at most ${limit} for some placements, but not for all`,
    never: `the ${distance} exceeds ${limit} for every placement`,
    undecided: `the ${distance} exceeds ${limit} for some placements, and perhaps for all. ${whyUnproven(request, interrupted)}`,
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

/** Sentences on what was done to bring the files into one plane. */
export function planeNotes({ files, plane: { projection, unit } }: Inputs): string[] {
  if (!projection)
    return (files.q.unit ?? unit) === unit ? [] : [`Q is converted from ${files.q.unit} to ${unit}.`];
  const { longitude, latitude, distortion } = projection;
  const center = `longitude ${longitude.toFixed(3)}, latitude ${latitude.toFixed(3)}`;
  const stretch = distortion < 1e-6 ? "under 0.0001%" : `at most ${roundUp(100 * distortion, 2)}%`;
  return [`Projected from WGS 84 to meters about ${center}; distortion ${stretch}.`];
}

export function textReport(answer: Answer, request: Request, inputs: Inputs): string[] {
  const { solution, within, interrupted } = answer;
  const { tolerance } = request.solving;
  const slack = tolerance ? ` (plus the tolerance, ${tidy(100 * tolerance)}%)` : "";
  const limit = withUnit(String(tidy(within?.distance ?? 0)), inputs.plane.unit) + slack;
  return [
    ...(within ? [verdictLine(within.verdict, limit, request, interrupted)] : []),
    // A script that keeps only standard output must not keep the word without its doubts.
    ...(within ? inputs.warnings.map((warning) => `  warning: ${warning}`) : []),
    ...(solution ? rangeLines(solution, answer, request, inputs) : []),
    ...sides.flatMap((side) => fileLines(side.toUpperCase(), inputs.files[side])),
    ...planeNotes(inputs),
  ];
}

/** A point as its file numbers it, such as "P line 7". */
export function rowName({ files }: Inputs, side: "p" | "q", index: number): string {
  return `${side.toUpperCase()} ${files[side].rowKind} ${files[side].rows[index]}`;
}
