// The cells of a whole sample, in flat arrays. A space lists cells in one uninterrupted call, so it is asked about
// one block of neighboring rows at a time, with the later rows that could share a spot with them. Any rows that
// share a spot are then all present when the block of the first of them is listed.
import { ANYWHERE, type Cells, type Index, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { type FlatCells, transpose } from "./flat-cells";
import { BLOCK_ENTRIES, BLOCK_NEIGHBORHOODS, BLOCK_PAIRS, MAX_ENTRIES, MAX_NEIGHBORS } from "./tuning";

export class CellTable implements FlatCells {
  size = 0;
  starts: Int32Array = new Int32Array(1024);
  entries: Int32Array = new Int32Array(4096);
  readonly rows: Index;
  /** The guess, rounded outward. */
  readonly growth: number;
  private readonly cells: Cells;
  private readonly near: Int32Array;
  /** Marks the rows that the present call of {@link list} has yet to put in a block. */
  private readonly isWaiting: Uint8Array;
  private holders: FlatCells | undefined;
  /** The most that the squares of the numbers of neighbors may add up to in a block. It follows what blocks yield. */
  private blockLoad: number = BLOCK_ENTRIES;

  constructor({ space, hosts, precision }: Instance, rows: Index, guess: number) {
    this.rows = rows;
    this.growth = guess + precision.gap;
    this.cells = space.cells(rows.discs, hosts.discs);
    this.near = new Int32Array(rows.size);
    this.isWaiting = new Uint8Array(rows.size);
  }

  get entryCount(): number {
    return this.starts[this.size];
  }

  rowsOf(cell: number): Int32Array {
    return this.entries.subarray(this.starts[cell], this.starts[cell + 1]);
  }

  /** For each row, the cells that hold it. Worked out once, so the table must be complete. */
  byRow(): FlatCells {
    this.holders ??= transpose(this, this.rows.size);
    return this.holders;
  }

  /** {@link list} for all rows, wherever the spot may be. */
  listAnywhere(): Task<boolean> {
    return this.list(
      new Int32Array(this.rows.size).map((_, row) => row),
      ANYWHERE,
    );
  }

  /**
   * Adds cells, so that any of some ascending rows that share a spot of the host are together in one. False if there
   * are too many, and the table is then of no use.
   */
  *list(rows: Int32Array, host: number): Task<boolean> {
    const { near, isWaiting, growth } = this;
    const { discs } = this.rows;
    const most = BLOCK_NEIGHBORHOODS * (this.cells.maxNeighbors ?? MAX_NEIGHBORS);
    for (const row of rows) isWaiting[row] = 1;
    for (let next = 0; next < rows.length; ) {
      const around = new Set<number>();
      const block: number[] = [];
      let pairs = 0;
      let load = 0;
      while (next < rows.length && pairs < BLOCK_PAIRS && load < this.blockLoad && around.size < most) {
        const row = rows[next++];
        const count = this.rows.within(discs, row, NEAR_SIDE, discs.r[row] + 2 * growth, near);
        for (let k = 0; k < count; k++) if (isWaiting[near[k]]) around.add(near[k]);
        block.push(row);
        isWaiting[row] = 0;
        pairs += count;
        load += count * count;
      }
      const members = [...block, ...[...around].filter((row) => isWaiting[row])];
      let listed = 0;
      for (const cell of this.cells.list(members, growth, host)) {
        this.keep(cell, members, block.length);
        listed += cell.length;
      }
      if (load >= this.blockLoad || listed > BLOCK_ENTRIES)
        this.blockLoad = load * Math.min(3, BLOCK_ENTRIES / listed);
      if (this.entryCount > MAX_ENTRIES) return false;
      yield 20 + (pairs * members.length) / block.length / 3 + listed / 20;
    }
    return true;
  }

  /** Keeps a cell if it holds one of the first `blockSize` members. Later blocks list the others. */
  private keep(cell: Int32Array, members: number[], blockSize: number): void {
    const start = this.entryCount;
    if (start + cell.length > this.entries.length) this.entries = widen(this.entries, start + cell.length);
    if (this.size + 2 > this.starts.length) this.starts = widen(this.starts, this.size + 2);
    let touchesBlock = false;
    for (let k = 0; k < cell.length; k++) {
      this.entries[start + k] = members[cell[k]];
      touchesBlock ||= cell[k] < blockSize;
    }
    if (touchesBlock) this.starts[++this.size] = start + cell.length;
  }
}

function widen(array: Int32Array, needed: number): Int32Array {
  const wider = new Int32Array(2 * needed);
  wider.set(array);
  return wider;
}
