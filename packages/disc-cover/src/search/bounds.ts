// What an anytime search knows: the best points so far (the incumbent) and the best proven bound.
import { boundsMeet } from "@discgeom/geom-primitives/internal";
import { type Bound, type Core, NEAR_SIDE, type Pair, type Served } from "@discgeom/spaces/internal";

/** When a search may stop. */
export interface Goal {
  /** The relative gap at which the bounds count as having met. */
  tolerance: number;
  /** If given, it is enough to know on which side of this the optimum lies. */
  threshold?: number;
}

/** Whether bounds on an optimum are as close as the goal asks. */
export function isReached(
  goal: Goal,
  lowerBound: number,
  value: number,
  precision: Pair["precision"],
): boolean {
  if (goal.threshold === undefined) return boundsMeet(lowerBound, value, precision, goal.tolerance);
  return lowerBound > goal.threshold || boundsMeet(goal.threshold, value, precision, 0);
}

/** lowerBound ≤ optimum ≤ value. They only ever close. */
export class Bounds {
  best: Served;
  bound: Bound;
  readonly goal: Goal;
  private readonly pair: Pair;
  private readonly onChange: () => void;

  constructor(pair: Pair, goal: Goal, start: { best: Served; bound: Bound }, onChange: () => void) {
    this.pair = pair;
    this.goal = goal;
    this.best = start.best;
    this.bound = start.bound;
    this.onChange = onChange;
  }

  get value(): number {
    return this.best.value;
  }

  get lowerBound(): number {
    return this.bound.value;
  }

  /** Whether there is nothing left to find, given a bound that may come from another problem. */
  isSettled(lowerBound: number = this.lowerBound): boolean {
    return isReached(this.goal, lowerBound, this.value, this.pair.precision);
  }

  /** A guess whose refutation would meet `value`, and which no placement of that value serves. */
  justUnder(value: number): number {
    return value - 0.9 * (this.goal.tolerance * value + this.pair.precision.total);
  }

  /** A guess that is served if the lower bound is the optimum, by points that then meet it. */
  justOverBound(): number {
    return this.lowerBound + 0.95 * this.goal.tolerance * this.lowerBound + this.pair.precision.total / 4;
  }

  /** Keeps points if they are the best so far. */
  offer(served: Served): void {
    if (served.value >= this.value) return;
    this.best = served;
    this.onChange();
  }

  /** Records that a core cannot be served within a guess. */
  refute(guess: number, core: Core): void {
    if (guess <= this.lowerBound) return;
    const { targets, hosts } = this.pair;
    // A target that no host reaches is still reported with its nearest.
    const rivals =
      core.hosts.length > 0 ? core.hosts : [hosts.nearest(targets.discs, core.targets[0], NEAR_SIDE)];
    this.bound = { value: guess, targets: core.targets, hosts: rivals };
    this.onChange();
  }
}
