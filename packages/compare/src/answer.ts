import {
  DiscGeomError,
  type InputErrorDetails,
  type Length,
  type Projection,
  parseLength,
} from "@discgeom/point-io";
import { type FullSolution, type SolveOptions, solve, type Verdict, within } from "@discgeom/solver";
import type { Sets } from "./frame";
import { solveOnMap } from "./on-a-map";
import { isPlanar, leavesOut, toSolveOptions } from "./options";
import { type Pair, rowOf } from "./pair";
import { inCallersNames, type Names } from "./refusal";
import type { CompareOptions, Report } from "./types";

/** A solution in the solver's coordinates, with the map that a planar method worked on if it needed one. */
export interface Found extends FullSolution {
  projection?: Projection;
}

/** What was found for a pair. */
export interface Answer {
  /** Absent if only a verdict was asked for. */
  solution?: Found;
  within?: Report["within"];
  interrupted: boolean;
  /** Those of the pair, and then those of the solver. */
  warnings: string[];
}

function namesIn({ files, vocabulary }: Pair): Names {
  return {
    set: (side) => side.toUpperCase(),
    disc: (side, index) => `${files[side].name} ${rowOf(files[side], index)}`,
    method: vocabulary.method,
    option: vocabulary.option,
  };
}

function limitIn({ frame, vocabulary }: Pair, length: Length): number {
  try {
    return parseLength(length, frame.unit);
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw error;
    const remedy = `give a bare number, or the coordinates' unit with ${vocabulary.option("unit")}`;
    const details: InputErrorDetails = { ...error.details, option: "unit" };
    throw new DiscGeomError(
      error.code,
      `${vocabulary.option("within")} ${error.message}; ${remedy}`,
      details,
    );
  }
}

/** What the bounds of a solution prove about a limit. */
function verdictOf({ min, max }: Found, limit: number): Verdict {
  if (max.upperBound <= limit) return "always";
  if (min.lowerBound > limit) return "never";
  return min.value <= limit && max.value > limit ? "possibly" : "undecided";
}

/** A planar method with outliers is left to the solver, which refuses it. */
const needsMap = (space: Sets["space"], options: SolveOptions): space is "wgs84" | "sphere" =>
  (space === "wgs84" || space === "sphere") && isPlanar(options.method) && !leavesOut(options);

function solveSets({ p, q, space }: Sets, options: SolveOptions): Promise<Found> {
  return needsMap(space, options) ? solveOnMap({ p, q }, space, options) : solve(p, q, { ...options, space });
}

/** The verdict on `d`, with no second search where a known solution already settles it. */
export async function decide(sets: Sets, d: number, options: SolveOptions, known?: Found): Promise<Verdict> {
  const { p, q, space } = sets;
  const limit = d * (1 + (options.tolerance ?? 0));
  const onMap = needsMap(space, options);
  if (!onMap && (!known || verdictOf(known, limit) === "undecided"))
    return within(p, q, d, { ...options, space });
  // Only the solver knows which distances are within rounding of the limit, so its quick verdict comes first.
  const method = onMap ? undefined : options.method;
  const quick = await within(p, q, d, { ...options, space, method, timeLimitMs: 0 });
  return quick === "undecided" ? verdictOf(known ?? (await solveSets(sets, options)), limit) : quick;
}

/** The range for two sets that need not come from files. */
export async function findRange(sets: Sets, options: CompareOptions, names: Names): Promise<Found> {
  const solving = toSolveOptions(options);
  try {
    return await solveSets(sets, { ...solving, detectStrays: true });
  } catch (error) {
    throw inCallersNames(error, names, solving.method);
  }
}

/** The verdict alone, which is often much quicker than the range. */
export async function findVerdict(
  pair: Pair,
  length: Length,
  options: CompareOptions,
  known?: Found,
): Promise<Answer> {
  const distance = limitIn(pair, length);
  const warnings = new Set([...pair.warnings, ...(known?.warnings ?? [])]);
  const solving = { ...toSolveOptions(options), onWarning: (warning: string) => void warnings.add(warning) };
  try {
    const verdict = await decide(pair.frame, distance, solving, known);
    const interrupted = options.stopSignal?.aborted === true;
    return { within: { distance, verdict }, interrupted, warnings: [...warnings] };
  } catch (error) {
    throw inCallersNames(error, namesIn(pair), solving.method);
  }
}

/** The range, and the verdict if the options have a limit. */
export async function findAnswer(pair: Pair, options: CompareOptions): Promise<Answer & { solution: Found }> {
  // A limit in the wrong unit is refused before the search, not after it.
  const limit = options.within === undefined ? undefined : limitIn(pair, options.within);
  const solution = await findRange(pair.frame, options, namesIn(pair));
  if (limit === undefined) {
    const warnings = [...pair.warnings, ...solution.warnings];
    return { solution, interrupted: options.stopSignal?.aborted === true, warnings };
  }
  // A second search starts from wider bounds, so its progress would seem to go backward.
  return { solution, ...(await findVerdict(pair, limit, { ...options, onProgress: undefined }, solution)) };
}

/** One sentence if a few rows decide the plain distance, and else none. */
export function strayNotes({ dominatedByStrays }: Found, { vocabulary }: Pick<Pair, "vocabulary">): string[] {
  const fact = "leaving out the farthest 1% would at least halve the distance between centers";
  return dominatedByStrays
    ? [`A few rows decide this result: ${fact}. See ${vocabulary.option("percentile")}.`]
    : [];
}
