import { expect, test } from "vitest";
import { distance, plainHausdorff, rows } from "../../../test/support/balls";
import { referenceCases } from "../../../test/support/reference";
import { solve } from "../src";

const cases = referenceCases("3d").filter(({ outliers }) => outliers === 0);

test.each(cases)("$name is proven", async ({ p, q, tolerance, ...expected }) => {
  const { nominal, min, max, warnings } = await solve(p, q, { space: "3d" });
  expect([min.exact, max.exact, warnings]).toEqual([true, true, []]);
  expect(Math.abs(nominal.value - expected.nominal)).toBeLessThanOrEqual(tolerance);
  expect(Math.abs(min.value - expected.min)).toBeLessThanOrEqual(tolerance);
  expect(max.value).toBeGreaterThanOrEqual(expected.max[0] - tolerance);
  expect(max.upperBound).toBeLessThanOrEqual(expected.max[1] + tolerance);
  for (const { value, placement } of [min, max]) {
    const [from, to] = [rows(placement.p), rows(placement.q)];
    expect(plainHausdorff(from, to)).toBeCloseTo(value, 11);
    expect([...p, ...q].every((ball, i) => distance(ball, [...from, ...to][i]) <= ball[3])).toBe(true);
  }
});
