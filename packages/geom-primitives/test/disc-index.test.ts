import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs, uniformDiscs } from "../../../test/support/arbitraries";
import { DiscIndex } from "../src";

const measure = ([x, y, r], px, py, weight) =>
  Math.sqrt((x - px) * (x - px) + (y - py) * (y - py)) + weight * r;
const ascending = (list) => [...list].sort((a, b) => a - b);
const shapes = fc.oneof(
  anyDiscs(400),
  anyDiscs(400).map((discs) => discs.map(([x, y, r], i) => [x * 2 ** -(i % 90), y * 2 ** -(i % 90), r])),
  anyDiscs(400).map((discs) => discs.map(([, , r]) => [2, 2, r - 1])),
);

test("queries equal a scan", () => {
  fc.assert(
    fc.property(shapes, anyDiscs(20), fc.constantFrom(-1, 0, 1), (discs, queries, weight) => {
      const index = DiscIndex.from(discs);
      const view = index.inSortedOrder();
      const out = new Int32Array(discs.length);
      for (const [x, y, limit] of queries) {
        const distances = discs.map((disc) => measure(disc, x, y, weight));
        const least = Math.min(...distances);
        const near = [...distances.keys()].filter((i) => distances[i] <= limit);
        expect(distances[index.nearest(x, y, weight)]).toBe(least);
        expect(index.distance).toBe(least);
        expect(distances[index.order[view.nearest(x, y, weight)]]).toBe(least);
        expect(index.nearest(x, y, weight, limit) >= 0).toBe(near.length > 0);
        expect(near.length > 0 ? near : [-1]).toContain(index.some(x, y, weight, limit));
        expect(ascending(out.subarray(0, index.within(x, y, weight, limit, out)))).toEqual(near);
        expect(index.within(x, y, weight, limit, new Int32Array(3))).toBe(Math.min(3, near.length));
      }
    }),
    { numRuns: 300 },
  );
});

test("a pool gives each disc once", () => {
  fc.assert(
    fc.property(shapes, anyDiscs(30), (discs, queries) => {
      const pool = DiscIndex.from(discs).pool();
      const left = new Set(discs.keys());
      const out = new Int32Array(25);
      for (const [x, y, limit] of queries) {
        const away = (i) => measure(discs[i], x, y, -1);
        const near = [...left].filter((i) => away(i) <= limit);
        const count = pool.takeWithin(x, y, limit, out);
        expect(count).toBe(Math.min(near.length, out.length));
        for (const i of out.subarray(0, count)) expect(near.includes(i) && left.delete(i)).toBe(true);
        const nearest = pool.takeNearest(x, y, Infinity);
        expect(nearest < 0 ? Infinity : away(nearest)).toBe(Math.min(...[...left].map(away)));
        left.delete(nearest);
      }
    }),
    { numRuns: 300 },
  );
});

test("an empty index finds nothing", () => {
  const index = DiscIndex.from([]);
  const out = new Int32Array(1);
  expect([
    index.nearest(0, 0),
    index.some(0, 0, 0, Infinity),
    index.pool().takeNearest(0, 0, Infinity),
  ]).toEqual([-1, -1, -1]);
  expect([index.within(0, 0, 0, Infinity, out), index.pool().takeWithin(0, 0, Infinity, out)]).toEqual([
    0, 0,
  ]);
});

test.each([
  ["one giant disc", [...uniformDiscs(1, 20_000, 141, [0, 1]), [70, 70, 3e33]]],
  ["one distant disc", [...uniformDiscs(1, 20_000, 141, [0, 1]), [1e30, 0, 1]]],
  ["equal discs", Array.from({ length: 20_000 }, () => [-300.1, 0.7, 0.3])],
])("%s: queries stay logarithmic", (_, discs) => {
  const index = DiscIndex.from(discs);
  const out = new Int32Array(discs.length);
  for (const [x, y] of uniformDiscs(2, 1000, 141)) {
    index.nearest(x, y, 1);
    index.within(x, y, -1, 1, out);
  }
  expect(index.work / 2000).toBeLessThan(50);
});

test("a disc is found at just its own rounded distance, however much its radius cancels", () => {
  const length = fc.double({ min: 0.001, max: 1e6, noNaN: true });
  fc.assert(
    fc.property(length, length, length, fc.constantFrom(-1, 0, 1), (x, y, r, weight) => {
      const limit = Math.sqrt(x * x + y * y) + weight * r;
      expect(DiscIndex.from([[x, y, r]]).some(0, 0, weight, limit)).toBe(0);
    }),
  );
});
