import { type Discs, type Index, NEAR_SIDE, type Pair, type Pool } from "@discgeom/spaces/internal";

/** A Hall violator: rows that outnumber the hosts they reach, which are those matched to them and the `others`. */
export interface Violator {
  rows: number[];
  others: number[];
}

/** Shared by the graphs of one pair, so that each can start from what is left of the earlier matchings. */
export interface Memory {
  /** Each target's last host, or −1. */
  hostOf?: Int32Array;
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
  readonly pair: Pair;
  readonly d: number;
  private readonly discs: Discs;
  private readonly memory: Memory;

  constructor(pair: Pair, targets: Int32Array, d: number, memory: Memory = {}) {
    this.pair = pair;
    this.memory = memory;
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
    return unmatched(this.hostOf);
  }

  freeHosts(): number[] {
    return unmatched(this.invert());
  }

  /** Starts the matching from the remembered pairs that are still edges, and returns the number of rows left. */
  recall(): number {
    const { hostOf, targets, discs, hosts, d } = this;
    const last = this.memory.hostOf;
    hostOf.fill(-1);
    let left = hostOf.length;
    if (!last) return left;
    const isTaken = new Uint8Array(hosts.size);
    for (let row = 0; row < hostOf.length; row++) {
      const i = targets[row];
      const host = last[i];
      if (host < 0 || isTaken[host]) continue;
      if (!this.pair.space.metric.isWithin(discs, i, hosts.discs, host, discs.r[i] + hosts.discs.r[host] + d))
        continue;
      hostOf[row] = host;
      isTaken[host] = 1;
      left--;
    }
    return left;
  }

  remember(): void {
    const { hostOf, targets, memory } = this;
    memory.hostOf ??= new Int32Array(this.discs.r.length).fill(-1);
    for (let row = 0; row < hostOf.length; row++) memory.hostOf[targets[row]] = hostOf[row];
  }

  /** Each host's row, or −1. */
  invert(): Int32Array {
    const rowOf = new Int32Array(this.hosts.size).fill(-1);
    for (let row = 0; row < this.hostOf.length; row++)
      if (this.hostOf[row] >= 0) rowOf[this.hostOf[row]] = row;
    return rowOf;
  }
}

function unmatched(partners: Int32Array): number[] {
  const found: number[] = [];
  for (let k = 0; k < partners.length; k++) if (partners[k] < 0) found.push(k);
  return found;
}
