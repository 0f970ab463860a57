import { DiscGeomError } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyDiscs, latticeDiscs, similarities, uniformDiscs } from "../../../test/support/arbitraries";
import { distance, rows } from "../../../test/support/brute-force";
import { coverPoints, fewestCircles, kCenter, smallKCenter } from "../src";

const RUNS = Number(process.env.RUNS ?? 300);
const smallK = fc.integer({ min: 1, max: 4 });
const manyPoints = fc.oneof(anyDiscs(600), latticeDiscs(600, { span: 30 }));
const squared = (a, b) => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
const polygon = (n) =>
  Array.from({ length: n }, (_, i) => [Math.cos((2 * Math.PI * i) / n), Math.sin((2 * Math.PI * i) / n)]);

/** The least radius at which k of the circles through one, two or three points cover all. */
function bruteRadius(points, k) {
  const centers = points.flatMap((a, i) => [
    a,
    ...points.slice(0, i).flatMap((b, j) => [
      [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2],
      ...points.slice(0, j).flatMap((c) => {
        const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
        const [twice, u, v] = [2 * (bx * cy - by * cx), squared(a, b), squared(a, c)];
        return twice === 0 ? [] : [[a[0] + (cy * u - by * v) / twice, a[1] + (bx * v - cx * u) / twice]];
      }),
    ]),
  ]);
  const table = centers.map((center) => points.map((point) => distance(center, point)));
  const radii = [...new Set(table.flat())].sort((a, b) => a - b);
  const covers = (masks, left, count) =>
    left === 0 || (count > 0 && masks.some((m) => m & left & -left && covers(masks, left & ~m, count - 1)));
  let [low, high] = [0, radii.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const masks = table.map((row) => row.reduce((m, d, i) => (d <= radii[middle] ? m | (1 << i) : m), 0));
    if (covers([...new Set(masks)], 2 ** points.length - 1, k)) high = middle;
    else low = middle + 1;
  }
  return radii[low];
}

function expectConsistent(points, { radius, centers, assignment, indices }) {
  const sites = rows(centers);
  const own = points.map((point, i) => Math.sqrt(squared(point, sites[assignment[i]])));
  expect(own).toEqual(points.map((point) => Math.sqrt(Math.min(...sites.map((s) => squared(point, s))))));
  expect(radius).toBe(Math.max(...own));
  expect(new Set(assignment).size).toBe(sites.length);
  if (indices) expect(sites).toEqual([...indices].map((i) => points[i].slice(0, 2)));
}

describe("kCenter", () => {
  it("picks what the plain quadratic loop picks", () => {
    fc.assert(
      fc.property(manyPoints, fc.integer({ min: 1, max: 200 }), (points, k) => {
        const chosen = [];
        let gaps = points.map(() => Infinity);
        while (chosen.length < k && Math.max(...gaps) > 0) {
          chosen.push(gaps.indexOf(Math.max(...gaps)));
          gaps = gaps.map((gap, i) => Math.min(gap, squared(points[i], points[chosen.at(-1)])));
        }
        const result = kCenter(points, k);
        expect([...result.indices]).toEqual(chosen);
        expectConsistent(points, result);
      }),
    );
  });

  it("is within a factor of 2", () => {
    fc.assert(
      fc.property(anyDiscs(9), smallK, (points, k) => {
        expect(kCenter(points, k).radius).toBeLessThanOrEqual(2 * bruteRadius(points, k) * (1 + 1e-12));
      }),
    );
  });

  it("takes as many centers as there are points, which the plain loop could not", () => {
    const { radius, indices } = kCenter(uniformDiscs(1, 50_000, 1), 1e9);
    expect([radius, indices.length]).toEqual([0, 50_000]);
  });
});

describe("coverPoints", () => {
  it("picks each point that no earlier center covers", () => {
    fc.assert(
      fc.property(manyPoints, fc.constantFrom(0, 0.4, 1, 5, Infinity), (points, radius) => {
        const chosen = [];
        points.forEach((point, i) => {
          if (chosen.every((j) => Math.sqrt(squared(point, points[j])) > radius)) chosen.push(i);
        });
        const result = coverPoints(points, radius);
        expect([...result.indices]).toEqual(chosen);
        expect(result.radius).toBeLessThanOrEqual(radius);
        expectConsistent(points, result);
      }),
    );
  });
});

