// The state of Lloyd's iteration for k-center (Cooper's location-allocation): targets are grouped by the host
// that serves them, and each host's point can move to the 1-center of its group.
import type { Discs } from "../seam/metric";
import type { Star } from "../seam/placer";
import type { Space } from "../seam/space";

/** The parts of a space that grouping needs. */
export type Centering = Pick<Space, "metric" | "placer" | "star">;

/** Targets by host. A host's load is the distance from its point to its worst served target. */
export class Groups {
  /** One point for each host. They are moved in place. */
  readonly points: Discs;
  /** Up to date for a host after {@link moveToStar}. A caller that changes a group keeps it so in between. */
  readonly load: Float64Array;
  /** Each target's host. */
  readonly servers: Int32Array;
  /** The targets of the host that was last listed. */
  readonly members: Int32Array;
  private readonly space: Centering;
  private readonly targets: Discs;
  private readonly star: Star;
  /** Linked lists of targets, numbered from 1 so that 0 ends a list. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  /** Changes `points` and `servers` in place. */
  constructor(space: Centering, targets: Discs, hosts: Discs, points: Discs, servers: Int32Array) {
    this.space = space;
    this.targets = targets;
    this.points = points;
    this.servers = servers;
    this.star = space.star(targets, hosts);
    this.load = new Float64Array(points.r.length);
    this.first = new Int32Array(points.r.length);
    this.next = new Int32Array(servers.length);
    this.members = new Int32Array(servers.length + 1);
    const { load } = this;
    for (let target = 0; target < servers.length; target++) {
      const host = servers[target];
      this.add(target, host);
      if (this.isWithin(target, host, load[host])) continue;
      load[host] = Math.max(load[host], this.distance(target, host));
    }
  }

  /** One point: the spot of the last {@link solveStar}. */
  get center(): Discs {
    return this.star.center;
  }

  /** From a target's near side to a host's point. */
  distance(target: number, host: number): number {
    return this.space.metric.distance(this.targets, target, this.points, host) - this.targets.r[target];
  }

  /** On the globe this test is far cheaper than the distance. */
  isWithin(target: number, host: number, limit: number): boolean {
    const { targets, points } = this;
    return this.space.metric.isWithin(targets, target, points, host, limit + targets.r[target]);
  }

  isIdle(host: number): boolean {
    return this.first[host] === 0;
  }

  /** Adds a target that is in no group. */
  add(target: number, host: number): void {
    this.next[target] = this.first[host];
    this.first[host] = target + 1;
    this.servers[target] = host;
  }

  remove(target: number, host: number): void {
    const { first, next } = this;
    if (first[host] === target + 1) first[host] = next[target];
    else {
      let previous = first[host] - 1;
      while (next[previous] !== target + 1) previous = next[previous] - 1;
      next[previous] = next[target];
    }
  }

  clear(host: number): void {
    this.first[host] = 0;
  }

  /** Writes a host's targets to {@link members}, and returns their number. */
  list(host: number): number {
    const { members, next } = this;
    let count = 0;
    for (let link = this.first[host]; link > 0; link = next[link - 1]) members[count++] = link - 1;
    return count;
  }

  /** The least load at which a host could serve the first `count` of {@link members}, at least one. */
  solveStar(host: number, count: number): number {
    return this.star.solve(this.members, count, host);
  }

  /** Moves a host's point to where {@link solveStar} last found that load. */
  moveToStar(host: number, load: number): void {
    this.space.placer.copyPoint(this.points, host, this.star.center, 0);
    this.load[host] = load;
  }

  /** The hosts whose load exceeds a limit, ascending. */
  loadedAbove(limit: number): number[] {
    const { load } = this;
    const hosts: number[] = [];
    for (let host = 0; host < load.length; host++) if (load[host] > limit) hosts.push(host);
    return hosts;
  }
}
