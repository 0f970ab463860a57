import { boundsMeet, type DiscsLike } from "@discgeom/geom-primitives";
import { type Extreme, hausdorff, maxHausdorff } from "@discgeom/imprecise-hausdorff";
import { minimize } from "./minimize";
import { checkSolveOptions } from "./options";
import { Problem } from "./problem";
import type { FullSolution, SolveOptions } from "./types";
import { verify } from "./verify";
import { inputWarnings } from "./warnings";

/**
 * The range of the Hausdorff distance from p to q when each point may lie anywhere in its disc.
 *
 * The maximum is exact. The minimum is NP-hard: it is approximated in about O((m + n) log(m + n)), and then
 * searched for until it is proven or time runs out, which gives `exact: false`. Both placements are measured
 * again before they are returned.
 *
 * Rejects with a `DiscGeomError` for bad input, and with the signal's reason on an abort.
 */
export async function solve(p: DiscsLike, q: DiscsLike, options: SolveOptions = {}): Promise<FullSolution> {
  checkSolveOptions(options);
  const problem = new Problem(p, q, options);
  const { undirected } = problem;
  const warnings = inputWarnings(p, q);
  for (const warning of warnings) options.onWarning?.(warning);
  await problem.pause();
  const nominal = hausdorff(problem.p, problem.q, { undirected });
  const max = maxHausdorff(problem.p, problem.q, { undirected });
  await problem.pause();
  Object.assign(max, verify(problem, max));
  // Last, so that little is left to do when time runs out.
  const min = await minimize(problem);

  // The centers are a placement too, and rounding into huge discs can lose more than moving gained.
  const centers = (): Extreme => {
    const placement = {
      p: problem.p.toInputOrder(problem.p.sorted),
      q: problem.q.toInputOrder(problem.q.sorted),
    };
    return { value: nominal.value, witness: { ...nominal.witness }, placement };
  };
  if (nominal.value < min.value && (options.method ?? "auto") === "auto") {
    Object.assign(min, centers(), { lowerBound: Math.min(min.lowerBound, nominal.value) });
    min.exact ||= boundsMeet(min.lowerBound, min.value, problem.precisionAt(min), options.tolerance);
  }
  if (min.warning) {
    warnings.push(min.warning);
    options.onWarning?.(min.warning);
  }
  return { nominal, min, max: nominal.value > max.value ? centers() : max, undirected, warnings };
}
