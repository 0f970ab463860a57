// One round of local improvement. It works on whichever host has the greatest load: it moves that host's point to
// the 1-center of its targets, or hands one of the farthest to another host. The work is linear in the input.
import {
  CENTER,
  type Centering,
  Groups,
  type Guessed,
  gapBetween,
  type Index,
  NEAR_SIDE,
  type Pair,
  type Pool,
  type Steps,
} from "@discgeom/spaces/internal";
import { MaxHeap } from "./max-heap";
import * as tuning from "./tuning";

/** In the unit of a round's budget. */
const WORK_PER_PAUSE = 4096;

export class LoadBalancer {
  readonly groups: Groups;
  private readonly pair: Pair;
  /** The points as they were at the start of the round. */
  private readonly placed: Index;
  private readonly goal: number;
  /** Whether a host's point is at the 1-center of its present targets. */
  private readonly centered: Uint8Array;
  private readonly byLoad: MaxHeap;
  private readonly candidates: Int32Array = new Int32Array(tuning.CANDIDATES);
  private readonly others: Int32Array = new Int32Array(tuning.CANDIDATES);
  private readonly single: Int32Array = new Int32Array(1);
  private maybeIdle: Pool | undefined;
  private budget: number;

  constructor(pair: Pair<Centering>, start: Guessed, placed: Index, goal: number) {
    const { space, targets, hosts } = pair;
    this.pair = pair;
    this.placed = placed;
    this.goal = goal;
    this.groups = new Groups(
      space,
      targets.discs,
      hosts.discs,
      space.placer.centers(start.points),
      start.servers,
    );
    this.centered = new Uint8Array(hosts.size);
    this.byLoad = new MaxHeap(this.groups.load);
    for (const host of this.groups.loadedAbove(goal)) this.byLoad.update(host);
    this.budget = tuning.roundBudget(targets.size) + this.indexCost();
  }

  /** Works on the most loaded host, and sets it aside if it cannot be helped. False if no point moved. */
  *run(): Steps<boolean> {
    const { byLoad, groups } = this;
    let moved = false;
    let stuck = 0;
    let pauseAt = Infinity;
    for (let host = byLoad.top; host >= 0 && groups.load[host] > this.goal; host = byLoad.top) {
      const left = this.budget - this.indexCost();
      if (moved && left < 0) break;
      if (left < pauseAt) {
        pauseAt = left - WORK_PER_PAUSE;
        yield;
      }
      if (!this.centered[host]) this.center(host);
      else if (!this.handOver(host)) {
        if (++stuck > this.pair.hosts.size * tuning.STUCK_HOSTS) break;
        // Its true load is found again when its group next changes.
        groups.load[host] = this.goal;
        byLoad.update(host);
        continue;
      }
      moved = true;
    }
    return moved;
  }

  private indexCost(): number {
    return tuning.NODE_COST * (this.pair.hosts.work + this.placed.work + (this.maybeIdle?.work ?? 0));
  }

  private solveStar(host: number, count: number): number {
    this.budget -= tuning.STAR_COST + count;
    return this.groups.solveStar(host, count);
  }

  private center(host: number): void {
    const { groups } = this;
    const count = groups.list(host);
    if (count > 0) groups.moveToStar(host, this.solveStar(host, count));
    else groups.load[host] = 0;
    this.centered[host] = 1;
    this.byLoad.update(host);
  }

  /** Gives one of the targets that decide a host's load to a host that then carries less. */
  private handOver(host: number): boolean {
    const { groups, goal } = this;
    // Just under the load, so that the targets that tie for it count and a taker must do clearly better.
    const limit = groups.load[host] * (1 - 1e-9);
    const deciding: number[] = [];
    for (let k = 0, count = groups.list(host); k < count && deciding.length < tuning.OFFERS; k++) {
      const target = groups.members[k];
      // The cheap test keeps clear of the limit, since it rounds differently.
      if (groups.isWithin(target, host, 0.9999 * limit)) continue;
      if (groups.distance(target, host) >= limit) deciding.push(target);
    }
    const stuckLevel = tuning.STUCK_SHARE * limit;
    for (const target of deciding) {
      let taker = this.findTaker(target, host, limit, goal);
      if (taker < 0 && stuckLevel > goal) taker = this.findTaker(target, host, limit, stuckLevel);
      if (taker < 0) continue;
      groups.remove(target, host);
      groups.add(target, taker);
      this.center(taker);
      this.center(host);
      return true;
    }
    return false;
  }

