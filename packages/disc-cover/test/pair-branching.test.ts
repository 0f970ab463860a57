// Branching on pairs, against enumeration and against the exact search.
import { seededRandom } from "@discgeom/geom-primitives";
import { inputPositions, pairOf, plane, runToEnd, serveFromCenters } from "@discgeom/spaces/internal";
import { expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { pick } from "../../../test/support/brute-force";
import { coverDiscs } from "../src";
import { BranchingBound } from "../src/dense/branching-bound";
import { CoverNode } from "../src/dense/cover-node";
import { supportOf, withCuts } from "../src/dense/cuts";
import { flatten } from "../src/dense/flat-cells";
import { PairBranching } from "../src/dense/pair-branching";
import { CUT_HOSTS } from "../src/dense/tuning";
import { Bounds } from "../src/search/bounds";

const decide = (rowCount, capacity, cells, work = Infinity) =>
  runToEnd(new PairBranching(flatten(cells), rowCount, capacity).run(work));

const randomCells = (random) => {
  const other = () => Math.floor(11 * random());
  return Array.from({ length: 18 }, (_, cell) => [...new Set([cell % 11, other(), other()])]);
};

const triangles = (count) =>
  Array.from({ length: 3 * count }, (_, row) => [row, row % 3 === 2 ? row - 2 : row + 1]);

function leastCover(rowCount, cells) {
  const masks = cells.map((rows) => rows.reduce((mask, row) => mask | (1 << row), 0));
  let reached = new Set([0]);
  let size = 0;
  for (; !reached.has((1 << rowCount) - 1); size++)
    reached = new Set([...reached].flatMap((mask) => masks.map((other) => mask | other)));
  return size;
}

test("it never refutes the least cover, and mostly refutes one cell fewer", () => {
  const random = seededRandom(1);
  let refuted = 0;
  for (let trial = 0; trial < 150; trial++) {
    const cells = randomCells(random);
    const least = leastCover(11, cells);
    expect(decide(11, least, cells)).toBe("stuck");
    refuted += Number(decide(11, least - 1, cells) === "refuted");
  }
  expect(refuted).toBeGreaterThan(140);
});

test("it stays stuck, however often it is asked to go on", () => {
  const branching = new PairBranching(flatten([[0, 1]]), 2, 1);
  for (let call = 0; call < 3; call++) expect(runToEnd(branching.run(Infinity))).toBe("stuck");
});

test("it refutes what the fractional cover allows", () => {
  // Half of each edge covers four triangles with 6, but each triangle takes 2.
  const edges = triangles(4);
  expect([decide(12, 7, edges), decide(12, 8, edges)]).toEqual(["refuted", "stuck"]);
});

test("cuts refute what would take millions of branches", () => {
  expect(decide(90, 59, triangles(30), 20_000)).toBe("refuted");
});

test("with cuts it never refutes the least cover of many parts, and often refutes one cell fewer", () => {
  const random = seededRandom(2);
  let refuted = 0;
  for (let trial = 0; trial < 8; trial++) {
    const parts = Array.from({ length: 13 }, () => randomCells(random));
    const least = parts.reduce((sum, cells) => sum + leastCover(11, cells), 0);
    const cells = parts.flatMap((part, n) => part.map((rows) => rows.map((row) => 11 * n + row)));
    expect(least).toBeGreaterThan(CUT_HOSTS);
    expect(decide(143, least, cells, 30_000)).not.toBe("refuted");
    refuted += Number(decide(143, least - 1, cells, 30_000) === "refuted");
  }
  expect(refuted).toBeGreaterThan(2);
});

test("a cell counts for half of a cut's rows that it holds, rounded up, also when other cuts are dropped", () => {
  const cells = randomCells(seededRandom(3));
  const sets = [
    [0, 1, 2],
    [1, 3, 4, 5, 9],
    [0, 2, 3, 5, 6, 7, 10],
  ];
  const first = withCuts(CoverNode.of(flatten(cells), 11), [[4, 6, 8], sets[0]]);
  first.weights[12] = 0.5;
  const node = withCuts(first, sets.slice(1));
  expect([...node.rows.demands.subarray(11)]).toEqual([2, 3, 4]);
  const { starts, entries } = node.cells;
  for (const [cell, rows] of cells.entries()) {
    const counts = sets.flatMap((set, n) =>
      Array(Math.ceil(set.filter((row) => rows.includes(row)).length / 2)).fill(11 + n),
    );
    expect([...entries.subarray(starts[cell], starts[cell + 1])].sort()).toEqual([...rows, ...counts].sort());
  }
});

test("cuts are made only of rows that a cover must hold once", () => {
  const root = withCuts(CoverNode.of(flatten(triangles(2)), 6), [[3, 4, 5]]);
  const node = root.child(Int32Array.of(0, 1, 2, 3, 4, 5), { first: 0, second: 1, side: "together" });
  runToEnd(node.start());
  const { size, starts, entries } = supportOf(node);
  expect(new Set(entries.subarray(0, starts[size]))).toEqual(new Set([0, 2, 3, 4, 5]));
});

test("the rounding of sums is no proof", () => {
  const node = CoverNode.of(flatten([[2, 1, 0]]), 3);
  expect(node.usableCells(1, Float64Array.of(0.1, 0.2, 0.3))).toEqual(Int32Array.of(0));
});

test.each([1, 2, 3])(
  "from just under the minimum it reaches it, by a core that suffices: seed %d",
  async (seed) => {
    const [targets, hosts] = [uniformDiscs(seed, 50, 10), Array(9).fill([5, 5, 20])];
    const { value } = await coverDiscs(targets, hosts, { timeLimitMs: Infinity });
    const instance = pairOf(plane, ...runToEnd(plane.metric.read(targets, hosts)));
    const raise = (claimed) => {
      const best = { ...runToEnd(serveFromCenters(instance)), value: claimed };
      const bound = { value: 0.95 * value, targets: [], hosts: [] };
      const bounds = new Bounds(instance, { tolerance: 1e-9 }, { best, bound }, () => {});
      const method = new BranchingBound(instance, bounds, () => [...targets.keys()]);
      while (!method.isDone && !bounds.isSettled()) runToEnd(method.round());
      return bounds.bound;
    };
    expect(raise(1.001 * value).value).toBeLessThanOrEqual(value);
    const bound = raise(value);
    expect(bound.value).toBeCloseTo(value, 7);
    const core = pick(targets, inputPositions(instance.targets, bound.targets));
    expect((await coverDiscs(core, hosts, { timeLimitMs: Infinity })).value).toBeGreaterThanOrEqual(
      bound.value,
    );
  },
);
