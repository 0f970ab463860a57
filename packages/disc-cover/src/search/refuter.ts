// Looks for a small unsatisfiable core: a few targets that cannot all be served within a guess. The local search
// has made the troublesome targets heavy, so it tries the heaviest few, then half as many again, and so on.
import type { Core } from "@discgeom/spaces/internal";
import { budgetOf } from "../budget";
import type { CoreSolver, Serving } from "../core/core-solver";
import type { Task } from "../task";
import * as tuning from "../tuning";
import type { WorkingSet } from "./working-set";

/** A core and the work of refuting it, or points that serve most of the working set, or neither. */
export type Outcome = { refuted: Core; work: number } | { served: Serving } | undefined;

export class Refuter {
  private readonly cores: CoreSolver;
  private readonly working: WorkingSet;
  private lastRefutedSize = 0;

  constructor(cores: CoreSolver, working: WorkingSet) {
    this.cores = cores;
    this.working = working;
  }

  *tryHardest(guess: number, effort: number): Task<Outcome> {
    const { cores, working } = this;
    const total = tuning.ALL_CORES_EFFORT * effort;
    let left = total;
    let outcome: Outcome;
    for (const size of this.sizes()) {
      const isWhole = tuning.NEARLY_WHOLE * size >= working.size;
      const allowed = isWhole ? Math.max(left, effort) : tuning.ONE_CORE_EFFORT * effort;
      const budget = budgetOf(allowed, total);
      const decision = yield* cores.decide(working.heaviest(isWhole ? working.size : size), guess, budget);
      const work = allowed - budget.left;
      if (decision && "refuted" in decision) {
        this.lastRefutedSize = size;
        return { refuted: decision.refuted, work };
      }
      if (decision && size >= tuning.SEEDING_SHARE * working.size) outcome = decision;
      left -= work;
      if (isWhole || left < 0) break;
    }
    return outcome;
  }

  private *sizes(): Generator<number> {
    for (let size = tuning.FIRST_CORE; ; size = Math.ceil(tuning.CORE_GROWTH * size)) {
      if (size > tuning.QUICK_CORE)
        size = Math.max(size, Math.ceil(this.lastRefutedSize / tuning.CORE_GROWTH));
      yield size;
    }
  }
}
