import type { BallsLike, DiscsLike } from "@discgeom/geom-primitives";
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import { type Measured, toDistance, toExtreme } from "@discgeom/imprecise-hausdorff/internal";
import { inputPositions } from "@discgeom/spaces/internal";
import { type Minimized, minimize } from "./minimize";
import { checkSolveOptions } from "./options";
import { Problem } from "./problem";
import type { FullSolution, FullSolution3d, Minimum, SolveOptions } from "./types";
import { type Verified, verify } from "./verify";
import { inputWarnings } from "./warnings";

/** The range of the Hausdorff distance between balls in three dimensions. Placements have a z. */
export function solve(
  p: BallsLike,
  q: BallsLike,
  options: SolveOptions & { space: "3d" },
): Promise<FullSolution3d>;
/**
 * The range of the Hausdorff distance from p to q when each point may lie anywhere in its disc.
 *
 * The maximum is exact. The minimum is NP-hard: it is approximated in about O((m + n) log(m + n)), and then
 * searched for until it is proven or time runs out, which gives `exact: false`. Both placements are measured
 * again before they are returned.
 *
 * Rejects with a `DiscGeomError` for bad input, and with the signal's reason on an abort.
 */
export function solve(p: DiscsLike, q: DiscsLike, options?: SolveOptions): Promise<FullSolution>;
export async function solve(
  p: DiscsLike | BallsLike,
  q: DiscsLike | BallsLike,
  options: SolveOptions = {},
): Promise<FullSolution> {
  checkSolveOptions(options);
  const problem = new Problem(p, q, options);
  const warnings = inputWarnings(p, q, options.space);
  for (const warning of warnings) options.onWarning?.(warning);
  await problem.pause();
  const nominal = problem.nominal();
  const highest = problem.maximum();
  await problem.pause();
  let max = verify(problem, highest);
  // Last, so that little is left to do when time runs out.
  const lowest = await minimize(problem);
  let min = verify(problem, lowest);

  // The centers are a placement too, and rounding into huge discs can lose more than moving gained.
  if (nominal.value > max.measured.value) max = atCenters(problem, nominal);
  if (nominal.value < min.measured.value && (options.method ?? "auto") === "auto")
    min = atCenters(problem, nominal);
  const upperBound = Math.max(highest.upperBound, max.measured.value);
  if (lowest.warning) {
    warnings.push(lowest.warning);
    options.onWarning?.(lowest.warning);
  }
  return {
    nominal: toDistance(problem, nominal),
    min: withProof(problem, min, lowest),
    max: {
      ...max.extreme,
      upperBound,
      exact: problem.meetsUpperBound(max.measured.value, upperBound, problem.tolerance),
    },
    undirected: problem.undirected,
    warnings,
  };
}

function atCenters(problem: Problem, measured: Measured): Verified {
  const points = { p: problem.p.discs, q: problem.q.discs };
  return { measured, extreme: toExtreme(problem, { ...measured, points }) };
}

function withProof(problem: Problem, { extreme, measured }: Verified, proof: Minimized): Minimum {
  const { core, method, warning } = proof;
  const lowerBound = Math.min(proof.lowerBound, measured.value);
  return {
    ...extreme,
    lowerBound,
    exact: boundsMeet(lowerBound, measured.value, problem.precisionAt(measured), problem.tolerance),
    core: { p: inputPositions(problem.p, core.p), q: inputPositions(problem.q, core.q) },
    method,
    ...(warning && { warning }),
  };
}
