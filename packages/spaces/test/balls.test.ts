// The geometry of the space 3d, where ties and rounding could make a proof false.

import { seededRandom } from "@discgeom/geom-primitives";
import { describe, expect, test, vi } from "vitest";
import {
  bestSpotValue,
  distance,
  exhaustivePeak,
  onSphere,
  rotate,
  rows,
  uniformBalls,
} from "../../../test/support/balls";
import { compareExactly3d, ulp } from "../../../test/support/exact";
import { distance as measure } from "../src";
import { allocate } from "../src/balls/balls";
import { Circle } from "../src/balls/circle";
import { CircleSweep } from "../src/balls/circle-sweep";
import { MaximalSets } from "../src/balls/maximal-sets";
import { maximalOverlaps } from "../src/balls/overlaps";
import { HighGround } from "../src/balls/peak/high-ground";
import { BallPeakSearch } from "../src/balls/peak/peaks";
import { Polytope } from "../src/balls/peak/polytope";
import { ballSpace as space } from "../src/balls/space";
import { ANYWHERE } from "../src/internal";
import { runToEnd } from "../src/seam/steps";

vi.mock("../src/balls/overlaps", { spy: true });

const { metric, placer } = space;
const EARTH = [-2.4e6, -4.6e6, 3.7e6];
const shift = (balls, by) => balls.map((ball) => ball.map((value, k) => value + (by[k] ?? 0)));
const numbers = (index) => [...Array(index.size).keys()];
const inOrder = (index, balls) => numbers(index).map((k) => balls[index.source(k)]);
const direction = (random) => rotate([1, 0, 0], [7 * random(), 7 * random(), 7 * random()]);

const anywhere = (random) => [random() - 0.5, random() - 0.5, random() - 0.5];

/** Runs a check several times with one seeded source of random numbers. */
function repeat(count, check) {
  const random = seededRandom(1);
  for (let run = 0; run < count; run++) check(random, run);
}

/** The ball around a center with the least radius that holds a point in exact arithmetic. */
function justHolding(center, point) {
  let r = distance(center, point) * (1 - 4 * Number.EPSILON);
  while (compareExactly3d(center, point, r) > 0) r += ulp(r);
  return [...center, r];
}

/** A ball of about this size that holds the origin, although the rounded distance says that it does not. */
function seemingToMiss(random, size) {
  for (;;) {
    const [x, y, z, r] = justHolding(
      anywhere(random).map((value) => size * value),
      [0, 0, 0],
    );
    if (Math.sqrt(x * x + y * y + z * z) > r) return [x, y, z, r];
  }
}

/** Balls that share a point on all their rims, and little else. */
function touching(random, run) {
  const point = direction(random);
  const [axis, angles] = [direction(random), [7 * random(), 7 * random()]];
  const ways = [
    // Two that are tangent, and others through the same point.
    [axis, axis.map((value) => -value), direction(random), direction(random)],
    // Three that meet in one point, and four.
    [0, 2, 4].map((angle) => rotate(rotate([0, 1, 0], [angle, 0, 0]), angles)),
    onSphere(4, 1).map((way) => rotate(way, angles)),
  ][run % 3];
  const centerOf = (way, length) => point.map((value, k) => value + length * way[k]);
  return ways.map((way) => justHolding(centerOf(way, 10 ** (4 * random() - 2)), point));
}

test("distance takes a z", () => {
  expect(measure([0, 0, 0], [3, 4, 12], { space: "3d" })).toBe(13);
});

