import { type Discs, type Index, NEAR_SIDE, type Pair, type Pool } from "@discgeom/spaces/internal";

/** A Hall violator: rows that outnumber the hosts they reach, which are those matched to them and the `free` ones. */
export interface Violator {
  rows: number[];
  free: number[];
}

/**
 * A bipartite graph with a matching. Its rows are some of the targets, each joined to the hosts within gap d.
 * Edges are not stored, but taken from the index on demand.
 */
export class HostGraph {
  readonly hosts: Index;
  /** Each row's target. */
  readonly targets: Int32Array;
  /** Each row's host, or −1. */
  readonly hostOf: Int32Array;
  private readonly discs: Discs;
  private readonly d: number;

  constructor(pair: Pair, targets: Int32Array, d: number) {
    this.discs = pair.targets.discs;
    this.targets = targets;
    this.hosts = pair.hosts;
    this.d = d;
    this.hostOf = new Int32Array(targets.length);
  }

  /** Lists a row's hosts until `out` is full. */
  list(row: number, out: Int32Array): number {
    const i = this.targets[row];
    return this.hosts.within(this.discs, i, NEAR_SIDE, this.discs.r[i] + this.d, out);
  }

  /** Takes a row's hosts from a pool until `out` is full. */
  take(row: number, pool: Pool, out: Int32Array): number {
    const i = this.targets[row];
    return pool.takeWithin(this.discs, i, this.discs.r[i] + this.d, out);
  }

  unmatchedRows(): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.hostOf.length; row++) if (this.hostOf[row] < 0) rows.push(row);
    return rows;
  }

  /** Each host's row, or −1. */
  invert(): Int32Array {
    const rowOf = new Int32Array(this.hosts.size).fill(-1);
    for (let row = 0; row < this.hostOf.length; row++)
      if (this.hostOf[row] >= 0) rowOf[this.hostOf[row]] = row;
    return rowOf;
  }
}
