// The neighborhood of the local search: for one unserved target, which host should move to serve it, and where.
// A move's gain is the weight that it newly serves less the weight that only that host served. A host that has
// just moved is tabu, so that the search does not undo its last step. Hosts are tried best first, by an upper
// bound on their gain, until none can beat the best so far.
import { ANYWHERE, type Discs, gapBetween, NEAR_SIDE, type SpotFinder } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { MAX_HOSTS, MAX_TRIED } from "../tuning";
import type { Coverage } from "./coverage";

/** More than any gain, so that a tabu host moves only if no other can. */
const TABU_PENALTY = 2 ** 40;

export class MoveChooser {
  /** One point: where the host that was last chosen should go. */
  readonly spot: Discs;
  /** The number of targets that could share a point with the one that was last picked. */
  neighborCount = 0;
  private readonly instance: Instance;
  private readonly coverage: Coverage;
  private readonly guess: number;
  private readonly slack: number;
  private readonly random: () => number;
  private readonly finder: SpotFinder;
  /** One point: the best spot for the unserved neighbors if no host confined it. */
  private readonly freeSpot: Discs;
  private readonly neighbors: Int32Array;
  private readonly rivals: Int32Array = new Int32Array(MAX_HOSTS);
  private readonly gainBounds: Float64Array = new Float64Array(MAX_HOSTS);
  /** Linked lists of the neighbors by the one host that serves them, and of the unserved. 0 ends a list. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private firstUnserved = 0;
  /** For each host, the weight of its list: what it could go on serving after the move. */
  private readonly keepable: Float64Array;
  private readonly movedAt: Float64Array;
  private steps = 0;

  constructor(instance: Instance, coverage: Coverage, guess: number, random: () => number) {
    const { space, targets, hosts, precision } = instance;
    this.instance = instance;
    this.coverage = coverage;
    this.guess = guess;
    this.random = random;
    // Spots are found with a fraction of the rounding that the coverage allows, so that they count there.
    this.slack = precision.gap / 2;
    this.finder = space.spotFinder(targets.discs, hosts.discs, guess, this.slack);
    this.spot = space.placer.createPoints(1);
    this.freeSpot = space.placer.createPoints(1);
    this.neighbors = new Int32Array(targets.size);
    this.next = new Int32Array(targets.size);
    this.first = new Int32Array(hosts.size);
    this.keepable = new Float64Array(hosts.size);
    this.movedAt = new Float64Array(hosts.size).fill(-Infinity);
  }

  /** The host to move to {@link spot}, or −1 if none reaches the target. */
  choose(picked: number): number {
    this.steps++;
    this.linkNeighbors(picked);
    const host = this.bestRival(picked, this.listRivals(picked));
    this.unlinkNeighbors();
    if (host >= 0) this.movedAt[host] = this.steps;
    return host;
  }

  private linkNeighbors(picked: number): void {
    const { neighbors, next, first, keepable } = this;
    const { count, owner, weights } = this.coverage;
    const { targets } = this.instance;
    const reach = targets.discs.r[picked] + 2 * this.guess + this.slack;
    this.neighborCount = targets.within(targets.discs, picked, NEAR_SIDE, reach, neighbors);
    this.firstUnserved = 0;
    for (let k = 0; k < this.neighborCount; k++) {
      const target = neighbors[k];
      if (count[target] === 1) {
        next[target] = first[owner[target]];
        first[owner[target]] = target + 1;
        keepable[owner[target]] += weights[target];
      } else if (count[target] === 0 && target !== picked) {
        next[target] = this.firstUnserved;
        this.firstUnserved = target + 1;
      }
    }
  }

  private unlinkNeighbors(): void {
    const { neighbors, first, keepable } = this;
    const { count, owner } = this.coverage;
    for (let k = 0; k < this.neighborCount; k++) {
      if (count[neighbors[k]] !== 1) continue;
      first[owner[neighbors[k]]] = 0;
      keepable[owner[neighbors[k]]] = 0;
    }
  }

  /** The hosts that reach a target, or a random sample where there are very many. */
  private listRivals(picked: number): number {
    const { rivals } = this;
    const { space, targets, hosts } = this.instance;
    const reach = this.guess + this.slack;
    const count = hosts.within(targets.discs, picked, NEAR_SIDE, targets.discs.r[picked] + reach, rivals);
    for (let k = 0; count === MAX_HOSTS && k < count; k++) {
      const host = Math.floor(this.random() * hosts.size);
      if (gapBetween(space.metric, targets.discs, picked, hosts.discs, host) <= reach) rivals[k] = host;
    }
    return count;
  }

  private bestRival(picked: number, rivalCount: number): number {
    const { rivals, gainBounds, keepable, finder, freeSpot } = this;
    const { space, hosts } = this.instance;
    const free = this.weigh(picked, ANYWHERE, -1);
    space.placer.copyPoint(freeSpot, 0, finder.spot, 0);
    this.boundGains(free, rivalCount);
    let best = -Infinity;
    let chosen = -1;
    for (let tried = 0, left = rivalCount; tried < MAX_TRIED && left > 0; tried++) {
      let top = 0;
      for (let k = 1; k < left; k++) if (gainBounds[k] > gainBounds[top]) top = k;
      if (gainBounds[top] <= best) break;
      const host = rivals[top];
      const gainIfNoneServed = gainBounds[top] - free - keepable[host];
      rivals[top] = rivals[--left];
      gainBounds[top] = gainBounds[left];
      const takesFreeSpot =
        keepable[host] === 0 && space.metric.isWithin(freeSpot, 0, hosts.discs, host, hosts.discs.r[host]);
      const served = takesFreeSpot ? free : this.weigh(picked, host, Math.max(-1, best - gainIfNoneServed));
      if (!(gainIfNoneServed + served > best)) continue;
      best = gainIfNoneServed + served;
      chosen = host;
      space.placer.copyPoint(this.spot, 0, takesFreeSpot ? freeSpot : finder.spot, 0);
    }
    return chosen;
  }

  /** At best a host serves as much new weight as the free spot does, and keeps all its own among the neighbors. */
  private boundGains(free: number, rivalCount: number): void {
    const { rivals, movedAt, steps } = this;
    // The tabu tenure is one or two steps, at random.
    const tabuSince = steps - 1 - Math.floor(2 * this.random());
    for (let k = 0; k < rivalCount; k++) {
      const host = rivals[k];
      // Weights are whole numbers. The fraction prefers, among equal gains, the host that has waited longest.
      const tieBreak = 0.5 / (steps - movedAt[host] + this.random());
      const penalty = movedAt[host] >= tabuSince ? TABU_PENALTY : 0;
      this.gainBounds[k] = free + this.keepable[host] - this.coverage.loss[host] - tieBreak - penalty;
    }
  }

  /** The most weight that a host can serve among the unserved neighbors and its own, if that beats `toBeat`. */
  private weigh(picked: number, host: number, toBeat: number): number {
    this.finder.begin(picked, host);
    this.addList(this.firstUnserved);
    if (host !== ANYWHERE) this.addList(this.first[host]);
    return this.finder.solve(toBeat);
  }

  private addList(first: number): void {
    const { finder, next } = this;
    const { weights } = this.coverage;
    for (let link = first; link > 0; link = next[link - 1]) finder.add(link - 1, weights[link - 1]);
  }
}
