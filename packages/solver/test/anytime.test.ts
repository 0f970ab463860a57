import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { expectPlacement } from "../../../test/support/checks";
import { solve, within } from "../src";

// Far too hard to prove, so a search of it ends only when it is told to.
const p = uniformDiscs(1, 600, 10);
const q = uniformDiscs(2, 60, 10, [1.5, 4.5]);

test("running out of time is a result, no worse than the approximation", async () => {
  const quick = await solve(p, q, { timeLimitMs: 0 });
  const { min } = await solve(p, q, { timeLimitMs: 50 });
  expect([min.exact, min.value <= quick.min.value, min.lowerBound >= quick.min.lowerBound]).toEqual([
    false,
    true,
    true,
  ]);
  expectPlacement(p, q, min);
});

test("the bounds only close, and timers run meanwhile", async () => {
  const quick = await solve(p, q, { timeLimitMs: 0 });
  const reports = [];
  let ticks = 0;
  const timer = setInterval(() => ticks++);
  const stop = new AbortController();
  const onProgress = (progress) => {
    if (reports.push(progress) === 3) stop.abort();
  };
  const { min } = await solve(p, q, { timeLimitMs: Infinity, stopSignal: stop.signal, onProgress });
  clearInterval(timer);
  expect([quick.min.method, min.method, min.exact]).toEqual(["separatedSet", "exactSearch", false]);
  expect(min.value - min.lowerBound).toBeLessThan(quick.min.value - quick.min.lowerBound);
  expectPlacement(p, q, min);
  expect(reports.map(({ value }) => value)).toEqual(reports.map(({ value }) => value).sort((a, b) => b - a));
  expect(reports.map(({ lowerBound }) => lowerBound)).toEqual(
    reports.map(({ lowerBound }) => lowerBound).sort((a, b) => a - b),
  );
  expect(reports.at(-1)).toMatchObject({ value: expect.closeTo(min.value, 12), lowerBound: min.lowerBound });
  expect(ticks).toBeGreaterThan(0);
});

test.each([false, true])("an abort rejects with its reason; undirected: %s", async (undirected) => {
  const reason = new Error("enough");
  await expect(solve(p, q, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const controller = new AbortController();
  setTimeout(() => controller.abort(reason), 100);
  await expect(solve(p, q, { undirected, timeLimitMs: Infinity, signal: controller.signal })).rejects.toBe(
    reason,
  );
});

test("a stop signal returns the best so far", async () => {
  const stopSignal = AbortSignal.timeout(200);
  const { min } = await solve(p, q, { undirected: true, timeLimitMs: Infinity, stopSignal });
  expect([min.exact, getEventListeners(stopSignal, "abort")]).toEqual([false, []]);
  expectPlacement(p, q, min, true);
});

test("a wide tolerance, or a clear threshold, ends the search", async () => {
  const { min } = await solve(p, q, { timeLimitMs: Infinity, tolerance: 0.25 });
  expect([min.exact, min.lowerBound >= 0.75 * min.value]).toEqual([true, true]);
  expect(await within(p, q, min.value, { timeLimitMs: Infinity })).toBe("possibly");
  expect(await within(p, q, 0.9 * min.lowerBound, { timeLimitMs: Infinity })).toBe("never");
  expect(await within(p, q, min.value, { timeLimitMs: 0 })).toBe("undecided");
});

test("without HiGHS the result says so and is still valid", async () => {
  const [few, hosts] = [uniformDiscs(1, 90, 10), uniformDiscs(2, 14, 10, [9, 9])];
  const proven = await solve(few, hosts, { timeLimitMs: Infinity });
  const { min } = await solve(few, hosts, { timeLimitMs: Infinity, highsUrl: "no-such-file.wasm" });
  expect([proven.min.warning, min.warning]).toEqual([
    undefined,
    expect.stringContaining("HiGHS could not be loaded"),
  ]);
  expect(min.lowerBound).toBeLessThanOrEqual(proven.min.value);
  expect([min.exact, min.value]).toEqual([true, expect.closeTo(proven.min.value, 8)]);
  expectPlacement(few, hosts, min);
});
