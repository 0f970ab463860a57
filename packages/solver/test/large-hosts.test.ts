// Precise points around a few large discs, where one point decides the fate of many.
import { seededRandom } from "@discgeom/geom-primitives";
import { plane } from "@discgeom/spaces/internal";
import { nonplanarSpace, planeTiling } from "@discgeom/spaces/internal/nonplanar";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { distance, pick } from "../../../test/support/brute-force";
import { globes } from "../../../test/support/globe";
import { solve, within } from "../src";

const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const ring = (count, step = 1) => list(count, (i) => [Math.cos(i * step), Math.sin(i * step)]);
function scatter(count, seed, radius) {
  const random = seededRandom(seed);
  return list(count, () => [random(), random(), radius]);
}
const tilings = Object.getPrototypeOf(planeTiling(plane.placer.createPoints(1)));
const unlimited = { timeLimitMs: Infinity };

/** Where two circles cross. */
function crossings([ax, ay, ar], [bx, by, br]) {
  const apart = Math.hypot(bx - ax, by - ay);
  const along = (apart ** 2 + ar ** 2 - br ** 2) / (2 * apart);
  const across = Math.sqrt(ar ** 2 - along ** 2);
  const [ux, uy] = [(bx - ax) / apart, (by - ay) / apart];
  const at = (side) => [ax + along * ux - side * across * uy, ay + along * uy + side * across * ux];
  return across >= 0 ? [at(1), at(-1)] : [];
}

/** The sets of points, as bits, that a spot of the host can have within d. The corners of the arrangement give all that matter. */
function nearSets(p, host, d, slack) {
  const circles = [host, ...p.map(([x, y]) => [x, y, d])];
  const corners = circles.flatMap((a, i) => circles.slice(0, i).flatMap((b) => crossings(a, b)));
  const spots = [[host[0] + host[2], host[1]], ...p, ...corners];
  const inside = spots.filter((spot) => distance(spot, host) <= host[2] + 1e-12);
  const bits = (spot) => p.reduce((set, point) => 2n * set + BigInt(distance(spot, point) < d + slack), 0n);
  return [...new Set(inside.map(bits))];
}

/** The fewest (sense −1) or the most (sense 1) points that can be within d of a placement, by trying all unions. */
function countNear(p, q, d, sense) {
  const size = (set) => set.toString(2).replaceAll("0", "").length;
  const best = (sets) => {
    const kept = [];
    const ordered = [...new Set(sets)].map((set) => [size(set), set]).sort((a, b) => sense * (b[0] - a[0]));
    for (const [, set] of ordered)
      if (!kept.some((other) => (other | set) === (sense > 0 ? other : set))) kept.push(set);
    return kept;
  };
  const unite = (unions, host) =>
    best(best(nearSets(p, host, d, sense * 1e-11)).flatMap((set) => unions.map((union) => union | set)));
  return size(q.reduce(unite, [0n])[0]);
}

describe("both ends are those of brute force over the arrangement", () => {
  const pixels = (rows) => rows.map(([x, y, r]) => [Math.floor(6 * x), Math.floor(6 * y), r]);
  test.each([
    ["a ring", ring(60), [[0, 0, 0.5]], 6],
    ["a regular polygon whose center decides", ring(48, Math.PI / 24), [[0, 0, 0.5]], 33],
    ["copies but for rounding", ring(70, Math.PI / 5), [[0.1, 0, 0.5]], 20],
    ["one host", scatter(70, 1, 0), [[0.5, 0.5, 0.1]], 35],
    ["a host around all", scatter(50, 2, 0), [[0.5, 0.5, 0.8]], 10],
    ["two hosts", scatter(90, 3, 0), scatter(2, 4, 0.25), 30],
    ["equal hosts", scatter(45, 5, 0), list(2, () => [0.4, 0.5, 0.2]), 22],
    ["five hosts", scatter(36, 6, 0), scatter(5, 7, 0.15), 18],
    ["pixels", pixels(scatter(80, 8, 0)), pixels(scatter(3, 9, 1.5)), 25],
  ])("%s", async (_, p, q, outliers) => {
    const { min, max } = await solve(p, q, { outliers, ...unlimited });
    expect([min.exact, max.exact]).toEqual([true, true]);
    const kept = p.length - outliers;
    const [under, over] = [1 - 1e-7, 1 + 1e-7];
    expect(countNear(p, q, under * min.value, 1)).toBeLessThan(kept);
    expect(countNear(p, q, over * min.value, 1)).toBeGreaterThanOrEqual(kept);
    expect(countNear(p, q, under * max.value, -1)).toBeLessThan(kept);
    expect(countNear(p, q, over * max.value, -1)).toBeGreaterThanOrEqual(kept);
  });

  test.each([1, 2, 3, 4, 5, 6])("the maximum among eight hosts that overlap: seed %i", async (seed) => {
    const [p, q] = [scatter(26, seed, 0), scatter(8, seed + 50, 0.25)];
    const { max } = await solve(p, q, { outliers: 12, ...unlimited });
    expect(max.exact).toBe(true);
    expect(countNear(p, q, (1 + 1e-7) * max.value, -1)).toBeGreaterThanOrEqual(14);
  });
});

