// The exact minimum of one directed problem with k outliers, in any space, as an anytime search over guesses. A
// guess is decided by counting: it is a lower bound if obstacles prove that more than k targets stay unserved, and
// it is reached if points leave no more than k. The search is complete: as the effort grows, the two counts meet.
import { seededRandom } from "@discgeom/geom-primitives";
import type { Core, Discs } from "@discgeom/spaces/internal";
import type { Bounds } from "../search/bounds";
import { Guesses } from "../search/guesses";
import type { Searcher, State } from "../search-each";
import type { Task } from "../task";
import { FAR_BOUND_RATIO } from "../tuning";
import type { SearchOptions } from "../types";
import type { Tools } from "./crowd";
import { OpenTargets } from "./open-targets";
import { leastUnserved, type Obstacle, PartCounter } from "./part-counter";
import { type Tally, tally } from "./tally";
import { serveMost, type Trimmed } from "./trimmed";
import * as tuning from "./tuning";
import { walk } from "./walk";

/** A start for `searchEach`. Of the best points that it gives back, `servers` and `worst` must be measured again. */
export function withOutliers(
  instance: Trimmed,
  start: Pick<State, "best" | "bound">,
  tiling?: Tools["tiling"],
): State {
  const searcher: State["searcher"] = (bounds, options) =>
    new OutlierSearch(instance, bounds, options, tiling);
  return { ...start, instance, searcher: instance.outliers > 0 ? searcher : undefined };
}

class OutlierSearch implements Searcher {
  private readonly instance: Trimmed;
  private readonly bounds: Bounds;
  private readonly guesses: Guesses;
  private readonly open: OpenTargets;
  private readonly tools: Tools;
  /** The tallies of the highest refuted guess and the lowest reached one, with their counts over all targets. */
  private low: (Tally & { count: number }) | undefined;
  private high: (Tally & { count: number }) | undefined;

  constructor(instance: Trimmed, bounds: Bounds, options: SearchOptions, tiling: Tools["tiling"]) {
    this.instance = instance;
    this.bounds = bounds;
    this.guesses = new Guesses(bounds);
    this.open = new OpenTargets(instance, bounds.best.points);
    this.tools = {
      instance,
      counter: new PartCounter(instance, this.open.points, options.highsUrl),
      tiling,
      random: seededRandom(options.seed ?? 0),
      working: new Uint8Array(instance.targets.size),
    };
  }

  get warning(): string | undefined {
    return this.tools.counter.programs.warning;
  }

  run(): Task<void> {
    const { threshold } = this.bounds.goal;
    return threshold === undefined ? this.findOptimum() : this.decideThreshold(threshold);
  }

  private *decideThreshold(threshold: number): Task<void> {
    const { bounds, guesses, instance } = this;
    const isFar = threshold > FAR_BOUND_RATIO * bounds.lowerBound;
    if (!bounds.isSettled() && isFar && instance.targets.size > tuning.LARGE_PART)
      yield* this.mend(bounds.best.points, threshold);
    for (; !bounds.isSettled(); guesses.tryHarder()) yield* this.decide(threshold + instance.precision.gap);
  }

  private *findOptimum(): Task<void> {
    const { bounds, guesses, instance } = this;
    if (instance.targets.size > tuning.LARGE_PART) yield* this.descend();
    if (!bounds.isSettled() && instance.targets.size >= tuning.LARGE) yield* this.aimBySample();
    // Where discs overlap, the minimum is often 0, and no other guess would find that soon.
    if (!bounds.isSettled() && bounds.lowerBound === 0) yield* this.decide(bounds.justOverBound());
    for (let wasDecided = true; !bounds.isSettled(); ) {
      const { low, high } = this;
      const isWide: boolean | undefined =
        wasDecided && low && high && low.count - high.count > tuning.FEW_STEPS;
      const middle = (bounds.lowerBound + bounds.justUnder(bounds.value)) / 2;
      wasDecided = yield* this.decide(isWide ? middle : guesses.next());
    }
  }

