// Bisection over a test that need not be monotone: it keeps a refuted low guess and an accepted high one, and the
// guarantee holds between any such two.

import { boundsMeet } from "@discgeom/geom-primitives/internal";
import { type Bound, type Discs, type Pair, type Steps, serveFromCenters } from "@discgeom/spaces/internal";
import type { Memory } from "../matching/host-graph";
import { type Effort, THOROUGH } from "../matching/match-to-hosts";
import { tryGuess, type Verdict } from "./separated-set";
import { LOWEST_SHARE } from "./tuning";

export class Bisection {
  bound: Bound;
  private readonly pair: Pair;
  private readonly memory: Memory = {};
  private accepted: { guess: number; points: Discs } | undefined;
  /**
   * The bound itself is the likeliest guess to be accepted, at the start and wherever a refutation has shown
   * that the test changes there. If a test gives up on it, the next call of {@link narrow} tries it again.
   */
  private boundAsGuess: "due" | "postponed" | "done" = "due";

  constructor(pair: Pair, bound: Bound) {
    this.pair = pair;
    this.bound = bound;
  }

  /** Brings the two ends within a relative gap. A guess that the test gives up on counts as too low. */
  *narrow(gap: number, effort: Effort): Steps<void> {
    const { pair } = this;
    if (this.boundAsGuess === "postponed") this.boundAsGuess = "due";
    let low = this.bound.value;
    while (!this.accepted || !boundsMeet(low, this.accepted.guess, pair.precision, gap)) {
      const atBound: boolean = this.boundAsGuess === "due";
      const guess: number = atBound ? low + pair.precision.gap : middle(low, (yield* this.highEnd()).guess);
      const verdict = yield* tryGuess(pair, guess, effort, this.memory);
      if (verdict) this.record(guess, verdict);
      if (atBound) this.boundAsGuess = verdict ? "done" : "postponed";
      if (verdict && "points" in verdict) continue;
      if (!atBound && this.bound.value > guess) this.boundAsGuess = "due";
      low = Math.max(guess, this.bound.value);
      yield* this.highEnd();
    }
  }

  /** Decides one guess between the two ends, and moves the end that it turns out to be. True if it was accepted. */
  *accepts(guess: number): Steps<boolean> {
    if (guess <= this.bound.value || guess >= (yield* this.highEnd()).guess) return false;
    const verdict = (yield* tryGuess(this.pair, guess, THOROUGH, this.memory)) as Verdict;
    this.record(guess, verdict);
    return "points" in verdict;
  }

  private record(guess: number, verdict: Verdict): void {
    if ("points" in verdict) this.accepted = { guess, points: verdict.points };
    else {
      this.bound = verdict.bound;
      if (this.boundAsGuess === "postponed") this.boundAsGuess = "done";
    }
  }

  /** The accepted guess. Until there is one the centers stand in: they achieve their own value, which is all that is asked. */
  *highEnd(): Steps<{ guess: number; points: Discs }> {
    if (!this.accepted) {
      const { value, points } = yield* serveFromCenters(this.pair);
      this.accepted = { guess: value, points };
    }
    return this.accepted;
  }
}

function middle(low: number, high: number): number {
  return Math.sqrt(Math.max(low, LOWEST_SHARE * high)) * Math.sqrt(high);
}
