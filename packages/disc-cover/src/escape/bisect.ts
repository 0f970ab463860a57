// Finds the greatest guess at which enough sites escape, by bisection with iterative deepening. Points that reach a
// guess are polished, which often gives the answer, so a guess just above their value is tried in between.
import { BLUR_SHARE, FEW_PEAKS, PROBE_MARGIN, SHARES } from "../outliers/tuning";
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
  /** Whether it is worth going on with more effort. */
  isPromising(): boolean;
}

export function* bisect(escapes: Escapes, interval: Interval): Task<void> {
  const tolerance = Math.max(interval.tolerance, PROBE_MARGIN);
  let { high } = interval;
  let reached = 0;
  let effort = FIRST_EFFORT;
  let undecided = 0;
  let wasProbe = false;
  yield* escapes.begin(interval.low(), high, BLUR_SHARE * tolerance * interval.low());
  for (let isFirst = true; ; isFirst = false) {
    const low = Math.max(reached, interval.low());
    const middle = low + SHARES[undecided] * (high - low);
    const probe = low + tolerance * low + escapes.rounding;
    if (!(probe < high && middle > low && middle < high)) return;
    if (!isFirst) yield* escapes.retire(low, high);
    const between = escapes.heights.reduce((sum, height) => sum + Number(height > low && height < high), 0);
    wasProbe = !wasProbe && undecided === 0 && between <= FEW_PEAKS && probe > low;
    const guess: number = wasProbe ? probe : Math.max(probe, middle);
    const verdict = yield* escapes.decide(guess, effort);
    if (typeof verdict === "object") {
      high = verdict.bound;
      interval.onRefuted?.(high);
      continue;
    }
    const value = yield* escapes.polish(low, high);
    interval.onReached(value);
    reached = Math.max(reached, value, verdict === "reached" ? guess : 0);
    if (verdict === "reached") continue;
    if (undecided > 0 && !interval.isPromising()) return;
    if (!wasProbe) undecided = (undecided + 1) % SHARES.length;
    if (undecided === 0) effort *= EFFORT_GROWTH;
  }
}
