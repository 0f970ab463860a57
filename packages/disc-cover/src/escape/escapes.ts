// Decides whether more than k sites can escape at a guess: lie that far, by their far side, from the points of all
// hosts. Most hosts can avoid all their sites at once. The others enter a contest, in which any of them can lose a site.
import { type Discs, FAR_SIDE, type Index, type PeakSearch } from "@discgeom/spaces/internal";
import { countCopies } from "../outliers/copies";
import { cut } from "../outliers/rank";
import { mostEdges, PEAK_COST } from "../outliers/tuning";
import type { Task } from "../task";
import type { Contest, Entrant, Sought } from "../zones/contest";
import { fewestLost } from "../zones/fewest-lost";
import { BY_ANY } from "../zones/loss";
import { FEW_LINKS } from "../zones/tuning";
import { heightAt, type PeakProblem, peakOf } from "./peak";

/** The work between pauses. */
const PAUSE = 1000;

/** About how far rounding moves a placed point, as a share of its magnitude. */
const PLACING_ERROR = 12 * Number.EPSILON;

/** Enough sites escape but for rounding, or they cannot at any guess above `bound`, or neither is known. */
export type Verdict = "reached" | { bound: number } | "undecided";

type Peak = Pick<PeakSearch, "spot" | "upperBound">;

export class Escapes {
  /** One point for each host. */
  readonly points: Discs;
  /** For each site, a distance beyond which it cannot escape even alone. */
  readonly heights: Float64Array;
  /** Of the point that held the last polish back. No guess that is closer to its value can be decided. */
  rounding = 0;
  private readonly problem: PeakProblem;
  private readonly sites: Index;
  private readonly near: Int32Array;
  /** Peaks against a few sites, which guess after guess asks for. */
  private readonly known: Map<string, Peak> = new Map();
  private weights: Int32Array = new Int32Array(0);
  /** The hosts whose points may be too near to a site. */
  private active: number[] = [];
  private blur = 0;
  private work = 0;

  /** `heights` follow the set that `sites` indexed. */
  constructor(problem: PeakProblem, sites: Index, heights: Float64Array) {
    this.problem = problem;
    this.sites = sites;
    this.heights = heights.map((_, site) => heights[sites.source(site)]);
    this.points = problem.space.placer.centers(problem.hosts.discs);
    this.near = new Int32Array(sites.size);
  }

  /** Must come first. Guesses must lie from `low` to `high`. Proofs may give up `blur`, so that sites as close count as one. */
  *begin(low: number, high: number, blur: number): Task<void> {
    const { sites, heights } = this;
    const { hosts } = this.problem;
    this.weights = yield* countCopies(sites, blur);
    this.blur = this.weights.includes(0) ? blur : 0;
    const pool = hosts.pool();
    const taken = new Int32Array(hosts.size);
    for (let site = 0; site < sites.size; site++) {
      const count =
        heights[site] < low ? 0 : pool.takeWithin(sites.discs, site, high - sites.discs.r[site], taken);
      for (let k = 0; k < count; k++) this.active.push(taken[k]);
      if (this.spend(1)) yield PAUSE;
    }
  }

  *decide(wanted: number, effort: number): Task<Verdict> {
    const { heights, weights, points, blur } = this;
    const guess = wanted - blur;
    let count = 0;
    let bound = 0;
    for (let site = 0; site < heights.length; site++) {
      if (heights[site] >= guess) count += weights[site];
      else bound = Math.max(bound, heights[site]);
    }
    const ceiling = count - this.problem.outliers;
    if (ceiling <= 0) return { bound: bound + blur };
    const { entrants, isComplete } = yield* this.enter(guess);
    const goal = { ceiling, enough: ceiling - 1 };
    const { least, most, weakest } = yield* fewestLost(this.contest(guess), entrants, points, goal, effort);
    if (least >= ceiling) return { bound: Math.max(bound, -weakest) + blur };
    return most < ceiling && isComplete ? "reached" : "undecided";
  }

  /** Sets aside the hosts whose points avoid every site at every guess from `low` to `high`. */
  *retire(low: number, high: number): Task<void> {
    const active: number[] = [];
    for (const host of this.active) {
      if (this.sitesNear(this.points, host, high, low).length > 0) active.push(host);
      if (this.spend(0.5)) yield PAUSE;
    }
    this.active = active;
  }

