// Decides whether more than k sites can escape at a guess: lie that far, by their far side, from the points of all
// hosts. It is the implicit hitting set method. Given the sites that are to escape, each host looks on its own for a
// spot that avoids them. Where it has none, its peak proves a conflict, of which one site must be given up. The
// fewest sites that meet all known conflicts are given up, and the hosts look again.
import { type Discs, FAR_SIDE, type Index, type PeakSearch } from "@discgeom/spaces/internal";
import type { ProgramSolver } from "../core/program-solver";
import { EXACT_PERIOD, PEAK_COST, ROUND_COST } from "../outliers/tuning";
import type { Task } from "../task";
import { type Conflict, HittingSets } from "./hitting-set";
import { type PeakProblem, peakOf } from "./peak";

/** The work between pauses. */
const PAUSE = 1000;

/** Enough sites escape from the points at `reached`, or they cannot at any guess above `bound`, or neither is known. */
export type Verdict = { reached: number } | { bound: number } | undefined;

export class Escapes {
  /** One point for each host. */
  readonly points: Discs;
  /** For each site, a distance beyond which it cannot escape even alone. */
  readonly heights: Float64Array;
  private readonly problem: PeakProblem;
  private readonly sites: Index;
  private readonly hittingSets: HittingSets;
  private readonly conflicts: Conflict[] = [];
  /** The hosts whose points may be too near to a site. */
  private active: number[] = [];
  /** For each site, whether it is to escape. */
  private readonly kept: Uint8Array;
  private readonly near: Int32Array;
  private reached = 0;
  private work = 0;

  /** `heights` follow the set that `sites` indexed. No guess may exceed `highest`. */
  constructor(
    problem: PeakProblem,
    solver: ProgramSolver,
    sites: Index,
    heights: Float64Array,
    highest: number,
  ) {
    const { space, hosts } = problem;
    this.problem = problem;
    this.sites = sites;
    this.heights = heights.map((_, site) => heights[sites.source(site)]);
    this.points = space.placer.centers(hosts.discs);
    this.hittingSets = new HittingSets(solver);
    this.kept = new Uint8Array(sites.size);
    this.near = new Int32Array(sites.size);
    for (let host = 0; host < hosts.size; host++)
      if (sites.some(hosts.discs, host, FAR_SIDE, highest + hosts.discs.r[host]) >= 0) this.active.push(host);
  }

  *decide(guess: number, effort: number): Task<Verdict> {
    const { heights, kept, conflicts } = this;
    const { outliers } = this.problem;
    const count = heights.reduce((sum, height) => sum + Number(height >= guess), 0);
    // Greedy hitting sets find conflicts as well as the least do, so those wait until no more are found.
    for (let round = 1, isStalled = false; round <= effort / ROUND_COST; round++) {
      const known = conflicts.length;
      const isExact: boolean = isStalled || round % EXACT_PERIOD === 0;
      const binding = conflicts.filter(
        ({ height, targets }) => height < guess && targets.every((site) => heights[site] >= guess),
      );
      const { least, chosen } = yield* this.hittingSets.solve(binding, isExact ? effort : 0);
      if (count - least <= outliers) return { bound: this.highestUnder(guess, binding) };
      for (let site = 0; site < kept.length; site++) kept[site] = Number(heights[site] >= guess);
      for (const site of chosen) kept[site] = 0;
      yield* this.moveHosts(guess);
      if (kept.reduce((sum, flag) => sum + flag, 0) > outliers) return { reached: this.reached };
      isStalled = conflicts.length === known;
      if (isStalled && isExact) break;
    }
    return undefined;
  }

  /** Sets aside the hosts whose points avoid every site at every guess from `low` to `high`. */
  retire(low: number, high: number): void {
    const { near, heights } = this;
    this.active = this.active.filter((host) => {
      for (let k = this.sites.within(this.points, host, FAR_SIDE, high, near) - 1; k >= 0; k--)
        if (heights[near[k]] >= low) return true;
      return false;
    });
  }

  /** A refutation holds down to the greatest height that it used. */
  private highestUnder(guess: number, binding: Conflict[]): number {
    const ofSites = this.heights.reduce(
      (most, height) => (height < guess && height > most ? height : most),
      0,
    );
    return binding.reduce((most, { height }) => Math.max(most, height), ofSites);
  }

  /** Afterward all kept sites escape. */
  private *moveHosts(guess: number): Task<void> {
    this.reached = guess;
    for (const host of this.active) {
      for (let conflict = this.avoid(host, guess); conflict; conflict = this.avoid(host, guess)) {
        this.kept[conflict.reduce((a, b) => (this.heights[b] < this.heights[a] ? b : a))] = 0;
        yield PEAK_COST;
      }
      if (++this.work < PAUSE) continue;
      yield this.work;
      this.work = 0;
    }
  }

  /** Moves a host's point away from all kept sites, adding the nearest one at a time, or returns some that it cannot avoid. */
  private avoid(host: number, guess: number): number[] | undefined {
    const { points, sites } = this;
    const { space, hosts } = this.problem;
    const basis: number[] = [];
    let reached = guess;
    for (let site = this.nearestKept(host, reached); site >= 0; site = this.nearestKept(host, reached)) {
      if (basis.push(site) === 1) {
        space.placer.placeFar(points, hosts.discs, host, sites.discs, site);
        if (this.distance(host, site) >= guess) continue;
      }
      const peak = this.peak(host, basis);
      if (peak.upperBound < guess) return this.record(host, basis, peak.upperBound, guess);
      space.placer.copyPoint(points, host, peak.spot, 0);
      // A peak may fall short of the guess by rounding. Sites that tie with it are then avoided as well as they can be.
      reached = basis.reduce((least, member) => Math.min(least, this.distance(host, member)), guess);
    }
    this.reached = Math.min(this.reached, reached);
    return undefined;
  }

  /** The kept site that is nearest to a host's point, if it is nearer than the limit; or −1. */
  private nearestKept(host: number, limit: number): number {
    const { near, kept } = this;
    let nearest = -1;
    let least = limit;
    for (let k = this.sites.within(this.points, host, FAR_SIDE, limit, near) - 1; k >= 0; k--) {
      const distance = kept[near[k]] ? this.distance(host, near[k]) : Infinity;
      if (distance >= least) continue;
      least = distance;
      nearest = near[k];
    }
    return nearest;
  }

  /** Keeps a conflict, less the sites that it can do without. The last one made it, so that stays. */
  private record(host: number, basis: number[], height: number, guess: number): number[] {
    const conflict = { id: this.conflicts.length, targets: basis, height };
    for (const site of basis.slice(0, -1)) {
      if (conflict.targets.length <= 2) break;
      const targets = conflict.targets.filter((other) => other !== site);
      const { upperBound } = this.peak(host, targets);
      if (upperBound < guess) Object.assign(conflict, { targets, height: upperBound });
    }
    this.conflicts.push(conflict);
    return conflict.targets;
  }

  private peak(host: number, sites: number[]): PeakSearch {
    const { space, hosts } = this.problem;
    this.work += PEAK_COST;
    return peakOf(space, hosts.discs, host, space.metric.index(space.metric.select(this.sites.discs, sites)));
  }

  private distance(host: number, site: number): number {
    const { discs } = this.sites;
    return this.problem.space.metric.distance(this.points, host, discs, site) + discs.r[site];
  }
}