describe("placing", () => {
  test("a point is rounded into its ball, however coarse the coordinates", () =>
    repeat(300, (random, run) => {
      const [ball, other] = shift(uniformBalls(random, 2, 8, [0, 2]), run % 2 ? EARTH : []);
      const [p, q] = runToEnd(metric.read([ball], [other]));
      const points = placer.createPoints(1);
      for (const how of ["placeNear", "placeFar"]) {
        placer[how](points, p.discs, 0, q.discs, 0);
        expect(compareExactly3d(ball, rows(points)[0], ball[3])).toBeLessThanOrEqual(0);
      }
    }));

  test("containment is exact", () =>
    repeat(100, (random) => {
      const point = direction(random);
      const [x, y, z, r] = justHolding(direction(random), point);
      const holds = (radius) =>
        space.contains(...runToEnd(metric.read([[x, y, z, radius]], [point])).map((set) => set.discs), 0);
      expect([holds(r), holds(r - ulp(r))]).toEqual([true, false]);
    }));

  test("the precision covers the gap to a distant giant whose rim is near", () =>
    repeat(2, (random) => {
      const giant = seemingToMiss(random, 1e12);
      const [p, q] = runToEnd(metric.read([[0, 0, 0]], [giant, [1e-6, 0, 0]]));
      const j = numbers(q).find((k) => q.source(k) === 0);
      expect(metric.distance(p.discs, 0, q.discs, j) - giant[3]).toBeLessThanOrEqual(
        placer.precision(p, q).gap,
      );
    }));
});

test("a star is the optimum, for hosts and targets of any size", () =>
  repeat(150, (random, run) => {
    const targets =
      run % 3
        ? uniformBalls(random, 2 + (run % 9), 8, [0, run % 4])
        : onSphere(12, 4).map((row) => [...row, 0]);
    const r = [1e-9, 0.5, 3, 20, 1e3][run % 5];
    const host = r < 1e3 ? [...uniformBalls(random, 1, 8)[0].slice(0, 3), r] : [2, 2, r + 5, r];
    const [p, q] = runToEnd(metric.read(targets, [host]));
    const value = space.star(p.discs, q.discs).solve(numbers(p), p.size, 0);
    expect(value).toBeCloseTo(bestSpotValue(targets, host), 10);
  }));

