import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDiscs, similarities, uniformDiscs } from "../../../test/support/arbitraries";
import { exhaustiveMinimum, pick, plainHausdorff } from "../../../test/support/brute-force";
import { allowance, expectPlacement, referenceProblems } from "../../../test/support/checks";
import { referenceCases } from "../../../test/support/reference";
import { DiscGeomError, solve, within } from "../src";

describe.each([
  ["small", (expected) => 1e-15 * expected.min],
  ["medium", (expected) => 1e-9 * expected.max],
])("%s reference cases are proven", (file, uncertainty) => {
  test.each(referenceCases(file))("$name", async (referenceCase) => {
    for (const { p, q, undirected, expected } of referenceProblems([referenceCase])) {
      const { nominal, min, max } = await solve(p, q, { undirected });
      const error = allowance(p, q, expected.max);
      expect(Math.abs(nominal.value - plainHausdorff(p, q, undirected))).toBeLessThanOrEqual(error);
      expect(Math.abs(max.value - expected.max)).toBeLessThanOrEqual(error);
      expect(Math.abs(min.value - expected.min)).toBeLessThanOrEqual(error);
      expect(min.lowerBound).toBeLessThanOrEqual(expected.min + uncertainty(expected));
      expect(min.exact).toBe(true);
      expectPlacement(p, q, min, undirected);
      expectPlacement(p, q, max, undirected);
    }
  });
});

test("the minimum equals exhaustive search, at any scale and position", async () => {
  await fc.assert(
    fc.asyncProperty(
      anyDiscs(5),
      anyDiscs(4),
      fc.boolean(),
      similarities,
      async (p, q, undirected, { apply, scale, error }) => {
        const truth = scale * Math.max(exhaustiveMinimum(p, q), undirected ? exhaustiveMinimum(q, p) : 0);
        const { min } = await solve(apply(p), apply(q), { undirected });
        expect(min.exact).toBe(true);
        expect(Math.abs(min.value - truth)).toBeLessThan(error);
        expect(min.lowerBound).toBeLessThan(truth + error - scale * 0.99e-8);
        expectPlacement(apply(p), apply(q), min, undirected);
      },
    ),
    { numRuns: 150 },
  );
});

test("the core alone gives the bound, and order, duplicates and the seed do not change the value", async () => {
  await fc.assert(
    fc.asyncProperty(anyDiscs(40), anyDiscs(8), fc.integer(), async (p, q, seed) => {
      const { min } = await solve(p, q);
      for (const hosts of [q, pick(q, min.core.q)]) {
        expect((await solve(pick(p, min.core.p), hosts)).min.value).toBeGreaterThanOrEqual(min.lowerBound);
      }
      const other = await solve([...p, ...p].reverse(), [...q].reverse(), { seed });
      expect([other.min.value, other.min.exact]).toEqual([expect.closeTo(min.value, 7), true]);
    }),
    { numRuns: 60 },
  );
});

test("the same seed gives the same output", async () => {
  const [p, q] = [uniformDiscs(1, 90, 10), uniformDiscs(2, 14, 10, [2, 5])];
  const first = await solve(p, q, { seed: 5 });
  expect(first.min.method).toBe("exactSearch");
  expect(await solve(p, q, { seed: 5 })).toEqual(first);
});

test("absurd radii do not disturb the minimum", async () => {
  const [p, q] = [uniformDiscs(1, 2000, 1e4, [1, 20]), uniformDiscs(2, 2000, 1e4, [1, 20])];
  const { min, max } = await solve([...p, [5e3, 5e3, 3e33]], [...q, [4e3, 5e3, 3e33]]);
  const tame = await solve(p, [...q, [4e3, 5e3, 2e4]]);
  expect([min.value, min.exact, max.witness.p]).toEqual([expect.closeTo(tame.min.value, 5), true, 2000]);
});

