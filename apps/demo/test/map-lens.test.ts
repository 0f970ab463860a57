import { toDiscSet } from "@discgeom/geom-primitives";
import { expect, test } from "vitest";
import { pick } from "../src/stage/hit-test";
import { MapLens } from "../src/stage/map-lens";

function open(p, q) {
  const scene = { p: toDiscSet(p), q: toDiscSet(q) };
  const lens = Object.assign(new MapLens("wgs84", () => {}), { width: 900, height: 500 });
  lens.fit(scene);
  return { lens, state: { scene, shown: { points: scene } } };
}

test.each([
  ["a region", [175, -17], [-175, -15]],
  ["the far north", [10, 78], [40, 80]],
  ["around a pole", [0, -80], [170, -78]],
  ["the world", [120, 35], [-60, -30]],
])("in %s, zooming keeps a place under the pointer", (_, [x, y], other) => {
  const { lens } = open([[x, y]], [other]);
  const [start, scale] = [lens.toScreen({ x, y }), lens.scale];
  for (let step = 0; step < 3; step++) lens.zoom(10, start);
  expect(lens.scale / scale).toBeCloseTo(1000);
  expect(lens.toScreen({ x, y })).toEqual({ x: expect.closeTo(start.x, 0), y: expect.closeTo(start.y, 0) });
});

test("a tap picks the nearest point, or else the smallest disc around it, across the antimeridian too", () => {
  const { lens, state } = open(
    [[179, 0, 9e5]],
    [
      [-178, 0, 2e5],
      [170, 0, 0],
    ],
  );
  const at = (x) => pick(state, lens, lens.toScreen({ x, y: 0 }), 10);
  expect([179, -177, -175, 170.1, -171].map(at)).toEqual([
    { side: "p", index: 0 },
    { side: "q", index: 0 },
    { side: "p", index: 0 },
    { side: "q", index: 1 },
    undefined,
  ]);
});
