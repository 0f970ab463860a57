// HiGHS only suggests weights and shares. Whatever it does, the bounds must hold.
import { expect, test, vi } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { pick } from "../../../test/support/brute-force";
import { coverDiscs } from "../src";

const fault = vi.hoisted(() => ({ change: undefined, calls: 0 }));

vi.mock("highs", async (importOriginal) => {
  const { default: load } = await importOriginal();
  const loadFaulty = async (options) => {
    const highs = await load(options);
    const createModel = (data) => {
      const model = highs.createModel(data);
      fault.change?.(model);
      fault.calls++;
      return model;
    };
    return { constants: highs.constants, infinity: highs.infinity, createModel };
  };
  return { default: loadFaulty };
});

const [targets, hosts] = [uniformDiscs(3, 90, 10), uniformDiscs(4, 14, 10, [9, 9])];

function coverWith(change, options) {
  Object.assign(fault, { change, calls: 0 });
  return coverDiscs(targets, hosts, { timeLimitMs: Infinity, ...options });
}

const sound = await coverWith(undefined);

function reversingDuals(model) {
  const getSolution = model.getSolution.bind(model);
  model.getSolution = () => ({ ...getSolution(), rowDual: getSolution().rowDual.slice().reverse() });
}

function crashing(model) {
  model.run = () => {
    throw new Error("out of memory");
  };
}

test.each([
  ["gives wrong duals", reversingDuals, undefined],
  ["gives no solution", (model) => Object.assign(model, { run: () => ({ modelStatus: -1 }) }), undefined],
  ["crashes", crashing, expect.stringMatching(/^HiGHS failed.*out of memory$/)],
])("the same minimum is proven if HiGHS %s", async (_, change, warning) => {
  const cover = await coverWith(change);
  expect(fault.calls).toBeGreaterThan(0);
  expect([cover.exact, cover.value, cover.warning]).toEqual([true, expect.closeTo(sound.value, 8), warning]);
  expect(cover.lowerBound).toBeLessThanOrEqual(sound.value);
});

test("a crash refutes nothing: stopped right after it, the core still forces the bound", async () => {
  const stop = new AbortController();
  const run = () => {
    stop.abort();
    throw new Error("out of memory");
  };
  const { lowerBound, core } = await coverWith((model) => Object.assign(model, { run }), {
    stopSignal: stop.signal,
  });
  fault.change = undefined;
  expect(stop.signal.aborted).toBe(true);
  expect((await coverDiscs(pick(targets, core.targets), hosts)).value).toBeGreaterThanOrEqual(lowerBound);
});
