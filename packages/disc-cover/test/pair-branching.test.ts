// Branching on pairs, against enumeration and against the exact search.
import { seededRandom } from "@discgeom/geom-primitives";
import { inputPositions, pairOf, plane, runToEnd, serveFromCenters } from "@discgeom/spaces/internal";
import { expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { pick } from "../../../test/support/brute-force";
import { coverDiscs } from "../src";
import { BranchingBound } from "../src/dense/branching-bound";
import { CoverNode } from "../src/dense/cover-node";
import { PairBranching } from "../src/dense/pair-branching";
import { Bounds } from "../src/search/bounds";

const programOf = (rowCount, capacity, cells) => ({
  rowCount,
  capacities: [capacity],
  columns: cells.map((rows) => ({ group: 0, rows: Int32Array.from(rows) })),
});

const decide = (...program) => runToEnd(new PairBranching(programOf(...program)).run(Infinity));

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
    const other = () => Math.floor(11 * random());
    const cells = Array.from({ length: 18 }, (_, cell) => [...new Set([cell % 11, other(), other()])]);
    const least = leastCover(11, cells);
    expect(decide(11, least, cells)).toBe("stuck");
    refuted += Number(decide(11, least - 1, cells) === "refuted");
  }
  expect(refuted).toBeGreaterThan(140);
});

test("it refutes what the fractional cover allows", () => {
  // Half of each edge covers four triangles with 6, but each triangle takes 2.
  const edges = Array.from({ length: 12 }, (_, row) => [row, row % 3 === 2 ? row - 2 : row + 1]);
  expect([decide(12, 7, edges), decide(12, 8, edges)]).toEqual(["refuted", "stuck"]);
});

test("the rounding of sums is no proof", () => {
  const node = CoverNode.of(programOf(3, 1, [[2, 1, 0]]));
  node.weights.set([0.1, 0.2, 0.3]);
  expect(node.usableCells(1)).toEqual(Int32Array.of(0));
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
