// Many discs that are about equally far: the answers against a scan, and the work in nodes and geodesics.
import { seededRandom } from "@discgeom/geom-primitives";
import { describe, expect, test, vi } from "vitest";
import { antipode, globes } from "../../../test/support/globe";
import { HOME, polar, polarSpaces } from "../../../test/support/polar";
import { ballSpace } from "../src/balls/space";
import { remembering } from "../src/globe/geodesics";
import { allowForCurvature, NearSites } from "../src/globe/near-sites";
import { createSphere, createWgs84 } from "../src/globe/spaces";
import { CENTER, FAR_SIDE, NEAR_SIDE, plane, runToEnd } from "../src/internal";

const list = (length, make) => Array.from({ length }, (_, k) => make(k));
const earth = globes.wgs84;

test.each(polarSpaces)(
  "in $name, one copy of a disc answers for all, however its radius rounds",
  ({ name, at }) => {
    const { metric } = { plane, "3d": ballSpace, sphere: createSphere(), wgs84: createWgs84() }[name];
    const random = seededRandom(1);
    const queries = list(50, () => at(360 * random(), 1e-3 * random(), 0));
    const copy = at(10, 2e-3, 7.3e-3);
    const [p, q] = runToEnd(metric.read(queries, new Array(5000).fill(copy)));
    for (const side of [NEAR_SIDE, FAR_SIDE]) {
      for (let i = 0; i < p.size; i++) {
        const nearest = q.nearest(p.discs, i, side);
        const least = metric.distance(p.discs, i, q.discs, nearest) + side * q.discs.r[nearest];
        expect(q.some(p.discs, i, side, least)).not.toBe(-1);
      }
    }
    expect(q.work / (4 * p.size)).toBeLessThan(30);
  },
);

test("amid a wide ring on the sphere, chords dismiss nearly all discs", () => {
  const { travel } = globes.sphere;
  const { metric } = createSphere();
  const ring = list(20_000, (k) => travel(HOME, k * 0.018, 15));
  const [p, q] = runToEnd(metric.read([travel(HOME, 80, 1e-4)], ring));
  const measured = vi.spyOn(metric.surface, "isWithin").mock.calls;
  expect(q.some(p.discs, 0, CENTER, 15 - 2e-4)).toBe(-1);
  expect(measured.length).toBeLessThan(ring.length / 100);
});

describe("on the ellipsoid", () => {
  const around = (random, center, reach, r = 0) => [
    ...earth.travel(center, 360 * random(), reach * random()),
    r,
  ];

  function setUp(first, second) {
    const space = createWgs84();
    const [p, q] = runToEnd(space.metric.read(first, second));
    return { space, p, q, geodesics: vi.spyOn(space.metric.surface.geodesics, "inverse").mock.calls };
  }

  test("a far nearest disc needs about one geodesic", () => {
    const random = seededRandom(1);
    const { p, q, geodesics } = setUp(
      list(100, () => around(random, HOME, 1e5)),
      list(2000, () => around(random, [120, 10], 1e5)),
    );
    for (let i = 0; i < p.size; i++) q.nearest(p.discs, i, CENTER);
    expect(geodesics.length).toBeLessThan(1.5 * p.size);
  });

  test.each([6e4, 5e6, 1.9e7, 1.999e7])("millimeters decide the nearest at %d m", (length) => {
    for (let seed = 0; seed < 10; seed++) {
      const random = seededRandom(seed);
      const discs = list(60, () => {
        const r = 1000 * random();
        return [...earth.travel(HOME, 360 * random(), length - r + 0.02 * random()), r];
      });
      const { p, q } = setUp([HOME], discs);
      const all = discs.map((disc) => earth.distance(HOME, disc) + disc[2]);
      expect(all[q.source(q.nearest(p.discs, 0, FAR_SIDE))]).toBe(Math.min(...all));
    }
  });

  test("near the middle of a small ring, boxes prune as they do on a sphere", () => {
    const workOn = (name, space) => {
      const { a, travel } = globes[name];
      const ring = list(20_000, (k) => travel(HOME, k * 0.018, 1e-3 * a));
      const [p, q] = runToEnd(space.metric.read([travel(HOME, 80, 1e-5 * a)], ring));
      q.nearest(p.discs, 0, CENTER);
      return q.work;
    };
    expect(workOn("wgs84", createWgs84())).toBeLessThan(1.5 * workOn("sphere", createSphere()));
  });

  test.each([0, 3e5, 5e6])(
    "a large group's star in a host of %d m is that of the whole, by few geodesics",
    (r) => {
      const random = seededRandom(2);
      const members = list(2000, () => around(random, HOME, 2e6, 1e5 * random()));
      const { space, p, q, geodesics } = setUp(members, [[150, 20, r]]);
      const star = space.star(p.discs, q.discs);
      const numbers = [...members.keys()];
      const value = star.solve(numbers, numbers.length, 0);
      expect(geodesics.length).toBeLessThan(members.length / 2);
      const served = numbers.map((i) => space.metric.distance(star.center, 0, p.discs, i) - p.discs.r[i]);
      expect(value).toBe(Math.max(...served));
      expect(value).toBeCloseTo(star.descend(numbers, numbers.length, 0, p.discs, 0), 5);
    },
  );

  test("a star's value is that of its worst member where estimates cannot tell", () => {
    for (let seed = 0; seed < 5; seed++) {
      const random = seededRandom(seed);
      const members = list(200, () => earth.travel(HOME, 360 * random(), 8e6 + 1e-3 * random()));
      const { space, p, q } = setUp(members, [[...HOME, 0]]);
      const value = space.star(p.discs, q.discs).solve([...members.keys()], members.length, 0);
      expect(value).toBeCloseTo(Math.max(...members.map((member) => earth.distance(HOME, member))), 6);
    }
  });

  /** The nodes opened for each disc, when all are settled as one batch. */
  function settle(discs, sites) {
    const { space, p, q } = setUp(discs, sites);
    const search = space.peaks.search(p.discs, q);
    runToEnd(search.settle([...discs.keys()]));
    return { value: search.value, work: q.work / discs.length };
  }

  test("large discs that all hold one peak share its proof", () => {
    const random = seededRandom(3);
    const sites = list(3, (k) => earth.travel(HOME, 120 * k + 10, 2e6));
    const { value, work } = settle(
      list(1000, () => around(random, HOME, 1e5, 5e5)),
      sites,
    );
    expect(value).toBeCloseTo(2e6, 4);
    expect(work).toBeLessThan(3);
  });

  test("amid an oval, the sites that decided one disc settle the next", () => {
    const random = seededRandom(4);
    const oval = list(20_000, (k) => polar(k * 0.018, 30));
    const discs = list(500, () => around(random, [0.3, 0], 500, 3000));
    expect(settle(discs, oval).work).toBeLessThan(4000);
  });

  test("large discs along a curve nearly tie, and need no patches", () => {
    const oval = (count, r) => list(count, (k) => [...polar((360 * k) / count, 30), r]);
    expect(settle(oval(20_000, 3e5).slice(4900, 5100), oval(18_000, 6e6)).work).toBeLessThan(500);
  });
});

