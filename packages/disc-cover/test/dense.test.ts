// The methods for dense input join the search only where it is slow, which on small input it never is. So most of
// these tests run them alone.
import { maximalCells } from "@discgeom/disc-arrangement";
import { seededRandom } from "@discgeom/geom-primitives";
import { inputPositions, pairOf, plane, runToEnd, serveFromCenters } from "@discgeom/spaces/internal";
import { nonplanarSpace } from "@discgeom/spaces/internal/nonplanar";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDiscs, overestimatedOffsets, uniformDiscs } from "../../../test/support/arbitraries";
import { exhaustiveMinimum, pick, plainHausdorff, rows } from "../../../test/support/brute-force";
import { containsExactly, ulp } from "../../../test/support/exact";
import { coverDiscs } from "../src";
import { CellTable } from "../src/dense/cell-table";
import { outweighs } from "../src/dense/certificate";
import { guideByWeights } from "../src/dense/guide";
import { Placement } from "../src/dense/placement";
import { repair } from "../src/dense/repair";
import { confinedSupply, pooledSupply } from "../src/dense/supply";
import { Weigher } from "../src/dense/weigher";
import { WeightBound } from "../src/dense/weight-bound";
import { Bounds } from "../src/search/bounds";

const instanceOf = (targets, hosts, space = plane) =>
  pairOf(space, ...runToEnd(space.metric.read(targets, hosts)));

const circle = (count, radius) =>
  Array.from({ length: count }, (_, i) =>
    [Math.cos, Math.sin].map((f) => radius * f((2 * Math.PI * i) / count)),
  );

/** Runs a method from the hosts' centers and no bound. */
function run(instance, create, rounds, { threshold, lowerBound = 0 } = {}) {
  const start = {
    best: runToEnd(serveFromCenters(instance)),
    bound: { value: lowerBound, targets: [], hosts: [] },
  };
  const bounds = new Bounds(instance, { tolerance: 1e-9, threshold }, start, () => {});
  const method = create(bounds);
  for (let left = rounds; left > 0 && !method.isDone && !bounds.isSettled(); left--) runToEnd(method.round());
  return bounds;
}

const weigh = (instance, supplier, rounds, options) =>
  run(instance, (bounds) => new WeightBound(instance, bounds, supplier), rounds, options);

describe.each([
  ["pooled", pooledSupply],
  ["confined", confinedSupply],
])("the bound by weights with %s hosts", (_, supplier) => {
  test("is at most the exhaustive minimum of its core", () => {
    let raised = 0;
    fc.assert(
      fc.property(anyDiscs(6), anyDiscs(3), (targets, hosts) => {
        const instance = instanceOf(targets, hosts);
        const { bound } = weigh(instance, supplier, 25);
        if (bound.value === 0) return;
        raised++;
        const core = pick(targets, inputPositions(instance.targets, bound.targets));
        expect(bound.value).toBeLessThanOrEqual(exhaustiveMinimum(core, hosts) + 1e-10);
      }),
      { numRuns: 100 },
    );
    expect(raised).toBeGreaterThan(20);
  });

  // Some point must serve 101 of the 701, and so half the chord of 100 steps. On the sphere that is an arc.
  const half = Math.sin((100 * Math.PI) / 701);
  const degree = Math.PI / 180;
  test.each([
    ["plane", circle(701, 1), [0, 0, 1], half],
    ["3d", circle(701, 1).map(([x, y]) => ({ x, y: 0.6 * y, z: 0.8 * y })), { x: 0, y: 0, z: 0, r: 1 }, half],
    [
      "sphere",
      Array.from({ length: 701 }, (_, i) => [(360 * i) / 701, 89]),
      [0, 90, 1],
      Math.asin(Math.sin(degree) * half) / degree,
    ],
  ])("nears the minimum of a circle against 7 from below: %s", (name, targets, host, least) => {
    const space = name === "plane" ? plane : nonplanarSpace(name);
    const { lowerBound } = weigh(instanceOf(targets, Array(7).fill(host), space), supplier, 8);
    expect(lowerBound).toBeLessThanOrEqual(least);
    expect(lowerBound).toBeGreaterThan(0.85 * least);
  });

  test("refutes no guess that only rounding puts under the minimum", () => {
    for (const [x, y, length] of overestimatedOffsets(10)) {
      const instance = instanceOf([[0, 0]], [[x, y, length - 1]]);
      expect(
        runToEnd(supplier(instance, new CellTable(instance, instance.targets, 1 - 0.75 * ulp(length)))).teams,
      ).toMatchObject([{ size: 1 }]);
    }
    // The gap is exactly twice the guess, and a radius of 2²⁰ plus the guess rounds down.
    const guess = 0.25 + 2 ** -40;
    const pair = [
      [-(2 ** 20) - 0.25, 0, 2 ** 20],
      [guess + 2 ** -40, 0, 0],
    ];
    const instance = instanceOf(pair, [[0, 0, 5]]);
    const isRefuted = (at) => {
      const table = new CellTable(instance, instance.targets, at);
      return outweighs(Float64Array.of(1, 1), table, runToEnd(supplier(instance, table)));
    };
    expect([isRefuted(guess), isRefuted(guess - 1e-6)]).toEqual([false, true]);
  });
});

