import assert from "node:assert/strict";
import { DiscArrangement, groupPoints, maximalCells } from "@discgeom/disc-arrangement";
import { has, integers, refuses } from "./common.js";

const discs = { x: [0, 6], y: [0, 0], r: 5 };
const both = integers(0, 1);
const lensArea = 50 * Math.acos(0.6) - 24;
const arrangement = DiscArrangement.from(discs);
arrangement.validate();
has(arrangement, { vertexCount: 2, arcCount: 4, faceCount: 4 });
has([[...arrangement.faces()].length, arrangement.unionArea()], [4, 50 * Math.PI - lensArea]);
has(
  [arrangement.depthAt(3, 0), arrangement.discsAt(-1, 0), arrangement.deepest().discs],
  [2, integers(0), both],
);

const [corner, rim, inside] = [arrangement.locate(3, 4), arrangement.locate(5, 0), arrangement.locate(3, 0)];
has([corner.kind, rim.kind, inside.kind], ["vertex", "arc", "face"]);
has(arrangement.vertex(corner.index), { x: 3, y: 4, circles: both, discs: both });
const arc = arrangement.arc(rim.index);
has(arc, { circles: integers(0), to: corner.index, sweep: 2 * Math.acos(0.6), inside: inside.index });
has(
  [Math.sin(arc.startAngle), arrangement.vertex(arc.from).y, arrangement.face(arc.outside).depth],
  [-0.8, -4, 1],
);
const lens = arrangement.face(inside.index);
has(lens, {
  index: inside.index,
  discs: both,
  depth: 2,
  area: lensArea,
  holes: [],
  boundary: [{ reversed: false }, { reversed: false }],
});
has(
  [arrangement.depthAt(lens.point.x, lens.point.y), lens.boundary.some(({ arc }) => arc === rim.index)],
  [2, true],
);
for (const path of [arrangement.facePath(inside.index), arrangement.unionPath()]) assert.match(path, /^M.*A/);

const cells = maximalCells(discs);
has([cells, arrangement.depthAt(cells[0].x, cells[0].y)], [[{ discs: both }], 2]);
has(maximalCells(discs, { within: { x: 9, y: 0, r: 1 } }), [{ discs: integers(1) }]);
has(groupPoints({ x: [3, 3], y: [0, 1] }, discs), [{ discs: both, points: both }]);
await refuses(() => arrangement.face(9), { code: "OUT_OF_RANGE" });
