// What the searches rely on, checked for each space against brute force on the caller's coordinates.

import { seededRandom } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDiscs } from "../../../test/support/arbitraries";
import * as balls from "../../../test/support/balls";
import { distance } from "../../../test/support/brute-force";
import { globes } from "../../../test/support/globe";
import { ballSpace } from "../src/balls/space";
import { ANYWHERE, assign, CENTER, FAR_SIDE, farthest, NEAR_SIDE, plane } from "../src/internal";
import { nonplanarSpace, planeTiling } from "../src/internal/nonplanar";
import { runToEnd } from "../src/seam/steps";

/** Planar discs laid over the antimeridian and the pole, in units from 6 m to 640 km on the Earth. */
const globeDiscs = ({ a, travel }, most) =>
  fc.tuple(anyDiscs(Math.min(most, 20)), fc.constantFrom(1e-6, 1e-3, 0.1)).map(([discs, unit]) =>
    discs.map(([x, y, r]) => {
      const [azimuth, length] = [(Math.atan2(x, y) * 180) / Math.PI, a * unit * Math.hypot(x, y)];
      return [...travel([179.9999, 70], azimuth, length), a * unit * r];
    }),
  );

/** `distance` is independent of the package, and `sample` gives a random spot of a disc. */
const cases = [
  {
    name: "plane",
    space: { ...plane, tiling: planeTiling },
    discs: anyDiscs,
    distance,
    error: 1e-10,
    sample([x, y, r], random) {
      const [angle, reach] = [7 * random(), r * Math.min(1, 1.5 * random())];
      return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
    },
  },
  {
    name: "3d",
    space: ballSpace,
    discs: (most) =>
      fc.oneof(
        fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4), fc.nat(3)), {
          minLength: 1,
          maxLength: most,
          size: "max",
        }),
        fc
          .tuple(fc.nat(), fc.integer({ min: 1, max: most }), fc.constantFrom(0, 0.3, 1, 3, 8))
          .map(([seed, count, radius]) => balls.uniformBalls(seededRandom(seed), count, 8, [0, radius])),
      ),
    distance: balls.distance,
    error: 1e-10,
    sample([x, y, z, r], random) {
      const [dx, dy, dz] = balls.rotate(
        [r * Math.min(1, 1.5 * random()), 0, 0],
        [0, 7 * random(), 7 * random()],
      );
      return [x + dx, y + dy, z + dz];
    },
  },
  ...["wgs84", "sphere"].map((name) => ({
    name,
    space: nonplanarSpace(name),
    discs: (most) => globeDiscs(globes[name], most),
    distance: globes[name].distance,
    error: 1e-13 * globes[name].a,
    sample: globes[name].sample,
  })),
];

