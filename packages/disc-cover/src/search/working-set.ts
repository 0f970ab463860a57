// Constraint generation around the local search. Where each point serves many targets, few of them decide
// anything. The search then sees only a working set, which starts empty and takes in targets that it leaves
// unserved. Otherwise the working set is all the targets. Points and weights are kept from guess to guess.
import type { Discs } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import * as tuning from "../tuning";
import { type Crowding, LocalSearch } from "./local-search";
import { group, recenterAll } from "./recenter";

const WHOLE_SET_CROWDING: Crowding = {
  pointsPerTarget: tuning.CROWDED_POINTS_PER_TARGET,
  neighbors: tuning.CROWDED_NEIGHBORS,
};
const ANY_CROWDING: Crowding = { pointsPerTarget: Infinity, neighbors: Infinity };

export class WorkingSet {
  /** One point for each host, where the local search last left it. */
  readonly points: Discs;
  /** The number of its targets that the last search left unserved. */
  unserved = 0;
  private readonly whole: Instance;
  private readonly random: () => number;
  /** The problem with only the working set's targets. */
  private part: Instance;
  /** The target behind each disc of the working set, or undefined while that is all of them. */
  private members: Int32Array | undefined;
  private weights: Float64Array;

  constructor(instance: Instance, points: Discs, random: () => number) {
    const { space, targets, hosts } = instance;
    this.whole = this.part = instance;
    this.points = space.placer.centers(points);
    this.random = random;
    this.weights = new Float64Array(targets.size).fill(1);
    if (targets.size > tuning.CROWDED_TARGETS_PER_HOST * hosts.size) this.setMembers([], []);
  }

  get size(): number {
    return this.part.targets.size;
  }

  /** Moves the points until they serve all but `outliers` targets within the guess, or the search stalls. */
  *serve(guess: number, patience: number, outliers = 0): Task<boolean> {
    for (;;) {
      const search = new LocalSearch(this.part, this.points, this.weights, guess, this.random);
      const crowding = this.members ? ANY_CROWDING : WHOLE_SET_CROWDING;
      const outcome = yield* search.run(
        patience + tuning.PATIENCE_PER_TARGET * this.size,
        crowding,
        outliers,
      );
      this.unserved = search.coverage.unservedCount;
      if (outcome === "stalled") return false;
      if (outcome === "crowded") this.setMembers([], []);
      else if (!this.members) return true;
      // Central points serve more of the targets that the search cannot see.
      yield* recenterAll(outliers > 0 ? this.servedPart(search.coverage.count) : this.part, this.points);
      if (!this.takeIn(yield* this.violators(search.coverage.limit))) return true;
      yield;
    }
  }

  /** Weight smoothing: shrinks all weights, so that they come to describe the next guess. */
  smoothWeights(): void {
    const { weights } = this;
    for (let k = 0; k < weights.length; k++) weights[k] = Math.ceil(weights[k] / tuning.WEIGHT_SMOOTHING);
  }

  /** The `count` heaviest targets of the working set. */
  heaviest(count: number): number[] {
    const { weights, members } = this;
    const ranked: number[] = [];
    for (let k = 0; k < weights.length; k++) if (weights[k] > 1) ranked.push(k);
    ranked.sort((a, b) => weights[b] - weights[a]);
    for (let k = 0; k < weights.length && ranked.length < count; k++) if (weights[k] === 1) ranked.push(k);
    return ranked.slice(0, count).map((k) => (members ? members[k] : k));
  }

  /** The working set without its outliers, which would pull the points away from the rest. */
  private servedPart(servers: Int32Array): Instance {
    const { metric } = this.whole.space;
    const served = [...servers.keys()].filter((k) => servers[k] > 0 && k < this.size);
    return { ...this.part, targets: metric.index(metric.select(this.part.targets.discs, served)) };
  }

  /** Around each point, the worst served new target beyond the limit in each direction. */
  private *violators(limit: number): Task<number[]> {
    const { space, targets } = this.whole;
    const groups = yield* group(this.whole, this.points, limit);
    const known = new Set(this.members);
    const found: number[] = [];
    const worst = new Int32Array(8);
    const distances = new Float64Array(8);
    let visited = 0;
    for (const host of groups.loadedAbove(limit)) {
      distances.fill(limit);
      for (let k = 0, count = groups.list(host); k < count; k++) {
        const target = groups.members[k];
        if (++visited % tuning.PASS_CHUNK === 0) yield;
        const orthant = space.orthant(this.points, host, targets.discs, target);
        if (groups.isWithin(target, host, distances[orthant])) continue;
        const distance = groups.distance(target, host);
        if (distance <= distances[orthant] || known.has(target)) continue;
        distances[orthant] = distance;
        worst[orthant] = target;
      }
      for (let orthant = 0; orthant < 8; orthant++)
        if (distances[orthant] > limit) found.push(worst[orthant]);
    }
    return found;
  }

  /** Adds targets at the mean weight. False if there are none. */
  private takeIn(fresh: number[]): boolean {
    if (fresh.length === 0) return false;
    const mean = Math.ceil(this.weights.reduce((sum, weight) => sum + weight, 1) / (this.size + 1));
    this.setMembers([...(this.members ?? []), ...fresh], [...this.weights, ...fresh.map(() => mean)]);
    return true;
  }

  private setMembers(members: number[], weights: number[]): void {
    const { metric } = this.whole.space;
    const index = metric.index(metric.select(this.whole.targets.discs, members));
    this.part = { ...this.whole, targets: index };
    this.members = Int32Array.from(members, (_, k) => members[index.source(k)]);
    this.weights = Float64Array.from(members, (_, k) => weights[index.source(k)]);
  }
}
