import { afterEach, describe, expect, test, vi } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { distance, rows } from "../../../test/support/brute-force";
import { slowClock } from "../../../test/support/clock";
import { exactKCenter } from "../src";

const points = uniformDiscs(1, 2000, 50);

afterEach(() => vi.restoreAllMocks());

describe.each([0, 100])("the start of k-center with %i outliers", (outliers) => {
  test("gives the centers that it has after a stop, and no bound", async () => {
    slowClock(100);
    const found = await exactKCenter(points, 200, { outliers, stopSignal: AbortSignal.abort() });
    const centers = rows(found.centers);
    expect(centers.length).toBeLessThan(200);
    expect([found.lowerBound, found.exact, found.outliers.length]).toEqual([0, false, outliers]);
    expect(found.warning).toContain("stopped while the first centers");
    const distances = points.map((point) => Math.min(...centers.map((center) => distance(point, center))));
    expect(found.radius).toBeCloseTo(distances.sort((a, b) => b - a)[outliers], 9);
  });

  test("is whole if it ends within the grace", async () => {
    slowClock(0);
    const found = await exactKCenter(points, 20, { outliers, stopSignal: AbortSignal.abort() });
    expect(found).toEqual(await exactKCenter(points, 20, { outliers, timeLimitMs: 0 }));
    expect(found.lowerBound).toBeGreaterThan(0);
  });

  test("lets timers run", async () => {
    slowClock(100);
    let ticks = 0;
    const timer = setInterval(() => ticks++);
    await exactKCenter(points, 200, { outliers, timeLimitMs: 0 });
    clearInterval(timer);
    expect(ticks).toBeGreaterThan(100);
  });
});

test("indexing uses up none of the grace", async () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  // Columns are read when indexing begins.
  const slow = {
    x: points.map(([x]) => x),
    get y() {
      now += 1000;
      return points.map(([, y]) => y);
    },
  };
  const { centers, warning } = await exactKCenter(slow, 10, { stopSignal: AbortSignal.abort() });
  expect([centers.x.length, warning]).toEqual([10, undefined]);
});

test("the caller may change planar points as soon as the call has returned its promise", async () => {
  const columns = { x: Float64Array.of(0, 6), y: Float64Array.of(0, 0) };
  const promise = exactKCenter(columns, 1);
  columns.x[1] = 100;
  expect((await promise).radius).toBe(3);
});
