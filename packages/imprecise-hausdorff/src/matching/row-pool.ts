import { type Index, NEAR_SIDE, type Pool } from "@discgeom/spaces/internal";
import type { HostGraph } from "./host-graph";

/**
 * Some rows of a graph, indexed so that hosts can look for them. Among overlapping hosts that is far quicker than
 * the other way round: rows are disjoint, so the boxes of their index are tight.
 */
export class RowPool {
  readonly index: Index;
  private readonly graph: HostGraph;
  private readonly rows: number[];
  private readonly one: Int32Array = new Int32Array(1);
  private pool: Pool | undefined;

  /** There must be at least one row. */
  constructor(graph: HostGraph, rows: number[]) {
    const { space, targets } = graph.pair;
    this.graph = graph;
    this.rows = rows;
    this.index = space.metric.index(
      space.metric.select(
        targets.discs,
        rows.map((row) => graph.targets[row]),
      ),
    );
  }

  get work(): number {
    return this.pool?.work ?? 0;
  }

  /** Whether a host reaches any of the rows, taken or not. */
  isReachedBy(host: number): boolean {
    const { hosts, d } = this.graph;
    return this.index.some(hosts.discs, host, NEAR_SIDE, hosts.discs.r[host] + d) >= 0;
  }

  /** Removes and returns a row that a host reaches, near its center, or −1. */
  take(host: number): number {
    const { graph, index, one } = this;
    const { discs } = graph.hosts;
    this.pool ??= index.pool();
    return this.pool.takeWithin(discs, host, discs.r[host] + graph.d, one) > 0
      ? this.rows[index.source(one[0])]
      : -1;
  }
}
