import { exactKCenter } from "@discgeom/disc-cover";
import { seededRandom } from "@discgeom/geom-primitives";
import { describe, expect, test, vi } from "vitest";
import { distance, pick, rows } from "../../../test/support/brute-force";
import { slowClock } from "../../../test/support/clock";
import { solve, within } from "../src";
import { Lead } from "../src/outliers/lead";

/** Synthetic discs in a square, about one to a unit of area. */
function scatter(count, seed, radius, side = Math.sqrt(count)) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => [side * random(), side * random(), radius * random()]);
}

const line = (count) => Array.from({ length: count }, (_, i) => [i + 1, 0]);
const origin = [[0, 0]];
const nearest = (from, to) =>
  from.map((a) => to.reduce((least, b) => Math.min(least, distance(a, b)), Infinity));
const ranked = (from, to, k) => nearest(from, to).sort((a, b) => b - a)[k];

describe("options", () => {
  test.each([
    [7, 100, 7],
    [95, 20, 19],
    [95, 19, 19],
    [95, 21, 20],
    [99.9, 1000, 999],
    [1.1, 3000, 33],
    [64.4, 250, 161],
    [1e-320, 5, 1],
    [100, 5, 5],
  ])("the percentile %d of %i points is rank %i", async (percentile, count, rank) => {
    const { nominal } = await solve(line(count), origin, { percentile });
    expect([nominal.value, nominal.outliers.p.length]).toEqual([rank, count - rank]);
  });

  test("no outliers is the plain result", async () => {
    const [p, q] = [scatter(40, 1, 0.3), scatter(30, 2, 1)];
    const plain = await solve(p, q);
    for (const end of ["nominal", "min", "max"]) expect(plain[end].outliers).toEqual({ p: [], q: [] });
    for (const options of [{ outliers: 0 }, { percentile: 100 }, { percentile: 99 }])
      expect(await solve(p, q, options)).toEqual(plain);
  });

  test.each([
    [{ percentile: 0 }, "INVALID_OPTION", "percentile"],
    [{ percentile: 100.5 }, "INVALID_OPTION", "percentile"],
    [{ percentile: Number.NaN }, "INVALID_OPTION", "percentile"],
    [{ percentile: "95" }, "INVALID_OPTION", "percentile"],
    [{ outliers: -1 }, "INVALID_OPTION", "outliers"],
    [{ outliers: 0.5 }, "INVALID_OPTION", "outliers"],
    [{ outliers: 0, percentile: 100 }, "INVALID_OPTION", "only one"],
    [{ outliers: 3 }, "OUT_OF_RANGE", "leaves no point"],
  ])("%o is refused", async (options, code, words) => {
    const error = { code, message: expect.stringContaining(words) };
    await expect(solve(line(3), origin, options)).rejects.toMatchObject(error);
    await expect(within(line(3), origin, 1, options)).rejects.toMatchObject(error);
    await expect(exactKCenter(line(3), 1, options)).rejects.toMatchObject(error);
  });

  test("an undirected count must leave a point of Q too, and the paper's methods take none", async () => {
    await expect(solve(line(3), origin, { outliers: 1, undirected: true })).rejects.toMatchObject({
      details: { set: "Q", limit: 0 },
    });
    await expect(solve(line(3), origin, { percentile: 99, method: "placeTogether" })).rejects.toThrow(
      "cannot leave points out",
    );
  });
});

