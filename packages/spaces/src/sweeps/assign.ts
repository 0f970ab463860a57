// Gives each target a point that serves it. Any point that is near enough will do, and is far cheaper to find
// than the nearest.
import { CENTER, type Discs, type Index, type Metric, NEAR_SIDE } from "../seam/metric";
import { farthest } from "./farthest";

/** Costly index work that is not worth a change of method, beyond one node for each target and point. */
const COSTLY_WORK = 100_000;

/** Assigns targets to indexed points. Near O(1) a target when they are asked for in spatial order. */
export class Assigner {
  private readonly metric: Metric;
  private readonly targets: Discs;
  private readonly points: Index;
  private readonly index: Index;
  private enough: number;
  private allowance: number;

  /** A target gets any point within `enough` of its near side, or else the nearest. */
  constructor(metric: Metric, targets: Discs, points: Index, enough: number) {
    this.metric = metric;
    this.targets = targets;
    this.points = points;
    this.index = points.view();
    this.enough = enough;
    this.allowance = points.size + targets.r.length + COSTLY_WORK;
  }

  /** For each target, its point's position in the set that was indexed. */
  all(): Int32Array {
    const servers = new Int32Array(this.targets.r.length);
    this.fill(servers, 0, servers.length);
    return servers;
  }

  /** The same for targets `start` to `end − 1`, written in place. */
  fill(servers: Int32Array, start: number, end: number): void {
    const { metric, targets, points, index } = this;
    const { discs } = index;
    const { r } = targets;
    let last = 0;
    for (let i = start; i < end; i++) {
      const limit = r[i] + this.enough;
      if (!metric.isWithin(targets, i, discs, last, limit)) {
        last = index.some(targets, i, CENTER, limit);
        if (last < 0) last = index.nearest(targets, i, CENTER);
        if (index.costlyWork > this.allowance) this.settleForWorst();
      }
      servers[i] = points.source(last);
    }
  }

  /**
   * Nearest queries take linear time inside a ring of points. From here on a point is near enough if it is no
   * farther than the worst served target's nearest, which leaves the greatest distance as it is.
   */
  private settleForWorst(): void {
    const { value } = farthest(this.metric, this.targets, NEAR_SIDE, this.index, CENTER);
    this.enough = Math.max(this.enough, value);
    this.allowance = Infinity;
  }
}
