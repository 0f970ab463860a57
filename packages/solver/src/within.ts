import { type BallsLike, DiscGeomError, type DiscsLike } from "@discgeom/geom-primitives";
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import type { Measured } from "@discgeom/imprecise-hausdorff/internal";
import { inputWarnings } from "@discgeom/spaces/internal";
import { checkSolveOptions } from "./options";
import { outlierSearches } from "./outliers/searches";
import { plainSearches } from "./plain-searches";
import { Problem } from "./problem";
import type { SolveOptions } from "./types";
import { verifyBound } from "./verify";

/** For which placements a distance is within a limit: all, some, none, or not known from the bounds that were reached. */
export type Verdict = "always" | "possibly" | "never" | "undecided";

/**
 * Whether the Hausdorff distance is at most `d` for every placement, for some, or for none. It costs at most
 * what {@link solve} does, and stops as soon as the answer is known.
 *
 * A distance within rounding of `d` counts as at most `d`. So does one up to `d` · (1 + `tolerance`), but here
 * the default tolerance is 0.
 */
export async function within(
  p: DiscsLike | BallsLike,
  q: DiscsLike | BallsLike,
  d: number,
  options: SolveOptions = {},
): Promise<Verdict> {
  checkSolveOptions(options);
  if (typeof d !== "number" || !Number.isFinite(d) || d < 0) {
    const message = `d is ${typeof d === "string" ? JSON.stringify(d) : String(d)}, expected a finite number of at least 0`;
    throw new DiscGeomError("INVALID_INPUT", message, { field: "d", value: d });
  }
  const problem = await Problem.read(p, q, options);
  const { onWarning = console.warn } = options;
  for (const warning of inputWarnings({ P: p, Q: q }, options.space)) onWarning(warning);
  const limit = d * (1 + (options.tolerance ?? 0));
  const fits = (result: Measured): boolean => boundsMeet(limit, result.value, problem.precisionAt(result), 0);
  const searches = problem.hasOutliers ? outlierSearches : plainSearches;
  const nominal = await searches.nominal(problem);
  // The centers are a placement, so they rule out one end.
  if (fits(nominal)) {
    const { measured, upperBound, warning } = await searches.highest(problem, nominal, limit);
    if (warning) onWarning(warning);
    if (!fits(measured)) return "possibly";
    return upperBound <= limit || problem.meetsUpperBound(measured, upperBound, 0) ? "always" : "undecided";
  }
  const { measured, lowerBound, warning } = await searches.lowest(problem, nominal, limit);
  if (warning) onWarning(warning);
  if (verifyBound(problem, lowerBound, measured.value) > limit) return "never";
  return fits(measured) ? "possibly" : "undecided";
}
