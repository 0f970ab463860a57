// The bookkeeping of the local search: which targets the points serve within a limit, and what each host alone
// serves. It is kept up to date as points move, at the cost of one index query a move.
import { type Discs, type Index, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";

/** The first count pauses after this many hosts or index nodes. */
const PAUSE_HOSTS = 1024;
const PAUSE_WORK = 20_000;

export class Coverage {
  /** For each target, how many points serve it. */
  readonly count: Int32Array;
  /** The exclusive or of those points' hosts, which is the host itself when there is one. */
  readonly owner: Int32Array;
  /** For each host, the weight of the targets that only it serves. */
  readonly loss: Float64Array;
  readonly unserved: Int32Array;
  unservedCount = 0;
  /** Targets that moves have left unserved, for the caller to read and clear. */
  readonly dropped: number[] = [];
  /** Only those of unserved targets may be changed. */
  readonly weights: Float64Array;
  readonly limit: number;
  private readonly instance: Instance;
  private readonly targets: Index;
  private readonly points: Discs;
  /** Where each unserved target stands in {@link unserved}. */
  private readonly place: Int32Array;
  /** A point that was of no use at the start is not counted until it moves. */
  private readonly counted: Uint8Array;
  private readonly near: Int32Array;

  constructor(instance: Instance, points: Discs, weights: Float64Array, limit: number) {
    const { targets, hosts } = instance;
    this.instance = instance;
    this.targets = targets;
    this.points = points;
    this.weights = weights;
    this.limit = limit;
    this.count = new Int32Array(targets.size);
    this.owner = new Int32Array(targets.size);
    this.unserved = new Int32Array(targets.size);
    this.place = new Int32Array(targets.size);
    this.near = new Int32Array(targets.size);
    this.loss = new Float64Array(hosts.size);
    this.counted = new Uint8Array(hosts.size);
    for (let target = 0; target < targets.size; target++) this.markUnserved(target);
  }

  /** Counts the points where they are. False if more than `pointsPerTarget` of them serve the mean target. */
  *start(pointsPerTarget: number): Task<boolean> {
    const untouched = this.targets.pool();
    const most = pointsPerTarget * Math.max(1, this.targets.size);
    let total = 0;
    let pauseAt = 0;
    for (let host = 0; host < this.loss.length && total <= most; host++) {
      if (untouched.takeWithin(this.points, host, this.limit, this.near) > 0) total += this.add(host);
      if (untouched.work < pauseAt && host % PAUSE_HOSTS !== 0) continue;
      pauseAt = untouched.work + PAUSE_WORK;
      yield;
    }
    return total <= most;
  }

  /** Moves a host's point as near to the one point of `spot` as its disc allows. */
  move(host: number, spot: Discs): void {
    const { space, hosts } = this.instance;
    if (this.counted[host]) this.remove(host);
    space.placer.placeNear(this.points, hosts.discs, host, spot, 0);
    this.add(host);
  }

  private list(host: number): number {
    return this.targets.within(this.points, host, NEAR_SIDE, this.limit, this.near);
  }

  private add(host: number): number {
    const { near, count, owner, loss, weights, unserved, place } = this;
    const found = this.list(host);
    this.counted[host] = 1;
    for (let k = 0; k < found; k++) {
      const target = near[k];
      if (count[target] === 0) {
        loss[host] += weights[target];
        const last = unserved[--this.unservedCount];
        unserved[place[target]] = last;
        place[last] = place[target];
      } else if (count[target] === 1) loss[owner[target]] -= weights[target];
      count[target]++;
      owner[target] ^= host;
    }
    return found;
  }

  private remove(host: number): void {
    const { near, count, owner, loss, weights } = this;
    for (let k = this.list(host) - 1; k >= 0; k--) {
      const target = near[k];
      owner[target] ^= host;
      if (--count[target] === 0) {
        this.markUnserved(target);
        this.dropped.push(target);
      } else if (count[target] === 1) loss[owner[target]] += weights[target];
    }
    loss[host] = 0;
  }

  private markUnserved(target: number): void {
    this.place[target] = this.unservedCount;
    this.unserved[this.unservedCount++] = target;
  }
}
