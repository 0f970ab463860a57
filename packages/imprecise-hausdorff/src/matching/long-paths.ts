// The last stage of a matching to hosts: Hopcroft–Karp on listed edges, and then on all, if any were left out.
import { hopcroftKarp, type Rows } from "@discgeom/bipartite-matching/internal";
import { CHUNK, inQueries, type Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";
import { augmentInLayers } from "./layers";

/** Edges that are listed, in all and for one row. */
const MAX_EDGES = 8_000_000;
const MAX_DEGREE = 48;
/** Phases that may take longer paths than the shortest. */
const DETOURS = 64;

/** Completes the matching, or returns a Hall violator. */
export function* matchAllPaths(graph: HostGraph): Steps<Violator | undefined> {
  const { hostOf } = graph;
  let violator: Violator | undefined;
  for (let round = 0; !violator && hostOf.includes(-1); round++) {
    violator = yield* smallViolator(graph);
    if (violator) break;
    if (round === 0) yield* hopcroftKarp(yield* listCapped(graph), hostOf, graph.invert(), DETOURS);
    else violator = yield* augmentInLayers(graph, graph.unmatchedRows(), 0);
  }
  return violator;
}

/**
 * The rows that the first unmatched row reaches along alternating paths, unless it reaches a free host. A pool
 * hands out each host once, so the search is near linear however many edges there are.
 */
export function* smallViolator(graph: HostGraph): Steps<Violator | undefined> {
  const rowOf = graph.invert();
  const unseen = graph.hosts.pool();
  const near = new Int32Array(rowOf.length);
  const rows = [graph.hostOf.indexOf(-1)];
  for (let head = 0; head < rows.length; head++) {
    if (head % CHUNK === CHUNK - 1) yield;
    for (let k = graph.take(rows[head], unseen, near) - 1; k >= 0; k--) {
      if (rowOf[near[k]] < 0) return undefined;
      rows.push(rowOf[near[k]]);
    }
  }
  return { rows, others: [] };
}

/** Each row's own host, and the first few that the index finds for it. */
function* listCapped(graph: HostGraph): Steps<Rows> {
  const { hostOf } = graph;
  const leftCount = hostOf.length;
  const near = new Int32Array(Math.min(MAX_DEGREE, Math.ceil(MAX_EDGES / leftCount)));
  const offsets = new Int32Array(leftCount + 1);
  const targets = new Int32Array(leftCount * (near.length + 1));
  yield* inQueries(leftCount, graph.hosts, (row) => {
    let edge = offsets[row];
    if (hostOf[row] >= 0) targets[edge++] = hostOf[row];
    for (let k = 0, count = graph.list(row, near); k < count; k++) targets[edge++] = near[k];
    offsets[row + 1] = edge;
  });
  return { offsets, targets, leftCount, rightCount: graph.hosts.size };
}