  /** Reaches the guess, refutes it, or runs out of effort and returns false. */
  private *decide(wanted: number): Task<boolean> {
    const { bounds, guesses, instance, open } = this;
    // Settled obstacles hold only up to the lowest reached guess, and the value can be a rounding above that.
    const guess = Math.min(wanted, this.high?.guess ?? Infinity);
    const settled = leastUnserved(open.obstacles);
    const allowed = instance.outliers - settled;
    const found = yield* tally(
      this.tools,
      open.targets,
      { guess, effort: guesses.effort, allowed },
      open.points,
    );
    const least = leastUnserved(found.obstacles);
    const value = Math.max(found.value, open.value);
    const before = bounds.value;
    const isReached = found.unserved.length <= allowed && value <= guess + instance.precision.total;
    if (least > allowed) {
      bounds.refute(guess, coreOf(open.obstacles.concat(found.obstacles)));
      this.low = { ...found, count: settled + least };
    } else if (isReached) this.high = { ...found, count: settled + found.unserved.length };
    // Measuring takes a pass over all discs, so a large problem offers only reached guesses, at their own value.
    if (least <= allowed && !isReached) {
      bounds.offer(yield* serveMost(instance, found.points));
      yield* this.mend(found.points, guess);
    } else if (instance.targets.size < tuning.LARGE) bounds.offer(yield* serveMost(instance, found.points));
    else if (isReached) bounds.offer({ ...bounds.best, points: found.points, value });

    if (bounds.value < before && bounds.value <= guess + instance.precision.total) guesses.markServed();
    else guesses.markUnserved(guess);
    if (least <= allowed && bounds.value >= before) return false;
    if (this.low && this.high && !bounds.isSettled()) yield* open.narrow(this.low, this.high);
    return least > allowed || bounds.value <= guess + instance.precision.total;
  }

  /** Where the value is far above the bound, parts are huge, and counting may take all the time. Local search is quick. */
  private *descend(): Task<void> {
    const { bounds } = this;
    for (let step = 0; step < tuning.DESCENTS && !bounds.isSettled(); step++) {
      if (bounds.value <= FAR_BOUND_RATIO * bounds.lowerBound) return;
      const guess = (bounds.lowerBound + bounds.value) / 2;
      yield* this.mend(bounds.best.points, guess);
      if (bounds.justUnder(bounds.value) > guess) return;
    }
  }

  /** Local search from points that leave too many unserved. */
  private *mend(points: Discs, guess: number): Task<void> {
    const { instance, bounds, tools } = this;
    const moved = instance.space.placer.centers(points);
    yield* walk(
      instance,
      moved,
      { guess, effort: this.guesses.effort, allowed: instance.outliers },
      tools.random,
    );
    bounds.offer(yield* serveMost(instance, moved));
  }

  /** Finds the guess at which blocks of targets leave their share unserved, and decides guesses on either side. */
  private *aimBySample(): Task<void> {
    const { bounds, open, instance } = this;
    const { size } = instance.targets;
    const sample = open.targets.filter(
      (target) => target % (size / tuning.SAMPLE_BLOCKS) < tuning.blockSize(size),
    );
    const allowed = Math.floor((instance.outliers * sample.length) / size);
    if (allowed < tuning.SAMPLE_BLOCKS) return;
    let [low, high] = [bounds.lowerBound, bounds.value];
    for (let step = 0; step < tuning.SAMPLE_GUESSES; step++) {
      const guess = (low + high) / 2;
      const question = { guess, effort: this.guesses.effort, allowed };
      if ((yield* tally(this.tools, sample, question, open.points)).unserved.length > allowed) low = guess;
      else high = guess;
    }
    for (const aim of tuning.AIMS) {
      const guess = (aim * (low + high)) / 2;
      if (guess > bounds.lowerBound && guess < bounds.justUnder(bounds.value)) yield* this.decide(guess);
    }
  }
}

function coreOf(obstacles: Obstacle[]): Core {
  return {
    targets: obstacles.flatMap(({ targets }) => targets),
    hosts: [...new Set(obstacles.flatMap(({ hosts }) => hosts))],
  };
}
