// Lowers the value of dense input. Each round lists the cells of a sample at one guess, and lets the swap search
// serve the sample. The points are then re-centered on all targets, and the sample takes in those that it had missed.
import type { Discs } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Bounds } from "../search/bounds";
import { group, offerRecentered, recenterAll } from "../search/recenter";
import type { Task } from "../task";
import { CellTable } from "./cell-table";
import { greedySpots, occupy } from "./greedy-cover";
import { type Guide, guideByWeights } from "./guide";
import { Pace } from "./pace";
import { repair } from "./repair";
import { byLevels, maxNeighbors, meanNeighbors, type Sample, sampleOf, thin, uncrowd } from "./sample";
import { Spots } from "./spots";
import { SwapSearch } from "./swap-search";
import * as tuning from "./tuning";

/** The cells of a sample at a guess, less a margin for the crowded rows. */
interface Listing {
  guess: number;
  margin: number;
  sample: Sample;
  table: CellTable;
  spots: Spots;
}

export class Placement {
  /** Whether the input has too many targets or cells to go on. */
  isDone = false;
  /** Whether the last round served its sample, but missed other targets. A gain is then on its way. */
  isUnderWay = false;
  /** The targets of the sample. */
  chosen: number[] = [];
  private readonly instance: Instance;
  private readonly bounds: Bounds;
  private readonly random: () => number;
  /** For each target. Those of the sample are kept from round to round. */
  private readonly weights: Float64Array;
  /** The rows that stand for other targets too. They get a margin, or crowded places would get too few points. */
  private readonly crowded: Set<number> = new Set();
  /** As a share of the guess. */
  private margin = 0;
  private points: Discs;
  /** The last guess at which the search stalled, and how far above that, or above the bound, the next may lie. */
  private stalledAt = 0;
  private rise: number = tuning.FIRST_RISE;
  private patience: number;
  private stalls = 0;
  /** Whether the sample leaves holes, and the targets are sparse enough for a local search among them all. */
  private mayRepair = false;
  private listing: Listing | undefined;

  constructor(instance: Instance, bounds: Bounds, random: () => number) {
    this.instance = instance;
    this.bounds = bounds;
    this.random = random;
    this.weights = new Float64Array(instance.targets.size).fill(1);
    this.points = instance.space.placer.centers(bounds.best.points);
    this.patience = tuning.FIRST_PATIENCE + tuning.PATIENCE_PER_HOST * instance.hosts.size;
  }

  get end(): number {
    return this.bounds.value;
  }

  private get isFew(): boolean {
    return this.weights.length <= tuning.FEW_TARGETS;
  }

  *round(): Task<void> {
    const { instance, bounds } = this;
    if (this.chosen.length === 0) yield* this.takeFirstSample(this.nextGuess());
    const guess = this.nextGuess();
    this.isDone = this.chosen.length >= tuning.MAX_SAMPLE;
    if (this.isDone) return;
    const listing = yield* this.list(guess);
    this.isDone = !listing;
    if (!listing) return;

    const { sample } = listing;
    const part = { ...instance, targets: sample.rows };
    const weights = Float64Array.from(sample.targets, (target) =>
      Math.ceil(this.weights[target] / tuning.WEIGHT_SMOOTHING),
    );
    const isServed = yield* this.serve(part, listing, weights);
    for (const [row, target] of sample.targets.entries()) this.weights[target] = weights[row];
    // Central points serve more of the targets that the search cannot see.
    if (isServed) yield* recenterAll(part, this.points);
    else this.markStalled(guess);
    yield* offerRecentered(instance, this.points, bounds);
    if (isServed && this.mayRepair)
      this.mayRepair = (yield* repair(instance, this.points, guess, bounds, this.random)) !== "crowded";
    this.isUnderWay = isServed && bounds.value > guess + instance.precision.total;
    if (!isServed) return;
    const mean = Math.ceil(weights.reduce((sum, weight) => sum + weight) / weights.length);
    for (const target of (yield* this.missed(guess + instance.precision.total)).keys()) {
      this.chosen.push(target);
      this.weights[target] = mean;
    }
  }

  /** The cells of the sample, or undefined if there are too many. A guess that is tried again keeps them. */
  private *list(guess: number): Task<Listing | undefined> {
    const { instance, listing } = this;
    const margin = this.margin * guess;
    // Between listings the sample only grows.
    const isSame = listing?.guess === guess && listing.margin === margin;
    if (isSame && listing.sample.targets.length === this.chosen.length) return listing;
    this.listing = undefined;
    this.chosen = yield* uncrowd(instance, this.chosen, guess, this.weights);
    // Radii cannot be negative, so a row gets its margin by widening the others and lowering the guess.
    const sample = sampleOf(instance, this.chosen, (target) => (this.crowded.has(target) ? 0 : margin));
    const table = new CellTable(instance, sample.rows, guess - margin);
    if (!(yield* table.listAnywhere())) return undefined;
    this.listing = { guess, margin, sample, table, spots: new Spots(instance, table) };
    return this.listing;
  }

