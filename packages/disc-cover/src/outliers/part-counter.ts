// Counts exactly how few of some targets must stay unserved within a guess. It is the core solver with a cost of 1
// for an unserved target: the same parts, the same cells, and the same check of the cells that a solution uses.
import { budgetOf, isOverdrawn } from "../budget";
import { listCells } from "../core/cells";
import { CoreSolver, type Job } from "../core/core-solver";
import type { Part } from "../core/parts";
import type { Task } from "../task";
import { ALL_CORES_EFFORT } from "../tuning";
import { coverMost, type Demand } from "./max-coverage";
import { WORK_PER_TARGET } from "./tuning";

/** What a count is asked. */
export interface Question extends Demand {
  guess: number;
}

/** Targets of which at least `count` stay unserved, wherever the points of all the hosts go. */
export interface Obstacle {
  targets: number[];
  hosts: number[];
  count: number;
}

/** Obstacles that share no target, so that their counts add up, and jobs that serve as many as was found possible. */
export interface Plan {
  obstacles: Obstacle[];
  jobs: Job[];
}

export function leastUnserved(obstacles: Obstacle[]): number {
  return obstacles.reduce((sum, { count }) => sum + count, 0);
}

export class PartCounter extends CoreSolver {
  /** Adds a part to a plan. `growth` is the guess, rounded outward. */
  *addPart(plan: Plan, part: Part, growth: number, demand: Demand): Task<void> {
    const work = demand.effort + WORK_PER_TARGET * part.targets.length;
    const budget = budgetOf(work, ALL_CORES_EFFORT * work);
    const program = yield* listCells(this.cells, part, growth);
    let count = 0;
    let jobs: Job[] | undefined;
    do {
      const { least, chosen } = yield* coverMost(this.programs, program, demand, budget);
      count = Math.max(count, least);
      jobs = yield* this.confirm(part, program, chosen, growth, budget);
      budget.left -= program.columns.length;
    } while (!jobs && !isOverdrawn(budget));
    if (count > 0) plan.obstacles.push({ targets: part.targets, hosts: [...part.reach.keys()], count });
    for (const job of jobs ?? []) plan.jobs.push(job);
  }
}
