// For loops that need the nearest disc of many queries. It asks the index, and while that is slow, it spends as much
// work again on a tournament around the query. That answers instead, for as long as it saves work.
import type { Discs, Geometry, Index, Side, Steps } from "@discgeom/spaces/internal";
import { Tournament } from "./tournament";

/** The work from which a query is slow. */
const SLOW = 500;

/** The `nearest` and `some` of an index, to one side of its discs. */
export class Finder {
  readonly discs: Discs;
  /** In nodes of an index, with slow distances and tournaments. */
  work = 0;
  private readonly space: Geometry;
  private readonly index: Index;
  private readonly side: Side;
  private ready: Tournament | undefined;
  private next: { tournament: Tournament; steps: Steps<void> } | undefined;
  /** Work that may go into the next tournament. */
  private credit = 0;
  /** The work of the index's last slow query, and how much less than that the ready tournament's have taken in all. */
  private slowWork = 0;
  private saved = 0;

  constructor(space: Geometry, index: Index, side: Side) {
    this.space = space;
    this.index = index.view();
    this.discs = index.discs;
    this.side = side;
  }

  nearest(from: Discs, i: number): number {
    return this.find(from, i, Infinity, false);
  }

  some(from: Discs, i: number, limit: number): number {
    return this.find(from, i, limit, true);
  }

  /** From center i to the finder's side of disc j. */
  distance(from: Discs, i: number, j: number): number {
    return this.space.metric.distance(from, i, this.discs, j) + this.side * this.discs.r[j];
  }

  /** The same to the nearest disc. */
  leastDistance(from: Discs, i: number): number {
    return this.distance(from, i, this.nearest(from, i));
  }

  private find(from: Discs, i: number, limit: number, takesAny: boolean): number {
    const { index, ready, side } = this;
    const source = ready?.suits(from, i) ? ready : index;
    const before = this.spentBy(source);
    let found: number;
    if (source === ready) found = ready.find(from, i, limit, takesAny);
    else found = takesAny ? index.some(from, i, side, limit) : index.nearest(from, i, side);
    const work = this.spentBy(source) - before;
    this.work += work;
    if (source === ready) this.saved += this.slowWork - work;
    else if (work > SLOW) this.slowWork = work;
    if (this.saved < 0) this.ready = undefined;
    if (work > SLOW) this.prepare(from, i, work);
    return found;
  }

  private prepare(from: Discs, i: number, credit: number): void {
    const { space } = this;
    if (!this.next) {
      const tournament = new Tournament(space, this.discs, this.side, space.metric.select(from, [i]));
      this.next = { tournament, steps: tournament.play() };
    }
    const { tournament, steps } = this.next;
    for (this.credit += credit; this.next && this.credit > 0; ) {
      const before = this.spentBy(tournament);
      if (steps.next().done) [this.ready, this.next, this.saved] = [tournament, undefined, 0];
      const work = this.spentBy(tournament) - before;
      this.credit -= work;
      this.work += work;
    }
  }

  private spentBy(source: Index | Tournament): number {
    return source.work + this.space.metric.work;
  }
}