  /** Bisects between the value and what is known to be too hard, but stays near the latter. */
  private nextGuess(): number {
    const { value, lowerBound, goal } = this.bounds;
    if (goal.threshold !== undefined) return goal.threshold;
    if (this.stalledAt >= value) this.stalledAt = value - (value - lowerBound) / 4;
    const floor = Math.max(lowerBound, this.stalledAt, value / 3);
    if (value - floor < tuning.NARROW_GAP * value) return this.bounds.justUnder(value);
    const share = this.isFew || this.stalls > 0 ? tuning.SHARE_OF_GAP : tuning.FIRST_SHARE_OF_GAP;
    return Math.min(floor * (1 + this.rise), floor + share * (value - floor));
  }

  private markStalled(guess: number): void {
    const { value, goal } = this.bounds;
    this.rise = this.stalledAt === 0 ? tuning.SECOND_RISE : 2 * this.rise;
    this.stalledAt = guess;
    this.stalls++;
    // A margin can be what makes a guess too hard, and matters less as the sample grows.
    this.margin = this.margin > tuning.LEAST_MARGIN ? this.margin * tuning.MARGIN_DECAY : 0;
    if (goal.threshold !== undefined || guess >= this.bounds.justUnder(value))
      this.patience *= tuning.PATIENCE_GROWTH;
  }

  /** Among few targets, those that the bound rests on save many rounds of finding the missed ones. */
  takeIn(targets: readonly number[]): void {
    if (this.isFew) this.chosen = [...new Set([...this.chosen, ...targets])];
  }

  private *takeFirstSample(guess: number): Task<void> {
    const { instance, weights, isFew } = this;
    const most = Math.min(tuning.PLACING_NEIGHBORS, tuning.PLACING_SHARE * maxNeighbors(instance));
    for (let spacing = isFew ? tuning.FEW_SPACING : tuning.PLACING_SPACING; ; spacing *= tuning.COARSENING) {
      const net = yield* thin(instance, weights.keys(), spacing * guess, tuning.MAX_SAMPLE);
      this.chosen = [...net.keys()];
      if (spacing < 1 && meanNeighbors(sampleOf(instance, this.chosen).rows, guess) > most) continue;
      if (net.size >= tuning.NEARLY_ALL * weights.length) this.chosen = [...weights.keys()];
      else if (!isFew) {
        this.margin = tuning.MARGIN_OF_SPACING * spacing;
        this.rise += tuning.RISE_OF_MARGIN * this.margin;
        this.mayRepair = true;
      }
      for (const [target, count] of net) if (count > 1) this.crowded.add(target);
      return;
    }
  }

  /** Searches from the present points, and if that stalls, from a greedy cover that needs hardly more points than there are. */
  private *serve(part: Instance, { table, spots }: Listing, weights: Float64Array): Task<boolean> {
    const patience = this.patience + tuning.PATIENCE_PER_ENTRY * table.entryCount;
    const guide = (yield* this.guide(table)) ?? { candidates: table.byRow() };
    const search = (points: Discs, start: Float64Array): Task<boolean> =>
      new SwapSearch(part, table, spots, points, start, this.random).run(patience, guide);
    if (yield* search(this.points, weights)) return true;
    const greedy = yield* greedySpots(part, table, spots, Math.floor(tuning.GREEDY_EXCESS * part.hosts.size));
    if (!greedy) return false;
    const points = part.space.placer.centers(this.points);
    yield* occupy(part, greedy, points);
    const even = weights.map(() => 1);
    if (!(yield* search(points, even))) return false;
    this.points = points;
    return true;
  }

  /** Easy guesses need no guide. No one guide suits all input, so each stall brings another, or none. */
  private *guide(table: CellTable): Task<Guide | undefined> {
    const { size } = this.instance.hosts;
    const slack = tuning.SLACKS[this.stalls % tuning.SLACKS.length];
    if (slack === undefined || size > tuning.GUIDED_HOSTS) return undefined;
    return yield* guideByWeights(table, size, slack);
  }

  /** A net of the new targets that are not served within a limit, the worst first. */
  private *missed(limit: number): Task<Map<number, number>> {
    const groups = yield* group(this.instance, this.points, limit);
    const scores = new Float64Array(this.weights.length).fill(1);
    const pace = new Pace();
    for (const host of groups.loadedAbove(limit)) {
      for (let k = groups.list(host) - 1; k >= 0; k--) {
        const target = groups.members[k];
        scores[target] = limit / Math.max(limit, groups.distance(target, host));
        if (pace.add(0.05)) yield pace.take();
      }
    }
    for (const target of this.chosen) scores[target] = 1;
    const worstFirst = byLevels(scores, [0.7, 0.8, 0.9, 0.95, 0.98, 1]);
    const spacing = this.isFew ? tuning.FEW_MISSED_SPACING : tuning.MISSED_SPACING;
    return yield* thin(this.instance, worstFirst, spacing * limit, this.chosen.length);
  }
}
