// Raises the bound past that of the weights, for a few hundred hosts that are taken to be free. Each further host that
// the fractional cover lacks multiplies the branches, so the guesses rise in small steps until the value is in reach.
import type { Instance } from "../instance";
import type { Bounds } from "../search/bounds";
import type { Task } from "../task";
import { CellTable } from "./cell-table";
import { PairBranching } from "./pair-branching";
import { sampleOf, uncrowd } from "./sample";
import { hostsReaching } from "./supply";
import * as tuning from "./tuning";

/** A guess, the sample and hosts that it is decided for, and the search so far. */
interface Attempt {
  guess: number;
  core: { targets: Int32Array; hosts: number[] };
  search: PairBranching;
}

export class BranchingBound {
  private readonly instance: Instance;
  private readonly bounds: Bounds;
  private readonly sample: () => number[];
  private attempt: Attempt | undefined;
  /** How far the next guess may lie above the bound, in hosts. */
  private stride: number = tuning.FIRST_STRIDE;
  /** The searches that have found nothing to branch on since the value was last seen to change. */
  private failures = 0;
  private lastValue: number = Infinity;
  private isTooLarge = false;

  /** `sample` gives the targets that other methods have found to matter so far. */
  constructor(instance: Instance, bounds: Bounds, sample: () => number[]) {
    this.instance = instance;
    this.bounds = bounds;
    this.sample = sample;
  }

  /** A better value brings it back. */
  get isDone(): boolean {
    return this.isTooLarge || (this.failures >= tuning.MAX_FAILURES && this.lastValue === this.bounds.value);
  }

  get end(): number {
    return this.bounds.lowerBound;
  }

  *round(): Task<void> {
    const { bounds } = this;
    if (bounds.value < this.lastValue) this.failures = 0;
    this.lastValue = bounds.value;
    if (!this.attempt || this.isOutdated(this.attempt.guess))
      this.attempt = yield* this.begin(this.nextGuess());
    const outcome = this.attempt && (yield* this.attempt.search.run(tuning.BRANCHING_ROUND));
    if (outcome === "open") return;
    if (this.attempt && outcome === "refuted") {
      bounds.refute(this.attempt.guess, this.attempt.core);
      this.stride = strideAfter(this.attempt.search.spent);
    } else this.failures++;
    this.isTooLarge = !this.attempt;
    this.attempt = undefined;
  }

  /** The rise of the guess that makes the fractional cover about one host smaller. */
  private get unit(): number {
    const share = tuning.HOST_WORTH / this.instance.hosts.size + tuning.EXTRA_WORTH;
    return this.bounds.lowerBound * share * tuning.BACK_OFF ** this.failures;
  }

  private isOutdated(guess: number): boolean {
    const { bounds } = this;
    if (guess <= bounds.lowerBound || guess >= bounds.value) return true;
    const next = this.nextGuess();
    return (
      next === bounds.justUnder(bounds.value) &&
      next > guess &&
      next - guess <= tuning.SWITCH_LEAP * this.unit
    );
  }

  private nextGuess(): number {
    const { bounds, stride, unit } = this;
    const { lowerBound, goal } = bounds;
    if (goal.threshold !== undefined) return goal.threshold + this.instance.precision.gap;
    const top = bounds.justUnder(bounds.value);
    return top - lowerBound <= unit * (stride + tuning.LEAP) ? top : lowerBound + unit * stride;
  }

  private *begin(guess: number): Task<Attempt | undefined> {
    const { instance } = this;
    const chosen = yield* uncrowd(instance, this.sample(), guess, new Float64Array(instance.targets.size));
    if (chosen.length === 0 || chosen.length > tuning.BRANCHING_ROWS) return undefined;
    const { rows, targets } = sampleOf(instance, chosen);
    const table = new CellTable(instance, rows, guess);
    if (!(yield* table.listAnywhere()) || table.entryCount > tuning.BRANCHING_ENTRIES) return undefined;
    const hosts = yield* hostsReaching(instance, table, targets.keys());
    return { guess, core: { targets, hosts }, search: new PairBranching(table, rows.size, hosts.length) };
  }
}

/** The stride that makes the next search a few times as long as the last, or long enough to be worth listing cells for. */
function strideAfter(work: number): number {
  const doublings = Math.log2(Math.max(tuning.SEARCH_GROWTH, tuning.LEAST_SEARCH / work));
  return Math.min(tuning.FIRST_STRIDE, tuning.DOUBLING_STRIDE * doublings);
}