describe.each(cases)("$name", ({ space, discs, distance, error, sample }) => {
  const { metric, placer } = space;
  const radius = (row) => row.at(-1);
  const numbers = (index) => [...Array(index.size).keys()];

  /** Runs a check on pairs of indexes, each with its input rows in the index's order. */
  const forPairs = (most, numRuns, check) =>
    fc.assert(
      fc.property(discs(most), discs(most), fc.nat(), (first, second, seed) => {
        const [p, q] = runToEnd(metric.read(first, second));
        const rowsOf = (index, rows) => numbers(index).map((k) => rows[index.source(k)]);
        const random = seededRandom(seed);
        const spots = (disc) => Array.from({ length: 60 }, () => sample(disc, random));
        check({ p, q, a: rowsOf(p, first), b: rowsOf(q, second), spots });
      }),
      { numRuns },
    );

  /** One of some points in the caller's coordinates. */
  function rowOf(index, points, k) {
    const all = placer.centers(index.discs);
    placer.copyPoint(all, 0, points, k);
    return Object.values(placer.toInput(index, all)).map((column) => column[index.source(0)]);
  }
  const expectNear = (value, expected) => expect(Math.abs(value - expected)).toBeLessThanOrEqual(error);

  test("queries agree with a scan", () =>
    forPairs(80, 40, ({ p, q, a, b }) => {
      const out = new Int32Array(q.size);
      for (const side of [NEAR_SIDE, CENTER, FAR_SIDE]) {
        const nearest = a.map((from, i) => {
          const all = b.map((to) => distance(from, to) + side * radius(to));
          const least = Math.min(...all);
          expectNear(all[q.nearest(p.discs, i, side)], least);
          expect(q.some(p.discs, i, side, least - 2 * error)).toBe(-1);
          expectNear(all[q.some(p.discs, i, side, least + error / 2)], least);
          const limit = all[i % q.size] + error;
          const found = new Set(out.subarray(0, q.within(p.discs, i, side, limit, out)));
          expect(
            all.every((value, j) => Math.abs(value - limit) < error / 2 || found.has(j) === value < limit),
          ).toBe(true);
          return least;
        });
        expectNear(runToEnd(farthest(metric, p.discs, CENTER, q, side)).value, Math.max(...nearest));
      }
    }));

  test("points are handed over in the caller's order, and read back as they were", () =>
    forPairs(80, 20, ({ p, q, a }) => {
      const points = placer.centers(p.discs);
      for (const i of numbers(p)) placer.placeNear(points, p.discs, i, q.discs, i % q.size);
      const given = placer.toInput(p, points);
      const back = placer.fromInput(p, given);
      for (const i of numbers(p)) {
        const row = Object.values(given).map((column) => column[p.source(i)]);
        expectNear(distance(row, a[i]), metric.distance(points, i, p.discs, i));
        expectNear(metric.distance(back, i, points, i), 0);
      }
    }));

  test("a pool gives each disc once, the nearest first", () =>
    forPairs(80, 30, ({ p, q, a, b }) => {
      const pool = q.pool();
      const gaps = b.map((to) => distance(a[0], to) - radius(to));
      const out = new Int32Array(q.size);
      const taken = [...out.subarray(0, pool.takeWithin(p.discs, 0, gaps[0] + error, out))];
      let last = gaps[0];
      for (
        let j = pool.takeNearest(p.discs, 0, Infinity);
        j >= 0;
        j = pool.takeNearest(p.discs, 0, Infinity)
      ) {
        expect(gaps[j]).toBeGreaterThanOrEqual(last - error);
        last = gaps[j];
        taken.push(j);
      }
      expect(taken.sort((i, j) => i - j)).toEqual(numbers(q));
    }));

  test("a target is assigned to a point that is near enough, or else to the nearest", () =>
    forPairs(60, 30, ({ p, q, a, b }) => {
      const enough = distance(a[0], b[0]) / 4;
      runToEnd(assign(metric, p.discs, q.view(), enough)).forEach((j, i) => {
        const least = Math.min(...b.map((to) => distance(a[i], to)));
        expect(distance(a[i], b[j])).toBeLessThanOrEqual(Math.max(least, enough + radius(a[i])) + error);
      });
    }));

  test("the nearest and farthest spots lie in the disc, and no other spot beats them", () =>
    forPairs(3, 150, ({ p, q, a, b, spots }) => {
      const points = placer.createPoints(p.size);
      const others = spots(a[0]).map((spot) => distance(spot, b[0]));
      const place = (how) => {
        placer[how](points, p.discs, 0, q.discs, 0);
        expect(space.contains(p.discs, points, 0)).toBe(true);
        const spot = rowOf(p, points, 0);
        expect(distance(spot, a[0])).toBeLessThanOrEqual(radius(a[0]));
        return distance(spot, b[0]);
      };
      expectNear(place("placeNear"), Math.max(0, distance(a[0], b[0]) - radius(a[0])));
      expect(place("placeFar")).toBeGreaterThanOrEqual(Math.max(...others) - error);
    }));

  test("a star's value is that of its center, which lies in the host", () =>
    forPairs(6, 100, ({ p, q, a, b }) => {
      const star = space.star(p.discs, q.discs);
      const value = star.solve(numbers(p), p.size, 0);
      const center = rowOf(q, star.center, 0);
      expect(distance(center, b[0])).toBeLessThanOrEqual(radius(b[0]));
      expectNear(value, Math.max(...a.map((target) => distance(center, target) - radius(target))));
    }));

  test("no spot of a disc is above its peak", () =>
    forPairs(8, 60, ({ p, q, a, b, spots }) => {
      const height = (spot) => Math.min(...b.map((site) => distance(spot, site) + radius(site)));
      const heightOf = space.peaks.heights(p.discs, q);
      const search = space.peaks.search(p.discs, q);
      runToEnd(search.settle(numbers(p).filter((i) => !search.trySettle(i))));
      a.forEach((disc, i) => {
        expect(heightOf(i)).toBeGreaterThanOrEqual(Math.max(...spots(disc).map(height)) - error);
      });
      expectNear(height(rowOf(p, search.spot, 0)), search.value);
      expect(Math.abs(Math.max(...numbers(p).map(heightOf)) - search.value)).toBeLessThan(
        1e-8 * search.value + error,
      );
    }));

  test("every spot is in some tile at each depth, whose spans hold for it and for the tile's own sample", () =>
    forPairs(6, 40, ({ p, q, a, b, spots }) => {
      const tiling = space.tiling(q.discs);
      const points = placer.createPoints(q.size);
      const holds = (tile, distanceTo) => {
        tiling.enter(0, tile);
        return numbers(p).every((i) => {
          const { least, most } = tiling.span(p.discs, i);
          return least - error <= distanceTo(i) && distanceTo(i) <= most + error;
        });
      };
      for (const spot of spots(b[0]).slice(0, 6)) {
        for (let depth = 0, tiles = tiling.cover(0); depth < 5 && tiles.length > 0; depth++) {
          const around = tiles.filter((tile) => holds(tile, (i) => distance(spot, a[i])));
          expect(around.length).toBeGreaterThan(0);
          for (const tile of tiles.slice(0, 20)) {
            tiling.enter(0, tile);
            placer.placeNear(points, q.discs, 0, tiling.middle, 0);
            expect(holds(tile, (i) => metric.distance(points, 0, p.discs, i))).toBe(true);
          }
          tiles = around.length > 200 ? [] : around.flatMap((tile) => tiling.split(0, tile) ?? tile);
        }
      }
    }));

  test("whatever one spot serves is within a listed cell", () =>
    forPairs(8, 100, ({ p, q, a, b, spots }) => {
      const growth = 0.8 * distance(a[0], b[0]);
      for (const host of [0, ANYWHERE]) {
        const cells = space.cells(p.discs, q.discs).list(numbers(p), growth, host);
        for (const spot of spots(b[0])) {
          const served = numbers(p).filter((i) => distance(spot, a[i]) < radius(a[i]) + growth - error);
          expect(served.length === 0 || cells.some((cell) => served.every((i) => cell.includes(i)))).toBe(
            true,
          );
        }
      }
    }));
});
