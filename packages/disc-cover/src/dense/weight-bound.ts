// A lower bound that needs no small core. If the targets weigh more than the hosts' points can serve within a guess,
// each from its best spot, the guess is refuted. Each round weighs a sample at one guess. The ratio of the two
// weights suggests the next guess, and the sample takes in targets that the fractional cover serves too little.
import { ANYWHERE, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Bounds } from "../search/bounds";
import type { Task } from "../task";
import { CellTable } from "./cell-table";
import { outweighs } from "./certificate";
import { Pace } from "./pace";
import { byLevels, sampleOf, thin, uncrowd } from "./sample";
import { hostsReaching, type Supplier, type Supply } from "./supply";
import * as tuning from "./tuning";
import { Weigher } from "./weigher";

export class WeightBound {
  /** Whether weights can prove no more, or the input has too many cells to go on. */
  isDone = false;
  /** The targets of the sample. */
  chosen: number[] = [];
  private readonly instance: Instance;
  private readonly bounds: Bounds;
  private readonly supplier: Supplier;
  /** For each target. Those of the sample are kept from round to round. */
  private readonly weights: Float64Array;
  private guess: number;
  /** Refutations in a row, rounds in a row without one, and those of them that were just over the bound. */
  private successes = 0;
  private misses = 0;
  private failures = 0;

  constructor(instance: Instance, bounds: Bounds, supplier: Supplier) {
    this.instance = instance;
    this.bounds = bounds;
    this.supplier = supplier;
    this.weights = new Float64Array(instance.targets.size);
    this.guess = (bounds.lowerBound + bounds.value) / 2;
  }

  get end(): number {
    return this.bounds.lowerBound;
  }

  *round(): Task<void> {
    const { instance, bounds } = this;
    const guess = this.nextGuess();
    if (this.chosen.length === 0) {
      const net = yield* thin(instance, this.weights.keys(), tuning.FIRST_SPACING * guess, tuning.MAX_SAMPLE);
      this.chosen = [...net.keys()];
      for (const target of this.chosen) this.weights[target] = tuning.FIRST_WEIGHT;
    }
    this.chosen = yield* uncrowd(instance, this.chosen, guess, this.weights);
    const { rows, targets } = sampleOf(instance, this.chosen);
    const table = new CellTable(instance, rows, guess);
    const supply = yield* this.supplier(instance, table);
    if (!supply) {
      this.isDone = true;
      return;
    }
    if (!supply.teams.some(({ size }) => size > 0)) {
      bounds.refute(guess, { targets: [targets[0]], hosts: [] });
      return this.markRefuted(guess, tuning.MAX_RATIO);
    }
    const start = Float64Array.from(targets, (target) =>
      Math.min(1, Math.max(this.weights[target], tuning.NEW_WEIGHT)),
    );
    const weigher = new Weigher(table, supply, start);
    const { weights, ratio } = yield* weigher.improve(tuning.CHECKS * (1 + this.failures));
    const isRefuted = ratio > 1 && outweighs(weights, table, supply);
    if (isRefuted) {
      const core = [...weights.keys()].filter((row) => weights[row] > 0);
      const hosts = yield* hostsReaching(instance, table, core);
      bounds.refute(guess, { targets: core.map((row) => targets[row]), hosts });
    }
    for (const [row, target] of targets.entries()) this.weights[target] = weights[row];
    if (isRefuted) this.markRefuted(guess, ratio);
    else this.markFailed(guess, ratio);
    yield* this.resample(yield* this.coverage(table, supply, weigher), table);
  }

  private nextGuess(): number {
    const { bounds } = this;
    const { threshold } = bounds.goal;
    if (threshold !== undefined) return threshold + this.instance.precision.gap;
    const top = bounds.justUnder(bounds.value);
    const guess = Math.max(this.guess, bounds.lowerBound * (1 + tuning.LEAST_GAIN));
    return guess * (1 + tuning.LEAST_GAIN) >= top ? top : Math.min(guess, (bounds.lowerBound + 3 * top) / 4);
  }

  /** On a surface a point serves weight in proportion to the guess squared. Elsewhere it can be less, so steps grow. */
  private markRefuted(guess: number, ratio: number): void {
    this.guess =
      guess * Math.min(ratio, tuning.MAX_RATIO) ** (0.5 * tuning.STRIDE_GROWTH ** this.successes++);
    this.misses = this.failures = 0;
  }

  private markFailed(guess: number, ratio: number): void {
    const { lowerBound, goal } = this.bounds;
    // On a small sample the ratio can stay just under 1 over a wide range of guesses, so repeated misses force a drop.
    const dropped = guess - tuning.DROP * this.misses++ * (guess - lowerBound);
    this.guess = Math.max(Math.min(guess * Math.sqrt(ratio), dropped), lowerBound + (guess - lowerBound) / 4);
    this.successes = 0;
    if (goal.threshold !== undefined || guess <= lowerBound * (1 + 3 * tuning.LEAST_GAIN)) this.failures++;
    this.isDone = this.failures >= tuning.MAX_FAILURES;
  }

  /** For each target, the total share of the fractional cover's cells whose 1-centers serve it. */
  private *coverage(table: CellTable, { patchOf, owners }: Supply, weigher: Weigher): Task<Float64Array> {
    const { space, targets, hosts } = this.instance;
    const free = space.star(table.rows.discs, space.kCenter.freeHosts(table.rows, [0]).discs);
    const confined = space.star(table.rows.discs, hosts.discs);
    const coverage = new Float64Array(targets.size);
    const near = new Int32Array(targets.size);
    const pace = new Pace();
    for (let cell = 0; cell < table.size; cell++) {
      const share = weigher.share(cell);
      if (share < tuning.LEAST_SHARE) continue;
      const rows = table.rowsOf(cell);
      const owner = owners[patchOf[cell]];
      const star = owner === ANYWHERE ? free : confined;
      star.solve(rows, rows.length, owner === ANYWHERE ? 0 : owner);
      const count = targets.within(star.center, 0, NEAR_SIDE, table.growth, near);
      for (let k = 0; k < count; k++) coverage[near[k]] += share;
      if (pace.add(3 + rows.length / 4 + count / 50)) yield pace.take();
    }
    return coverage;
  }

  /** Drops the rows that are light and well served, and adds a net of the targets that are served least. */
  private *resample(coverage: Float64Array, table: CellTable): Task<void> {
    const { chosen, weights } = this;
    const kept = chosen.filter((target) => weights[target] > 0 || coverage[target] < tuning.WELL_SERVED);
    for (const target of chosen) coverage[target] = Infinity;
    const leastFirst = byLevels(coverage, [0.25, 0.5, 0.7, 0.85, 0.95]);
    const growth = table.entryCount > tuning.LARGE_TABLE ? tuning.SLOW_GROWTH : 1;
    const room = Math.min(Math.ceil(growth * chosen.length), tuning.MAX_SAMPLE - kept.length);
    const fresh = yield* thin(this.instance, leastFirst, tuning.SPACING * table.growth, room);
    for (const target of fresh.keys()) weights[target] = tuning.NEW_WEIGHT;
    this.chosen = [...kept, ...fresh.keys()];
    this.isDone ||= this.chosen.length === 0;
  }
}
