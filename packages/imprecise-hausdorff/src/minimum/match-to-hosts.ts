// Gives each row of a host graph a host of its own, or finds a Hall violator: rows that reach fewer hosts than
// their own number. Heavily overlapping discs have m · n edges, so no stage lists them all. The stages are a greedy
// matching, short augmenting paths and Hopcroft–Karp, and each runs only if the one before leaves a row unmatched.
import { type Core, inChunks, type Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";
import { matchAllPaths, violatorFrom } from "./long-paths";
import { matchShortPaths } from "./short-paths";

/** Index nodes a row beyond which the index counts as slow, as it is when most hosts are about equally far. */
const WORK_PER_ROW = 100;

/** A host for each row, or a Hall violator. */
export type HostMatching = { hostOf: Int32Array } | { violator: Core };

/** Always decides. */
export function* matchToHosts(graph: HostGraph): Steps<HostMatching> {
  yield* matchGreedily(graph, Infinity);
  return yield* complete(graph);
}

/** Gives up where the index is slow to find hosts. */
export function* matchIfIndexIsQuick(graph: HostGraph): Steps<HostMatching | undefined> {
  return (yield* matchGreedily(graph, WORK_PER_ROW)) ? yield* complete(graph) : undefined;
}

/** Also gives up where long augmenting paths would be needed, and so takes near-linear time. */
export function* matchIfPathsAreShort(graph: HostGraph): Steps<HostMatching | undefined> {
  const { hostOf } = graph;
  if (!(yield* matchGreedily(graph, WORK_PER_ROW))) return undefined;
  const quick = hostOf.includes(-1) ? yield* matchShortPaths(graph) : undefined;
  const root = hostOf.indexOf(-1);
  if (root < 0) return { hostOf };
  const violator = quick ?? (yield* violatorFrom(graph, root));
  return violator && refuted(graph, violator);
}

/** Gives each row the first free host that it finds. False if that opens too many index nodes per row. */
function matchGreedily(graph: HostGraph, workPerRow: number): Steps<boolean> {
  const { hostOf } = graph;
  const free = graph.hosts.pool();
  const one = new Int32Array(1);
  return inChunks(hostOf.length, (start, end) => {
    for (let row = start; row < end; row++) hostOf[row] = graph.take(row, free, one) > 0 ? one[0] : -1;
    return free.work <= graph.hosts.size + workPerRow * end;
  });
}

function* complete(graph: HostGraph): Steps<HostMatching> {
  const { hostOf } = graph;
  const violator = hostOf.includes(-1)
    ? ((yield* matchShortPaths(graph)) ?? (yield* matchAllPaths(graph)))
    : undefined;
  return violator ? refuted(graph, violator) : { hostOf };
}

function refuted({ hostOf, targets }: HostGraph, { rows, free }: Violator): HostMatching {
  return {
    violator: {
      targets: Int32Array.from(rows, (row) => targets[row]),
      hosts: Int32Array.from(rows.map((row) => hostOf[row]).concat(free)).filter((host) => host >= 0),
    },
  };
}
