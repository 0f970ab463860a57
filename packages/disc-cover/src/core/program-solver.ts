import { type Budget, budgetOf } from "../budget";
import { onDemand, wentWithout } from "../on-demand";
import type { Task } from "../task";
import { BranchAndBound } from "./branch-and-bound";
import { type Answer, entryCount, type Program } from "./program";
import { reduce } from "./reduce";
import type { Relaxation } from "./relaxation";

/** Plain branching tried first. Loading HiGHS costs as much as a good deal of it, once. */
const PLAIN_WORK = 1000;
const PLAIN_WORK_BEFORE_LOADING = 40_000;

const loadHall = onDemand(() => import("./hall"));

type Relax = (program: Program) => Relaxation;

const runtimes: Map<string | undefined, Promise<Relax>> = new Map();

/** The code that talks to HiGHS is of no use without it, so a bundle can leave that out at the start too. */
function loadHighs(url: string | undefined): Promise<Relax> {
  const runtime =
    runtimes.get(url) ??
    Promise.all([import("highs"), import("./relaxation")]).then(
      async ([{ default: load }, { Relaxation }]) => {
        const highs = await load(url ? { locateFile: () => url } : {});
        return (program: Program) => new Relaxation(highs, program);
      },
    );
  runtimes.set(url, runtime);
  return runtime;
}

/** Decides programs by the cheapest means that will do, and loads HiGHS only for one that resists the rest. */
export class ProgramSolver {
  /** Why HiGHS or another part is out of use, if one is. */
  warning: string | undefined;
  private readonly url: string | undefined;
  private relax: Relax | undefined;
  private hasHighsFailed = false;
  private readonly beforeLoading: Budget = budgetOf(PLAIN_WORK_BEFORE_LOADING);

  constructor(url: string | undefined) {
    this.url = url;
  }

  *solve(full: Program, budget: Budget): Task<Answer> {
    budget.left -= 50 + entryCount(full) / 2;
    const program = yield* reduce(full);
    if ((yield* loadHall(this))?.violatesHall(program)) return "refuted";
    let answer = yield* new BranchAndBound(
      program,
      this.beforeLoading.left > 0 ? this.beforeLoading : budgetOf(PLAIN_WORK),
    ).run();
    budget.left -= PLAIN_WORK;
    if (answer === "undecided") answer = yield* this.solveRelaxed(program, budget);
    return typeof answer === "string" ? answer : answer.map((column) => program.origins[column]);
  }

  private *solveRelaxed(program: Program, budget: Budget): Task<Answer> {
    if (!this.relax && !this.hasHighsFailed) {
      yield loadHighs(this.url).then(
        (relax) => {
          this.relax = relax;
        },
        (error: unknown) => this.giveUp("could not be loaded", error),
      );
    }
    let relaxation: Relaxation | undefined;
    try {
      relaxation = this.relax?.(program);
      return yield* new BranchAndBound(program, budget, relaxation).run();
    } catch (error) {
      if (!this.relax) throw error;
      // As when the WebAssembly runs out of memory, after which even freeing the model may fail.
      relaxation = undefined;
      this.giveUp("failed", error);
      return "undecided";
    } finally {
      relaxation?.dispose();
    }
  }

  private giveUp(what: string, error: unknown): void {
    runtimes.delete(this.url);
    this.relax = undefined;
    this.hasHighsFailed = true;
    this.warning = wentWithout(`HiGHS ${what}`, error);
  }
}
