import { expect } from "vitest";
import { distance, plainHausdorff, rows } from "./brute-force";
import { containsExactly } from "./exact";

/** The error that the packages allow themselves: 1e-9 of a length, plus a few ulps of the coordinates. */
export function allowance(p, q, length) {
  const largest = [...p, ...q].reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  return 1e-9 * length + 16 * Number.EPSILON * largest;
}

/** The points lie in their discs, and by brute force they and the witness measure the value. */
export function expectPlacement(p, q, { value, witness, placement }, undirected = false) {
  const placed = { p: rows(placement.p), q: rows(placement.q) };
  for (const [discs, points] of [
    [p, placed.p],
    [q, placed.q],
  ]) {
    expect(points).toHaveLength(discs.length);
    expect(discs.findIndex((disc, i) => !containsExactly(disc, points[i]))).toBe(-1);
  }
  const error = allowance(p, q, value);
  expect(Math.abs(plainHausdorff(placed.p, placed.q, undirected) - value)).toBeLessThanOrEqual(error);
  expect(Math.abs(distance(placed.p[witness.p], placed.q[witness.q]) - value)).toBeLessThanOrEqual(error);
}

/** Each directed, reverse and undirected problem of reference cases. */
export const referenceProblems = (cases) =>
  cases.flatMap(({ name, p, q, directed, reverse, undirected }) =>
    [
      { name, p, q, undirected: false, expected: directed },
      { name: `${name}, reverse`, p: q, q: p, undirected: false, expected: reverse },
      { name: `${name}, undirected`, p, q, undirected: true, expected: undirected },
    ].filter(({ expected }) => expected),
  );