describe("cells", () => {
  test("balls that share no more than a point are listed together, and never refuted", () =>
    repeat(300, (random, run) => {
      const [host, ...targets] = touching(random, run);
      const [p, q] = runToEnd(metric.read([...targets, host], [host]));
      const cells = space.cells(p.discs, q.discs);
      const members = numbers(p).filter((i) => p.source(i) < targets.length);
      expect(cells.list(members, 0, 0).map((cell) => cell.length)).toEqual([members.length]);
      expect(cells.list(numbers(p), 0, ANYWHERE).map((cell) => cell.length)).toEqual([p.size]);
      expect(cells.confirm(members, 0, 0, { left: 0 })).not.toHaveProperty("conflict");
    }));

  test("a precise point on a rim is listed with its ball, and meets its sphere", () =>
    repeat(2, (random) => {
      const balls = [[0, 0, 0], seemingToMiss(random, 1)];
      const [p, q] = runToEnd(metric.read(balls, balls.slice(1)));
      const point = numbers(p).find((i) => p.source(i) === 0);
      expect(space.cells(p.discs, q.discs).list([point], 0, 0).length).toBe(1);
      expect(new Circle().meet(p.discs, 0, 1, 0)).toBe(true);
    }));

  test("spheres that barely meet have a circle, and its error and its sweep cover the true one", () =>
    repeat(300, (random) => {
      // A Pythagorean triple puts the origin exactly on a sphere.
      const through = (m, side) => [2 * m, 0, side * (m * m - 1), m * m + 1];
      const pair = [1, -1].map((side) => through(Math.floor(4e7 + 5e7 * random()), side));
      const [{ discs, tree }] = runToEnd(metric.read([...pair, [0, 0, 0]], pair));
      const [i, j, origin] = [0, 1, 2].map((row) => tree.order.indexOf(row));
      const [circle, nearest] = [new Circle(), allocate(1)];
      expect(circle.meet(discs, i, j, 0)).toBe(true);
      circle.cutBy(discs, origin, 0);
      const angle = Math.atan2(circle.b, circle.a);
      circle.pointAt(discs, Math.cos(angle), Math.sin(angle), nearest);
      expect(distance(rows(nearest)[0], [0, 0, 0])).toBeLessThanOrEqual(circle.error);
      const found = new MaximalSets(3);
      new CircleSweep(discs, -1, found).run(i, j, [origin]);
      expect(found.list()).toEqual([[0, 1, 2]]);
    }));

  test("a grown radius is rounded up", () => {
    const growth = 2 ** -54;
    const [p, q] = runToEnd(metric.read([[0, 0, 0, 1]], [[0, 0, 0]]));
    space.cells(p.discs, q.discs).list([0], growth, ANYWHERE);
    const [grown] = vi.mocked(maximalOverlaps).mock.lastCall;
    expect(grown.r[0] - 1).toBeGreaterThanOrEqual(growth);
  });

  test("balls that only just fail to share a spot are refuted", () =>
    repeat(60, (random) => {
      const [host, ...targets] = uniformBalls(random, 7, 8, [0, 2]);
      const [p, q] = runToEnd(metric.read(targets, [host]));
      const growth = bestSpotValue(targets, host) - 1e-12;
      const { conflict } = space.cells(p.discs, q.discs).confirm(numbers(p), growth, 0, { left: 0 });
      expect(
        bestSpotValue(
          conflict.map((i) => targets[p.source(i)]),
          host,
        ),
      ).toBeGreaterThan(growth);
    }));

  test("in general position the cells are true and maximal, and the spot finder gets the heaviest", () =>
    repeat(12, (random) => {
      const targets = uniformBalls(random, 9, 6, [1, 2]);
      const host = [3, 3, 3, 2];
      const [p, q] = runToEnd(metric.read(targets, [host]));
      const sorted = inOrder(p, targets);
      const shares = (cell) =>
        bestSpotValue(
          cell.map((i) => sorted[i]),
          host,
        ) <= 0.5;
      const cells = space
        .cells(p.discs, q.discs)
        .list(numbers(p), 0.5, 0)
        .map((cell) => [...cell]);
      for (const cell of cells) {
        expect(shares(cell)).toBe(true);
        expect(numbers(p).filter((i) => !cell.includes(i) && shares([...cell, i]))).toEqual([]);
      }
      const [[picked]] = cells;
      const weightOf = (cell) => cell.reduce((sum, i) => sum + (i === picked ? 0 : 1 + i), 0);
      const finder = space.spotFinder(p.discs, q.discs, 0.5, 1e-13);
      finder.begin(picked, 0);
      for (const i of numbers(p)) if (i !== picked) finder.add(i, 1 + i);
      const weight = finder.solve(-1);
      const [spot] = rows(finder.spot);
      expect(weight).toBe(Math.max(...cells.filter((cell) => cell.includes(picked)).map(weightOf)));
      expect(
        weightOf(numbers(p).filter((i) => distance(spot, sorted[i]) <= sorted[i][3] + 0.5 + 1e-12)),
      ).toBe(weight);
    }));

  test("a host confines cells if a center lies outside it by less than a rounding", () =>
    repeat(100, (random) => {
      const point = direction(random);
      const [x, y, z, r] = justHolding(direction(random), point);
      const [p, q] = runToEnd(metric.read([point], [[x, y, z, r - ulp(r)]]));
      expect(space.cells(p.discs, q.discs).confines([0], 0, 0)).toBe(true);
    }));
});

