// Inputs in which nearly every disc ties with the highest, or nearly so. `perPoint` settles each disc alone and
// without a threshold, so it shares none of the shortcuts that drop them.
import { seededRandom } from "@discgeom/geom-primitives";
import { plane, runToEnd } from "@discgeom/spaces/internal";
import { nonplanarSpace } from "@discgeom/spaces/internal/nonplanar";
import { describe, expect, test } from "vitest";
import { perPoint } from "../src";
import { directedMaximum } from "../src/internal";

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const ring = (count, radius, r) =>
  many(count, (i) => [
    radius * Math.cos((2 * Math.PI * i) / count),
    radius * Math.sin((2 * Math.PI * i) / count),
    r,
  ]);
const grid = (side, r) => many(side * side, (i) => [i % side, Math.floor(i / side), r]);

/** The same discs in a space. On a globe a unit is about 11 m. */
function inSpace(discs, space) {
  if (space === "plane") return discs;
  if (space === "3d") return discs.map(([x, y, r]) => [x, y, 0, r]);
  return discs.map(([x, y, r]) => [1e-4 * x, 1e-4 * y, r * (space === "sphere" ? 1e-4 : 11.1)]);
}

function maximum(p, q, name) {
  const space = name === "plane" ? plane : nonplanarSpace(name);
  const [first, second] = runToEnd(space.metric.read(inSpace(p, name), inSpace(q, name)));
  let count = 0;
  const steps = directedMaximum({ space, p: first, q: second });
  for (;;) {
    const { done, value } = steps.next();
    if (done)
      return { ...value, steps: count, inside: space.contains(first.discs, value.points.p, value.pair.p) };
    count++;
  }
}

/** `suspects` are the discs that hold the peak. */
function expectPeak(p, q, space, suspects = p) {
  const found = maximum(p, q, space);
  const peak = Math.max(...perPoint(inSpace(suspects, space), inSpace(q, space), { space }).max);
  const error = 1e-10 * peak + { wgs84: 1e-6, sphere: 1e-11, plane: 0, "3d": 0 }[space];
  expect(Math.abs(found.value - peak)).toBeLessThanOrEqual(error);
  expect(found.upperBound).toBeGreaterThanOrEqual(peak - error);
  expect(found.inside).toBe(true);
  return found;
}

describe.each(["plane", "sphere", "wgs84", "3d"])("in the space %s", (space) => {
  test("along two rings, the one disc that is a hair higher is found", () => {
    for (const at of [7, 1234]) {
      const p = ring(3000, 500, 50);
      // Without this site, the disc beside it rises by a millionth of its height.
      const q = ring(2700, 500, 1000).filter((_, j) => j !== Math.round(0.9 * at));
      const { steps } = expectPeak(p, q, space, p.slice(at - 3, at + 4));
      // Every disc that is searched by itself takes several.
      expect(steps).toBeLessThan(8 * p.length);
    }
  });

  test("large discs over a grid find one site that is missing or moved", () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 4; trial++) {
      const p = many(300, () => [6 + 27 * random(), 6 + 27 * random(), 2 + random()]);
      const [x, y] = p[150 + trial].map((c, axis) => Math.round(c + (trial > 1 && axis === 0 ? 2.5 : 0)));
      const q = grid(40, 0.5);
      if (trial % 2) q[40 * y + x][0] += 0.01;
      else q.splice(40 * y + x, 1);
      const near = p.filter((disc) => Math.hypot(disc[0] - x, disc[1] - y) < disc[2] + 2);
      expectPeak(p, q, space, space === "3d" ? p : near);
    }
  });

  test("amid a ring of sites, discs that miss the middle do not hide one that holds it", () => {
    const random = seededRandom(5);
    const around = many(200, () => [3 + random(), random(), 1 + random()]);
    const holder = [-6, 0, 6.5];
    expectPeak([...around.slice(0, 150), holder, ...around.slice(150)], ring(9000, 1500, 1), space, [holder]);
  });
});

test.each(["sphere", "wgs84"])(
  "on the %s, discs that all hold the middle of a ring share one search",
  (space) => {
    const random = seededRandom(6);
    const p = many(400, () => [random() - 0.5, random() - 0.5, 2 + random()]);
    const q = ring(9000, 1500, 1);
    expect(expectPeak(p, q, space, p.slice(0, 1)).steps).toBeLessThan(4 * p.length);
  },
);

test("one giant disc over a grid is searched in tiles, each of which may hold the peak", () => {
  const small = many(40, (i) => [3 + i / 4, 3, 0.2 + i / 100]);
  const giant = [60, 60, 50];
  const q = grid(120, 0.5);
  q[120 * 70 + 41][1] += 0.125;
  const { value, pair, points } = expectPeak([...small, giant], q, "plane", [[41, 70, 2]]);
  expect(value).toBeGreaterThan(0.5 + Math.SQRT1_2);
  expect(Math.hypot(points.p.x[pair.p] - 41, points.p.y[pair.p] - 70)).toBeLessThan(1);
});

test("tiles are not split below the rounding of a distant giant", () => {
  const p = [
    [5, 5, 3],
    [-1e31, 0, 1e30],
    [5, 5, 0.1],
  ];
  const [discs, sites] = runToEnd(plane.metric.read(p, grid(12, 0)));
  const numberOf = (k) => discs.discs.r.indexOf(p[k][2]);
  const search = plane.peaks.search(discs.discs, sites);
  search.trySettle(numberOf(2));
  // Amid a ring of sites, discs come in a batch without having been tried.
  const steps = search.settle([numberOf(0), numberOf(1)]);
  expect(many(1000, () => steps.next().done)).toContain(true);
  expect(search.value / 1.1e31).toBeCloseTo(1, 11);
});

test("a tile that only touches a disc is not split down to a gap that a poor first spot suggests", () => {
  // The first spot that is tried is a site's center, and tiles begin at the rim there.
  expect(expectPeak([[2, 1, 3]], grid(50, 0.3), "plane").steps).toBeLessThan(1000);
});
