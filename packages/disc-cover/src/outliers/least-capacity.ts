// Minimizes a count with a solver that only decides: "can it be done with so many?" is a program in which one group
// has that capacity. A heuristic's count is usually the least, so one under it is asked first.
import { type Budget, isOverdrawn } from "../budget";
import type { Program } from "../core/program";
import type { ProgramSolver } from "../core/program-solver";
import type { Task } from "../task";

/** Columns that achieve the count `most`, and a proof that none achieve less than `least`. */
export interface Count {
  least: number;
  most: number;
  chosen: number[];
}

/** A program for each count. */
export interface Programs {
  allowing(count: number): Program;
  /** The count that a solution achieves. */
  countOf(chosen: number[]): number;
}

/** Brings the two counts together, as far as the budget allows. */
export function* leastCapacity(
  solver: ProgramSolver,
  programs: Programs,
  start: Count,
  budget: Budget,
): Task<Count> {
  let { least, most, chosen } = start;
  for (let ceiling = most; least < ceiling && !isOverdrawn(budget); ) {
    const count = ceiling === most ? most - 1 : (least + ceiling - 1) >> 1;
    const answer = yield* solver.solve(programs.allowing(count), budget);
    if (answer === "refuted") least = count + 1;
    else if (answer === "undecided") ceiling = count;
    else {
      chosen = answer;
      ceiling = most = programs.countOf(answer);
    }
  }
  return { least, most, chosen };
}
