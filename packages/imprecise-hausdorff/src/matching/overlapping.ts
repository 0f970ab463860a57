// A matching to hosts that overlap so much that no row can list its own. Small hosts choose first, since large ones
// can serve whatever rows are left over. Phases of Hopcroft–Karp then match the rest.

import { inQueries, NEAR_SIDE, type Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";
import { augmentInLayers } from "./layers";
import { RowPool } from "./row-pool";

/** Smaller graphs are quick by any method. */
const MIN_ROWS = 2000;
/** Hosts overlap much if a quarter of a sample of the rows reach this many. */
const MANY_HOSTS = 64;
const SAMPLE = 64;
/** Hosts choose in this many classes of radius, each in spatial order. */
const CLASSES = 32;
/** A phase counts thrice if this share of the rows is unmatched. It is slower, and seldom near the last. */
const MANY_ROOTS = 0.01;

export function overlapsMuch(graph: HostGraph): boolean {
  const { length } = graph.hostOf;
  if (length < MIN_ROWS) return false;
  const near = new Int32Array(MANY_HOSTS);
  let full = 0;
  for (let k = 0; k < SAMPLE; k++)
    if (graph.list(Math.floor((k / SAMPLE) * length), near) === MANY_HOSTS) full++;
  return full >= SAMPLE / 4;
}

/** Finds a violator, or else matches all rows that it can in so many phases of near-linear time. */
export function* matchOverlapping(graph: HostGraph, phases: number): Steps<Violator | undefined> {
  const { hostOf } = graph;
  const radii = sampleRadii(graph.hosts.discs.r);
  yield* letHostsChoose(graph, radii);
  const halfMedian = radii[4 * CLASSES] / 2;
  let violator: Violator | undefined;
  for (let phase = 0; phase < phases && !violator && hostOf.includes(-1); ) {
    const roots = graph.unmatchedRows();
    phase += roots.length > MANY_ROOTS * hostOf.length ? 3 : 1;
    const free = yield* usefulFreeHosts(graph);
    // Too few hosts in all is the usual refutation when both sets are the same size, and needs no search.
    violator =
      free.length < roots.length
        ? { rows: [...hostOf.keys()], others: free }
        : yield* augmentInLayers(graph, roots, halfMedian);
  }
  return violator;
}

/** Each free host, from the smallest up, takes an unmatched row near its center. */
function* letHostsChoose(graph: HostGraph, radii: Float64Array): Steps<void> {
  const { hostOf, hosts } = graph;
  const rows = graph.unmatchedRows();
  let left = rows.length;
  if (left === 0) return;
  const pool = new RowPool(graph, rows);
  yield;
  const order = byRadius(hosts.discs.r, radii, graph.freeHosts());
  yield* inQueries(order.length, pool, (k) => {
    const row = pool.take(order[k]);
    if (row < 0) return true;
    hostOf[row] = order[k];
    return --left > 0;
  });
}

/** Eight radii for each class, ascending. */
function sampleRadii(r: Float64Array): Float64Array {
  return new Float64Array(8 * CLASSES).map((_, k) => r[Math.floor((k * r.length) / (8 * CLASSES))]).sort();
}

/** Sorts hosts into classes of about equal size. */
function byRadius(r: Float64Array, sample: Float64Array, hosts: number[]): number[] {
  const classes: number[][] = Array.from({ length: CLASSES }, () => []);
  for (const host of hosts) {
    let at = 0;
    for (let step = CLASSES / 2; step >= 1; step /= 2) if (r[host] > sample[8 * (at + step)]) at += step;
    classes[at].push(host);
  }
  return ([] as number[]).concat(...classes);
}

/** The free hosts that reach any target. */
function* usefulFreeHosts(graph: HostGraph): Steps<number[]> {
  const { discs } = graph.hosts;
  const targets = graph.pair.targets.view();
  const free = graph.freeHosts();
  const useful: number[] = [];
  yield* inQueries(free.length, targets, (k) => {
    if (targets.some(discs, free[k], NEAR_SIDE, discs.r[free[k]] + graph.d) >= 0) useful.push(free[k]);
  });
  return useful;
}