describe("smallKCenter and fewestCircles", () => {
  it("agree with brute force, at the optimal radius and just under it", () => {
    fc.assert(
      fc.property(anyDiscs(14), smallK, (points, k) => {
        const least = bruteRadius(points, k);
        const result = smallKCenter(points, k);
        expect(Math.abs(result.radius - least)).toBeLessThanOrEqual(1e-11);
        expect(result.centers.x.length).toBeLessThanOrEqual(k);
        expectConsistent(points, result);
        const cover = fewestCircles(points, least);
        const count = cover.centers.x.length;
        expect(count).toBeLessThanOrEqual(k);
        expect(cover.radius).toBeLessThanOrEqual(least + 1e-11);
        expectConsistent(points, cover);
        if (count > 1) expect(bruteRadius(points, count - 1)).toBeGreaterThan(least);
        if (least > 0) expect(fewestCircles(points, least * (1 - 1e-10), { limit: k })).toBeUndefined();
      }),
      { numRuns: RUNS },
    );
  });

  it("do not depend on position, scale, order or duplicates", () => {
    fc.assert(
      fc.property(anyDiscs(300), smallK, similarities, (points, k, { apply, scale, error }) => {
        const moved = smallKCenter(apply([...points, ...points].reverse()), k).radius;
        expect(Math.abs(moved - scale * smallKCenter(points, k).radius)).toBeLessThanOrEqual(error);
      }),
    );
  });

  it.each([2, 3, 4])("split a regular polygon into %i arcs", (k) => {
    const n = 601;
    const chord = Math.sin((Math.PI * (Math.ceil(n / k) - 1)) / n);
    expect(smallKCenter(polygon(n), k).radius).toBeCloseTo(chord, 11);
  });

  it("keep their accuracy beside a far outlier", () => {
    const points = [...polygon(6), [1e30, 1e30]];
    expect(smallKCenter(points, 4).radius).toBeCloseTo(0.5, 12);
    expect(fewestCircles(points, 0.4999999)).toBeUndefined();
  });
});

it.each([-1, Number.NaN, Infinity, null, "wide"])(
  "a radius of %s is ignored, in every form of input",
  (r) => {
    const forms = [
      [
        [0, 0, r],
        [6, 8, r],
      ],
      [
        { x: 0, y: 0, r },
        { x: 6, y: 8, radius: r },
      ],
      { x: [0, 6], y: [0, 8], r: [r, r] },
      { x: [0, 6], y: [0, 8], r },
    ];
    for (const points of forms) {
      expect([kCenter(points, 1).radius, smallKCenter(points, 1).radius]).toEqual([
        10,
        expect.closeTo(5, 12),
      ]);
      expect(
        [coverPoints(points, 9), fewestCircles(points, 6)].map(({ centers }) => centers.x.length),
      ).toEqual([2, 1]);
    }
  },
);

describe("bad input", () => {
  const one = [[0, 0]];
  it.each([
    [() => kCenter([], 1), "points is empty"],
    [() => kCenter([[0, Number.NaN]], 1), "points[0].y is NaN"],
    [() => kCenter([[1e200, 0]], 1), "points[0].x is 1e+200"],
    [() => kCenter(one, 0), "k is 0"],
    [() => kCenter(one, 1.5), "k is 1.5"],
    [() => kCenter(one, "2"), "k is of type string"],
    [() => smallKCenter(one, 5), "k is 5, expected an integer from 1 to 4"],
    [() => coverPoints(one, -1), "radius is -1"],
    [() => fewestCircles(one, Number.NaN), "radius is NaN"],
    [() => fewestCircles(one, 1, { limit: 5 }), "limit is 5"],
    [() => fewestCircles(one, 1, { most: 2 }), "most"],
  ])("case %# throws", (call, text) => {
    expect(call).toThrow(DiscGeomError);
    expect(call).toThrow(text);
  });
});
