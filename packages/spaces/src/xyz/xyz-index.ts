import { type DiscTree, finite, inverse, Remaining, ROOT, scatter } from "@discgeom/geom-primitives/internal";
import type { Index, Pool, Side } from "../seam/metric";
import { NEAR_SIDE } from "../seam/metric";
import type { Ruler, XyzDiscs } from "./discs";
import { XyzSearch } from "./search";

/** Nodes opened by one query, from which it counts as costly and its answer is worth remembering. */
const COSTLY = 500;
const REMEMBERED = 64;

/** An {@link Index} of discs with three coordinates. */
export class XyzIndex<Set extends XyzDiscs = XyzDiscs> implements Index {
  readonly discs: Set;
  readonly size: number;
  readonly minRadius: number;
  readonly maxRadius: number;
  readonly tree: DiscTree<Set>;
  costlyWork = 0;
  private readonly ruler: Ruler;
  private readonly order: Int32Array | undefined;
  /** The inverse of `order`, once it is needed. */
  private slots: Int32Array | undefined;
  private readonly search: XyzSearch;
  private readonly single: Int32Array = new Int32Array(1);
  /** Boxes prune nothing where most discs are about equally far, but there a few discs answer nearly all `some` queries. */
  private readonly costlyHits: number[] = [];
  private costlyCount = 0;

  /** Without `order`, each disc is its own source. */
  constructor(tree: DiscTree<Set>, ruler: Ruler, order?: Int32Array) {
    this.tree = tree;
    this.ruler = ruler;
    this.order = order;
    this.discs = tree.sorted;
    this.size = tree.order.length;
    this.minRadius = tree.minRadius[ROOT];
    this.maxRadius = tree.maxRadius[ROOT];
    this.search = new XyzSearch(tree, ruler);
  }

  get work(): number {
    return this.search.work;
  }

  source(k: number): number {
    return this.order ? this.order[k] : k;
  }

  /** A copy of a column, in the order of the set that was indexed. */
  toInputOrder(column: Float64Array): Float64Array {
    return this.order ? scatter(column, this.order) : column.slice();
  }

  /** The inverse of {@link toInputOrder}. */
  toSortedOrder(column: Float64Array): Float64Array {
    const { order } = this;
    if (!order) return column.slice();
    this.slots ??= inverse(order);
    return scatter(column, this.slots);
  }

  view(): XyzIndex<Set> {
    return new XyzIndex(this.tree, this.ruler);
  }

  nearest(from: XyzDiscs, i: number, side: Side): number {
    const before = this.search.work;
    return this.found(this.search.nearest(from, i, side, Infinity), before);
  }

  some(from: XyzDiscs, i: number, side: Side, limit: number): number {
    const { costlyHits, discs, search, single } = this;
    for (let k = 0; k < costlyHits.length; k++) {
      const slot = costlyHits[k];
      if (this.ruler.isWithin(from, i, discs, slot, limit - side * discs.r[slot])) return slot;
    }
    const before = search.work;
    return this.found(search.collect(from, i, side, limit, single) > 0 ? single[0] : -1, before);
  }

  within(from: XyzDiscs, i: number, side: Side, limit: number, out: Int32Array): number {
    return this.search.collect(from, i, side, limit, out);
  }

  pool(): Pool {
    return new XyzPool(this.tree, this.ruler);
  }

  private found(slot: number, workBefore: number): number {
    const work = this.search.work - workBefore;
    if (work <= COSTLY) return slot;
    this.costlyWork += work;
    if (slot >= 0 && !this.costlyHits.includes(slot)) this.costlyHits[this.costlyCount++ % REMEMBERED] = slot;
    return slot;
  }
}

class XyzPool implements Pool {
  private readonly remaining: Remaining<XyzDiscs>;
  private readonly search: XyzSearch;
  private readonly single: Int32Array = new Int32Array(1);

  constructor(tree: DiscTree<XyzDiscs>, ruler: Ruler) {
    this.remaining = new Remaining(tree);
    this.search = new XyzSearch(this.remaining.tree, ruler);
  }

  get work(): number {
    return this.search.work;
  }

  takeWithin(from: XyzDiscs, i: number, limit: number, out: Int32Array): number {
    const count = this.search.collect(from, i, NEAR_SIDE, finite(limit), out);
    this.remaining.remove(out, count);
    return count;
  }

  takeNearest(from: XyzDiscs, i: number, limit: number): number {
    const { single } = this;
    single[0] = this.search.nearest(from, i, NEAR_SIDE, finite(limit));
    if (single[0] >= 0) this.remaining.remove(single, 1);
    return single[0];
  }
}