test("within agrees with the range, its ends included", async () => {
  for (const { p, q, undirected, expected } of referenceProblems(referenceCases("small"))) {
    const { min, max } = expected;
    const step = 1000 * allowance(p, q, max);
    const verdicts = [
      [min - step, "never"],
      [min, max - min > step ? "possibly" : "always"],
      [max - step, max - step > min ? "possibly" : "never"],
      [max + step, "always"],
    ];
    for (const [d, verdict] of verdicts)
      if (d >= 0) expect(await within(p, q, d, { undirected })).toBe(verdict);
  }
  expect(await within([[0, 0]], [[3, 4]], 5)).toBe("always");
  expect(await within([[0, 0]], [[3, 4]], 4.99, { tolerance: 0.01 })).toBe("always");
});

test.each([
  [() => solve([[2, 3]], []), "EMPTY_SET", "Q is empty"],
  [() => solve([[2, 3]], [[Number.NaN, 4, 1]]), "NOT_FINITE", "Q[0].x is NaN"],
  [() => solve([[2, 3]], [[1, 1]], { undirectd: true }), "UNKNOWN_OPTION", "undirectd"],
  [() => solve([[2, 3]], [[1, 1]], { timeLimitMs: -1 }), "INVALID_OPTION", "timeLimitMs is -1"],
  [() => solve([[2, 3]], [[1, 1]], { method: "best" }), "INVALID_OPTION", "one of auto"],
  [
    () => solve([[2, 3, 1]], [[1, 1]], { method: "placeTogether", undirected: true }),
    "PRECONDITION",
    "P[0].r is 1",
  ],
  [() => within([[2, 3]], [[1, 1]], Number.NaN), "INVALID_INPUT", "d is NaN"],
])("bad input %#", async (call, code, message) => {
  const error = await call().catch((reason) => reason);
  expect(error).toBeInstanceOf(DiscGeomError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
});

test("a distant disc does not blur the rest", async () => {
  expect(
    await within(
      [
        [0, 0],
        [1e12, 0],
      ],
      [
        [1, 0],
        [1e12, 0],
      ],
      0.999,
    ),
  ).toBe("never");
  const [p, q] = [uniformDiscs(1, 12, 10), uniformDiscs(2, 3, 10, [1, 3])];
  const { value } = (await solve(p, [...q, [5, 5, 20]])).min;
  for (const far of [1e15, 1e20]) {
    const { min } = await solve(p, [...q, [far, 0, 2 * far]]);
    expect([min.lowerBound, min.value, min.exact]).toEqual([
      expect.closeTo(value, 7),
      expect.closeTo(value, 7),
      true,
    ]);
  }
});

test("many copies of one hard spot are proven by a core of one", async () => {
  const [p, q] = [uniformDiscs(5, 12, 6), uniformDiscs(6, 4, 6, [1, 3])];
  const tile = (discs) =>
    Array.from({ length: 500 }, (_, k) =>
      discs.map(([x, y, r]) => [x + 64 * (k % 30), y + 64 * Math.floor(k / 30), r]),
    ).flat();
  const { min } = await solve(tile(p), tile(q), { timeLimitMs: Infinity });
  expect([min.value, min.exact]).toEqual([expect.closeTo((await solve(p, q)).min.value, 7), true]);
  expect(min.core.p.length).toBeLessThan(12);
});

test("two directions that both need the search give the same output every time", async () => {
  const shifted = (discs) => discs.map(([x, y, r]) => [x + 100, y, r]);
  const p = [...uniformDiscs(1, 90, 10), ...shifted(uniformDiscs(2, 14, 10, [3, 3]))];
  const q = [...uniformDiscs(3, 14, 10, [3, 3]), ...shifted(uniformDiscs(4, 90, 10))];
  const run = () => solve(p, q, { undirected: true, timeLimitMs: Infinity });
  const first = await run();
  for (const again of await Promise.all([run(), run()])) expect(again).toEqual(first);
});
