import { findRange, percentileWarnings, strayNotes } from "@discgeom/compare/internal";
import { DiscGeomError } from "@discgeom/geom-primitives";
import type { Method, Solution } from "@discgeom/solver";
import { discName } from "../scene/naming";
import { roles, type Scene, type Side } from "../scene/scene";
import { pageLabels } from "../vocabulary";
import type { JobContext } from "./job-context";
import { mirror } from "./mirror";

export interface SolveInput {
  scene: Scene;
  method: Method;
  timeLimitMs: number;
}

/** A solution in which `p` is always the page's P, or the reason why the method does not apply. */
export type Outcome = { solution: Solution; warnings: string[]; elapsedMs: number } | { refusal: string };

export async function solveScene(
  { scene, method, timeLimitMs }: SolveInput,
  context: JobContext,
): Promise<Outcome> {
  const [from, to] = roles(scene.direction);
  // The solver calls the set that it measures from P, whichever that is on the page.
  const onPage = { p: from, q: to };
  const names = {
    set: (side: Side): string => onPage[side].toUpperCase(),
    disc: (side: Side, index: number): string => discName(scene, { side: onPage[side], index }),
    method: pageLabels.method,
  };
  const undirected = scene.direction === "both";
  const options = {
    undirected,
    percentile: scene.percentile,
    method,
    timeLimit: timeLimitMs / 1000,
    ...context,
  };
  const start = performance.now();
  try {
    const solution = await findRange(
      { p: scene[from], q: scene[to], space: scene.origin.space },
      options,
      names,
    );
    const warnings = [
      ...percentileWarnings(options, pageLabels),
      ...solution.warnings,
      ...strayNotes(solution, { vocabulary: pageLabels }),
    ];
    return {
      warnings,
      solution: from === "p" ? solution : mirror(solution),
      elapsedMs: performance.now() - start,
    };
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw error;
    return { refusal: error.message };
  }
}