test("a thousand points around one host have both ends proven, and a core that forces the minimum", async () => {
  const [p, q] = [scatter(1000, 1, 0), [[0.5, 0.5, 0.1]]];
  const options = { outliers: 50, ...unlimited };
  const { min, max } = await solve(p, q, options);
  expect([min.exact, max.exact]).toEqual([true, true]);
  expect((await solve(pick(p, min.core.p), q, options)).min.value).toBeGreaterThanOrEqual(min.lowerBound);
  const limits = [min.value * (1 - 1e-8), max.value * (1 - 1e-8), max.value];
  const verdicts = await Promise.all(limits.map((d) => within(p, q, d, options)));
  expect(verdicts).toEqual(["never", "possibly", "always"]);
});

// From the rim, the k + 1 farthest of n points spread evenly around the center span an arc of k steps.
describe("a regular polygon around a disc has the maximum of the cosine rule", () => {
  const [count, outliers] = [16, 3];
  const half = (Math.PI * outliers) / count;
  const options = { outliers, ...unlimited };

  test("in three dimensions, however it is turned", async () => {
    const p = ring(count, (2 * Math.PI) / count).map(([x, y]) => [0.6 * x, y, 0.8 * x, 0]);
    const { max } = await solve(p, [[0, 0, 0, 0.5]], { ...options, space: "3d" });
    expect(max.exact).toBe(true);
    expect(max.value).toBeCloseTo(Math.sqrt(1.25 + Math.cos(half)), 9);
  });

  test.each(["sphere", "wgs84"])("around the pole of the space %s", async (space) => {
    const globe = globes[space];
    const p = list(count, (i) => [(360 * i) / count, 50, 0]);
    const { max } = await solve(p, [[0, 90, globe.distance([0, 90], [0, 70])]], { ...options, space });
    expect(max.exact).toBe(true);
    expect(max.value / globe.distance([180, 70], [(180 * half) / Math.PI, 50])).toBeCloseTo(1, 6);
  });
});

test("a cap that leaves out only the antipodes of the points keeps its point out of there", async () => {
  const p = list(12, (i) => [30 * i, -80, 0]);
  const { max } = await solve(p, [[0, -90, 150]], { space: "sphere", outliers: 2, ...unlimited });
  expect(max.exact).toBe(true);
  expect(max.value).toBeCloseTo(globes.sphere.distance([180, 60], [30, -80]), 7);
});

test("in three dimensions, points on a line tie along a whole circle, which few peaks settle", async () => {
  const search = vi.spyOn(nonplanarSpace("3d").peaks, "search");
  onTestFinished(() => search.mockRestore());
  const p = [1, -8, 4, 5, 2, -7, 0, -1].map((x) => [x, 0, 0, 0]);
  const { max } = await solve(p, [[0, 0, 0, 60]], { space: "3d", outliers: 5, ...unlimited });
  expect(max.exact).toBe(true);
  expect(search.mock.calls.length).toBeLessThan(500);
});

test("undirected, the larger direction is proven", async () => {
  const [p, q] = [scatter(200, 3, 0), scatter(12, 4, 0.1)];
  const options = { percentile: 80, ...unlimited };
  const [both, forward, backward] = await Promise.all([
    solve(p, q, { ...options, undirected: true }),
    solve(p, q, options),
    solve(q, p, options),
  ]);
  expect(both.max.exact).toBe(true);
  expect(both.max.value).toBeCloseTo(Math.max(forward.max.value, backward.max.value), 8);
});

test("points that differ only by rounding count as one site, so two such need no tiles", async () => {
  const span = vi.spyOn(tilings, "span");
  onTestFinished(() => span.mockRestore());
  const p = list(100, (i) => [(i % 2) + i * 1e-15, 0]);
  const { max } = await solve(p, [[0.5, 0, 0.3]], { percentile: 50, ...unlimited });
  expect(max.exact).toBe(true);
  expect(max.value).toBeCloseTo(Math.hypot(0.5, 0.3), 9);
  expect(span).not.toHaveBeenCalled();
});

test("hosts that all overlap are gathered in few spots", async () => {
  const [p, q] = [scatter(400, 1, 0), scatter(400, 2, 0.3)];
  const stop = new AbortController();
  // The search's first tile comes after the gathering.
  const real = tilings.cover;
  const cover = vi.spyOn(tilings, "cover").mockImplementation(function (host) {
    stop.abort();
    return real.call(this, host);
  });
  onTestFinished(() => cover.mockRestore());
  const { max } = await solve(p, q, { percentile: 90, stopSignal: stop.signal, ...unlimited });
  expect(max.value).toBeGreaterThan(0.15);
});
