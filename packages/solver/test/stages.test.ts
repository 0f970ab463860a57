import { afterEach, describe, expect, test, vi } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { expectPlacement } from "../../../test/support/checks";
import { slowClock } from "../../../test/support/clock";
import { solve, within } from "../src";

const p = uniformDiscs(1, 3000, 55, [0, 0.3]);
const q = uniformDiscs(2, 3000, 55, [0.5, 1.5]);
// The approximation leaves a gap here, so every stage runs.
const crowded = [uniformDiscs(1, 600, 10), uniformDiscs(2, 60, 10, [1.5, 4.5])];
const spaces = ["plane", "sphere", "wgs84", "3d"];
const columns = (rows, space) => {
  const column = (k) => Float64Array.from(rows, (row) => (Array.isArray(row) ? row[k] : row["xyr"[k]]));
  const r = column(2).map((radius) => radius * (space === "wgs84" ? 1e5 : 1));
  return { x: column(0), y: column(1), r, ...(space === "3d" && { z: column(0).reverse() }) };
};

afterEach(() => vi.restoreAllMocks());

/** Options that fire a signal as a stage begins, and the stages that began. */
function fireAt(stage, name) {
  const controller = new AbortController();
  const stages = [];
  const onStage = (begun) => {
    stages.push(begun);
    if (begun === stage) controller.abort(new Error(`at ${stage}`));
  };
  return { stages, options: { onStage, [name]: controller.signal } };
}

test("the stages come in their order", async () => {
  const { stages, options } = fireAt("none", "signal");
  await solve(...crowded, { timeLimitMs: 10, ...options });
  expect(stages).toEqual(["index", "centers", "maximum", "minimum", "search", "check"]);
});

test.each(["index", "centers", "maximum", "minimum", "search", "check"])(
  "an abort in the stage %s rejects before the next begins",
  async (stage) => {
    const { stages, options } = fireAt(stage, "signal");
    await expect(solve(...crowded, { timeLimitMs: 10, ...options })).rejects.toThrow(`at ${stage}`);
    expect(stages.at(-1)).toBe(stage);
  },
);

describe.each(spaces)("in the space %s", (space) => {
  const sets = () => [columns(p, space), columns(q, space)];

  test("timers run within each pass over the discs", async () => {
    slowClock(100);
    const ticks = {};
    let stage = "";
    const timer = setInterval(() => (ticks[stage] = (ticks[stage] ?? 0) + 1));
    await solve(...sets(), { space, timeLimitMs: 0, onStage: (begun) => (stage = begun) });
    clearInterval(timer);
    for (const name of ["centers", "maximum", "minimum", "check"])
      expect(ticks[name], name).toBeGreaterThan(3);
  });

  test("the caller may change the input as soon as the call has returned its promise", async () => {
    const options = { space, timeLimitMs: 0 };
    const expected = await solve(...sets(), options);
    slowClock(100);
    const input = sets();
    const promise = solve(...input, options);
    for (const set of input) for (const column of Object.values(set)) column.fill(1);
    expect(await promise).toEqual(expected);
  });

  test.each([false, true])(
    "a stop in a slow maximum gives bounds around both ends; undirected: %s",
    async (undirected) => {
      const full = await solve(...sets(), { space, undirected, timeLimitMs: 0 });
      slowClock(100);
      const { options } = fireAt("maximum", "stopSignal");
      const { nominal, min, max, warnings } = await solve(...sets(), { space, undirected, ...options });
      expect([min.value, max.value, min.exact, max.exact]).toEqual([
        nominal.value,
        nominal.value,
        false,
        false,
      ]);
      expect(max.upperBound).toBeGreaterThanOrEqual(full.max.value);
      expect(min.lowerBound).toBeGreaterThan(0);
      expect(min.lowerBound).toBeLessThanOrEqual(full.min.value);
      expect(warnings).toEqual([expect.stringContaining("stopped before the maximum")]);
    },
  );
});

test.each([false, true])(
  "a stop in a slow approximation keeps the maximum; undirected: %s",
  async (undirected) => {
    const full = await solve(q, p, { undirected, timeLimitMs: 0 });
    slowClock(100);
    const { min, max, warnings } = await solve(q, p, {
      undirected,
      ...fireAt("minimum", "stopSignal").options,
    });
    vi.restoreAllMocks();
    expect([max, warnings, min.method]).toEqual([full.max, [], "centerPoints"]);
    expectPlacement(q, p, min, undirected);
    const core = await solve(
      min.core.p.map((i) => q[i]),
      min.core.q.map((j) => p[j]),
      { undirected },
    );
    expect(core.min.value).toBeGreaterThanOrEqual(min.lowerBound);
  },
);

test("the bound of a stopped maximum allows for both radii", async () => {
  slowClock(1000);
  const { max } = await solve([[0, 0, 1]], [[5, 0, 2]], { stopSignal: AbortSignal.abort() });
  expect([max.value, max.exact]).toEqual([5, false]);
  expect(max.upperBound).toBeGreaterThanOrEqual(8);
});

test("stages that end within the grace give what they would without a stop", async () => {
  slowClock(0);
  expect(await solve(p, q, { stopSignal: AbortSignal.abort() })).toEqual(
    await solve(p, q, { timeLimitMs: 0 }),
  );
});

test("a stopped verdict claims only what the wide bounds prove", async () => {
  slowClock(1000);
  const options = { stopSignal: AbortSignal.abort(), onWarning: () => {} };
  const verdicts = [];
  for (const d of [1, 3, 6, 9]) verdicts.push(await within([[0, 0, 1]], [[5, 0, 2]], d, options));
  expect(verdicts).toEqual(["never", "undecided", "undecided", "always"]);
});
