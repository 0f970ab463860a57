import { norm } from "../disc-access";
import { toDiscSet } from "../disc-set";
import type { DiscSet, DiscsLike, PointSet } from "../types";
import { CostlyHits } from "./costly-hits";
import { type DiscPool, TreePool } from "./disc-pool";
import { inverse, scatter } from "./permute";
import { TreeSearch } from "./search";
import { buildTree, type DiscTree, ROOT } from "./tree";
import { planar } from "./z-order";

/** Nodes opened by one query, from which its answer is worth remembering. */
const COSTLY = 500;

/**
 * How a radius counts in the distance |p − c| + weight · r from a point to a disc: −1 measures to the disc's
 * nearest point (negative inside it), 0 to its center, and 1 to its farthest point.
 */
export type RadiusWeight = -1 | 0 | 1;

/**
 * A static spatial index of discs.
 *
 * Queries take O(log n) plus their output on typical data, and O(n) when most discs are nearly the same
 * distance away. They are quickest in spatial order, and create no objects. Distances are rounded doubles,
 * so lengths must stay between 1e-150 and 1e150.
 */
export class DiscIndex {
  private readonly tree: DiscTree;
  private readonly names: Int32Array | undefined;
  private identity: Int32Array | undefined;
  private readonly search: TreeSearch;
  private costly: CostlyHits | undefined;
  private readonly single: Int32Array = new Int32Array(1);
  private lastDistance = Number.NaN;

  private constructor(tree: DiscTree, names: Int32Array | undefined) {
    this.tree = tree;
    this.names = names;
    this.search = new TreeSearch(tree);
  }

  /** Indexes a copy of the discs, in O(n log n) or better. The set may be empty and radii may be negative. */
  static from(discs: DiscsLike): DiscIndex {
    const tree = buildTree(toDiscSet(discs, { allowEmpty: true, allowNegativeRadius: true }), planar);
    return new DiscIndex(tree, tree.order);
  }

  /** The number of discs. */
  get size(): number {
    return this.tree.order.length;
  }

  /** The discs in spatial order. Do not change them. */
  get sorted(): DiscSet {
    return this.tree.sorted;
  }

  /** For each disc of {@link sorted}, its index in the input. Do not change it. */
  get order(): Int32Array {
    if (this.names) return this.names;
    this.identity ??= this.tree.order.map((_, k) => k);
    return this.identity;
  }

  /** One entry of {@link order}. O(1). */
  inputIndex(position: number): number {
    return this.names ? this.names[position] : position;
  }

  /** Several entries of {@link order}, ascending. O(k log k). */
  inputIndices(positions: ArrayLike<number>): number[] {
    return Array.from(positions, (position) => this.inputIndex(position)).sort((a, b) => a - b);
  }

  /** One point per disc, rearranged from the order of {@link sorted} to that of the input, as a copy. O(n). */
  toInputOrder({ x, y }: PointSet): PointSet {
    const { names } = this;
    return names ? { x: scatter(x, names), y: scatter(y, names) } : { x: x.slice(), y: y.slice() };
  }

  /** The inverse of {@link toInputOrder}. O(n). */
  toSortedOrder({ x, y }: PointSet): PointSet {
    const { names } = this;
    if (!names) return this.toInputOrder({ x, y });
    const slots = inverse(names);
    return { x: scatter(x, slots), y: scatter(y, slots) };
  }

  /** The box around the centers, and the range of the radii. O(1). */
  get bounds(): { minX: number; minY: number; maxX: number; maxY: number; minR: number; maxR: number } {
    const { boxes, minRadius, maxRadius } = this.tree;
    const at = 4 * ROOT;
    return {
      minX: boxes[at],
      minY: boxes[at + 1],
      maxX: boxes[at + 2],
      maxY: boxes[at + 3],
      minR: minRadius[ROOT],
      maxR: maxRadius[ROOT],
    };
  }

  /** The distance to the disc that {@link nearest} or {@link some} last found. */
  get distance(): number {
    return this.lastDistance;
  }

  /** The tree nodes that queries have opened so far: a measure of cost that does not depend on the clock. */
  get work(): number {
    return this.search.work;
  }

  /** The part of {@link work} spent on {@link nearest} and {@link some} queries that the index did little for. */
  get costlyWork(): number {
    return this.costly?.work ?? 0;
  }

  /** The index as if {@link sorted} had been its input, which suits cache-friendly loops. O(1). */
  inSortedOrder(): DiscIndex {
    return new DiscIndex(this.tree, undefined);
  }

  /** The disc at the least distance, or −1 if none is within `limit`. Any of several tied discs. */
  nearest(x: number, y: number, weight: RadiusWeight = -1, limit: number = Infinity): number {
    const before = this.search.work;
    return this.found(this.search.nearest(x, y, weight, limit), x, y, weight, before);
  }

  /** Any disc at distance at most `limit`, or −1. It stops at the first that it finds. */
  some(x: number, y: number, weight: RadiusWeight, limit: number): number {
    const { costly, search, single } = this;
    const before = search.work;
    let slot = costly ? costly.best(this.tree.sorted, x, y, weight, limit) : -1;
    if (slot < 0 && search.collect(x, y, weight, limit, single) > 0) slot = single[0];
    return this.found(slot, x, y, weight, before);
  }

  /** Writes the discs at distance at most `limit` to `out`, until it is full, and returns their number. */
  within(x: number, y: number, weight: RadiusWeight, limit: number, out: Int32Array): number {
    const count = this.search.collect(x, y, weight, limit, out);
    const { names } = this;
    if (names) for (let k = 0; k < count; k++) out[k] = names[out[k]];
    return count;
  }

  /** A new pool that holds all the discs. O(n). */
  pool(): DiscPool {
    return new TreePool(this.tree, this.names);
  }

  private found(slot: number, x: number, y: number, weight: number, workBefore: number): number {
    const work = this.search.work - workBefore;
    if (work > COSTLY) {
      this.costly ??= new CostlyHits();
      this.costly.add(slot, work);
    }
    if (slot < 0) return slot;
    const { sorted } = this.tree;
    this.lastDistance = norm(sorted.x[slot] - x, sorted.y[slot] - y) + weight * sorted.r[slot];
    return this.inputIndex(slot);
  }
}