test("hosts that cannot reach the best spots raise the bound", () => {
  const instance = instanceOf(circle(700, 1), Array(7).fill([0, 0, 0.3]));
  const least = Math.sqrt(1.09 - 0.6 * Math.cos((99 * Math.PI) / 700));
  const { lowerBound } = weigh(instance, confinedSupply, 15, { lowerBound: 0.7 });
  expect(lowerBound).toBeLessThanOrEqual(least);
  expect(lowerBound).toBeGreaterThan(0.98 * least);
});

test("large hosts count only where they reach, but for every cell that they can serve part of", () => {
  // A row of 200 needs 10 points at 9.5, which are there only if the hosts on the left can serve their last 20.
  const targets = [...Array.from({ length: 200 }, (_, i) => [i, 0]), [5000, 0]];
  const hosts = [...Array(9).fill([80, 0, 90]), [289.5, 0, 100], ...Array(30).fill([5000, 0, 90])];
  const instance = instanceOf(targets, hosts);
  expect(weigh(instance, pooledSupply, 30).lowerBound).toBeLessThan(3);
  const { lowerBound } = weigh(instance, confinedSupply, 30);
  expect(lowerBound).toBeLessThanOrEqual(9.5);
  expect(lowerBound).toBeGreaterThan(8);
});

test("every spot of a host is within a cell that it may take", () => {
  const random = seededRandom(1);
  const instance = instanceOf(uniformDiscs(1, 500, 30, [0, 1]), uniformDiscs(2, 40, 30, [1, 9]));
  const table = new CellTable(instance, instance.targets, 0.8);
  const [p, q] = [instance.targets.discs, instance.hosts.discs];
  for (let host = 0; host < 40; host++) {
    const alone = { ...instance, hosts: plane.metric.index(plane.metric.select(q, [host])) };
    const own = new CellTable(alone, alone.targets, 0.8);
    const { patchOf, teams } = runToEnd(confinedSupply(alone, own));
    const cells = [...patchOf.keys()].filter((cell) => teams[0].patches.includes(patchOf[cell]));
    for (let trial = 0; trial < 20; trial++) {
      const angle = 7 * random();
      const [x, y] = [q.x[host] + q.r[host] * Math.cos(angle), q.y[host] + q.r[host] * Math.sin(angle)];
      const served = [...p.r.keys()].filter(
        (i) => Math.hypot(p.x[i] - x, p.y[i] - y) - p.r[i] < table.growth - 1e-9,
      );
      expect(cells.some((cell) => served.every((row) => own.rowsOf(cell).includes(row)))).toBe(true);
    }
  }
});

test("listing in blocks misses no maximal cell", () => {
  const instance = instanceOf(uniformDiscs(3, 3000, 50, [0, 0.5]), [[0, 0, 100]]);
  const table = new CellTable(instance, instance.targets, 1);
  expect([...table.listAnywhere()].length).toBeGreaterThan(1);
  const listed = new Set(
    Array.from({ length: table.size }, (_, cell) => table.rowsOf(cell).slice().sort().join()),
  );
  const { x, y, r } = instance.targets.discs;
  const whole = maximalCells({ x, y, r: r.map((radius) => radius + table.growth) });
  expect(whole.filter(({ discs }) => !listed.has(discs.join()))).toEqual([]);
});

test.each([
  [0, 1.2],
  [0, 2],
  [0.3, 1.5],
])("weights settle on a grid with jitter %d, at %d", (jitter, guess) => {
  const random = seededRandom(1);
  const grid = Array.from({ length: 576 }, (_, i) =>
    [i % 24, Math.floor(i / 24)].map((v) => v + jitter * random()),
  );
  const instance = instanceOf(grid, Array(40).fill([12, 12, 50]));
  const table = new CellTable(instance, instance.targets, guess);
  const weigher = new Weigher(
    table,
    runToEnd(pooledSupply(instance, table)),
    new Float64Array(576).fill(0.07),
  );
  const { ratio } = runToEnd(weigher.improve(12));
  // By duality, the best weights need as many hosts as the least fractional cover has cells.
  const shares = Array.from({ length: table.size }, (_, cell) => weigher.share(cell));
  expect((40 * ratio) / shares.reduce((a, b) => a + b)).toBeCloseTo(1, 1.7);
});

