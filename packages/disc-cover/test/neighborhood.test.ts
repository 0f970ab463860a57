// The neighborhood is searched only in large input, so each scene stands beside many pairs that have slack.
import { expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { coverDiscs } from "../src";

const padding = Array.from({ length: 6000 }, (_, k) => [1000 + 100 * (k % 80), 100 * Math.floor(k / 80), 0]);

test.each([1, 2, 3, 4, 5, 6])(
  "a hard spot in a large input has the optimum that it has alone: seed %d",
  async (seed) => {
    const targets = uniformDiscs(seed, 40, 12);
    const hosts = uniformDiscs(seed + 50, 25, 12, [0.5, 2]);
    const alone = await coverDiscs(targets, hosts);
    const large = await coverDiscs([...targets, ...padding], [...hosts, ...padding]);
    expect(large.exact).toBe(true);
    expect(large.value).toBeCloseTo(alone.value, 8);
    expect(large.lowerBound).toBeLessThanOrEqual(alone.value);
  },
);

test("a core that a host outside the neighborhood reaches proves nothing", async () => {
  // Every host stands at its right-hand target and must move to its left-hand one. Only the last has none to
  // leave, so any shorter run of the chain has a target too many.
  const targets = Array.from({ length: 12 }, (_, k) => [10 * k, 0]);
  const hosts = targets.map(([x]) => [x + 5, 0, 5]);
  const start = [...hosts.map(([x], k) => [k < 11 ? x + 5 : x, 0]), ...padding];
  const points = { x: start.map(([x]) => x), y: start.map(([, y]) => y) };
  const cover = await coverDiscs([...targets, ...padding], [...hosts, ...padding], {
    start: { points, lowerBound: 0, core: { targets: [], hosts: [] } },
  });
  expect([cover.lowerBound, cover.exact]).toEqual([0, true]);
  expect(cover.value).toBeLessThan(1e-9);
});
