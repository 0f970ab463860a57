import { boundsMeet } from "@discgeom/geom-primitives/internal";
import {
  type Bound,
  nearestBound,
  runToEnd,
  type Served,
  serve,
  serveFromCenters,
} from "@discgeom/spaces/internal";
import { finish } from "../../minimum/finish";
import { testGuess } from "../../minimum/separated-set";
import type { ProvenPlacement } from "../../placement";
import type { PlanePair } from "../method";
import { type Covering, exactCovering, greedyCovering, MOST_EXACT } from "./coverings";
import { coverAndMatch } from "./decide";

/** The relative gap between the guesses at which the search ends, if the factor is proven by then. */
const COARSE = 1e-3;
const FINE = 1e-12;

/**
 * GROWNDISCS for guesses below a ceiling, which must be one at which the centers are within the factor. It
 * bisects on the numbers between a refuted guess and an accepted one, and so spares the cubic list of candidates.
 */
export function searchGuesses(
  pair: PlanePair,
  covering: Covering,
  ceiling: number,
  method: string,
): ProvenPlacement {
  const search = new Search(pair, covering);
  search.run(ceiling);
  return runToEnd(finish(pair, search.best, search.bound, method));
}

/**
 * Refutes a guess, or gives points within c + 2 times it. Where the paper's decision misses that factor, or rests
 * on a covering that cannot be vouched for, the separated-set test decides: its factor is 3.
 */
export function decideGuess(
  pair: PlanePair,
  guess: number,
  covering: Covering,
): { served: Served } | { bound: Bound } {
  const verdict = coverAndMatch(pair, guess, covering);
  if ("points" in verdict) {
    const served = runToEnd(serve(pair, verdict.points));
    if (served.value <= (covering.factor + 2) * guess + pair.precision.total) return { served };
  } else if (covering === greedyCovering || (covering === exactCovering && mayTrustExact(pair, guess))) {
    return verdict;
  }
  const second = runToEnd(testGuess(pair, guess));
  return "points" in second ? { served: runToEnd(serve(pair, second.points)) } : second;
}

// A point is within reach of more than four disjoint equal discs only if their centers can be 1 / sin 36° radii away.
function mayTrustExact({ hosts, precision }: PlanePair, guess: number): boolean {
  return guess + precision.total < 0.99 * hosts.minRadius * (1 / Math.sin(Math.PI / (MOST_EXACT + 1)) - 1);
}

class Search {
  bound: Bound;
  best: Served;
  private readonly pair: PlanePair;
  private readonly covering: Covering;
  /** The best placement is within the factor of this guess. */
  private high: number;

  constructor(pair: PlanePair, covering: Covering) {
    this.pair = pair;
    this.covering = covering;
    this.bound = runToEnd(nearestBound(pair));
    this.best = runToEnd(serveFromCenters(pair));
    this.high = this.best.value;
  }

  run(ceiling: number): void {
    const { precision } = this.pair;
    this.high = Math.min(this.high, ceiling);
    if (!this.isDone()) this.test(this.bound.value + precision.gap);
    while (!this.isDone())
      this.test(Math.sqrt(Math.max(this.bound.value, this.high / 64)) * Math.sqrt(this.high));
    // A placement at the high end may be optimal, and one refutation just under it would prove that.
    const { value } = this.best;
    if (value <= this.high && !boundsMeet(this.bound.value, value, precision)) {
      this.test(value * (1 - 1e-10) - 3 * precision.gap);
    }
  }

  private isDone(): boolean {
    const { bound, best, high, covering } = this;
    const proven = best.value <= (covering.factor + 2) * bound.value;
    return high - bound.value <= (proven ? COARSE : FINE) * high + 2 * this.pair.precision.gap;
  }

  private test(guess: number): void {
    const verdict = decideGuess(this.pair, guess, this.covering);
    if ("bound" in verdict) {
      this.bound = verdict.bound;
      return;
    }
    if (verdict.served.value < this.best.value) this.best = verdict.served;
    this.high = Math.min(guess, this.best.value);
  }
}