test("the rounding of sums is no proof", () => {
  // One cell holds all three rows, but adds them up in an order that comes out lighter.
  const table = { size: 1, starts: [0, 3], entries: [2, 1, 0] };
  const supply = { patchOf: [0], owners: [-1], teams: [{ size: 1, patches: [0] }] };
  expect(outweighs([0.1, 0.2, 0.3], table, supply)).toBe(false);
  expect(outweighs([0.1, 0.2, 0.3, 1e-6], table, supply)).toBe(true);
});

describe("the search for placements", () => {
  function place(targets, hosts, lowerBound, rounds) {
    const instance = instanceOf(targets, hosts);
    const { best } = run(instance, (bounds) => new Placement(instance, bounds, seededRandom(0)), rounds, {
      lowerBound,
    });
    const points = rows(plane.placer.toInput(instance.hosts, best.points));
    expect(points.every((point, j) => containsExactly(hosts[j], point))).toBe(true);
    expect(plainHausdorff(targets, points)).toBeCloseTo(best.value, 12);
    return best.value;
  }

  test("pairs up a whole track, with no host to spare and a shift of hosts all along it", () => {
    const turn = (j) => (2 * Math.PI * j) / 300 + 0.15 * Math.sin((2 * Math.PI * j) / 300);
    const hosts = Array.from({ length: 300 }, (_, j) => [10 * Math.cos(turn(j)), 10 * Math.sin(turn(j)), 2]);
    const least = 10 * Math.sin(Math.PI / 600);
    expect(place(circle(600, 10), hosts, 0.99 * least, 1)).toBeCloseTo(least, 9);
  });

  test("closes the holes that points leave between the targets of a sample", () => {
    // Ten points serve a row of 200 within 9.5. These are 3 out of step.
    const row = Array.from({ length: 200 }, (_, i) => [i, 0]);
    const instance = instanceOf(
      row,
      Array.from({ length: 10 }, (_, j) => [20 * j + 12.5, 0, 8]),
    );
    const bounds = run(instance, () => ({}), 0);
    expect(bounds.value).toBe(12.5);
    expect(runToEnd(repair(instance, bounds.best.points, 12, bounds, seededRandom(0)))).toBe("stalled");
    expect(bounds.value).toBeCloseTo(9.5, 9);
  });

  test("is guided to the cells that a tight cover needs, and not at all where hosts are plenty", () => {
    // Three points serve a row of nine within 1 in one way only.
    const instance = instanceOf(
      Array.from({ length: 9 }, (_, i) => [i, 0]),
      [[0, 0, 20]],
    );
    const table = new CellTable(instance, instance.targets, 1);
    runToEnd(table.listAnywhere());
    expect(runToEnd(guideByWeights(table, 9, 0.05))).toBeUndefined();
    const { starts, entries } = runToEnd(guideByWeights(table, 3, 0.05)).candidates;
    const { x } = instance.targets.discs;
    for (let row = 0; row < 9; row++) {
      const cells = entries.subarray(starts[row], starts[row + 1]);
      const firsts = Array.from(cells, (cell) => Math.min(...Array.from(table.rowsOf(cell), (i) => x[i])));
      expect(firsts).toContain(x[row] - (x[row] % 3));
    }
  });

  test("keeps to hosts that hold none of the best spots", () => {
    const [targets, hosts] = [uniformDiscs(5, 200, 10), uniformDiscs(6, 30, 10, [0, 1])];
    const centers = hosts.map(([x, y]) => [x, y]);
    expect(place(targets, hosts, 0, 6)).toBeLessThan(plainHausdorff(targets, centers));
  });
});

test("dense input comes within 25%, and the same way each time", async () => {
  const [targets, hosts] = [uniformDiscs(7, 2000, 20), uniformDiscs(8, 150, 20, [4, 8])];
  const cover = () => coverDiscs(targets, hosts, { tolerance: 0.2, timeLimitMs: Infinity });
  const first = await cover();
  expect(first.value).toBeLessThan(1.25 * first.lowerBound);
  expect(first.core.targets.length).toBeGreaterThan(hosts.length);
  expect(await cover()).toEqual(first);
});
