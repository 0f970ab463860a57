import { exactKCenter } from "@discgeom/disc-cover";
import { seededRandom } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs } from "../../../test/support/arbitraries";
import { onSphere, rotate, rows, uniformBalls } from "../../../test/support/balls";
import { perPoint, solve, within } from "../src";

const space = "3d";

test.each([
  ["rows", [[3, 4, 12, 1]]],
  ["objects", [{ x: 3, y: 4, z: 12, r: 1 }]],
  ["columns", { x: [3], y: [4], z: Float64Array.of(12), r: 1 }],
])("balls come as %s, with no warning", async (_, q) => {
  const p = [[0, 0, 0]];
  const { nominal, min, max, warnings } = await solve(p, q, { space });
  expect([nominal.value, warnings]).toEqual([13, []]);
  expect(min.placement.q.z[0]).toBeCloseTo(12 * (12 / 13), 12);
  expect(max.placement.q.z[0]).toBeCloseTo(12 * (14 / 13), 12);
  expect(perPoint(p, q, { space })).toEqual({ min: Float64Array.of(12), max: Float64Array.of(14) });
  const verdicts = await Promise.all([11, 12, 14].map((d) => within(p, q, d, { space })));
  expect(verdicts).toEqual(["never", "possibly", "always"]);
});

test.each([
  [
    [
      [0, 0, 0],
      [1, 2],
    ],
    "NOT_FINITE",
    "Q[1].z is undefined",
    { index: 1, field: "z" },
  ],
  [[{ x: 1, y: 2, r: 3 }], "NOT_FINITE", "Q[0].z is undefined", { index: 0, field: "z" }],
  [[[1, 2, null]], "NOT_FINITE", "Q[0].z is null", { index: 0, field: "z" }],
  [{ x: [1], y: [2], r: [3] }, "INVALID_INPUT", "Q.z is undefined", { field: "z" }],
  [{ x: [1], y: [2], z: [Number.NaN] }, "NOT_FINITE", "Q[0].z is NaN", { index: 0, field: "z" }],
  [{ x: [1], y: [2], z: [3, 4] }, "LENGTH_MISMATCH", "Q.z has length 2", { field: "z" }],
  [[[1, 2, 3, -1]], "NEGATIVE_RADIUS", "Q[0].r is -1", { index: 0, field: "r" }],
  [[[1, 2, 3, 4, 5]], "INVALID_INPUT", "expected [x, y, z, r]", { index: 0 }],
  [[{ x: 1, y: 2, z: 3, radius: 4 }], "INVALID_INPUT", "named r", { index: 0, field: "radius" }],
  [[[1, 2, -1e121]], "OUT_OF_RANGE", "Q[0].z is -1e+121", { index: 0, field: "z" }],
  [[], "EMPTY_SET", "Q is empty", {}],
])("%j is refused", async (q, code, words, details) => {
  await expect(solve([[0, 0, 0]], q, { space })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
    details: { set: "Q", ...details },
  });
});

test("sets too small to square are refused", async () => {
  await expect(solve([[0, 0, 0]], [[0, 0, 1e-130]], { space })).rejects.toMatchObject({
    code: "OUT_OF_RANGE",
  });
});

test("the plane names the space that takes a z", async () => {
  await expect(solve([[1, 2, 3, 4]], [[0, 0]])).rejects.toThrow(/P\[0\].*space to "3d"/);
  const { warnings } = await solve([{ x: 0, y: 0, z: 1 }], [[0, 0]]);
  expect(warnings).toEqual([expect.stringContaining('space: "3d"')]);
});

test("coplanar input in any orientation has the plane's minimum, and at least its maximum", () =>
  fc.assert(
    fc.asyncProperty(
      anyDiscs(8),
      anyDiscs(5),
      fc.array(fc.nat(7), { maxLength: 3 }),
      fc.boolean(),
      async (p, q, angles, undirected) => {
        const tilt = (discs) => discs.map(([x, y, r]) => rotate([x, y, 0, r], angles));
        const flat = await solve(p, q, { undirected });
        const { nominal, min, max } = await solve(tilt(p), tilt(q), { undirected, space });
        expect([min.exact, max.exact]).toEqual([true, true]);
        expect(nominal.value).toBeCloseTo(flat.nominal.value, 12);
        expect(min.value).toBeCloseTo(flat.min.value, 7);
        expect(max.upperBound).toBeGreaterThanOrEqual(flat.max.value - 1e-13);
        // A precise point stays in the plane, and the others back away from it within the plane.
        const points = p.map(([x, y]) => [x, y, 0]);
        expect((await solve(tilt(points), tilt(q), { space, timeLimitMs: 0 })).max.value).toBeCloseTo(
          (await solve(points, q, { timeLimitMs: 0 })).max.value,
          10,
        );
      },
    ),
    { numRuns: 25 },
  ));

test("a ball can leave the plane of its neighbors, which raises the maximum", async () => {
  const around = [
    [1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
    [0, -1, 0],
  ];
  expect((await solve([[0, 0, 1]], around)).max.value).toBeCloseTo(1, 11);
  const { max } = await solve([[0, 0, 0, 1]], around, { space });
  expect(max.value).toBeCloseTo(Math.SQRT2, 11);
  expect(Math.abs(max.placement.p.z[0])).toBeCloseTo(1, 11);
});

test.each([
  [1e-9, 0],
  [1e12, 0],
  [1e-110, 0],
  [1e110, 0],
  [1, 6.4e6],
])("results survive a scale of %d and a shift of %d", async (scale, shift) => {
  const random = seededRandom(3);
  const sets = [uniformBalls(random, 30, 8, [0, 1.5]), uniformBalls(random, 8, 8, [1, 4])];
  const move = (ball) => ball.map((value, k) => scale * (value + (k < 3 ? shift : 0)));
  const expected = await solve(...sets, { space });
  const moved = await solve(...sets.map((set) => set.map(move)), { space });
  expect([moved.min.exact, moved.max.exact, moved.min.method]).toEqual([true, true, "exactSearch"]);
  for (const end of ["nominal", "min", "max"])
    expect(moved[end].value / scale).toBeCloseTo(expected[end].value, 7);
});

test("k-center finds the centers of two spheres", async () => {
  const points = [...onSphere(200, 1), ...onSphere(200, 2).map(([x, y, z]) => [x, y, z + 10])];
  const { radius, centers, exact } = await exactKCenter(points, 2, { space });
  expect([radius, exact]).toEqual([expect.closeTo(2, 8), true]);
  expect(rows(centers)).toContainEqual([0, 0, 10].map((value) => expect.closeTo(value, 6)));
});

test("a large input is proven although the approximation leaves its last spots to the search", async () => {
  const random = seededRandom(1);
  const [p, q] = [
    [0, 0.3],
    [0.5, 1.5],
  ].map((radii) => uniformBalls(random, 12_000, 23, radii));
  const { min } = await solve(p, q, { space, timeLimitMs: Infinity });
  const alone = await solve(p, q, { space, timeLimitMs: 0 });
  expect(min.exact).toBe(true);
  expect(min.value).toBeGreaterThanOrEqual(alone.min.lowerBound);
  expect(min.lowerBound).toBeLessThanOrEqual(alone.min.value);
});
