// Long loops end their functions here. The engine compiles a function during its first long loop, and would then
// abandon that code on every later call, at the first statement that had not yet run.

import { allocateDiscs } from "../disc-set";
import type { DiscSet } from "../types";
import { inverse, scatter } from "./permute";

/** How a kind of disc set keeps its columns. The plane has two axes, and other spaces have three. */
export interface Layout<Set extends DiscSet> {
  allocate(count: number): Set;
  /** The coordinates that place a disc in the tree. */
  axes(discs: Set): Float64Array[];
  /** Any further columns, besides the radii, that move with a disc. */
  extras(discs: Set): Float64Array[];
  /** Writes for each position of a range its cell on a Z curve: the bits of its cell numbers, interleaved. */
  writeKeys(axes: Float64Array[], grid: Grid, start: number, end: number, keys: Int32Array): void;
}

/** A coordinate's cell number is (coordinate − origin) · scale, rounded down. */
export interface Grid {
  origin: number[];
  scale: number;
}

export const planar: Layout<DiscSet> = {
  allocate: allocateDiscs,
  axes: ({ x, y }) => [x, y],
  extras: () => [],
  writeKeys([x, y], { origin: [minX, minY], scale }, start, end, keys): void {
    for (let i = start; i < end; i++) {
      keys[i] = spread(((x[i] - minX) * scale) | 0) | (spread(((y[i] - minY) * scale) | 0) << 1);
    }
  },
};

/** Sorts a copy of a disc set along a Z curve, one range at a time, each range on a grid of its own. */
export class ZOrder<Set extends DiscSet> {
  /** The discs in their present order. */
  readonly sorted: Set;
  /** For each position in `sorted`, the index in the input. */
  readonly order: Int32Array;
  /** For each position, its cell in the last sort of its range. */
  readonly keys: Int32Array;
  /** Whether any radius is not 0. */
  readonly hasRadii: boolean;
  private readonly layout: Layout<Set>;
  private spareKeys: Int32Array;
  /** For each position, where its disc was before the last sort. The first sort writes straight to `order`. */
  private moves: Int32Array;
  private spareMoves: Int32Array;
  private readonly counts: Int32Array;
  private spareColumn: Float64Array = new Float64Array(0);

  constructor(discs: Set, layout: Layout<Set>) {
    const n = discs.x.length;
    this.layout = layout;
    this.sorted = layout.allocate(n);
    this.order = new Int32Array(n);
    this.keys = new Int32Array(n);
    // First writes to fresh memory are slow, so the first sort borrows a column that is filled after it.
    this.spareKeys = new Int32Array(this.sorted.x.buffer, 0, n);
    this.moves = this.order;
    this.spareMoves = new Int32Array(this.sorted.x.buffer, 4 * n, n);
    this.counts = new Int32Array(1 << digitBits(n, layout.axes(discs).length));
    this.sortKeys(discs, 0, n);
    const sorted = this.columns(this.sorted);
    const places = inverse(this.order);
    for (const [k, column] of this.columns(discs).entries()) scatter(column, places, sorted[k]);
    this.hasRadii = hasRadius(discs.r);
    if (this.hasRadii) scatter(discs.r, places, this.sorted.r);
  }

  /** Sorts a range that shares one cell on a finer grid. Its keys stay equal only if its discs are. */
  refine(start: number, end: number): void {
    if (this.moves === this.order) {
      this.moves = new Int32Array(this.order.length);
      this.spareKeys = new Int32Array(this.order.length);
      this.spareMoves = new Int32Array(this.order.length);
    }
    const { sorted, moves, order, spareMoves } = this;
    this.sortKeys(sorted, start, end);
    const count = end - start;
    if (this.spareColumn.length < count) this.spareColumn = new Float64Array(count);
    for (const column of [...this.columns(sorted), sorted.r]) this.permute(column, start, end);
    for (let i = start; i < end; i++) spareMoves[i] = order[moves[i]];
    for (let i = start; i < end; i++) order[i] = spareMoves[i];
  }

  private columns(discs: Set): Float64Array[] {
    return [...this.layout.axes(discs), ...this.layout.extras(discs)];
  }

  private permute(column: Float64Array, start: number, end: number): void {
    const spare = this.spareColumn;
    gather(column, this.moves, start, end, spare);
    for (let i = start; i < end; i++) column[i] = spare[i - start];
  }

  private sortKeys(discs: Set, start: number, end: number): void {
    const { keys, moves, spareKeys, spareMoves, counts } = this;
    let axes = this.layout.axes(discs);
    const bits = digitBits(end - start, axes.length);
    const cells = 1 << Math.floor((2 * bits) / axes.length);
    let grid = fitGrid(axes, start, end, cells);
    if (!grid) {
      // Concentric discs are ordered by radius, so that the tree still tells them apart.
      axes = axes.map(() => discs.r);
      grid = fitGrid(axes, start, end, cells);
    }
    if (grid) this.layout.writeKeys(axes, grid, start, end, keys);
    else keys.fill(0, start, end);
    countUp(moves, start, end);
    const mask = (1 << bits) - 1;
    countingPass(keys, moves, spareKeys, spareMoves, start, end, 0, mask, counts);
    countingPass(spareKeys, spareMoves, keys, moves, start, end, bits, mask, counts);
  }
}

function countUp(numbers: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) numbers[i] = i;
}

function hasRadius(r: Float64Array): boolean {
  for (let i = 0; i < r.length; i++) if (r[i] !== 0) return true;
  return false;
}

// About sixteen cells a disc, as far as two passes of the radix sort reach. A third axis needs more, since points
// on a surface leave most cells empty.
function digitBits(count: number, axisCount: number): number {
  return Math.min(11, ((32 - Math.clz32(count)) >> 1) + 2) + (axisCount - 2);
}

/** A grid of square cells over a range, or undefined if its positions are all the same. */
function fitGrid(axes: Float64Array[], start: number, end: number, cells: number): Grid | undefined {
  const origin = axes.map((axis) => least(axis, 1, start, end));
  const scale = (cells - 0.5) / Math.max(...axes.map((axis, k) => -least(axis, -1, start, end) - origin[k]));
  return scale > 0 && scale < Infinity ? { origin, scale } : undefined;
}

/** The least of a range, each value taken with the given sign. */
function least(column: Float64Array, sign: number, start: number, end: number): number {
  let found = Infinity;
  for (let i = start; i < end; i++) if (sign * column[i] < found) found = sign * column[i];
  return found;
}

/** Moves bit k to bit 2k. */
function spread(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

function countingPass(
  keys: Int32Array,
  values: Int32Array,
  outKeys: Int32Array,
  outValues: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
  counts: Int32Array,
): void {
  counts.fill(0, 0, mask + 1);
  countDigits(keys, start, end, shift, mask, counts);
  toPositions(counts, mask, start);
  for (let i = start; i < end; i++) {
    const key = keys[i];
    const position = counts[(key >> shift) & mask]++;
    outKeys[position] = key;
    outValues[position] = values[i];
  }
}

function countDigits(
  keys: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
  counts: Int32Array,
): void {
  for (let i = start; i < end; i++) counts[(keys[i] >> shift) & mask]++;
}

function toPositions(counts: Int32Array, mask: number, start: number): void {
  for (let digit = 0, position = start; digit <= mask; digit++) {
    const count = counts[digit];
    counts[digit] = position;
    position += count;
  }
}

/** Copies the entries named by `from[start]` to `from[end − 1]` to the front of `out`. */
function gather(column: Float64Array, from: Int32Array, start: number, end: number, out: Float64Array): void {
  for (let i = start; i < end; i++) out[i - start] = column[from[i]];
}
