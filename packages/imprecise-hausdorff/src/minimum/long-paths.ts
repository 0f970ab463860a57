// The last stage of a matching to hosts: Hopcroft–Karp on a sample of the edges, which grows until it is enough.

import { hopcroftKarp, type Rows } from "@discgeom/bipartite-matching/internal";
import { CHUNK, inChunks, type Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";

/** Hosts that a row takes in one turn of a search. */
const QUOTA = 4;
/** Edges listed up front, in all and for one row. */
const MAX_EDGES = 8_000_000;
const MAX_DEGREE = 48;
/** With this many rows unmatched, a large violator now is better than a small one several rounds later. */
const MANY_ROOTS = 200;

/**
 * Completes the matching by Hopcroft–Karp, or returns a Hall violator. Rows start with a capped
 * list of hosts. While a search of the full graph still finds a free host, the edges that it used are added.
 */
export function* matchAllPaths(graph: HostGraph): Steps<Violator | undefined> {
  const { hostOf } = graph;
  let listed: Rows | undefined;
  for (let roots = graph.unmatchedRows(); roots.length > 0; roots = graph.unmatchedRows()) {
    const violator = yield* violatorFrom(graph, roots[0]);
    if (violator) return violator;
    const found = listed && (yield* searchAlternating(graph, roots, Infinity));
    if (found && roots.length >= MANY_ROOTS && found.free.length < roots.length) return toViolator(found);
    listed = withEdges(listed ?? (yield* listCapped(graph)), found?.edges ?? matchedEdges(hostOf));
    yield* hopcroftKarp(listed, hostOf, graph.invert());
  }
  return undefined;
}

/** The rows that an unmatched row reaches, unless it reaches a free host. One row gives the smallest proof. */
export function* violatorFrom(graph: HostGraph, root: number): Steps<Violator | undefined> {
  const found = yield* searchAlternating(graph, [root], 1);
  return found.free.length === 0 ? toViolator(found) : undefined;
}

// A search lists a row once for each turn that it took.
function toViolator({ rows, free }: Violator): Violator {
  return { rows: [...new Set(rows)], free };
}

function matchedEdges(hostOf: Int32Array): number[] {
  const edges: number[] = [];
  for (let row = 0; row < hostOf.length; row++) if (hostOf[row] >= 0) edges.push(row, hostOf[row]);
  return edges;
}

function* listCapped(graph: HostGraph): Steps<Rows> {
  const rowCount = graph.hostOf.length;
  const near = new Int32Array(Math.max(QUOTA, Math.min(MAX_DEGREE, Math.floor(MAX_EDGES / rowCount))));
  const offsets = new Int32Array(rowCount + 1);
  const targets = new Int32Array(rowCount * near.length);
  yield* inChunks(rowCount, (start, end) => {
    for (let row = start; row < end; row++) {
      const count = graph.list(row, near);
      for (let k = 0; k < count; k++) targets[offsets[row] + k] = near[k];
      offsets[row + 1] = offsets[row] + count;
    }
  });
  return {
    offsets,
    targets: targets.subarray(0, offsets[rowCount]),
    leftCount: rowCount,
    rightCount: graph.hosts.size,
  };
}

/** Adds pairs of row and host. */
function withEdges(listed: Rows, edges: number[]): Rows {
  const rowCount = listed.offsets.length - 1;
  const offsets = new Int32Array(rowCount + 1);
  for (let e = 0; e < edges.length; e += 2) offsets[edges[e]]++;
  for (let row = 0, total = 0; row <= rowCount; row++) {
    total += offsets[row] + (row < rowCount ? listed.offsets[row + 1] - listed.offsets[row] : 0);
    offsets[row] = total;
  }
  const targets = new Int32Array(offsets[rowCount]);
  for (let e = 0; e < edges.length; e += 2) targets[--offsets[edges[e]]] = edges[e + 1];
  for (let row = 0; row < rowCount; row++) {
    for (let k = listed.offsets[row]; k < listed.offsets[row + 1]; k++)
      targets[--offsets[row]] = listed.targets[k];
  }
  return { ...listed, offsets, targets };
}

/**
 * Breadth-first search along alternating paths of the full graph, until `enough` free hosts are found. A pool
 * hands out each host once, so the search is near linear however many edges there are.
 */
function* searchAlternating(
  graph: HostGraph,
  roots: number[],
  enough: number,
): Steps<{ rows: number[]; edges: number[]; free: number[] }> {
  const rowOf = graph.invert();
  const unseen = graph.hosts.pool();
  const near = new Int32Array(QUOTA);
  const rows = [...roots];
  const edges: number[] = [];
  const free: number[] = [];
  for (let head = 0; head < rows.length && free.length < enough; head++) {
    if (head % CHUNK === CHUNK - 1) yield;
    const count = graph.take(rows[head], unseen, near);
    for (let k = 0; k < count; k++) {
      edges.push(rows[head], near[k]);
      if (rowOf[near[k]] < 0) free.push(near[k]);
      else rows.push(rowOf[near[k]]);
    }
    // Rows take turns, so that one does not claim all the hosts that many could use.
    if (count === QUOTA) rows.push(rows[head]);
  }
  return { rows, edges, free };
}
