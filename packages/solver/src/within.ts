import { type BallsLike, DiscGeomError, type DiscsLike } from "@discgeom/geom-primitives";
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import type { Measured } from "@discgeom/imprecise-hausdorff/internal";
import { minimize } from "./minimize";
import { checkSolveOptions } from "./options";
import { Problem } from "./problem";
import type { SolveOptions } from "./types";
import { verify } from "./verify";
import { inputWarnings } from "./warnings";

/** For which placements a distance is within a limit: all, some, none, or not known in the time given. */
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
  const problem = new Problem(p, q, options);
  const { onWarning = console.warn } = options;
  for (const warning of inputWarnings(p, q, options.space)) onWarning(warning);
  const limit = d * (1 + (options.tolerance ?? 0));
  const fits = (result: Measured): boolean => boundsMeet(limit, result.value, problem.precisionAt(result), 0);
  await problem.pause();
  // The centers are a placement, so they rule out one end.
  if (fits(problem.nominal())) {
    const highest = problem.maximum();
    if (!fits(highest)) return "possibly";
    const { value, upperBound } = highest;
    return upperBound <= limit || problem.meetsUpperBound(value, upperBound, 0) ? "always" : "undecided";
  }
  const lowest = await minimize(problem, limit);
  if (lowest.warning) onWarning(lowest.warning);
  const { measured } = verify(problem, lowest);
  if (Math.min(lowest.lowerBound, measured.value) > limit) return "never";
  return fits(measured) ? "possibly" : "undecided";
}