describe("proofs", () => {
  test.each([false, true])("the core alone forces the bound; undirected: %s", async (undirected) => {
    const [p, q] = [scatter(200, 3, 0.1), scatter(150, 4, 0.8, Math.sqrt(200))];
    const options = { outliers: 12, undirected, timeLimitMs: Infinity };
    const { min } = await solve(p, q, options);
    expect(min.exact).toBe(true);
    expect(min.core.p.length).toBeLessThan(100);
    const alone = await solve(pick(p, min.core.p), pick(q, min.core.q), options);
    expect(alone.min.value).toBeGreaterThanOrEqual(min.lowerBound);
  });

  test("copies far apart, each with its share of the outliers, have the range of one", async () => {
    const [p, q] = [scatter(40, 5, 0), scatter(25, 6, 1, Math.sqrt(40))];
    const copies = (discs) =>
      Array.from({ length: 520 }, (_, k) =>
        discs.map(([x, y, r]) => [x + 64 * (k % 23), y + 64 * Math.floor(k / 23), r]),
      ).flat();
    const one = await solve(p, q, { outliers: 3 });
    const all = await solve(copies(p), copies(q), { outliers: 3 * 520, timeLimitMs: Infinity });
    expect([all.min.exact, all.max.exact]).toEqual([true, true]);
    for (const end of ["nominal", "min", "max"]) expect(all[end].value).toBeCloseTo(one[end].value, 8);
  }, 120_000);

  test.each([1, 2])(
    "a crowd of copies of each point keeps the optimum between its bounds: seed %i",
    async (seed) => {
      const [p, q] = [scatter(14, seed, 0.2), scatter(3, seed + 10, 4, 4).map(([x, y, r]) => [x, y, 2 + r])];
      const { min, max } = await solve(p, q, { outliers: 2 });
      const crowd = p.flatMap((disc) => Array(30).fill(disc));
      const stop = new AbortController();
      const onProgress = ({ lowerBound, value }) => lowerBound > 0.9 * value && stop.abort();
      const options = { outliers: 60, onProgress, stopSignal: stop.signal, timeLimitMs: Infinity };
      const many = await solve(crowd, q, options);
      expect(many.min.lowerBound).toBeLessThanOrEqual(min.value);
      expect(many.min.value).toBeGreaterThanOrEqual(min.lowerBound);
      expect(many.max.upperBound).toBeGreaterThanOrEqual(max.value);
    },
  );

  test("a stray at a huge distance blurs neither end", async () => {
    const [p, q] = [scatter(30, 7, 0), scatter(12, 8, 1, 5)];
    const near = await solve(p, q, { outliers: 2 });
    const far = await solve([...p, [1e13, 0, 0]], q, { outliers: 3 });
    expect([far.min.exact, far.max.exact]).toEqual([true, true]);
    for (const end of ["min", "max"]) expect(far[end].value).toBeCloseTo(near[end].value, 8);
  });

  test.each([0, 1])("nor does one that a host of radius %d serves there", async (radius) => {
    // Hosts this large compete for targets, so the bound comes from the search.
    const [p, q] = [scatter(30, 7, 0), scatter(6, 8, 6, 5)];
    const near = await solve(p, q, { outliers: 2 });
    const far = await solve([...p, [1e9, 0, 0]], [...q, [1e9, 0.5 * radius, radius]], { outliers: 2 });
    expect([far.min.exact, far.max.exact]).toEqual([true, true]);
    for (const bound of ["value", "lowerBound"]) expect(far.min[bound]).toBeCloseTo(near.min.value, 8);
  });

  test("k-center leaves out the strays among many points", async () => {
    const ring = (x) => Array.from({ length: 300 }, (_, i) => [x + Math.cos(i), Math.sin(i)]);
    const points = [[50, 50], ...ring(0), [-70, 3], ...ring(10), [5, 90]];
    const { radius, exact, outliers } = await exactKCenter(points, 2, { outliers: 3, timeLimitMs: Infinity });
    expect([exact, outliers]).toEqual([true, [0, 301, 602]]);
    expect(radius).toBeCloseTo(1, 8);
  });

  test("within says always only from the upper bound", async () => {
    const [p, q] = [scatter(60, 9, 1), scatter(60, 10, 1)];
    const options = { percentile: 70, timeLimitMs: Infinity };
    const { max } = await solve(p, q, options);
    expect(max.exact).toBe(false);
    const verdicts = [0.999 * max.value, (max.value + max.upperBound) / 2, 1.001 * max.upperBound].map((d) =>
      within(p, q, d, options),
    );
    expect(await Promise.all(verdicts)).toEqual(["possibly", "undecided", "always"]);
  });
});

test("against precise points both ends are exact with no search", async () => {
  // The wide discs lie between two sites, so they have great Lipschitz bounds and low peaks.
  const q = [
    [0, 0],
    [100, 0],
    [104, 0],
  ];
  const wide = Array.from({ length: 140 }, () => [102, 0, 1]);
  const p = [...wide, [-2, 0, 0.5], [-9, 0, 0]];
  const { min, max } = await solve(p, q, { outliers: 1, timeLimitMs: 0 });
  expect([min.exact, max.exact, min.value, max.value]).toEqual([true, true, 1.5, 2.5]);
});

test("a stopped call has bounds on the maximum before any peak is found", async () => {
  const [p, q] = [scatter(50, 14, 2), scatter(50, 15, 0)];
  const { max } = await solve(p, q, { outliers: 5 });
  const stopped = (await solve(p, q, { outliers: 5, stopSignal: AbortSignal.abort() })).max;
  expect([max.exact, stopped.exact]).toEqual([true, false]);
  expect(stopped.value).toBeLessThan(max.value);
  expect(stopped.upperBound).toBeGreaterThan(max.value);
});

describe("a search that is cut short", () => {
  const [p, q] = [scatter(600, 11, 0.2), scatter(40, 12, 8, 24)];
  const options = { outliers: 60, timeLimitMs: Infinity };

  test.each([0, 100])("after %i ms has bounds, and values of its placements", async (timeLimitMs) => {
    const { min, max } = await solve(p, q, { ...options, timeLimitMs });
    expect(min.exact).toBe(false);
    expect(min.lowerBound).toBeLessThan(min.value);
    for (const { value, placement } of [min, max])
      expect(ranked(rows(placement.p), rows(placement.q), 60)).toBeCloseTo(value, 12);
  });

  test("reports bounds that only close, and stops on a signal", async () => {
    const stop = new AbortController();
    const seen = [];
    const onProgress = (progress) => seen.push(progress) === 3 && stop.abort();
    const { min } = await solve(p, q, { ...options, onProgress, stopSignal: stop.signal });
    for (const [k, { lowerBound, value }] of seen.slice(1).entries()) {
      expect(lowerBound).toBeGreaterThanOrEqual(seen[k].lowerBound);
      expect(value).toBeLessThanOrEqual(seen[k].value);
    }
    expect(min.value).toBeCloseTo(seen.at(-1).value, 12);
  });

  test("rejects on an abort, or if a callback throws", async () => {
    const abort = new AbortController();
    const onProgress = () => abort.abort(new Error("enough"));
    await expect(solve(p, q, { ...options, onProgress, signal: abort.signal })).rejects.toThrow("enough");
    const fail = () => {
      throw new Error("broken");
    };
    await expect(solve(p, q, { ...options, onProgress: fail })).rejects.toThrow("broken");
  });
});

