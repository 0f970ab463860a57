import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs, uniformDiscs } from "../../../test/support/arbitraries";
import { distance, exhaustiveMinimum, plainHausdorff, rows } from "../../../test/support/brute-force";
import { coverDiscs, exactKCenter } from "../src";

test("from the centers alone, it reaches and proves the value of exhaustive search", async () => {
  await fc.assert(
    fc.asyncProperty(anyDiscs(6), anyDiscs(3), async (targets, hosts) => {
      const { value, lowerBound, exact, points, core } = await coverDiscs(targets, hosts);
      expect([value, exact]).toEqual([expect.closeTo(exhaustiveMinimum(targets, hosts), 7), true]);
      expect(lowerBound).toBeLessThanOrEqual(
        exhaustiveMinimum(
          core.targets.map((i) => targets[i]),
          hosts,
        ) + 1e-10,
      );
      const placed = rows(points);
      expect(placed.every((point, j) => distance(point, hosts[j]) <= hosts[j][2])).toBe(true);
      const gaps = targets.map((a) => Math.min(...placed.map((point) => distance(a, point) - a[2])));
      expect(Math.max(0, ...gaps)).toBeCloseTo(value, 12);
    }),
    { numRuns: 150 },
  );
});

test("a result can be continued, and a threshold ends the search early", async () => {
  const [targets, hosts] = [uniformDiscs(1, 80, 10), uniformDiscs(2, 12, 10, [2, 5])];
  const first = await coverDiscs(targets, hosts, { timeLimitMs: 0 });
  const best = await coverDiscs(targets, hosts, { start: first });
  expect([first.exact, best.exact]).toEqual([false, true]);
  expect((await coverDiscs(targets, hosts, { threshold: 1.2 * best.value })).value).toBeLessThan(
    1.2000001 * best.value,
  );
  const below = await coverDiscs(targets, hosts, { threshold: 0.9 * best.value });
  expect([below.lowerBound > 0.9 * best.value, below.exact]).toEqual([true, false]);
});

test("bad input is named", async () => {
  const start = (x) => ({ points: { x, y: x }, lowerBound: 0, core: { targets: [], hosts: [] } });
  await expect(coverDiscs([[0, 0]], [])).rejects.toThrow("hosts is empty");
  await expect(coverDiscs([[0, 0]], [[0, 0, 1]], { start: start([5]) })).rejects.toThrow("outside hosts[0]");
  await expect(coverDiscs([[0, 0]], [[0, 0, 1]], { start: start([0, 0]) })).rejects.toThrow("has 2 points");
  await expect(exactKCenter([[0, 0]], 0)).rejects.toThrow("k is 0");
  await expect(exactKCenter([[0, 0]], 1, { timeLimit: 1 })).rejects.toThrow('"timeLimit"');
});

test("exactKCenter equals exhaustive search", async () => {
  await fc.assert(
    fc.asyncProperty(anyDiscs(7), fc.integer({ min: 1, max: 3 }), async (discs, k) => {
      const points = discs.map(([x, y]) => [x, y, 0]);
      const { radius, centers, assignment, exact } = await exactKCenter(discs, k);
      expect([radius, exact]).toEqual([
        expect.closeTo(exhaustiveMinimum(points, Array(k).fill([4, 4, 9])), 7),
        true,
      ]);
      const placed = rows(centers);
      expect(new Set(assignment).size).toBe(placed.length);
      expect(placed.length).toBeLessThanOrEqual(k);
      expect(plainHausdorff(points, placed)).toBeCloseTo(radius, 12);
      points.forEach((point, i) => {
        expect(distance(point, placed[assignment[i]])).toBeCloseTo(plainHausdorff([point], placed), 12);
      });
    }),
    { numRuns: 60 },
  );
});

test("a lattice, where every guess ties", async () => {
  const lattice = Array.from({ length: 64 }, (_, i) => [i % 8, i >> 3]);
  expect(await exactKCenter(lattice, 16)).toMatchObject({
    radius: expect.closeTo(Math.SQRT1_2, 9),
    exact: true,
  });
  expect(await exactKCenter(lattice, 32)).toMatchObject({ radius: expect.closeTo(0.5, 9), exact: true });
});

test.each([-1, Number.NaN, 7])("exactKCenter ignores a radius of %s", async (r) => {
  const { radius, exact } = await exactKCenter({ x: [0, 6], y: [0, 8], r }, 1);
  expect([radius, exact]).toEqual([expect.closeTo(5, 9), true]);
});

test("one center for very many points is that of the smallest circle", async () => {
  const points = [...uniformDiscs(1, 30_000, 1), [-1, 0.5], [2, 0.5], [0.5, 1.9]];
  const { radius, exact } = await exactKCenter(points, 1, { timeLimitMs: Infinity });
  expect([radius, exact]).toEqual([expect.closeTo(1.5, 9), true]);
});
