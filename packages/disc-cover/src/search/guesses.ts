// Chooses what to decide next, and with how much effort. It is bisection with iterative deepening: while guesses
// are settled it halves the gap. Once one is not, it works on either side of the undecided zone, and when neither
// side has room it raises the effort. Two guesses can end the search at once, and are tried when they are likely
// to: one just over the bound, and one just under the value.
import * as tuning from "../tuning";
import type { Bounds } from "./bounds";

export class Guesses {
  effort: number = tuning.FIRST_EFFORT;
  private readonly bounds: Bounds;
  /** The lower bound, if it is the optimum of its core and has not been tried as a guess. */
  private likelyBound: number | undefined;
  private lastWasBound = false;
  private bisections = 0;
  /** Served guesses in a row. */
  private successes = 0;
  /** The guesses that the present effort could not settle lie in this range. */
  private undecidedFrom = Infinity;
  private undecidedTo = -Infinity;
  private fromAbove = true;

  constructor(bounds: Bounds) {
    this.bounds = bounds;
    this.likelyBound = bounds.lowerBound;
  }

  next(): number {
    const { bounds } = this;
    const { lowerBound, value } = bounds;
    const top = bounds.justUnder(value);
    const isNear = value <= tuning.FAR_BOUND_RATIO * lowerBound || this.bisections >= tuning.FAR_BOUND_DELAY;
    this.lastWasBound = this.likelyBound === lowerBound && isNear;
    if (!this.lastWasBound) return this.bisect(lowerBound, top);
    this.likelyBound = undefined;
    return Math.min(top, bounds.justOverBound());
  }

  /** Whether a lower guess could not be refuted with this effort. */
  isUnlikelyToBeRefuted(guess: number): boolean {
    return this.undecidedTo > this.bounds.lowerBound && guess > this.undecidedTo;
  }

  /** Whether a higher guess could not be served with this effort. */
  isUnlikelyToBeServed(guess: number): boolean {
    return this.undecidedFrom < this.bounds.value && guess < this.undecidedFrom;
  }

  markBoundLikely(): void {
    this.likelyBound = this.bounds.lowerBound;
  }

  markServed(): void {
    this.successes++;
  }

  markUnserved(guess: number): void {
    this.successes = 0;
    // Failing at the bound says nothing about the guesses above it.
    if (this.bounds.lowerBound >= guess || this.lastWasBound) return;
    this.undecidedFrom = Math.min(this.undecidedFrom, guess);
    this.undecidedTo = Math.max(this.undecidedTo, guess);
  }

  tryHarder(): void {
    this.effort *= tuning.EFFORT_GROWTH;
    this.undecidedFrom = Infinity;
    this.undecidedTo = -Infinity;
  }

  /** `top` is the guess whose refutation would end the search. */
  private bisect(bottom: number, top: number): number {
    this.bisections++;
    // Among many discs `top` can be served thousands of times over, so in a long run every other guess is lower.
    const isCreeping = this.successes > tuning.RUN_OF_SUCCESSES && this.successes % 2 === 1;
    const narrow = isCreeping ? 0 : tuning.NARROW_GAP * top;
    const between = (from: number, share: number): number =>
      top - from <= narrow ? top : from + share * (top - from);
    if (this.undecidedTo <= bottom) {
      return between(bottom, this.successes >= tuning.RUN_OF_SUCCESSES ? tuning.LOW_SHARE : 1 / 2);
    }
    const room = Math.min(this.undecidedFrom, top) - bottom;
    const hasRoom = room > Math.max(tuning.ROOM_OF_GAP * (top - bottom), tuning.ROOM_OF_VALUE * top);
    const below = hasRoom ? bottom + room / 2 : undefined;
    const above = this.undecidedTo < top ? between(this.undecidedTo, 1 / 2) : undefined;
    this.fromAbove = !this.fromAbove;
    const guess = this.fromAbove ? (above ?? below) : (below ?? above);
    if (guess !== undefined) return guess;
    this.tryHarder();
    return between(bottom, 1 / 2);
  }
}
