// One phase of Hopcroft–Karp on a graph whose edges are never listed, after Efrat, Itai and Katz, *Geometry helps in
// bottleneck matching and related problems*. Layer 0 is the unmatched rows. The next layer is the rows of the
// matched hosts that first reach this one. Each layer is indexed, and augmenting paths go down one layer at a time.
import { CHUNK, type Index, inQueries, type Pool, type Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";
import { RowPool } from "./row-pool";

/** The search ends once it has this many free hosts for each unmatched row. Not all will have a path of their own. */
const FREE_PER_ROOT = 4;

/** A free host, and the first layer that it reaches. */
type End = [host: number, layer: number];

/**
 * Augments along disjoint shortest paths, at least one, or finds a violator. `reach` is about a host's radius, and
 * affects only the speed.
 */
export function* augmentInLayers(
  graph: HostGraph,
  roots: number[],
  reach: number,
): Steps<Violator | undefined> {
  const rowOf = graph.invert();
  const nearby = new NearbyHosts(graph, reach);
  const layers: RowPool[] = [];
  const visited: number[] = [];
  const ends: End[] = [];
  for (let rows = roots; rows.length > 0 && ends.length < FREE_PER_ROOT * roots.length; ) {
    const layer = new RowPool(graph, rows);
    layers.push(layer);
    for (const row of rows) visited.push(row);
    rows = [];
    for (const host of yield* nearby.takeReaching(layer)) {
      if (rowOf[host] < 0) ends.push([host, layers.length - 1]);
      else rows.push(rowOf[host]);
    }
    // The rows so far reach their own hosts, the free ones, and those of the next layer.
    if (ends.length + rows.length < roots.length) {
      return {
        rows: visited,
        others: ends.map(([host]) => host).concat(rows.map((row) => graph.hostOf[row])),
      };
    }
  }
  let left = roots.length;
  for (let k = 0; k < ends.length && left > 0; k++) {
    if (k % 16 === 0) yield;
    if (yield* augment(graph, layers, ends[k])) left--;
  }
  return undefined;
}

/**
 * Depth-first search down the layers. A row is taken once a phase, so dead ends stay closed. Shortest paths all need
 * the same few large hosts, so a host that finds no row in its first layer tries the next, which is a step sideways.
 */
function* augment({ hostOf }: HostGraph, layers: RowPool[], [end, top]: End): Steps<boolean> {
  const path: number[] = [];
  // The first layer of `end`, and of the host of each row on the path.
  const firsts = [top];
  for (let step = 1; firsts[path.length] >= 0; step++) {
    if (step % CHUNK === 0) yield;
    const host = path.length > 0 ? hostOf[path[path.length - 1]] : end;
    let layer = firsts[path.length];
    let row = layers[layer].take(host);
    if (row < 0 && ++layer < layers.length) row = layers[layer].take(host);
    if (row >= 0) firsts[path.push(row)] = layer - 1;
    else if (path.pop() === undefined) return false;
  }
  let host = end;
  for (const row of path) [hostOf[row], host] = [host, hostOf[row]];
  return true;
}

/** The hosts that have reached no layer yet. Only those that have come near one are asked whether they do. */
class NearbyHosts {
  private readonly graph: HostGraph;
  private readonly reach: number;
  private readonly far: Pool;
  /** The first `count` are near. */
  private readonly near: Int32Array;
  private count = 0;

  constructor(graph: HostGraph, reach: number) {
    this.graph = graph;
    this.reach = reach;
    this.far = graph.hosts.pool();
    this.near = new Int32Array(graph.hosts.size);
  }

  *takeReaching(layer: RowPool): Steps<number[]> {
    const { near } = this;
    yield* this.gather(layer.index);
    const reaching: number[] = [];
    let kept = 0;
    yield* inQueries(this.count, layer.index, (k) => {
      if (layer.isReachedBy(near[k])) reaching.push(near[k]);
      else near[kept++] = near[k];
    });
    this.count = kept;
    return reaching;
  }

  /** One query serves a run of rows that are within `reach` of its first. The doubled d covers rounding. */
  private *gather({ discs, size, maxRadius }: Index): Steps<void> {
    const { graph, reach } = this;
    const { metric } = graph.pair.space;
    const limit = reach + maxRadius + 2 * graph.d;
    for (let i = 0; i < size; ) {
      const first = i++;
      this.count += this.far.takeWithin(discs, first, limit, this.near.subarray(this.count));
      while (i < size && metric.isWithin(discs, first, discs, i, reach)) i++;
      yield;
    }
  }
}
