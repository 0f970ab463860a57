// A fresh start for the swap search, for rows along curves. There a cover with no point to spare must be in step from
// end to end, which local swaps take very long to find, and a greedy walk along the curve finds at once.
import { maximumMatching } from "@discgeom/bipartite-matching";
import { type Discs, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import type { CellTable } from "./cell-table";
import { Pace } from "./pace";
import type { Spots } from "./spots";
import { CHAIN_HOSTS, MATCHING_EDGES, MAX_NEIGHBORS } from "./tuning";

/**
 * Spots that serve all rows, or undefined if that takes more than `most`. Each is the cell that serves the most new
 * rows, of those that hold the unserved row nearest to the last spot.
 */
export function* greedySpots(
  { space: { metric, placer } }: Instance,
  table: CellTable,
  spots: Spots,
  most: number,
): Task<Discs | undefined> {
  const { rows, starts, entries, growth } = table;
  const { entries: holders, starts: holderStarts } = table.byRow();
  const isServed = new Uint8Array(rows.size);
  const near = new Int32Array(4 * MAX_NEIGHBORS);
  const found = placer.createPoints(most);
  const pending = [...isServed.keys()];
  const pace = new Pace();
  let count = 0;
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    if (isServed[row] || holderStarts[row] === holderStarts[row + 1]) continue;
    if (count === most) return undefined;
    let best = 0;
    let bestGain = 0;
    for (const cell of holders.subarray(holderStarts[row], holderStarts[row + 1])) {
      let gain = 0;
      for (let k = starts[cell]; k < starts[cell + 1]; k++) gain += 1 - isServed[entries[k]];
      if (gain > bestGain) [best, bestGain] = [cell, gain];
      pace.add((starts[cell + 1] - starts[cell]) / 300);
    }
    for (const served of table.rowsOf(best)) isServed[served] = 1;
    const last = count++;
    spots.write(best, found, last);
    const gap = (other: number): number =>
      metric.distance(found, last, rows.discs, other) - rows.discs.r[other];
    const around = near.subarray(0, rows.within(found, last, NEAR_SIDE, 4 * growth, near));
    const gaps = Array.from(
      around.filter((other) => !isServed[other]),
      (other) => [other, gap(other)],
    );
    for (const [other] of gaps.sort((a, b) => b[1] - a[1])) pending.push(other);
    if (pace.add(10 + gaps.length)) yield pace.take();
  }
  return metric.select(
    found,
    Int32Array.from({ length: count }, (_, k) => k),
  );
}

/** Moves a point of its own to as many of the spots as lie in enough hosts. The other points stay. */
export function* occupy({ space, hosts }: Instance, spots: Discs, points: Discs): Task<void> {
  const count = spots.r.length;
  const pool = hosts.pool();
  const near = new Int32Array(Math.min(CHAIN_HOSTS, Math.ceil(MATCHING_EDGES / count)));
  const pace = new Pace();
  const graph: number[][] = [];
  const initial = new Int32Array(count);
  for (let spot = 0; spot < count; spot++) {
    // Where the lists are cut short they all name the same few hosts, so each spot first takes one for itself.
    initial[spot] = pool.takeNearest(spots, spot, 0);
    graph.push(Array.from(near.subarray(0, hosts.within(spots, spot, NEAR_SIDE, 0, near))));
    if (initial[spot] >= 0) graph[spot].push(initial[spot]);
    if (pace.add(5 + graph[spot].length / 4)) yield pace.take();
  }
  maximumMatching(graph, { initial }).left.forEach((host, spot) => {
    if (host >= 0) space.placer.placeNear(points, hosts.discs, host, spots, spot);
  });
}