describe("on a clock so slow that every step is long", () => {
  const [p, q] = [scatter(3000, 1, 0.1), scatter(3000, 2, 0.4)];

  test("timers run within each pass over the discs", async () => {
    slowClock(100);
    const ticks = {};
    let stage = "";
    const timer = setInterval(() => (ticks[stage] = (ticks[stage] ?? 0) + 1));
    await solve(p, q, { percentile: 95, timeLimitMs: 0, onStage: (begun) => (stage = begun) });
    clearInterval(timer);
    for (const name of ["centers", "maximum", "minimum", "check"])
      expect(ticks[name], name).toBeGreaterThan(9);
  });

  test.each([
    ["maximum", false],
    ["minimum", true],
    ["check", false],
  ])(
    "a stop in the stage %s gives the centers, and bounds around both ends; undirected: %s",
    async (stage, undirected) => {
      const options = { outliers: 20, undirected, timeLimitMs: 0 };
      const full = await solve(q, p, options);
      slowClock(100);
      const stop = new AbortController();
      const onStage = (begun) => begun === stage && stop.abort();
      const { nominal, min, max } = await solve(q, p, { ...options, onStage, stopSignal: stop.signal });
      vi.restoreAllMocks();
      expect([min.value, max.value, min.exact, max.exact]).toEqual([
        nominal.value,
        nominal.value,
        false,
        false,
      ]);
      expect(max.upperBound).toBeGreaterThanOrEqual(full.max.value);
      expect(min.lowerBound).toBeGreaterThan(0);
      const alone = await solve(pick(q, min.core.p), pick(p, min.core.q), options);
      expect(Math.min(full.min.value, alone.min.value)).toBeGreaterThanOrEqual(min.lowerBound);
    },
  );

  test("a stop during the search keeps what it has found", async () => {
    const stop = new AbortController();
    const values = [];
    const onProgress = ({ value }) => {
      values.push(value);
      if (value === values[0] || stop.signal.aborted) return;
      slowClock(100);
      stop.abort();
    };
    const options = { outliers: 60, timeLimitMs: Infinity, onProgress, stopSignal: stop.signal };
    const { nominal, min, max } = await solve(scatter(600, 11, 0.2), scatter(40, 12, 8, 24), options);
    vi.restoreAllMocks();
    expect(min.value).toBeCloseTo(values.at(-1), 12);
    expect(max.value).toBeGreaterThan(nominal.value);
  });
});

describe("the minimum's lead over the maximum", () => {
  const sets = (size) => ({ p: { size }, q: { size } });
  const hasEnded = ({ ended }) =>
    Promise.race([ended.then(() => true), new Promise((resolve) => setTimeout(resolve, 20, false))]);

  test("lasts until its value improves, and passes progress on", async () => {
    const seen = [];
    const lead = new Lead(sets(1e6), { onProgress: ({ value }) => seen.push(value) });
    for (const lowerBound of [1, 2]) lead.onProgress({ lowerBound, value: 5 });
    expect(await hasEnded(lead)).toBe(false);
    lead.onProgress({ lowerBound: 2, value: 4 });
    expect([await hasEnded(lead), seen]).toEqual([true, [5, 5, 4]]);
  });

  test("ends before the time does, and small input has none", async () => {
    expect(await hasEnded(new Lead(sets(1e6), { timeLimitMs: 20 }))).toBe(true);
    expect(await hasEnded(new Lead(sets(1000), {}))).toBe(true);
  });
});

describe("ranks of large sets", () => {
  test("are right where the sample misleads", async () => {
    // In spatial order every fourth point is sampled, and just those are far.
    const p = Array.from({ length: 8192 }, (_, i) => [i, 0]);
    const q = p.map(([x]) => [x, x % 4 === 0 ? 0.5 + x / 1e5 : x / 1e5]);
    const { nominal } = await solve(p, q, { outliers: 3000, timeLimitMs: 0 });
    expect(nominal.value).toBeCloseTo(q.map(([, y]) => y).sort((a, b) => b - a)[3000], 12);
  });

  test.each([
    [3, true],
    [100, true],
    [101, false],
    [5000, false],
  ])("%i strays in 10,000 points decide: %s", async (strays, expected) => {
    const p = Array.from({ length: 10_000 }, (_, i) => [i < strays ? 2.5 : 1, i / 1e6]);
    expect((await solve(p, origin, { detectStrays: true })).dominatedByStrays).toBe(expected);
  });
});
