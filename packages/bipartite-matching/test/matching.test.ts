import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hallViolator, MatchingError, maximumMatching, minimumVertexCover } from "../src";
import { toRows } from "../src/graph";
import { hopcroftKarp } from "../src/internal";

const graphs = (side) =>
  fc.array(fc.array(fc.nat(side - 1), { maxLength: 4 }), { maxLength: side, size: "max" });

/** The size of a maximum matching, over every set of right vertices that the rows can use up. */
function bruteSize(graph) {
  const used = new Map([[0, 0]]);
  for (const row of graph) {
    for (const [set, size] of [...used]) {
      for (const v of row) if (!((set >> v) & 1)) used.set(set | (1 << v), size + 1);
    }
  }
  return Math.max(...used.values());
}

/** A matching and a cover of equal size prove each other optimal. */
function expectMaximum(graph, matching) {
  const { size, left, right } = matching;
  expect(left.every((v, u) => v === -1 || (graph[u].includes(v) && right[v] === u))).toBe(true);
  expect(right.every((u, v) => u === -1 || left[u] === v)).toBe(true);
  expect(left.filter((v) => v >= 0).length).toBe(size);
  const cover = minimumVertexCover(graph, matching);
  const [lefts, rights] = [new Set(cover.left), new Set(cover.right)];
  expect(lefts.size + rights.size).toBe(size);
  expect(graph.every((row, u) => lefts.has(u) || row.every((v) => rights.has(v)))).toBe(true);
}

function compress(graph) {
  const offsets = [0];
  for (const row of graph) offsets.push(offsets.at(-1) + row.length);
  return { offsets, targets: graph.flat() };
}

describe("maximumMatching", () => {
  it("agrees with brute force", () => {
    fc.assert(
      fc.property(graphs(9), (graph) => {
        const matching = maximumMatching(graph);
        expect(matching.size).toBe(bruteSize(graph));
        expectMaximum(graph, matching);
      }),
      { numRuns: 1000 },
    );
  });

  it("is proven by a cover on larger graphs", () => {
    fc.assert(fc.property(graphs(400), (graph) => expectMaximum(graph, maximumMatching(graph))));
  });

  it("reaches a maximum with detours too", () => {
    fc.assert(
      fc.property(graphs(400), (graph) => {
        const rows = toRows(graph);
        const [left, right] = [rows.leftCount, rows.rightCount].map((count) =>
          new Int32Array(count).fill(-1),
        );
        Array.from(hopcroftKarp(rows, left, right, Infinity));
        expectMaximum(graph, { size: left.filter((v) => v >= 0).length, left, right });
      }),
    );
  });

  it("gives the same for compressed rows, and leaves them unchanged", () => {
    fc.assert(
      fc.property(graphs(30), (graph) => {
        const plain = compress(graph);
        const typed = { offsets: Int32Array.from(plain.offsets), targets: Int32Array.from(plain.targets) };
        expect(maximumMatching(plain)).toEqual(maximumMatching(graph));
        expect(maximumMatching(typed)).toEqual(maximumMatching(graph));
        expect({ offsets: [...typed.offsets], targets: [...typed.targets] }).toEqual(compress(graph));
      }),
    );
  });

  it("takes empty sides, spare right vertices and spare room in targets", () => {
    expect(maximumMatching([]).size).toBe(0);
    expect([...maximumMatching([[], []]).left]).toEqual([-1, -1]);
    const { right } = maximumMatching({ offsets: [0, 1], targets: Int32Array.of(1, -7), rightCount: 3 });
    expect([...right]).toEqual([-1, 0, -1]);
  });

  it("starts from any stale matching, and keeps its usable vertices matched", () => {
    fc.assert(
      fc.property(graphs(12), fc.array(fc.integer({ min: -1, max: 13 })), (graph, initial) => {
        const matching = maximumMatching(graph, { initial: Object.freeze(initial) });
        expectMaximum(graph, matching);
        const taken = new Set();
        initial.forEach((v, u) => {
          if (!graph[u]?.includes(v) || taken.has(v)) return;
          taken.add(v);
          expect(Math.min(matching.left[u], matching.right[v])).toBeGreaterThanOrEqual(0);
        });
        expect(maximumMatching(graph, { initial: matching.left })).toEqual(matching);
      }),
      { numRuns: 500 },
    );
  });

  it("does not walk the 2^40 paths of a ladder that leads nowhere", () => {
    // Left vertex u starts matched to right vertex u, but for the last one, the root.
    const ladder = Array.from({ length: 80 }, (_, u) => (u < 78 ? [u, (u | 1) + 1, (u | 1) + 2] : [u]));
    const chain = Array.from({ length: 50 }, (_, k) => [80 + k, 81 + k]);
    const graph = [...ladder, ...chain, [0, 1, 80]];
    const initial = Array.from({ length: 130 }, (_, u) => u);
    expect(maximumMatching(graph, { initial }).size).toBe(131);
  });

  it("follows one augmenting path through a million vertices", () => {
    const n = 1_000_000;
    const offsets = new Int32Array(n + 1).map((_, u) => Math.min(2 * u, 2 * n - 1));
    const targets = new Int32Array(2 * n - 1).map((_, e) => (e === 2 * n - 2 ? 0 : (e + 1) >> 1));
    const initial = new Int32Array(n - 1).map((_, u) => u);
    expect(maximumMatching({ offsets, targets }, { initial }).size).toBe(n);
    expect(maximumMatching({ offsets, targets }).size).toBe(n);
  });
});

