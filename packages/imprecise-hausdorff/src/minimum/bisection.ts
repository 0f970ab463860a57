// Bisection over a test that need not be monotone: it keeps a refuted low guess and an accepted high one, and the
// guarantee holds between any such two.
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import { type Bound, type Discs, nearestBound, type Pair, serveFromCenters } from "@discgeom/spaces/internal";
import { testGuess, type Verdict } from "./separated-set";
import { LOWEST_SHARE } from "./tuning";

/** Decides a guess, or gives up with `undefined`. */
export type GuessTest = (pair: Pair, guess: number) => Verdict | undefined;

export class Bisection {
  bound: Bound;
  private readonly pair: Pair;
  private accepted: { guess: number; points: Discs } | undefined;
  /**
   * The bound itself is the likeliest guess to be accepted, at the start and wherever a refutation has shown
   * that the test changes there. If a test gives up on it, the next call of {@link narrow} tries it again.
   */
  private boundAsGuess: "due" | "postponed" | "done" = "due";

  constructor(pair: Pair) {
    this.pair = pair;
    this.bound = nearestBound(pair);
  }

  /** The points of the accepted guess, once {@link narrow} has run. */
  get points(): Discs {
    return this.highEnd().points;
  }

  /** Brings the two ends within a relative gap. A guess that the test gives up on counts as too low. */
  narrow(gap: number, test: GuessTest): void {
    const { pair } = this;
    if (this.boundAsGuess === "postponed") this.boundAsGuess = "due";
    let low = this.bound.value;
    while (!this.accepted || !boundsMeet(low, this.accepted.guess, pair.precision, gap)) {
      const atBound = this.boundAsGuess === "due";
      const guess = atBound ? low + pair.precision.gap : middle(low, this.highEnd().guess);
      const verdict = test(pair, guess);
      if (verdict) this.record(guess, verdict);
      if (atBound) this.boundAsGuess = verdict ? "done" : "postponed";
      if (verdict && "points" in verdict) continue;
      if (!atBound && this.bound.value > guess) this.boundAsGuess = "due";
      low = Math.max(guess, this.bound.value);
      this.highEnd();
    }
  }

  /** Decides one guess between the two ends, and moves the end that it turns out to be. */
  testOnce(guess: number): void {
    if (guess > this.bound.value && guess < this.highEnd().guess)
      this.record(guess, testGuess(this.pair, guess));
  }

  private record(guess: number, verdict: Verdict): void {
    if ("points" in verdict) this.accepted = { guess, points: verdict.points };
    else {
      this.bound = verdict.bound;
      if (this.boundAsGuess === "postponed") this.boundAsGuess = "done";
    }
  }

  /** Until a guess is accepted the centers stand in: they achieve their own value, which is all that is asked. */
  private highEnd(): { guess: number; points: Discs } {
    if (!this.accepted) {
      const { value, points } = serveFromCenters(this.pair);
      this.accepted = { guess: value, points };
    }
    return this.accepted;
  }
}

function middle(low: number, high: number): number {
  return Math.sqrt(Math.max(low, LOWEST_SHARE * high)) * Math.sqrt(high);
}