describe("peaks", () => {
  function search(balls, sites, maxBoxes) {
    const [p, q] = runToEnd(metric.read(balls, sites));
    const peak = new BallPeakSearch(p.discs, q, maxBoxes);
    runToEnd(peak.settle(numbers(p)));
    return peak;
  }
  const ring = Array.from({ length: 2000 }, (_, k) => rotate([0, 4, 0], [(k * Math.PI) / 1000, 0, 0]));
  const lattice = Array.from({ length: 125 }, (_, k) => [k % 5, Math.floor(k / 5) % 5, Math.floor(k / 25)]);

  // So few boxes are allowed that a search which slows down among ties gives up, and leaves a gap.
  test.each([
    ["many sites on a sphere", [0.5, 0.2, 0, 3], onSphere(2000, 10), 10],
    ["many sites on a circle", [0, 0, 0, 3], ring, 5],
    [
      "a site at the center",
      [0, 0, 0, 3],
      [
        [0, 0, 0, 1],
        [4, 0, 0],
        [0, -4, 0],
      ],
      4,
    ],
    [
      "a site near the center",
      [0, 0, 0, 3],
      [
        [1e-7, 0, 0],
        [-4, 0, 0],
      ],
      3 + (1e-7 * 2) / 3,
    ],
    [
      "a ridge around the rim",
      [0, 0, 0, 3],
      [
        [0, 0, 4],
        [0, 0, -4],
      ],
      5,
    ],
    ["the holes of a lattice", [2, 2, 2, 1], lattice, Math.sqrt(3) / 2],
  ])("%s", (_, ball, sites, height) => {
    for (const angles of [[], [0.3, 1.1, 2]]) {
      const { value, upperBound } = search(
        [rotate(ball, angles)],
        sites.map((site) => rotate(site, angles)),
        400,
      );
      expect(value).toBeCloseTo(height, 10);
      expect(upperBound).toBeGreaterThanOrEqual(height);
      expect(upperBound).toBeCloseTo(height, 10);
    }
  });

  test("the upper bound holds where coordinates are too coarse for the peak", () =>
    repeat(60, (random) => {
      const [ball, ...sites] = shift(uniformBalls(random, 6, 1e-3, [0, 4e-4]), EARTH);
      const height = exhaustivePeak(ball, sites);
      const { value, upperBound } = search([ball], sites);
      expect(upperBound).toBeGreaterThanOrEqual(height);
      expect(upperBound - value).toBeLessThan(2e-8);
    }));

  test("a peak that lies between coarse coordinates takes few queries", () => {
    const [ball, ...sites] = shift(
      [
        [0, 0, 0, 3],
        [0, 0, 0, 1],
        [4, 0, 0],
        [0, -4, 0],
      ],
      EARTH,
    );
    const peak = search([ball], sites, 400);
    expect(peak.upperBound).toBeCloseTo(4, 7);
    expect(peak.sites.work).toBeLessThan(1000);
  });

  test("a search that gives up still bounds the peak", () => {
    const [p, q] = runToEnd(metric.read([[2, 2, 2, 0.9]], lattice));
    expect(search([[2, 2, 2, 0.9]], lattice, 0).upperBound).toBeGreaterThan(Math.sqrt(3) / 2);
    expect(new BallPeakSearch(p.discs, q, 0).heightOf(0)).toBeGreaterThan(Math.sqrt(3) / 2);
  });

  test("large balls share their work, and have the peak that they have one by one", () =>
    repeat(1, (random) => {
      const balls = shift(uniformBalls(random, 30, 2, [2.5, 3]), [3, 3, 3]);
      const sites = uniformBalls(random, 1000, 8, [0, 0.2]);
      const [p, q] = runToEnd(metric.read(balls, sites));
      const highest = Math.max(...numbers(p).map(space.peaks.heights(p.discs, q)));
      const together = search(balls, sites);
      expect(together.value).toBeCloseTo(highest, 10);
      expect(together.sites.work).toBeLessThan(q.work / 3);
    }));

  test("balls amid a sphere of sites are settled without a query each", () => {
    const balls = uniformBalls(seededRandom(1), 200, 1e-3, [2, 3]);
    const sites = onSphere(20_000, 10);
    expect(search(balls, sites).sites.work).toBeLessThan(3 * search(balls.slice(0, 1), sites).sites.work);
  });

  test("the high ground of a tiny box keeps a spot that is only just in the ball and above the level", () =>
    repeat(300, (random) => {
      const spot = direction(random).map((value) => 1e-20 * value);
      const ball = justHolding(anywhere(random), spot);
      const site = justHolding(anywhere(random), spot);
      const [p, q] = runToEnd(metric.read([ball], [site.slice(0, 3)]));
      const ground = new HighGround(p.discs, q.discs);
      ground.reset([...spot.map((value) => value - 1e-20), ...spot.map((value) => value + 1e-20)]);
      ground.cutBySite(0, site[3] - ulp(site[3]));
      expect(ground.isEmpty).toBe(false);
    }));

  test("a polytope keeps a point that lies on all its planes", () =>
    repeat(200, (random) => {
      // Products of these small integers are exact.
      const whole = () => Math.floor(41 * random()) - 20;
      const point = [whole(), whole(), whole()];
      const polytope = new Polytope();
      polytope.reset(21, 23, 29);
      for (let k = 0; k < 20; k++) {
        const [a, b, c] = [whole(), whole(), whole()];
        polytope.cut(a, b, c, a * point[0] + b * point[1] + c * point[2]);
      }
      const box = polytope.bounds();
      expect(point.every((value, axis) => box[axis] <= value && value <= box[axis + 3])).toBe(true);
    }));
});
