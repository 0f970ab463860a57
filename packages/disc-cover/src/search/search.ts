// The exact minimum of one directed problem, in any space, as an anytime search over guesses. To decide a guess,
// local search looks for points that serve every target within it. If that stalls, the targets that it found
// hardest are solved exactly as a set cover problem. If even they cannot be served, the guess is a lower bound.
// The search is complete: as the effort grows, the hardest targets become all of them.
import { seededRandom } from "@discgeom/geom-primitives";
import { budgetOf } from "../budget";
import { CoreSolver, type Serving } from "../core/core-solver";
import type { Instance } from "../instance";
import type { Task } from "../task";
import * as tuning from "../tuning";
import type { SearchOptions } from "../types";
import type { Bounds } from "./bounds";
import { Guesses } from "./guesses";
import { offerRecentered } from "./recenter";
import { Refuter } from "./refuter";
import { WorkingSet } from "./working-set";

/** Closes the bounds. They are valid wherever `run` yields. */
export class Search {
  readonly bounds: Bounds;
  private readonly instance: Instance;
  private readonly working: WorkingSet;
  private readonly cores: CoreSolver;
  private readonly refuter: Refuter;
  private readonly guesses: Guesses;

  constructor(instance: Instance, bounds: Bounds, options: SearchOptions) {
    this.instance = instance;
    this.bounds = bounds;
    this.working = new WorkingSet(instance, bounds.best.points, seededRandom(options.seed ?? 0));
    this.cores = new CoreSolver(instance, this.working.points, options.highsUrl);
    this.refuter = new Refuter(this.cores, this.working);
    this.guesses = new Guesses(bounds);
  }

  get warning(): string | undefined {
    return this.cores.programs.warning;
  }

  run(): Task<void> {
    const { threshold } = this.bounds.goal;
    return threshold === undefined ? this.findOptimum() : this.decideThreshold(threshold);
  }

  private *findOptimum(): Task<void> {
    const { bounds, guesses } = this;
    const given = bounds.bound;
    while (!bounds.isSettled()) {
      const before = bounds.value;
      const guess = guesses.next();
      yield* this.whileOpen(guess, this.decide(guess));
      if (bounds.value < before && bounds.value <= guess + this.instance.precision.total)
        guesses.markServed();
      else guesses.markUnserved(guess);
    }
    if (bounds.bound !== given) bounds.bound = yield* this.cores.trim(bounds.bound);
  }

  private *decideThreshold(threshold: number): Task<void> {
    for (; !this.bounds.isSettled(); this.guesses.tryHarder()) {
      const guess = threshold + this.instance.precision.gap;
      yield* this.whileOpen(guess, this.decide(guess));
    }
  }

  /** Drops the work on a guess if other methods, which run while it pauses, leave no need for it. */
  private *whileOpen(guess: number, task: Task<void>): Task<void> {
    const { bounds } = this;
    try {
      for (let step = task.next(); !step.done; step = task.next()) {
        const { best, bound } = bounds;
        yield step.value;
        if (bounds.best === best && bounds.bound === bound) continue;
        if (guess <= bounds.lowerBound || guess >= bounds.value || bounds.isSettled()) return;
      }
    } finally {
      task.return();
    }
  }

  /** Serves the guess, refutes it, or runs out of effort. */
  private *decide(guess: number): Task<void> {
    const { bounds, working, guesses } = this;
    const share = guesses.isUnlikelyToBeServed(guess) ? tuning.WEIGHING_PATIENCE : 1;
    const patience = (guesses.effort / tuning.STEP_COST) * share;
    working.smoothWeights();
    let served = yield* working.serve(guess, patience);
    if (!served && !guesses.isUnlikelyToBeRefuted(guess)) {
      const outcome = yield* this.refuter.tryHardest(guess, guesses.effort);
      if (outcome && "refuted" in outcome) {
        bounds.refute(guess, outcome.refuted);
        const isCheap = outcome.work <= guesses.effort;
        if (isCheap && bounds.goal.threshold === undefined)
          yield* this.solveCore(Array.from(outcome.refuted.targets));
      } else if (outcome) {
        this.seed(outcome.served);
        served = yield* working.serve(guess, patience * tuning.SEEDED_PATIENCE);
      }
    }
    if (served || (working.unserved <= tuning.FEW_UNSERVED && !bounds.isSettled()))
      yield* offerRecentered(this.instance, working.points, bounds);
  }

  private seed({ hosts, points }: Serving): void {
    const { placer } = this.instance.space;
    // A spot that a space could not confirm may lie in an equivalent host only.
    for (let k = 0; k < hosts.length; k++)
      placer.placeNear(this.working.points, this.instance.hosts.discs, hosts[k], points, k);
  }

  /**
   * Raises the bound to the optimum of a refuted core, which is often the optimum of the whole. A served core has
   * the value of a 1-center, so guesses just under that value alternate with bisection, and usually end it early.
   */
  private *solveCore(targets: number[]): Task<void> {
    const { bounds, guesses } = this;
    // It may cost about as much as the guess that it saves.
    const budget = budgetOf(tuning.ALL_CORES_EFFORT * guesses.effort + this.working.size);
    let high = bounds.value;
    for (let round = 0; budget.left > 0 && !bounds.isSettled(); round++) {
      const top = bounds.justUnder(high);
      if (bounds.lowerBound >= top) break;
      const guess = round % 2 === 0 ? top : (bounds.lowerBound + top) / 2;
      const decision = yield* this.cores.decide(targets, guess, budget);
      if (!decision) return;
      if ("refuted" in decision) bounds.refute(guess, decision.refuted);
      else if (decision.served.value < high) high = decision.served.value;
      else return;
    }
    if (bounds.lowerBound >= bounds.justUnder(high)) guesses.markBoundLikely();
  }
}
