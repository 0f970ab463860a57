// The second stage of a matching to hosts: a bounded breadth-first search for an augmenting path from each
// unmatched row.
import type { Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";

const MAX_DEGREE = 64;
/** Rows that one search may visit, in each of two passes. */
const REACHES = [12, 400];
/** Index nodes that all searches of a pass may open, per row of the graph. */
const WORK_PER_ROW = 12;

/**
 * Augments along short paths, one unmatched row at a time. A search that runs out of rows has found a Hall
 * violator, which is returned at once: a refuted guess then never pays for a maximum matching.
 */
export function* matchShortPaths(graph: HostGraph): Steps<Violator | undefined> {
  const { hostOf } = graph;
  const rowOf = graph.invert();
  const cameFrom = new Int32Array(rowOf.length);
  const seenIn = new Int32Array(rowOf.length);
  const near = new Int32Array(MAX_DEGREE);
  const queue = new Int32Array(hostOf.length);
  let search = 0;
  for (const reach of REACHES) {
    const allowance = graph.hosts.work + WORK_PER_ROW * hostOf.length;
    for (const root of graph.unmatchedRows()) {
      if (graph.hosts.work > allowance) break;
      if (++search % 32 === 0) yield;
      queue[0] = root;
      let size = 1;
      let head = 0;
      let end = -1;
      let complete = true;
      for (; head < size && head < reach && end < 0; head++) {
        const count = graph.list(queue[head], near);
        if (count === MAX_DEGREE) complete = false;
        for (let k = 0; k < count && end < 0; k++) {
          const host = near[k];
          if (seenIn[host] === search) continue;
          seenIn[host] = search;
          cameFrom[host] = queue[head];
          if (rowOf[host] < 0) end = host;
          else queue[size++] = rowOf[host];
        }
      }
      if (end < 0 && head === size && complete)
        return { rows: Array.from(queue.subarray(0, size)), others: [] };
      while (end >= 0) {
        const row = cameFrom[end];
        const next = hostOf[row];
        hostOf[row] = end;
        rowOf[end] = row;
        end = next;
      }
    }
  }
  return undefined;
}
