import { expect } from "vitest";
import { solve } from "../src";

/** Solves with default options, and holds the result against a reference case. */
export async function expectReference(p, q, options, { tolerance, ...expected }) {
  const { nominal, min, max } = await solve(p, q, options);
  expect(Math.abs(nominal.value - expected.nominal)).toBeLessThanOrEqual(tolerance);
  expect(Math.abs(min.value - expected.min)).toBeLessThanOrEqual(tolerance);
  expect(min.exact).toBe(true);
  const [reached, bound] = expected.max;
  expect(max.value).toBeGreaterThanOrEqual(reached - tolerance);
  expect(max.upperBound).toBeLessThanOrEqual(bound + tolerance);
  if (reached === bound) expect(max.exact).toBe(true);
  return { nominal, min, max };
}