describe("certificates", () => {
  it("covers a path of six edges and a lone vertex with three", () => {
    const graph = [[0], [0, 1], [1], [1, 2], []];
    const matching = maximumMatching(graph);
    expect(matching.size).toBe(3);
    expectMaximum(graph, matching);
  });

  it("finds a minimal Hall violator exactly when a left vertex is unmatched", () => {
    fc.assert(
      fc.property(graphs(8), (graph) => {
        const violator = hallViolator(graph, maximumMatching(graph));
        expect(violator === undefined).toBe(bruteSize(graph) === graph.length);
        if (!violator) return;
        const rows = [...violator.left].map((u) => graph[u]);
        expect([...violator.right]).toEqual([...new Set(rows.flat())].sort());
        expect(violator.right.length).toBe(rows.length - 1);
        for (let k = 0; k < rows.length; k++) expect(bruteSize(rows.toSpliced(k, 1))).toBe(rows.length - 1);
      }),
      { numRuns: 500 },
    );
  });
});

describe("bad input", () => {
  it.each([
    [() => maximumMatching(null), "INVALID_GRAPH", "graph is null"],
    [() => maximumMatching([[0], 3]), "INVALID_GRAPH", "graph[1] is 3"],
    [() => maximumMatching([[0, -1]]), "INVALID_GRAPH", "graph[0][1] is -1"],
    [() => maximumMatching([[0.5]]), "INVALID_GRAPH", "graph[0][0] is 0.5"],
    [() => maximumMatching([["1"]]), "INVALID_GRAPH", 'graph[0][0] is "1"'],
    [() => maximumMatching({ offsets: [], targets: [] }), "INVALID_GRAPH", "offsets is"],
    [() => maximumMatching({ offsets: [0] }), "INVALID_GRAPH", "targets is undefined"],
    [() => maximumMatching({ offsets: [1], targets: [0] }), "INVALID_GRAPH", "offsets[0] is 1"],
    [() => maximumMatching({ offsets: [0, 2], targets: [0] }), "INVALID_GRAPH", "offsets[1] is 2"],
    [() => maximumMatching({ offsets: [0, 1, 0], targets: [0] }), "INVALID_GRAPH", "offsets[2] is 0"],
    [() => maximumMatching({ offsets: [0, 1], targets: [2], rightCount: 2 }), "INVALID_GRAPH", "targets[0]"],
    [() => maximumMatching({ offsets: [0], targets: [], rightCount: -1 }), "INVALID_GRAPH", "rightCount"],
    [() => maximumMatching([[0]], { intial: [] }), "UNKNOWN_OPTION", "intial"],
    [() => maximumMatching([[0]], [0]), "INVALID_OPTION", "options is"],
    [() => maximumMatching([[0]], { initial: [Number.NaN] }), "INVALID_OPTION", "initial[0] is NaN"],
    [() => hallViolator([[0]]), "INVALID_MATCHING", "matching.left is undefined"],
    [() => hallViolator([[0]], { left: [1] }), "INVALID_MATCHING", "matching.left[0] is 1"],
    [() => hallViolator([[0], [0]], { left: [0, 0] }), "INVALID_MATCHING", "matching.left[1] is 0"],
    [() => hallViolator([[], [0]], { left: [-1, -1] }), "NOT_MAXIMUM", "left vertex 1"],
    [() => minimumVertexCover([[0]], { left: [-1] }), "NOT_MAXIMUM", "right vertex 0"],
  ])("case %# throws", (call, code, text) => {
    expect(call).toThrow(MatchingError);
    expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(text) }));
  });
});
