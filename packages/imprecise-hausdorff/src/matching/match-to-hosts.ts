// Gives each row of a host graph a host of its own, or finds a Hall violator: rows that reach fewer hosts than
// their own number. Heavily overlapping discs have m · n edges, so no stage lists them all. The stages are a greedy
// matching, short augmenting paths and Hopcroft–Karp, and each runs only if the one before leaves a row unmatched.
// Where most rows reach many hosts, `overlapping.ts` takes the place of all three.
import { CHUNK, type Core, inQueries, type Steps } from "@discgeom/spaces/internal";
import type { HostGraph, Violator } from "./host-graph";
import { matchAllPaths, smallViolator } from "./long-paths";
import { matchOverlapping, overlapsMuch } from "./overlapping";
import { matchShortPaths } from "./short-paths";

/** An earlier matching is a better start than a greedy one if it leaves no more than this share of the rows. */
const RECALLED_GAPS = 1 / 16;

/** A host for each row, or a Hall violator. */
export type HostMatching = { hostOf: Int32Array } | { violator: Core };

/** How hard to try before giving up. */
export interface Effort {
  /** Index nodes that the greedy matching may open for each row. It opens many where most hosts are equally far. */
  workPerRow: number;
  /** Phases among overlapping hosts. Each takes near-linear time. */
  phases: number;
  /** What follows the short paths. */
  lastStage: (graph: HostGraph) => Steps<Violator | undefined>;
}

/** Always decides. */
export const THOROUGH: Effort = { workPerRow: Infinity, phases: Infinity, lastStage: matchAllPaths };
/** Gives up where the index is slow to find hosts. */
export const PATIENT: Effort = { workPerRow: 100, phases: 12, lastStage: matchAllPaths };
/** Also gives up where long augmenting paths would be needed, and so takes near-linear time. */
export const QUICK: Effort = {
  workPerRow: 100,
  phases: 3,
  lastStage: smallViolator,
};

/** Undefined if the effort was not enough. */
export function* matchToHosts(graph: HostGraph, effort: Effort): Steps<HostMatching | undefined> {
  const { hostOf } = graph;
  const unmatched = graph.recall();
  let violator: Violator | undefined;
  if (overlapsMuch(graph)) violator = yield* matchOverlapping(graph, effort.phases);
  else {
    const hasStart = unmatched <= RECALLED_GAPS * hostOf.length || (yield* matchGreedily(graph, effort));
    if (!hasStart) return undefined;
    if (hostOf.includes(-1)) violator = yield* matchShortPaths(graph);
    if (!violator && hostOf.includes(-1)) violator = yield* effort.lastStage(graph);
  }
  graph.remember();
  if (violator) return { violator: toCore(graph, violator) };
  return hostOf.includes(-1) ? undefined : { hostOf };
}

/** Gives each row the first free host that it finds. False if that takes too much work. */
function matchGreedily(graph: HostGraph, { workPerRow }: Effort): Steps<boolean> {
  const { hostOf } = graph;
  const free = graph.hosts.pool();
  const one = new Int32Array(1);
  return inQueries(hostOf.length, free, (row) => {
    hostOf[row] = graph.take(row, free, one) > 0 ? one[0] : -1;
    return free.work <= graph.hosts.size + workPerRow * Math.max(CHUNK, row);
  });
}

function toCore({ hostOf, targets }: HostGraph, { rows, others }: Violator): Core {
  const members = new Int32Array(rows);
  const hosts = new Int32Array(rows.length + others.length);
  hosts.set(members.map((row) => hostOf[row]));
  hosts.set(others, rows.length);
  return { targets: members.map((row) => targets[row]), hosts: hosts.filter((host) => host >= 0) };
}
