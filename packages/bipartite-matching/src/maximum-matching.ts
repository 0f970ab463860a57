import { isList, MatchingError, unexpected } from "./error";
import { hasEdge, type Rows, toRows } from "./graph";
import { hopcroftKarp } from "./hopcroft-karp";
import type { BipartiteGraph, Matching, MatchingOptions } from "./types";

/**
 * A largest set of edges of which no two share a vertex, by the algorithm of Hopcroft and Karp.
 *
 * O(E √V) time and O(V + E) memory, with no recursion. The same input gives the same matching, and the
 * input is never changed.
 *
 * @throws {@link MatchingError} for a malformed graph or option.
 */
export function maximumMatching(graph: BipartiteGraph, options: MatchingOptions = {}): Matching {
  const initial = initialOption(options);
  const rows = toRows(graph);
  const left = new Int32Array(rows.leftCount).fill(-1);
  const right = new Int32Array(rows.rightCount).fill(-1);
  if (initial) keepPairs(rows, initial, left, right);
  for (const phases = hopcroftKarp(rows, left, right); !phases.next().done; );
  let size = 0;
  for (let u = 0; u < left.length; u++) if (left[u] >= 0) size++;
  return { size, left, right };
}

function initialOption(options: MatchingOptions): ArrayLike<number> | undefined {
  if (typeof options !== "object" || options === null || isList(options)) {
    throw unexpected("INVALID_OPTION", "options", options, "an object");
  }
  for (const name of Object.keys(options)) {
    if (name !== "initial") {
      throw new MatchingError("UNKNOWN_OPTION", `unknown option "${name}"; known options: initial`);
    }
  }
  const { initial } = options;
  if (initial === undefined) return undefined;
  if (!isList(initial)) throw unexpected("INVALID_OPTION", "initial", initial, "a matching's left array");
  for (let u = 0; u < initial.length; u++) {
    if (!Number.isInteger(initial[u]) || initial[u] < -1) {
      throw unexpected("INVALID_OPTION", `initial[${u}]`, initial[u], "a right vertex or -1");
    }
  }
  return initial;
}

function keepPairs(rows: Rows, initial: ArrayLike<number>, left: Int32Array, right: Int32Array): void {
  const count = Math.min(initial.length, rows.leftCount);
  for (let u = 0; u < count; u++) {
    const v = initial[u];
    if (v < 0 || !hasEdge(rows, u, v) || right[v] >= 0) continue;
    left[u] = v;
    right[v] = u;
  }
}