  /**
   * Moves the points as far as they can get from the k + 1 sites that are farthest from them. Returns the distance at
   * which those then escape, up to `high`, or 0 if one of them cannot escape at `low` even alone.
   */
  *polish(low: number, high: number): Task<number> {
    const { points, sites, near } = this;
    const { space, hosts, outliers } = this.problem;
    const { metric } = space;
    const distances = this.heights.map((height) => (height >= low ? Math.min(height, high) : 0));
    for (const host of this.active) {
      const count = sites.within(points, host, FAR_SIDE, high, near);
      for (const site of near.subarray(0, count)) {
        const distance = metric.distance(points, host, sites.discs, site) + sites.discs.r[site];
        distances[site] = Math.min(distances[site], distance);
      }
      if (this.spend(0.5 + count / 16)) yield PAUSE;
    }
    const top = cut(distances, outliers);
    const farthest = [...top.outliers, top.from];
    let value = farthest.reduce((least, site) => Math.min(least, this.heights[site]), high);
    if (value < low) return 0;
    const kept = metric.index(metric.select(sites.discs, farthest));
    for (const host of this.active) {
      if (this.spend(1)) yield PAUSE;
      if (kept.some(points, host, FAR_SIDE, value) < 0) continue;
      const peak = yield* peakOf(space, hosts.discs, host, kept);
      if (peak.value > heightAt(space, points, host, kept))
        space.placer.copyPoint(points, host, peak.spot, 0);
      const height = heightAt(space, points, host, kept);
      if (height < value) this.rounding = PLACING_ERROR * space.placer.magnitude(hosts.discs, host);
      value = Math.min(value, height);
      this.work += PEAK_COST;
    }
    return value;
  }

  /**
   * The hosts that are not easily clear of all sites, each with those that it could fail. If memory would not hold
   * them all, a refutation with only some is still a proof.
   */
  private *enter(guess: number): Task<{ entrants: Entrant[]; isComplete: boolean }> {
    const { space, hosts } = this.problem;
    const entrants: Entrant[] = [];
    let room = mostEdges(hosts.size + this.sites.size);
    for (const host of this.active) {
      if (room < 0) return { entrants, isComplete: false };
      if (this.spend(1)) yield PAUSE;
      if (this.backsAway(host, guess)) continue;
      const reach = guess + hosts.discs.r[host];
      const sites = this.sitesNear(hosts.discs, host, reach + space.placer.distanceError(reach), guess);
      const found = sites.length > 0 && sites.length <= FEW_LINKS && (yield* this.seek(host, sites, guess));
      if (found && "spot" in found) space.placer.copyPoint(this.points, host, found.spot, 0);
      else entrants.push({ host, sites });
      room -= sites.length;
    }
    return { entrants, isComplete: true };
  }

  /** Whether a host's point is clear of all sites, if need be after moving away from the only one that it is near. */
  private backsAway(host: number, guess: number): boolean {
    const { points } = this;
    const { space, hosts } = this.problem;
    const caught = this.sitesNear(points, host, guess, guess);
    if (caught.length !== 1) return caught.length === 0;
    space.placer.placeFar(points, hosts.discs, host, this.sites.discs, caught[0]);
    return this.sitesNear(points, host, guess, guess).length === 0;
  }

  /** The distinct sites within a distance of a center that can escape alone at the guess. */
  private sitesNear(from: Discs, i: number, distance: number, guess: number): number[] {
    const { near, heights, weights } = this;
    const found: number[] = [];
    const count = this.sites.within(from, i, FAR_SIDE, distance, near);
    for (let k = 0; k < count; k++)
      if (heights[near[k]] >= guess && weights[near[k]] > 0) found.push(near[k]);
    this.work += count / 16;
    return found;
  }

  private contest(guess: number): Contest {
    const { space, hosts } = this.problem;
    const { discs } = this.sites;
    const seek = (host: number, sites: number[]): Task<Sought> => this.seek(host, sites, guess);
    const { weights } = this;
    return { space, hosts: hosts.discs, sites: discs, weights, sense: -1, limit: -guess, loss: BY_ANY, seek };
  }

  private *seek(host: number, sites: number[], guess: number): Task<Sought> {
    const { space, hosts } = this.problem;
    const { discs } = this.sites;
    if (sites.length === 1) {
      const spot = space.metric.select(this.points, [host]);
      space.placer.placeFar(spot, space.metric.select(hosts.discs, [host]), 0, discs, sites[0]);
      if (space.metric.distance(spot, 0, discs, sites[0]) + discs.r[sites[0]] >= guess) return { spot };
    }
    const key = sites.length <= FEW_LINKS ? `${host} ${[...sites].sort()}` : undefined;
    let peak = key && this.known.get(key);
    if (!peak) {
      const index = space.metric.index(space.metric.select(discs, sites));
      const { spot, upperBound } = yield* peakOf(space, hosts.discs, host, index);
      peak = { spot, upperBound };
      if (key) this.known.set(key, peak);
      this.work += PEAK_COST;
    }
    return peak.upperBound < guess ? { level: -peak.upperBound } : { spot: peak.spot };
  }

  /** Returns whether it is time to pause. */
  private spend(work: number): boolean {
    this.work += work;
    if (this.work < PAUSE) return false;
    this.work = 0;
    return true;
  }
}
