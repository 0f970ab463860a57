import type { Task } from "../task";
import { PAUSE_WORK, UNSTATED_WORK } from "./tuning";

/** Counts the work of a long loop, in the units of a budget, and tells when the loop should pause. */
export class Pace {
  private work = 0;

  /** Adds work. True if enough has gathered for a pause. */
  add(units: number): boolean {
    this.work += units;
    return this.work >= PAUSE_WORK;
  }

  /** The work since the last pause, for the task to yield. */
  take(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }
}

/** Restates the work of a task's steps. The more it states, the fewer turns it gets. */
export function* charge<T>(task: Task<T>, price: (work: number) => number): Task<T> {
  try {
    for (let step = task.next(); ; step = task.next()) {
      if (step.done) return step.value;
      yield step.value instanceof Promise ? step.value : price(step.value ?? UNSTATED_WORK);
    }
  } finally {
    task.return(undefined as T);
  }
}
