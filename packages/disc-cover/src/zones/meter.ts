import * as tuning from "./tuning";

/** Counts a search's steps, each about one look at a link, to tell when it should pause and when it should give up. */
export class Meter {
  private steps = 0;
  private pausedAt = 0;
  private deadline = Infinity;

  /** Adds steps, and returns whether it is time to yield {@link PAUSE}. */
  spend(steps: number): boolean {
    this.steps += steps;
    if (this.steps - this.pausedAt < PAUSE * tuning.STEPS_PER_UNIT) return false;
    this.pausedAt = this.steps;
    return true;
  }

  /** Allows so much more work, in the units of a budget. */
  allow(work: number): void {
    this.deadline = this.steps + work * tuning.STEPS_PER_UNIT;
  }

  get isSpent(): boolean {
    return this.steps > this.deadline;
  }
}

/** The work between pauses, in the units of a budget. */
export const PAUSE = 1000;
