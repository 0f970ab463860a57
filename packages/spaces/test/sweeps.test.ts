import { seededRandom } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs, overestimatedOffsets, uniformDiscs } from "../../../test/support/arbitraries";
import { distance, rows } from "../../../test/support/brute-force";
import { isAtMostGap } from "../../../test/support/exact";
import { nearestBound, pairOf, plane, remeasure, serve, serveAgain } from "../src/internal";
import { runToEnd } from "../src/seam/steps";

const pairFor = (targets, hosts) => pairOf(plane, ...runToEnd(plane.metric.read(targets, hosts)));

/** Each host's point moved toward some target. */
function scatter({ targets, hosts }, random) {
  const points = plane.placer.createPoints(hosts.size);
  for (let j = 0; j < hosts.size; j++) {
    plane.placer.placeNear(points, hosts.discs, j, targets.discs, Math.floor(random() * targets.size));
  }
  return points;
}

function expectServed({ targets: { discs } }, { points, servers, value, worst }) {
  const placed = rows(points);
  const gaps = rows(discs).map((target, i) => placed.map((point) => distance(target, point) - discs.r[i]));
  expect(value).toBeCloseTo(Math.max(0, ...gaps.map((row) => Math.min(...row))), 12);
  expect(Math.max(0, gaps[worst][servers[worst]])).toBeCloseTo(value, 12);
  expect(Math.max(...gaps.map((row, i) => row[servers[i]]))).toBeLessThanOrEqual(value + 1e-12);
}

test("points measure the same whatever is guessed of their servers and their value", () => {
  fc.assert(
    fc.property(
      anyDiscs(150),
      anyDiscs(90),
      fc.nat(),
      fc.constantFrom(0, 0.5, 1, 2),
      (targets, hosts, seed, share) => {
        const random = seededRandom(seed);
        const pair = pairFor(targets, hosts);
        const served = runToEnd(serve(pair, scatter(pair, random)));
        expectServed(pair, served);
        const wrong = random() ** 3;
        const servers = served.servers.map((host) => (random() < wrong ? random() * hosts.length : host));
        expectServed(
          pair,
          runToEnd(serveAgain(pair, { points: served.points, servers }, share * served.value)),
        );
      },
    ),
    { numRuns: 150 },
  );
});

test("good guesses need no index, and bad ones give up", () => {
  const pair = pairFor(uniformDiscs(1, 3000, 50), uniformDiscs(2, 3000, 50, [0, 1]));
  const served = runToEnd(serve(pair, scatter(pair, seededRandom(3))));
  const measure = (servers) =>
    runToEnd(
      remeasure(
        plane,
        pair.targets.discs,
        pair.hosts,
        { points: served.points, servers },
        0.99 * served.value,
      ),
    );
  expect(measure(served.servers)).toMatchObject({ value: served.value, from: served.worst });
  expect(measure(new Int32Array(3000))).toBeUndefined();
});

test.each([-1, 1])("a guess of %i, which names no host, does not hide its target", (server) => {
  const pair = pairFor(
    [
      [1, 0],
      [9, 0],
    ],
    [[0, 0]],
  );
  const servers = Int32Array.from(pair.targets.discs.x, (x) => (x === 9 ? server : 0));
  const points = plane.placer.centers(pair.hosts.discs);
  expect(runToEnd(serveAgain(pair, { points, servers }, 0)).value).toBe(9);
});

test("a point is found in a giant whose rim rounds to beyond it", () => {
  const pair = pairFor(
    [[0, 0]],
    [
      [8, 0, 0],
      [144765753251673200, 149271912629515520, 207940441508134850],
    ],
  );
  const points = plane.placer.centers(pair.hosts.discs);
  points.x[1] = points.y[1] = 0;
  expect(
    runToEnd(remeasure(plane, pair.targets.discs, pair.hosts, { points, servers: Int32Array.of(0) }, 0))
      .value,
  ).toBe(0);
});

test("among more overlapping hosts than one query lists, the nearest point is still found", () => {
  const pair = pairFor([[0, 0]], uniformDiscs(1, 200, 10, [30, 30]));
  const points = plane.placer.centers(pair.hosts.discs);
  for (const nearest of [0, 100, 199]) {
    const moved = plane.placer.centers(points);
    moved.x[nearest] = moved.y[nearest] = 0;
    const guessed = { points: moved, servers: Int32Array.of(50) };
    expect(runToEnd(remeasure(plane, pair.targets.discs, pair.hosts, guessed, 0))).toEqual({
      value: 0,
      from: 0,
      to: nearest,
    });
  }
});

test("the nearest bound is at most the exact gap, and gives up only rounding", () => {
  const hosts = uniformDiscs(2, 300, 10, [0, 3]);
  uniformDiscs(1, 300, 10, [0, 3]).forEach((target, i) => {
    const bound = runToEnd(nearestBound(pairFor([target], [hosts[i]])));
    expect(isAtMostGap(bound.value, target, hosts[i])).toBe(true);
    expect(bound.value).toBeCloseTo(Math.max(0, distance(target, hosts[i]) - target[2] - hosts[i][2]), 12);
    expect([bound.targets, bound.hosts]).toEqual([[0], [0]]);
  });
});

test("it allows for a giant whose gap rounds to more than that of a nearer host", () => {
  for (const [x, y, length] of overestimatedOffsets(10)) {
    const giant = [x, y, length - 1];
    const { value } = runToEnd(nearestBound(pairFor([[0, 0]], [giant, [1 - 2 ** -40, 0, 0]])));
    expect(isAtMostGap(value, [0, 0, 0], giant)).toBe(true);
  }
});

test("queries that list few hosts but open many nodes give up", () => {
  const ring = (count, length) =>
    Array.from({ length: count }, (_, k) =>
      [Math.cos, Math.sin].map((f) => length * f((2 * Math.PI * k) / count)),
    );
  const pair = pairFor(ring(400, 1e-4), ring(20_000, 1));
  const { targets, hosts } = pair;
  // Each guess is a few hosts off the nearest.
  const { x, y } = targets.discs;
  const servers = Int32Array.from(x, (_, i) =>
    hosts.tree.nearest(1e4 * x[i] - 10 * y[i], 1e4 * y[i] + 10 * x[i], 0),
  );
  const guessed = { points: plane.placer.centers(hosts.discs), servers };
  expect(runToEnd(remeasure(plane, targets.discs, hosts, guessed, 0))).toBeUndefined();
});
