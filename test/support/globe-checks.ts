import { expect } from "vitest";
import { rows } from "./brute-force";
import { globes } from "./globe";

/** By GeographicLib, the points lie in their discs and the witness measures the value. So does a small placement. */
export function expectGlobePlacement(p, q, { value, witness, placement }, { space, undirected = false }) {
  const { a, distance, hausdorff } = globes[space];
  const [from, to] = [rows(placement.p), rows(placement.q)];
  expect(p.findIndex((disc, i) => !(distance(disc, from[i]) <= disc[2]))).toBe(-1);
  expect(q.findIndex((disc, j) => !(distance(disc, to[j]) <= disc[2]))).toBe(-1);
  expect(Math.abs(distance(from[witness.p], to[witness.q]) - value)).toBeLessThan(1e-14 * a);
  if (p.length * q.length > 50_000) return;
  expect(Math.abs(hausdorff(from, to, undirected) - value)).toBeLessThan(1e-14 * a);
}

/** A solution is proven, and agrees with a reference case. */
export function expectGlobeReference(p, q, { nominal, min, max }, expected) {
  const { space, tolerance } = expected;
  expect([min.exact, max.exact]).toEqual([true, true]);
  expect(Math.abs(nominal.value - expected.nominal)).toBeLessThanOrEqual(1e-7 * expected.nominal);
  expect(min.lowerBound).toBeLessThanOrEqual(expected.min + tolerance);
  expect(Math.abs(min.value - expected.min)).toBeLessThanOrEqual(tolerance + 1e-6 * expected.min);
  expect(max.upperBound).toBeGreaterThanOrEqual(expected.max[0] * (1 - 1e-9));
  expect(max.value).toBeLessThanOrEqual(expected.max[1] * (1 + 1e-7));
  for (const end of [min, max]) expectGlobePlacement(p, q, end, { space });
}