  /**
   * The host that would carry least with the target, if that is under `limit`; otherwise −1. To make room, it may
   * pass its own targets to points that serve them within `level`.
   */
  private findTaker(target: number, giver: number, limit: number, level: number): number {
    const { candidates, groups, goal } = this;
    let taker = this.takeIdle(target, limit);
    let least = taker < 0 ? limit : this.gap(target, taker);
    // First the hosts whose discs are near, then those whose points are.
    for (let pass = 0; pass < 2 && least > goal; pass++) {
      const count =
        pass === 0 ? this.hostsNear(target, least) : this.pointsNear(target, 2 * limit, candidates);
      for (let k = 0; k < count && least > goal; k++) {
        const host = candidates[k];
        if (host === giver || this.gap(target, host) >= least) continue;
        if (!groups.isIdle(host)) this.unload(host, giver, level);
        const size = groups.list(host);
        groups.members[size] = target;
        const load = this.solveStar(host, size + 1);
        if (load >= least) continue;
        least = load;
        taker = host;
      }
    }
    return least < limit ? taker : -1;
  }

  /** Frees a host to move, by passing on the targets that another point already serves within `level`. */
  private unload(host: number, except: number, level: number): void {
    const { groups, others } = this;
    const count = groups.list(host);
    if (count > tuning.CANDIDATES) return;
    groups.clear(host);
    for (let k = 0; k < count; k++) {
      const target = groups.members[k];
      let server = host;
      let least = level;
      for (let n = this.pointsNear(target, level, others) - 1; n >= 0; n--) {
        const distance = groups.distance(target, others[n]);
        if (distance > least || others[n] === host || others[n] === except) continue;
        server = others[n];
        least = distance;
      }
      groups.add(target, server);
      if (server === host) continue;
      this.centered[host] = this.centered[server] = 0;
      groups.load[server] = Math.max(groups.load[server], least);
      this.byLoad.update(server);
    }
  }

  /**
   * A host that serves no target: any within the goal, or else the nearest within the limit. The pool passes over
   * each busy host only once. Among overlapping hosts the nearest is slow to find, so that search keeps to the budget,
   * and to a share of it that does not keep a pause waiting.
   */
  private takeIdle(target: number, limit: number): number {
    const { groups, single } = this;
    const { discs } = this.pair.targets;
    this.maybeIdle ??= this.pair.hosts.pool();
    const allowance = Math.min(this.budget, this.indexCost() + 8 * WORK_PER_PAUSE);
    while (
      allowance >= this.indexCost() &&
      this.maybeIdle.takeWithin(discs, target, discs.r[target] + this.goal, single) > 0
    ) {
      if (groups.isIdle(single[0])) return single[0];
    }
    while (allowance >= this.indexCost()) {
      const host = this.maybeIdle.takeNearest(discs, target, discs.r[target] + limit);
      if (host < 0 || groups.isIdle(host)) return host;
    }
    return -1;
  }

  private gap(target: number, host: number): number {
    const { space, targets, hosts } = this.pair;
    return gapBetween(space.metric, targets.discs, target, hosts.discs, host);
  }

  private hostsNear(target: number, limit: number): number {
    const { discs } = this.pair.targets;
    return this.pair.hosts.within(discs, target, NEAR_SIDE, discs.r[target] + limit, this.candidates);
  }

  /** Lists hosts whose points were within the limit of a target at the start of the round. */
  private pointsNear(target: number, limit: number, out: Int32Array): number {
    const { discs } = this.pair.targets;
    const count = this.placed.within(discs, target, CENTER, discs.r[target] + limit, out);
    for (let k = 0; k < count; k++) out[k] = this.placed.source(out[k]);
    return count;
  }
}
