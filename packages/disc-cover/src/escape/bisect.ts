// Finds the greatest guess at which enough sites escape, by bisection with iterative deepening. A refutation ends at
// the height of a peak, which is the answer if any is, so the upper end itself is tried every other time.
import { FEW_PEAKS, SHARES } from "../outliers/tuning";
import type { Task } from "../task";
import { EFFORT_GROWTH, FIRST_EFFORT } from "../tuning";
import type { Escapes } from "./escapes";

/** The guesses that are left to decide, and what to do with a verdict. */
export interface Interval {
  /** It may rise during the search. */
  low(): number;
  high: number;
  tolerance: number;
  /** Enough sites escape from the present points at this distance. */
  onReached(value: number): void;
  onRefuted?(bound: number): void;
}

export function* bisect(escapes: Escapes, interval: Interval): Task<void> {
  let { high } = interval;
  let reached = 0;
  let effort = FIRST_EFFORT;
  let undecided = 0;
  let wasTop = false;
  for (;;) {
    const low = Math.max(reached, interval.low());
    const middle = low + SHARES[undecided] * (high - low);
    if (!(high - low > interval.tolerance * low && middle > low && middle < high)) return;
    escapes.retire(low, high);
    const between = escapes.heights.reduce((sum, height) => sum + Number(height > low && height < high), 0);
    wasTop = !wasTop && undecided === 0 && between <= FEW_PEAKS;
    const guess: number = wasTop ? high : middle;
    const verdict = yield* escapes.decide(guess, effort);
    if (!verdict) {
      if (!wasTop) undecided = (undecided + 1) % SHARES.length;
      if (!wasTop && undecided === 0) effort *= EFFORT_GROWTH;
    } else if ("bound" in verdict) {
      high = verdict.bound;
      interval.onRefuted?.(high);
    } else {
      reached = guess;
      interval.onReached(verdict.reached);
    }
    yield;
  }
}
