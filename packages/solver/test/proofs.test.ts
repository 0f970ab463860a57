// Bounds and verdicts at the very ends of a range that is known in exact arithmetic.
import { expect, test } from "vitest";
import { overestimatedOffsets, uniformDiscs } from "../../../test/support/arbitraries";
import { compareExactly, isAtMostGap, isAtMostHalfGap, ulp } from "../../../test/support/exact";
import { solve, within } from "../src";

test.each([0, 1e-9])(
  "no bound is an ulp above a gap or half a gap, at a tolerance of %d",
  async (tolerance) => {
    const others = uniformDiscs(2, 100, 10, [0, 1]);
    for (const [i, a] of uniformDiscs(1, 100, 10, [0, 1]).entries()) {
      const b = others[i];
      const apart = await solve([a], [b], { tolerance, undirected: i % 2 === 0 });
      const sharing = await solve([a, b], [[5, 5, 20]], { tolerance });
      expect([isAtMostGap(apart.min.lowerBound, a, b), apart.min.exact]).toEqual([true, true]);
      expect([isAtMostHalfGap(sharing.min.lowerBound, a, b), sharing.min.exact]).toEqual([true, true]);
    }
  },
);

// Three points on a circle of radius 5, an acute triangle, so that only the exact search can prove the minimum.
const triangle = [
  [5, 0],
  [-3, 4],
  [-3, -4],
];

test.each([1, 3, 2 ** -30, 1e12])("the minimum itself is possible, at a scale of %d", async (scale) => {
  for (const shift of [0, 5e6]) {
    const p = triangle.map(([x, y]) => [scale * (x + shift), scale * y]);
    const q = [[scale * (shift + 9), scale, scale * 20]];
    const { min } = await solve(p, q, { tolerance: 0 });
    expect([min.method, min.exact, min.lowerBound <= 5 * scale]).toEqual(["exactSearch", true, true]);
    expect(await within(p, q, 5 * scale)).toBe("possibly");
    expect(await within(p, q, scale * (5 - 1e-12 - 1e-14 * shift))).toBe("never");
  }
});

test("a limit that equals a bound, or that rounding puts below a distance, is not never", async () => {
  expect(await within([[0, 0]], [[3, 0, 5]], 0)).toBe("possibly");
  for (const [x, y, length] of overestimatedOffsets(20)) {
    const d = length - ulp(length);
    if (compareExactly([0, 0], [x, y], d) <= 0) expect(await within([[0, 0]], [[x, y]], d)).toBe("always");
    const justEnough = 1 - 0.75 * ulp(length);
    expect(await within([[0, 0]], [[x, y, length - 1]], justEnough)).toBe("possibly");
  }
});

test("always ends at the maximum, however far other discs are", async () => {
  for (const far of [[], [[1e12, 0, 0]]]) {
    const [p, q] = [
      [[0, 0, 1], ...far],
      [[3, 4, 2], ...far],
    ];
    expect([await within(p, q, 8), await within(p, q, 8 - 1e-7)]).toEqual(["always", "possibly"]);
  }
  expect(await within([[0, 0, 1]], [[3, 4, 2]], 8 - 1e-12)).toBe("possibly");
});

test("a giant that contains a point counts, though rounding puts its rim behind another host", async () => {
  const giant = [144765753251673200, 149271912629515520, 207940441508134850];
  const { min } = await solve([[0, 0]], [[16, 0, 0], giant]);
  expect(isAtMostGap(min.lowerBound, [0, 0, 0], giant)).toBe(true);
});
