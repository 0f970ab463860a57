// Nearest neighbors of queries that are far from all discs and near one another. Boxes prune little there, since a
// box is wider than the differences between the distances. But the discs rank almost alike for all such queries.
//
// So they are ranked once, from one query, the pivot, in a tournament tree: each node holds the nearest disc under it.
// From a query δ from the pivot, no disc within σ of a node's winner can gain more than δσ/m on it, because the mixed
// second derivative of the distance is at most 1/m. Here m is the metric's `reducedLength`.
import { type Discs, type Geometry, inChunks, type Side, type Steps } from "@discgeom/spaces/internal";

/** The work of one distance, in nodes of an index. */
const DISTANCE_WORK = 1 / 8;
/** Queries within this share of the pivot's distance from the discs get tighter bounds here than from boxes. */
const RANGE = 1 / 8;

export class Tournament {
  /** In nodes of an index. */
  work = 0;
  private readonly space: Geometry;
  private readonly discs: Discs;
  private readonly side: Side;
  private readonly pivot: Discs;
  /** Node k has the children 2k and 2k + 1. The root is 1, and the nodes from `size` on are the discs themselves. */
  private readonly size: number;
  private readonly winners: Int32Array;
  /** No center under a node is farther than this from its winner's. */
  private readonly spreads: Float64Array;
  private range = -1;
  /** Nodes that are still to be looked at, and the distances to their winners' centers. */
  private readonly stack: Int32Array = new Int32Array(64);
  private readonly stackDistances: Float64Array = new Float64Array(64);

  /** The discs must be in spatial order, and at least one. `pivot` is one point. */
  constructor(space: Geometry, discs: Discs, side: Side, pivot: Discs) {
    this.space = space;
    this.discs = discs;
    this.side = side;
    this.pivot = pivot;
    this.size = discs.r.length;
    this.winners = new Int32Array(this.size);
    this.spreads = new Float64Array(this.size);
  }

  /** Ranks the discs. It must end before the first query. O(n). */
  *play(): Steps<void> {
    const { discs, side, pivot, size } = this;
    const { metric } = this.space;
    const scores = new Float64Array(size);
    yield* inChunks(size, (start, end) => {
      for (let j = start; j < end; j++) scores[j] = metric.distance(pivot, 0, discs, j) + side * discs.r[j];
      this.work += DISTANCE_WORK * (end - start);
    });
    yield* inChunks(size - 1, (start, end) => {
      for (let k = start; k < end; k++) this.match(size - 1 - k, scores);
      this.work += DISTANCE_WORK * (end - start);
    });
    this.range = RANGE * metric.distance(pivot, 0, discs, this.winner(1));
  }

  /** Whether a query is near enough to the pivot for good bounds. Others are answered correctly too. */
  suits(from: Discs, i: number): boolean {
    return this.space.metric.isWithin(from, i, this.pivot, 0, this.range);
  }

  /** The nearest disc within the limit, or with `takesAny` the first that is found. −1 if there is none. */
  find(from: Discs, i: number, limit: number, takesAny: boolean): number {
    const { discs, side, size, stack, stackDistances } = this;
    const { metric } = this.space;
    const shift = this.roundedUp(metric.distance(from, i, this.pivot, 0));
    let found = -1;
    let least = limit;
    stack[0] = 1;
    stackDistances[0] = metric.distance(from, i, discs, this.winner(1));
    for (let top = 1; top > 0; ) {
      const node = stack[--top];
      const apart = stackDistances[top];
      const winner = this.winner(node);
      const score = apart + side * discs.r[winner];
      if (score <= least) {
        if (takesAny) return winner;
        found = winner;
        least = score;
      }
      const spread = node < size ? this.spreads[node] : 0;
      if (shift === 0 || spread === 0 || score - this.mostGain(apart, score, shift, spread) > least) continue;
      this.work += DISTANCE_WORK;
      const lost = this.winner(2 * node) === winner ? 2 * node + 1 : 2 * node;
      const loser = this.winner(lost);
      const toLoser = metric.distance(from, i, discs, loser);
      // The nearer of the two goes on top.
      const above = toLoser + side * discs.r[loser] < score ? 1 : 0;
      stack[top + above] = lost;
      stackDistances[top + above] = toLoser;
      stack[top + 1 - above] = lost ^ 1;
      stackDistances[top + 1 - above] = apart;
      top += 2;
    }
    return found;
  }

  /** How much less than its winner a disc under a node can measure. The triangle inequality gives the second bound. */
  private mostGain(apart: number, score: number, shift: number, spread: number): number {
    const { metric, placer } = this.space;
    const longest = apart + shift + spread;
    const length = Math.min(metric.reducedLength(apart - shift - spread), metric.reducedLength(longest));
    const gain = Math.min(length > 0 ? (shift * spread) / length : Infinity, 2 * Math.min(shift, spread));
    // The comparison rests on four distances.
    return gain + 4 * placer.distanceError(longest + Math.abs(score));
  }

  private match(node: number, scores: Float64Array): void {
    const { discs, spreads, size } = this;
    const won = scores[this.winner(2 * node)] <= scores[this.winner(2 * node + 1)] ? 2 * node : 2 * node + 1;
    const lost = won ^ 1;
    const winner = this.winner(won);
    const apart = this.roundedUp(this.space.metric.distance(discs, winner, discs, this.winner(lost)));
    this.winners[node] = winner;
    spreads[node] = Math.max(won < size ? spreads[won] : 0, apart + (lost < size ? spreads[lost] : 0));
  }

  private winner(node: number): number {
    return node < this.size ? this.winners[node] : node - this.size;
  }

  /** Copies of a center measure exactly alike, so 0 stays 0. */
  private roundedUp(distance: number): number {
    return distance > 0 ? distance + this.space.placer.distanceError(distance) : 0;
  }
}
