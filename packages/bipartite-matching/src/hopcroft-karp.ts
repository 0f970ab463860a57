import { type Rows, transpose } from "./graph";

/**
 * Grows the matching in `left` and `right` until it is maximum. It yields after each phase, and stays a matching.
 *
 * The first `detours` phases also take paths that are not the shortest. That pays in a geometric graph, where the
 * shortest all crowd through the same few vertices. A fixed number keeps the bound on the running time.
 */
export function* hopcroftKarp(
  rows: Rows,
  left: Int32Array,
  right: Int32Array,
  detours = 0,
): Generator<undefined, void, void> {
  matchGreedily(rows, left, right);
  const roots = countRoots(rows, left);
  if (roots > 0) {
    const columns = transpose(rows);
    // A search from the side with vertices to spare wades through all that they reach, in every phase.
    const search =
      countRoots(columns, right) < roots
        ? new Search(columns, rows, right, left)
        : new Search(rows, columns, left, right);
    yield;
    for (let k = 0; search.phase(k < detours ? 1 : 0); k++) yield;
  }
}

function matchGreedily({ offsets, targets }: Rows, left: Int32Array, right: Int32Array): void {
  for (let u = 0; u < left.length; u++) {
    for (let e = offsets[u], end = offsets[u + 1]; e < end && left[u] < 0; e++) {
      if (right[targets[e]] >= 0) continue;
      left[u] = targets[e];
      right[targets[e]] = u;
    }
  }
}

/** Counts the unmatched vertices that have an edge, and lists them in `out`. */
function countRoots({ offsets }: Rows, partners: Int32Array, out?: Int32Array): number {
  let count = 0;
  for (let u = 0; u < partners.length; u++) {
    if (partners[u] >= 0 || offsets[u] === offsets[u + 1]) continue;
    if (out) out[count] = u;
    count++;
  }
  return count;
}

/**
 * The phases of the algorithm, from the unmatched vertices of one side, called left here.
 *
 * Unlike the textbook's, a phase does not stop at the nearest unmatched right vertex: it takes a shortest
 * path to each that it reached, if one is left. The distances of the others still rise, so O(√V) phases
 * still suffice, and far fewer are needed in practice. Paths are traced backward, which meets few dead ends.
 */
class Search {
  /** The left vertices reached, by level. The first `roots` are the unmatched ones. */
  private readonly queue: Int32Array;
  private roots: number;
  /** Each left vertex's level, from 1 for the roots. It is 0 once used, or if not reached. */
  private readonly level: Int32Array;
  /** A bit for each right vertex reached. Bits stay in the cache where a million integers do not. */
  private readonly seen: Int32Array;
  /** The right vertices of the newest level. Later, those of the path being traced. */
  private readonly fresh: Int32Array;
  private readonly cursor: Int32Array;
  /** For each vertex of that path, twice the level that it looks in, less 1 on a detour. */
  private readonly wanted: Int32Array;
  /** The unmatched right vertices reached, each followed by its level. */
  private readonly ends: number[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly columns: Rows,
    private readonly left: Int32Array,
    private readonly right: Int32Array,
  ) {
    this.queue = new Int32Array(left.length);
    this.level = new Int32Array(left.length);
    this.seen = new Int32Array((right.length >>> 5) + 1);
    this.fresh = new Int32Array(right.length + 1);
    this.cursor = new Int32Array(right.length + 1);
    this.wanted = new Int32Array(right.length + 1);
    this.roots = countRoots(rows, left, this.queue);
  }

  /** Augments along disjoint paths. Returns false if there was none. */
  phase(detour: number): boolean {
    const { queue, left, ends } = this;
    this.setLevels();
    let free = this.roots;
    for (let k = 0; k < ends.length && free > 0; k += 2)
      if (this.augmentTo(ends[k], ends[k + 1], detour)) free--;
    for (let k = 0, kept = 0; kept < free; k++) if (left[queue[k]] < 0) queue[kept++] = queue[k];
    this.roots = free;
    return ends.length > 0;
  }

  // Short loops without dependent loads let the processor wait for many cache misses at once.
  private setLevels(): void {
    const { queue, level, fresh, right, ends, roots } = this;
    level.fill(0);
    this.seen.fill(0);
    ends.length = 0;
    for (let head = 0, tail = roots, depth = 1; head < tail; depth++) {
      for (let k = head; k < tail; k++) level[queue[k]] = depth;
      const count = this.expand(head, tail);
      head = tail;
      for (let k = 0; k < count; k++) {
        const u = right[fresh[k]];
        if (u >= 0) queue[tail++] = u;
        else ends.push(fresh[k], depth);
      }
    }
  }

  /** Lists the new neighbors of a stretch of the queue in `fresh`, and returns their number. */
  private expand(head: number, tail: number): number {
    const { queue, seen, fresh } = this;
    const { offsets, targets } = this.rows;
    let count = 0;
    for (let k = head; k < tail; k++) {
      for (let e = offsets[queue[k]], end = offsets[queue[k] + 1]; e < end; e++) {
        const v = targets[e];
        const word = seen[v >> 5];
        seen[v >> 5] = word | (1 << v);
        fresh[count] = v;
        count += (~word >> v) & 1;
      }
    }
    return count;
  }

  /**
   * Depth-first search down the levels. A vertex is entered once a phase, so dead ends stay closed. With a `detour`
   * of 1, a vertex that finds no way down tries its own level.
   */
  private augmentTo(last: number, top: number, detour: number): boolean {
    const { fresh: path, cursor, wanted, level, left, right } = this;
    const { offsets, targets } = this.columns;
    path[0] = last;
    cursor[0] = offsets[last];
    wanted[0] = 2 * top;
    for (let at = 0; at >= 0; ) {
      const end = offsets[path[at] + 1];
      const depth = (wanted[at] + 1) >> 1;
      let e = cursor[at];
      while (e < end && level[targets[e]] !== depth) e++;
      if (e === end) {
        cursor[at] = offsets[path[at]];
        if ((wanted[at]++ & 1) === detour) at--;
        continue;
      }
      cursor[at] = e;
      level[targets[e]] = 0;
      if (depth > 1) {
        path[++at] = left[targets[e]];
        cursor[at] = offsets[path[at]];
        wanted[at] = 2 * depth - 2;
        continue;
      }
      for (; at >= 0; at--) {
        right[path[at]] = targets[cursor[at]];
        left[targets[cursor[at]]] = path[at];
      }
      return true;
    }
    return false;
  }
}
