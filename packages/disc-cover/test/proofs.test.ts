// Lower bounds against closed forms in exact arithmetic.
import { expect, test } from "vitest";
import { overestimatedOffsets } from "../../../test/support/arbitraries";
import { compareExactly, isAtMostGap, isAtMostHalfGap, ulp } from "../../../test/support/exact";
import { coverDiscs, exactKCenter } from "../src";

test.each([0, Infinity])(
  "one center for two points is bounded by half their distance, in %d ms",
  async (timeLimitMs) => {
    for (const [x, y] of overestimatedOffsets(20)) {
      const pair = [
        [0, 0, 0],
        [x, y, 0],
      ];
      const { lowerBound } = await exactKCenter(pair, 1, { timeLimitMs, tolerance: 0 });
      expect([isAtMostHalfGap(lowerBound, ...pair), lowerBound]).toEqual([
        true,
        expect.closeTo(Math.hypot(x, y) / 2, 7),
      ]);
    }
  },
);

test("a lattice is proven with no tolerance, and not an ulp too high", async () => {
  const lattice = Array.from({ length: 16 }, (_, i) => [i % 4, i >> 2]);
  const { lowerBound, exact } = await exactKCenter(lattice, 4, { tolerance: 0 });
  expect([compareExactly([0, 0], [0.5, 0.5], lowerBound), exact]).toEqual([1, true]);
});

test("a threshold within rounding of the minimum gives no bound above it", async () => {
  // A crowd that is just servable within 1 stalls the local search, so that cores are tried.
  const crowd = Array.from({ length: 200 }, (_, i) => [1.8 * i + 100, 0, 0]);
  const crowdHosts = Array.from({ length: 100 }, (_, j) => [3.6 * j + 100.9, 0, 30]);
  const [[x, y, length]] = overestimatedOffsets(1);
  const [target, host] = [
    [0, 0, 0],
    [-x, -y, length - 1],
  ];
  const hosts = [host, ...crowdHosts];
  const points = { x: hosts.map(([x]) => x + 20), y: hosts.map(([, y]) => y) };
  const start = { points, lowerBound: 0, core: { targets: [], hosts: [] } };
  for (let step = 0; step < 30; step++) {
    const threshold = 1 - (step * ulp(length)) / 4;
    const { lowerBound } = await coverDiscs([target, ...crowd], hosts, { threshold, start });
    expect(isAtMostGap(lowerBound, target, host)).toBe(true);
  }
});

test("a bound that the caller supplies is never reported above the value", async () => {
  const start = { points: { x: [1], y: [0] }, lowerBound: 2.5, core: { targets: [0], hosts: [0] } };
  const reports = [];
  const cover = await coverDiscs([[3, 0]], [[0, 0, 1]], {
    start,
    onProgress: (bounds) => reports.push(bounds),
  });
  expect([cover, ...reports]).toMatchObject([
    { value: 2, lowerBound: 2 },
    { value: 2, lowerBound: 2 },
  ]);
});

test("a starting point that is outside its host by rounding is moved inside", async () => {
  const start = { points: { x: [1 + 1e-12], y: [0] }, lowerBound: 0, core: { targets: [], hosts: [] } };
  const { points, value, exact } = await coverDiscs([[3, 0]], [[0, 0, 1]], { start, timeLimitMs: 0 });
  expect([points.x[0], value, exact]).toEqual([1, 2, false]);
});
