import assert from "node:assert/strict";
import { ApolloniusDiagram, type Bounds, type PathContext } from "@discgeom/apollonius-diagram";
import { ascending, has, refuses } from "./common.js";

// Three discs that touch a circle of radius 4 about the origin, and one hidden in the first.
const diagram = ApolloniusDiagram.from([
  [5, 0, 1],
  [0, 6, 2],
  [-5, 0, 1],
  [5, 0, 0.5],
]);
diagram.validate();
has([diagram.size, diagram.find(0, 3), diagram.find(-9, 0, 1)], [4, 1, 2]);
has([diagram.isHidden(0), diagram.isHidden(3), diagram.hiddenBy(3)], [false, true, 0]);
has(
  [ascending(diagram.neighbors(0)), ascending(diagram.hull())],
  [
    [1, 2],
    [0, 1, 2],
  ],
);
const vertices = [...diagram.vertices()];
has([vertices, ascending(vertices[0].sites)], [[{ x: 0, y: 0, clearance: 4 }], [0, 1, 2]]);
has([...diagram.edges()].map(({ kind }) => kind).sort(), ["hyperbola", "hyperbola", "ray"]);
const [edge] = diagram.cellEdges(1);
const t = Number.isFinite(edge.t0) ? edge.t0 : edge.t1;
has([edge.pointAt(t), edge.clearanceAt(t), edge.sites.includes(1)], [{ x: 0, y: 0 }, 4, true]);
const { center, axis, a, b, c } = edge.hyperbola;
has([center.y, Math.hypot(axis.x, axis.y), Math.abs(a), a * a + b * b, c * c], [3, 1, 0.5, 15.25, 15.25]);

const bounds: Bounds = [-10, -10, 10, 10];
const options = { tolerance: 0.01 };
assert.ok(diagram.cellPolygon(0, bounds, options)?.every(([x, y]) => x > -1e-9 && Math.abs(y) <= 10));
assert.ok(diagram.hullPolygon(options)?.some(([, y]) => y > 7.9));
has(
  [diagram.cellPolygon(3, bounds), Array.from(diagram.cellPolygons(bounds, options), ({ index }) => index)],
  [null, [0, 1, 2]],
);
for (const path of [
  diagram.render(bounds),
  diagram.renderCell(0, bounds, null, options),
  diagram.renderHull(),
])
  assert.match(path, /^M/);
let calls = "";
const record = (letter: string) => () => {
  calls += letter;
};
const context: PathContext = { moveTo: record("M"), lineTo: record("L"), closePath: record("Z") };
diagram.renderCell(0, bounds, context, options);
diagram.renderHull(context, options);
diagram.render(bounds, context, options);
assert.match(calls, /^(ML+Z){2}(ML+)+$/);

const towns = [
  { east: 0, size: 4 },
  { east: 10, size: 0 },
];
has(
  ApolloniusDiagram.from(
    towns,
    (town) => town.east,
    () => 0,
    (town) => town.size,
  ).find(6, 0),
  0,
);
has(
  ApolloniusDiagram.inverted(
    towns,
    (town) => town.east,
    () => 0,
    (town) => town.size,
  ).find(4, 0),
  1,
);
has(
  ApolloniusDiagram.inverted([
    [0, 0, 4],
    [10, 0],
  ]).find(4, 0),
  1,
);
await refuses(() => diagram.neighbors(9), { code: "OUT_OF_RANGE" });
