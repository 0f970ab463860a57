import {
  candidates,
  centerPoints,
  disjointUnitDiscs,
  grownDiscs,
  independentSets,
  independentSetsThreshold,
} from "@discgeom/imprecise-hausdorff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs } from "../../../test/support/arbitraries";
import { expectPlacement } from "../../../test/support/checks";
import { discs, packings, precise } from "../../imprecise-hausdorff/test/disjoint";
import { refusal } from "../../imprecise-hausdorff/test/paper-checks";
import { methods, solve, within } from "../src";

async function exactMinimum(p, q) {
  const { min } = await solve(p, q, { timeLimitMs: 60_000 });
  expect(min.exact).toBe(true);
  return min.value;
}

/** By the exact search: the method's core alone forces its lower bound, and its value is within the factor. */
async function expectFactor(p, q, method, factor) {
  const { min } = await solve(p, q, { method });
  expect(min.method).toBe(method);
  expectPlacement(p, q, min);
  const core = min.core.p.map((i) => p[i]);
  expect(min.lowerBound).toBeLessThanOrEqual((await exactMinimum(core, q)) + 1e-12);
  expect(min.value).toBeLessThanOrEqual(factor * min.lowerBound + 1e-9);
}

test("grownDiscs is within factor 4 of the exact search, whose value is a candidate", async () => {
  await fc.assert(
    fc.asyncProperty(anyDiscs(25).map(precise), anyDiscs(10), async (p, q) => {
      await expectFactor(p, q, "grownDiscs", 4);
      const value = await exactMinimum(p, q);
      expect(candidates(p, q, { min: value * (1 - 2e-9), max: value + 1e-12 })).not.toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test("disjointUnitDiscs is within factor 3 of the exact search", async () => {
  await fc.assert(
    fc.asyncProperty(packings(4, 30, [0.05, 0.2, 0.4, 1], true), ({ p, q }) =>
      expectFactor(p, q, "disjointUnitDiscs", 3),
    ),
    { numRuns: 40 },
  );
});

test("independentSets agrees with the exact search, and refuses from its threshold on", async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(packings(5, 40, [0.02, 0.06, 0.1]), async ({ p, q }) => {
      const below = (await exactMinimum(p, q)) < independentSetsThreshold(q);
      seen.add(below);
      if (below) await expectFactor(p, q, "independentSets", 1);
      else await expect(solve(p, q, { method: "independentSets" })).rejects.toThrow("not below");
    }),
    { numRuns: 60 },
  );
  expect(seen.size).toBe(2);
});

test("each method returns what its function does, with no exact search after it", async () => {
  const [p, q] = [discs("0.9 0, 0.95 0.1, 1.05 0, 3 0.5"), discs("0 0 1, 2.1 0 1, 4.2 0 1")];
  for (const [method, run] of Object.entries({
    independentSets,
    grownDiscs,
    centerPoints,
    disjointUnitDiscs,
  })) {
    expect(methods).toContain(method);
    expect((await solve(p, q, { method })).min).toEqual({ ...run(p, q), outliers: { p: [], q: [] } });
  }
  expect((await solve(p, q)).min.exact).toBe(true);
  expect(await within(p, q, 0.5, { method: "centerPoints" })).toBe("undecided");
  await expect(solve(p, q, { method: "grown" })).rejects.toThrow("grownDiscs, centerPoints");
});

test("at its threshold independentSets says so, and names the method to use", async () => {
  const run = solve(discs("-1 0, 1 0"), discs("20 0 5, 0 0 2"), { method: "independentSets" });
  await expect(run).rejects.toEqual(refusal("not below 0.239314, the threshold", { set: "Q", index: 1 }));
  await expect(run).rejects.toThrow("use the method auto");
});

test("a broken precondition names the caller's discs in either direction", async () => {
  const [p, q] = [discs("0 0, 5 0"), discs("0 0 1, 1 0 1")];
  await expect(solve(p, q, { method: "disjointUnitDiscs" })).rejects.toEqual(
    refusal("Q[0] and Q[1] overlap", { set: "Q", indices: [0, 1] }),
  );
  await expect(solve(q, p, { method: "grownDiscs" })).rejects.toEqual(
    refusal("P[0].r is 1", { set: "P", index: 0 }),
  );
  await expect(solve(p, q, { method: "grownDiscs", undirected: true })).rejects.toEqual(
    refusal("from Q to P, grownDiscs needs precise points in Q, but Q[0].r is 1", { set: "Q", index: 0 }),
  );
});

test("the undirected maximum is the larger directed one, where Section 5 says the smaller", async () => {
  const { max } = await solve(discs("0 0"), discs("0 0 1, 10 0 1"), { undirected: true });
  expect(max.value).toBe(11);
});

test("the maximum can lie on an edge with no vertex in the disc, which Corollary 1 does not count", async () => {
  const { max } = await solve(discs("0.5 0 2"), discs("-1 0, 1 0"));
  // The rim crosses the bisector at height √3.75.
  expect(max.value).toBeCloseTo(Math.sqrt(4.75), 12);
});

test("placeTogether is for discs against points, where Theorem 4 writes it the other way round", async () => {
  const [wide, points] = [discs("0 0 2"), discs("-1 0, 1 0")];
  expect((await solve(wide, points, { method: "placeTogether" })).min.value).toBe(0);
  await expect(solve(points, wide, { method: "placeTogether" })).rejects.toThrow("precise points in Q");
  expect(await exactMinimum(points, wide)).toBeCloseTo(1, 12);
});
