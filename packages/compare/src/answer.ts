import { DiscGeomError, type InputErrorDetails, type Length, parseLength } from "@discgeom/point-io";
import {
  type FullSolution,
  type Solution,
  type SolveOptions,
  solve,
  type Verdict,
  within,
} from "@discgeom/solver";
import type { Frame } from "./frame";
import { toSolveOptions } from "./options";
import { type Pair, rowOf } from "./pair";
import { inCallersNames, type Names } from "./refusal";
import type { CompareOptions, Report } from "./types";

type Sets = Pick<Frame, "p" | "q">;

/** What was found for a pair. */
export interface Answer {
  /** Absent if only a verdict was asked for. */
  solution?: Solution;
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

/** The verdict on `d`, with no second search where a known solution already places the minimum. */
export async function decide(
  { p, q }: Sets,
  d: number,
  options: SolveOptions,
  known?: Solution,
): Promise<Verdict> {
  const limit = d * (1 + (options.tolerance ?? 0));
  const reached = known !== undefined && known.min.value <= limit;
  const refuted = known !== undefined && known.min.lowerBound > limit;
  if (!reached && !refuted) return within(p, q, d, options);
  const verdict = await within(p, q, d, { ...options, timeLimitMs: 0 });
  if (verdict !== "undecided") return verdict;
  return reached ? "possibly" : "never";
}

/** The range for two sets that need not come from files. */
export async function findRange(
  { p, q }: Sets,
  options: CompareOptions,
  names: Names,
): Promise<FullSolution> {
  const solving = toSolveOptions(options);
  try {
    return await solve(p, q, solving);
  } catch (error) {
    throw inCallersNames(error, names, solving.method);
  }
}

/** The verdict alone, which is often much quicker than the range. */
export async function findVerdict(
  pair: Pair,
  length: Length,
  options: CompareOptions,
  known?: Solution,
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
export async function findAnswer(
  pair: Pair,
  options: CompareOptions,
): Promise<Answer & { solution: Solution }> {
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
