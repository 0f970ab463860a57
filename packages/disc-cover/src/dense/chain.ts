// Frees a host for a new spot by an augmenting path, as in bipartite matching. One host goes to the spot, a second
// takes over the place that the first has left, and so on. Only the place of the last is given up.
import { type Discs, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { CHAIN_HOSTS, CHAIN_LENGTH } from "./tuning";

/** In place of the host before the first of a chain. */
export const START = -1;

export class Chains {
  /** The hosts that the last search reached. Any of them can end a chain. */
  readonly reached: number[] = [];
  /** For each of those, the host whose place it takes. */
  readonly previous: Int32Array;
  /** The hosts that searches have looked at. */
  work = 0;
  private readonly instance: Instance;
  private readonly points: Discs;
  private readonly near: Int32Array = new Int32Array(CHAIN_HOSTS);
  private readonly isReached: Uint8Array;
  private readonly isExpanded: Uint8Array;

  constructor(instance: Instance, points: Discs) {
    this.instance = instance;
    this.points = points;
    this.previous = new Int32Array(instance.hosts.size);
    this.isReached = new Uint8Array(instance.hosts.size);
    this.isExpanded = new Uint8Array(instance.hosts.size);
  }

  /** Searches from one point toward the host `last`, and says whether a chain to it was found. */
  search(spot: Discs, last: number): boolean {
    const { reached, isReached, isExpanded, points } = this;
    for (const host of reached) isReached[host] = isExpanded[host] = 0;
    reached.length = 0;
    let next = this.expand(spot, 0, START, last);
    for (let length = 1, oldest = 0; !isReached[last] && length < CHAIN_LENGTH; length++) {
      // At a dead end it goes on from the oldest host that is left.
      for (; next < 0 && oldest < reached.length; oldest++)
        if (!isExpanded[reached[oldest]]) next = reached[oldest];
      if (next < 0) break;
      isExpanded[next] = 1;
      next = this.expand(points, next, next, last);
    }
    return isReached[last] === 1;
  }

  /** Reaches the hosts that hold point i. Returns the new one whose own point is nearest to `last`, or −1. */
  private expand(from: Discs, i: number, before: number, last: number): number {
    const { near } = this;
    const { space, hosts } = this.instance;
    near[0] = last;
    const isThere = space.metric.isWithin(from, i, hosts.discs, last, hosts.discs.r[last]);
    const count = isThere ? 1 : hosts.within(from, i, NEAR_SIDE, 0, near);
    this.work += count;
    let nearest = -1;
    let least = Infinity;
    for (let k = 0; k < count; k++) {
      const host = near[k];
      if (this.isReached[host]) continue;
      this.isReached[host] = 1;
      this.previous[host] = before;
      this.reached.push(host);
      if (!space.metric.isWithin(this.points, host, hosts.discs, last, least)) continue;
      least = space.metric.distance(this.points, host, hosts.discs, last);
      nearest = host;
    }
    return nearest;
  }
}
