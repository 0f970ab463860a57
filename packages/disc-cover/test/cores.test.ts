// The search refutes a core only where local search has failed, which on small input it seldom does. So these
// tests put guesses to the core solver directly, on both sides of a known minimum.
import { inputPositions, pairOf, plane, runToEnd } from "@discgeom/spaces/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs, overestimatedOffsets } from "../../../test/support/arbitraries";
import { exhaustiveMinimum, pick } from "../../../test/support/brute-force";
import { ulp } from "../../../test/support/exact";
import { CoreSolver } from "../src/core/core-solver";

/** Whether all targets can be served within a guess: `{ refuted }` with a core, `{ served }` with a value, or neither. */
async function decide(targets, hosts, guess, work = Infinity) {
  const [p, q] = runToEnd(plane.metric.read(targets, hosts));
  const solver = new CoreSolver(pairOf(plane, p, q), q.discs);
  const task = solver.decide([...targets.keys()], guess, { left: work, overdraft: 0 });
  let step = task.next();
  for (; !step.done; step = task.next()) await step.value;
  const { refuted, served } = step.value ?? {};
  return { refuted: refuted && inputPositions(p, refuted.targets), served: served?.value };
}

test("a guess is served just above the minimum, and refuted just below by a core that suffices", async () => {
  await fc.assert(
    fc.asyncProperty(anyDiscs(6), anyDiscs(4), async (targets, hosts) => {
      const least = exhaustiveMinimum(targets, hosts);
      expect((await decide(targets, hosts, least + 1e-10)).served).toBeCloseTo(least, 9);
      if (least < 1e-9) return;
      const { refuted } = await decide(targets, hosts, least - 1e-9);
      expect(exhaustiveMinimum(pick(targets, refuted), hosts)).toBeGreaterThan(least - 2e-9);
    }),
    { numRuns: 150 },
  );
});

test("a guess is not refuted where only rounding puts the minimum above it", async () => {
  for (const [x, y, length] of overestimatedOffsets(10)) {
    const guess = 1 - 0.75 * ulp(length);
    expect(await decide([[0, 0]], [[x, y, length - 1]], guess)).toEqual({ served: expect.closeTo(1, 8) });
  }
  // The gap is exactly 0.25 + 2⁻⁴⁰, and a radius of 2²⁰ plus that rounds down.
  const guess = 0.25 + 2 ** -40;
  const pair = [
    [-(2 ** 20) - 0.25, 0, 2 ** 20],
    [guess + 2 ** -40, 0, 0],
  ];
  expect(await decide(pair, [[0, 0, 5]], guess)).toEqual({ served: expect.closeTo(guess, 8) });
});

test("hosts that differ in one number are not taken for copies", async () => {
  const targets = [
    [-3, 0],
    [3, 0],
  ];
  for (const other of [
    [0, 0, 1.1],
    [0.1, 0.5, 1],
    [0, 1.5, 1],
  ]) {
    for (const hosts of [
      [[0, 0.5, 1], other],
      [other, [0, 0.5, 1]],
    ]) {
      const more = [...targets, [0, 3], [0, -2]].map(([x, y]) => [x, y, 0]);
      const least = exhaustiveMinimum(more, hosts);
      expect((await decide(more, hosts, least + 1e-10)).served).toBeCloseTo(least, 9);
    }
  }
});

// Each of 12 hosts must take a pair of neighbors in a row. They overlap so much that they are first pooled.
const row = Array.from({ length: 24 }, (_, i) => [2 * i, 0]);
const rowHosts = Array.from({ length: 12 }, (_, j) => [4 * j + 1, 0, 26]);

test("pooled hosts refute what is too tight, and not what needs every one of them", async () => {
  expect(await decide(row, rowHosts, 1)).toEqual({ served: 1 });
  expect((await decide(row, rowHosts, 0.999)).refuted).toHaveLength(24);
});

test("running out of work is no refutation, and no placement either", async () => {
  expect(await decide(row, rowHosts, 1, 0)).toEqual({});
});
