import type { BallsLike, DiscsLike } from "@discgeom/geom-primitives";
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import { toDistance } from "@discgeom/imprecise-hausdorff/internal";
import { inputPositions, inputWarnings } from "@discgeom/spaces/internal";
import { atCenters } from "./at-centers";
import type { Proof } from "./ends";
import { checkSolveOptions } from "./options";
import { outlierSearches } from "./outliers/searches";
import { isDominatedByStrays } from "./outliers/strays";
import { plainSearches } from "./plain-searches";
import { Problem } from "./problem";
import type { FullSolution, FullSolution3d, SolveOptions, WithOutliers } from "./types";
import { type Verified, verifyBound } from "./verify";

/** The range of the Hausdorff distance between balls in three dimensions. Placements have a z. */
export function solve(
  p: BallsLike,
  q: BallsLike,
  options: SolveOptions & { space: "3d" },
): Promise<FullSolution3d>;
/**
 * The range of the Hausdorff distance from p to q when each point may lie anywhere in its disc.
 *
 * The maximum is exact, short of antipodes on a globe. The minimum is NP-hard: it is approximated in about O((m + n) log(m + n)), and then
 * searched for until it is proven or time runs out, which gives `exact: false`. Both placements are measured
 * again before they are returned. With `percentile` or `outliers` the maximum is searched for too, in the same
 * time, and its two bounds need not ever meet unless one set is precise.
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
  const problem = await Problem.read(p, q, options);
  const warnings = inputWarnings({ P: p, Q: q }, options.space);
  for (const warning of warnings) options.onWarning?.(warning);
  const { nominal, lowest, highest } = await (problem.hasOutliers ? outlierSearches : plainSearches).ends(
    problem,
  );

  // The centers are a placement too, and rounding into huge discs can lose more than moving gained.
  const max = nominal.value > highest.measured.value ? atCenters(problem, nominal) : highest;
  const isCenterBest = nominal.value < lowest.measured.value && (options.method ?? "auto") === "auto";
  const min = isCenterBest ? atCenters(problem, nominal) : lowest;
  const upperBound = Math.max(highest.upperBound, max.measured.value);
  for (const warning of new Set([lowest.warning, highest.warning])) {
    if (!warning) continue;
    warnings.push(warning);
    options.onWarning?.(warning);
  }
  const solution: FullSolution = {
    nominal: {
      value: nominal.value,
      witness: toDistance(problem, nominal).witness,
      outliers: leftOut(nominal),
    },
    min: withProof(problem, min, lowest),
    max: withBound(problem, max, upperBound),
    undirected: problem.undirected,
    warnings,
  };
  if (options.detectStrays)
    solution.dominatedByStrays = !problem.hasOutliers && isDominatedByStrays(problem, nominal.value);
  return solution;
}

function leftOut({ outliers }: Partial<WithOutliers>): WithOutliers["outliers"] {
  return { p: outliers?.p.slice() ?? [], q: outliers?.q.slice() ?? [] };
}

// Fields are named one by one, since spreading objects is slow enough to show on small input.
function withProof(problem: Problem, found: Verified, proof: Proof): FullSolution["min"] {
  const { value, witness, placement } = found.extreme;
  const { core, method, warning } = proof;
  const lowerBound = verifyBound(problem, proof.lowerBound, value);
  return {
    value,
    witness,
    placement,
    lowerBound,
    exact: boundsMeet(lowerBound, value, problem.precisionAt(found.measured), problem.tolerance),
    core: { p: inputPositions(problem.p, core.p), q: inputPositions(problem.q, core.q) },
    method,
    ...(warning && { warning }),
    outliers: leftOut(found),
  };
}

function withBound(problem: Problem, found: Verified, upperBound: number): FullSolution["max"] {
  const { value, witness, placement } = found.extreme;
  const exact = problem.meetsUpperBound(found.measured, upperBound, problem.tolerance);
  return { value, witness, placement, upperBound, exact, outliers: leftOut(found) };
}
