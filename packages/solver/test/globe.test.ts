import { exactKCenter } from "@discgeom/disc-cover";
import { seededRandom } from "@discgeom/geom-primitives";
import { distance } from "@discgeom/spaces";
import { describe, expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { globes } from "../../../test/support/globe";
import { expectGlobePlacement, expectGlobeReference } from "../../../test/support/globe-checks";
import { referenceCases } from "../../../test/support/reference";
import { perPoint, solve, within } from "../src";

const DEGREE = Math.PI / 180;
const { wgs84: earth } = globes;
const [wgs84, sphere] = [{ space: "wgs84" }, { space: "sphere" }];
const expectClose = (value, expected, share) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(share * expected);

/** The proven ends of the range, with placements checked. */
async function range(p, q, options) {
  const { min, max } = await solve(p, q, options);
  expect([min.exact, max.exact]).toEqual([true, true]);
  if (options.space) for (const end of [min, max]) expectGlobePlacement(p, q, end, options);
  return [min.value, max.value];
}
const expectRange = (ends, expected, share) => [0, 1].map((k) => expectClose(ends[k], expected[k], share));

/** Lays planar discs on a globe, around an origin. */
const laid = (globe, origin, discs) =>
  discs.map(([x, y, r]) => [...globe.travel(origin, Math.atan2(x, y) / DEGREE, Math.hypot(x, y)), r]);

test.each(referenceCases("earth").filter(({ outliers }) => outliers === 0))("proves $name", async (known) =>
  expectGlobeReference(known.p, known.q, await solve(known.p, known.q, { space: known.space }), known),
);

describe.each([1, 2, 3, 4])("properties, seed %i", (seed) => {
  const sets = (side) => [
    uniformDiscs(seed, 9, side, [0, side / 20]),
    uniformDiscs(seed + 9, 3, side, [0, side / 2]),
  ];

  test("turning the sphere changes nothing", async () => {
    const around = (origin) =>
      range(...sets(25 * seed).map((set) => laid(globes.sphere, origin, set)), sphere);
    const expected = await around([0, 0]);
    for (const origin of [
      [179, 33],
      [12, -90],
    ])
      expectRange(await around(origin), expected, 2e-9);
  });

  test("shifting longitudes changes nothing", async () => {
    const both = sets(10 ** (seed + 2)).map((set) => laid(earth, [-0.001, 60], set));
    const expected = await range(...both, wgs84);
    for (const shift of [(x) => x + 180, (x) => x - 360, (x) => (x + 360) % 360]) {
      const shifted = both.map((set) => set.map(([x, y, r]) => [shift(x), y, r]));
      expectRange(await range(...shifted, wgs84), expected, 2e-6);
    }
  });

  test("a small patch agrees with the plane", async () => {
    const onGlobe = sets(500).map((set) => laid(earth, [180, 30 * seed - 30], set));
    expectRange(await range(...onGlobe, wgs84), await range(...sets(500), {}), 2e-6);
  });

  test("the undirected range is the larger of the directed ones", async () => {
    const [p, q] = sets(2e6).map((set) => laid(earth, [170, 70], set));
    const [forward, backward] = [await range(p, q, wgs84), await range(q, p, wgs84)];
    const expected = forward.map((end, k) => Math.max(end, backward[k]));
    expectRange(await range(p, q, { ...wgs84, undirected: true }), expected, 2e-6);
  });
});

test("within, perPoint and distance follow geodesics that one map would stretch", async () => {
  const [p, q] = [
    [
      [0, 9],
      [0, -9],
    ],
    [
      [1, 9],
      [0, -9],
    ],
  ];
  const truth = earth.distance(p[0], q[0]);
  expect(await within(p, q, 110_000, wgs84)).toBe("always");
  expect(await within(p, q, 109_950, wgs84)).toBe("never");
  expect(await within([[0, 9, 100]], q, 110_000, wgs84)).toBe("possibly");
  expectClose(distance(p[0], q[0], wgs84), truth, 1e-12);
  expectClose(distance([359, 0], [1, 0], sphere), 2, 1e-12);
  const { min, max } = perPoint([[0, 9, 100]], q, wgs84);
  expectRange([min[0], max[0]], [truth - 100, truth + 100], 1e-11);
});

describe("degenerate input", () => {
  const poles = [
    [0, 90, 0],
    [0, -90, 0],
  ];
  const copies = (count, discs) => discs.flatMap((disc) => Array(count).fill(disc));
  const triangle = [
    [5, 40, 0],
    [6, 41, 0],
    [7, 39, 0],
  ];

  test.each([
    ["a pole under two longitudes", [[10, 90, 0]], [[-70, 90, 0]]],
    ["the antimeridian under two longitudes", [[180, 5, 0]], [[-180, 5, 0]]],
    ["identical sets", triangle, triangle],
    ["antipodes", [[20, 30, 1000]], [[-160, -30, 500]]],
    ["a ridge between the poles", [[10, 10, 5e6]], poles],
    [
      "a disc beyond the globe, against a street",
      [[5, 40, 1e100]],
      laid(earth, [5, 40], uniformDiscs(1, 3, 99)),
    ],
    ["a host beyond the globe", triangle, [[100, 0, 1e9]]],
    [
      "radii of thousands of kilometers",
      [
        [0, 0, 2e6],
        [100, 50, 1e6],
        [-120, -40, 0],
      ],
      [
        [60, 0, 7e6],
        [180, 0, 4e6],
      ],
    ],
    ["a longitude of many turns", [[1e18, 0, 0]], [[-80, 0, 1000]]],
  ])("%s", async (_, p, q) => {
    const [min, max] = await range(p, q, wgs84);
    expect(Math.abs(min - earth.minimum(p, q))).toBeLessThan(1e-6 * (1 + min));
    expect(Math.abs(max - earth.maximum(p, q))).toBeLessThan(1e-6 * (1 + max));
  });

  test("a ridge between antipodes has its exact height", () => {
    expectClose(
      perPoint(
        [[10, 10, 999]],
        [
          [30, 0],
          [210, 0],
        ],
        sphere,
      ).max[0],
      90,
      1e-11,
    );
    expectClose(perPoint([[10, 10, 5e6]], poles, wgs84).max[0], earth.diameter / 2, 1e-11);
  });

  test("copies of a site do not hide the others", () => {
    const p = [[0, 0, 1e8]];
    expectClose(perPoint(p, copies(100, triangle), wgs84).max[0], earth.maximum(p, triangle), 1e-11);
  });

  test("near an antipode, a maximum that falls short still has a true value and bound", async () => {
    const p = [[-135.2054990798621, 49.98831191008678, 30.483663389089152]];
    const q = [
      [44.79517238268346, -49.98837043854052, 67.46822538652782],
      [44.79350845346786, -49.98788139772574, 21.372651120541228],
    ];
    const options = { ...wgs84, undirected: true, timeLimitMs: 0 };
    const { max } = await solve(p, q, options);
    expectGlobePlacement(p, q, max, options);
    expect(max.upperBound).toBeGreaterThanOrEqual(earth.maximum(q, p));
  });
});

test.each([
  [1e6, 1],
  [1e6, 3],
  [2e7, 1],
  [2e7, 2],
  [2e7, 3],
])("k-center within %d m, for k = %i", async (reach, k) => {
  const random = seededRandom(k);
  const points = Array.from({ length: 7 }, () => [
    ...earth.travel([170, 50], 360 * random(), reach * random()),
    0,
  ]);
  const { radius, lowerBound, exact } = await exactKCenter(points, k, wgs84);
  const truth = earth.minimum(points, Array(k).fill([0, 0, 1e8]));
  expect(exact).toBe(true);
  expect(lowerBound).toBeLessThanOrEqual(truth + 1e-7);
  expectClose(radius, truth, 1e-6);
});

test("a bad latitude and a planar method are errors", async () => {
  await expect(
    solve(
      [[0, 0]],
      [
        [0, 0],
        [10, 91],
      ],
      wgs84,
    ),
  ).rejects.toMatchObject({
    code: "OUT_OF_RANGE",
    details: { set: "Q", index: 1, field: "y", value: 91 },
  });
  await expect(solve([[0, 0]], [[0, 0]], { ...sphere, method: "grownDiscs" })).rejects.toMatchObject({
    code: "INVALID_OPTION",
  });
});