describe.each([
  ["sphere", createSphere, 1e-12],
  ["wgs84", createWgs84, 0.02],
])("a site that allows for the curvature of %s", (name, create, shareLeft) => {
  const { a, travel, distance, maximum } = globes[name];
  const { surface } = create().metric;

  /** By how much the plain chart and the changed site miss a spot that is just within the site's reach. */
  function misses(random) {
    const origin = random() < 0.2 ? antipode(HOME) : [0, 180 * random() - 90];
    const [radius, apart] = [0, 0].map(() => 3 * a * 0.01 ** random());
    const [azimuth, turn] = [360 * random(), 360 * random()];
    const reach = distance(travel(origin, turn, radius), travel(origin, azimuth, apart));
    const site = Float64Array.of(...polar(azimuth, apart), 0, a);
    const [x, y] = polar(turn, radius);
    const miss = () => Math.hypot(x - site[0], y - site[1]) + site[3] - (a + reach);
    const plain = miss();
    allowForCurvature(surface, radius, a + reach, a, site);
    return { plain, changed: miss(), isNear: radius + 2 * reach < a };
  }

  test("covers no spot beyond its reach, and nearly all within it", () => {
    const random = seededRandom(1);
    for (const { plain, changed, isNear } of list(3000, () => misses(random))) {
      expect(changed).toBeGreaterThan(-surface.error);
      if (isNear) expect(changed).toBeLessThan(shareLeft * plain + 10 * surface.error);
    }
  });

  const ringAround = (count, length, radius, random) =>
    list(count, (k) => [...travel(HOME, (360 * (k + 0.9 * random())) / count, length()), radius()]);

  test.each([
    [
      "one is at the disc's center",
      (random) => {
        const r = a * (0.1 + 0.7 * random());
        return [
          r,
          [
            [...HOME, 0],
            ...ringAround(
              7,
              () => r * (0.5 + 0.7 * random()),
              () => 0,
              random,
            ),
          ],
        ];
      },
    ],
    [
      "some reach far around the globe",
      (random) => {
        const r = a * (1.1 + 0.4 * random());
        const radius = () => a * Math.max(0, random() - 0.5);
        return [r, ringAround(5, () => r * (0.4 + 0.7 * random()), radius, random)];
      },
    ],
  ])("settles no disc below its peak, with others of which %s", (_, make) => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 20; trial++) {
      const [r, sites] = make(random);
      const discs = [[...HOME, r]];
      const [p, q] = runToEnd(create().metric.read(discs, sites));
      const near = new NearSites(surface, p.discs, q);
      const settles = (level) => near.boundBy(0, [...sites.keys()], sites.length, level);
      const peak = maximum(discs, sites);
      expect([settles((1 - 1e-7) * peak), settles(2 * peak + r)]).toEqual([false, true]);
    }
  });
});

test("a geodesic is remembered for just the same four numbers", () => {
  const inverse = vi.fn((...numbers) => ({ distance: numbers }));
  const geodesics = remembering({ inverse });
  const asked = [[0, 0, 0, 0], ...[1e-9, -0].flatMap((other) => list(4, (k) => [0, 0, 0, 0].with(k, other)))];
  for (const numbers of asked)
    for (const again of [asked[0], numbers, numbers])
      expect(geodesics.inverse(...again).distance).toEqual(again);
  expect(inverse).toHaveBeenCalledTimes(2 * asked.length - 2);
});
