import { PAUSE_WORK } from "./tuning";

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
