// The lower bounds of the separated-set method against closed forms in exact arithmetic, and its cores as proofs.
import { seededRandom } from "@discgeom/geom-primitives";
import { describe, expect, test } from "vitest";
import { overestimatedOffsets, uniformDiscs } from "../../../test/support/arbitraries";
import { pick } from "../../../test/support/brute-force";
import { isAtMostGap, isAtMostHalfGap, ulp } from "../../../test/support/exact";
import { approximateMinHausdorff } from "../src";

describe("a bound is not an ulp too high", () => {
  const offsets = overestimatedOffsets(12);

  test("for two discs that share a host, and it is exact", () => {
    for (const [x, y, length] of offsets) {
      const p = [
        [0, 0, 1],
        [x, y, length - 3],
      ];
      const { lowerBound, core } = approximateMinHausdorff(p, [[0, 0, 1e8]]);
      expect(isAtMostHalfGap(lowerBound, ...p)).toBe(true);
      expect([lowerBound, core]).toEqual([expect.closeTo(1, 8), { p: [0, 1], q: [0] }]);
    }
  });

  test("for two discs of which one must take a second host", () => {
    for (const [x, y, length] of offsets) {
      const p = [
        [0, 0, 0.5],
        [-9, -9, 0],
      ];
      const second = [x, y, length - 1.5];
      const { lowerBound } = approximateMinHausdorff(p, [[0, 0, 20], second]);
      expect([isAtMostGap(lowerBound, p[0], second), lowerBound]).toEqual([true, expect.closeTo(1, 8)]);
    }
  });

  // The first guess is just over the gap of a lone target, so moving that sweeps the guess across the minimum.
  test.each([
    { size: "small", copies: 0 },
    { size: "large", copies: 10_000 },
  ])("where a guess is within rounding of the minimum of a $size set", ({ copies }) => {
    const [[x, y, length]] = offsets;
    const pair = [
      [0, 0, 0],
      [x, y, length - 2],
    ];
    const p = [...pair, ...Array(copies).fill(pair[0]), [0, -100, 0]];
    for (let step = 0; step < 60; step++) {
      const lone = 1 - (step * ulp(length)) / 4;
      const q = [
        [0, 0, 10],
        [lone, -100, 0],
      ];
      const { lowerBound } = approximateMinHausdorff(p, q);
      expect(isAtMostHalfGap(lowerBound, ...pair) || lowerBound <= lone).toBe(true);
    }
  });
});

describe("a core is a proof", () => {
  const gap = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2) - a[2] - b[2];

  /** One disc that no host is nearer to than the bound, or discs that need more hosts than they reach. */
  function expectProof(p, q) {
    const { value, lowerBound, core } = approximateMinHausdorff(p, q);
    const needy = pick(p, core.p);
    const reached = [...q.keys()].filter((j) => needy.some((a) => gap(a, q[j]) < lowerBound));
    if (needy.length > 1 || lowerBound > 0) expect(reached.length).toBeLessThan(needy.length);
    if (needy.length > 1) expect(core.q).toEqual(reached);
    expect(needy.every((a, i) => needy.every((b, k) => k <= i || gap(a, b) >= 2 * lowerBound))).toBe(true);
    const largest = p.reduce((most, disc) => Math.max(most, disc[2]), 0);
    expect(value).toBeLessThanOrEqual(3 * lowerBound + 2 * largest + 1e-9);
    return { value, lowerBound };
  }

  test("among discs of many sizes", () => {
    for (let seed = 0; seed < 30; seed++) {
      const p = uniformDiscs(seed, 40, 30, [0, 1]).map(([x, y, share]) => [
        x,
        y,
        (seed % 3) * 4 * share ** 4,
      ]);
      expectProof(p, uniformDiscs(seed + 50, 10 + seed, 30, [2, 12]));
    }
  });

  // The first targets of a row take the near hosts, which the last ones need: only the first reach the far hosts.
  test.each([
    [64, 1],
    [300, 300],
  ])("%i near and %i far hosts are refuted only if one is missing", (near, far) => {
    for (const side of [1, -1]) {
      const p = Array.from({ length: near + far }, (_, i) => [side * i, 0, 0]);
      const q = [...Array(near).fill([0, 0, 3 * near]), ...Array(far).fill([-side * 5000, 0, 4999.5 + far])];
      expect(expectProof(p, q)).toEqual({ value: 0, lowerBound: 0 });
      const { lowerBound } = expectProof(p, q.slice(1));
      expect([lowerBound > 0, lowerBound <= 0.5]).toEqual([true, true]);
    }
  });

  test.each([300, 2000])("no count refutes %i targets that each lie in a host of their own", (count) => {
    const random = seededRandom(count);
    const p = uniformDiscs(count, count, 100);
    const q = p.map(([x, y]) => {
      const [dx, dy] = [60 * random() ** 3, 60 * random() ** 3];
      return [x + dx, y + dy, 1.001 * Math.hypot(dx, dy) + 1e-9];
    });
    expect(expectProof(p, q).lowerBound).toBe(0);
  });
});

test("an undirected core is that of the direction with the greater bound", () => {
  const pair = [
    [-1, 0, 0],
    [1, 0, 0],
  ];
  const host = [[0, 0, 5]];
  expect(approximateMinHausdorff(pair, host, { undirected: true }).core).toEqual({ p: [0, 1], q: [0] });
  expect(approximateMinHausdorff(host, pair, { undirected: true }).core).toEqual({ p: [0], q: [0, 1] });
});
