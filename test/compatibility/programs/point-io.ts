import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import {
  alignPoints,
  DiscGeomError,
  lengthUnits,
  listColumns,
  parseLength,
  type ReadOptions,
  readPoints,
  type Source,
} from "@discgeom/point-io";
import { doubles, has, refuses } from "./common.js";

const text = "x [m],y [m],radius [m]\n1,2,3\n";
const discs = { x: doubles(1), y: doubles(2), r: doubles(3) };
const columns = ["x", "y", "radius"].map((name, i) => ({
  name: `${name} [m]`,
  number: i + 1,
  unit: "m",
  numeric: true,
}));
const file = await readPoints(text, { name: "a.csv" });
has(file, {
  name: "a.csv",
  format: "csv",
  discs,
  unit: "m",
  rows: Uint32Array.of(2),
  rowKind: "line",
  columns,
  used: { x: columns[0], y: columns[1], r: columns[2] },
  warnings: [],
});
has([await listColumns(text, { delimiter: "," }), Array.isArray(file.notes)], [columns, true]);

const bytes = new TextEncoder().encode(text);
async function* chunks() {
  yield bytes;
}
const sources: Source[] = [
  bytes,
  bytes.slice().buffer,
  new Blob([text]),
  new Blob([text]).stream(),
  chunks(),
  gzipSync(text),
];
for (const source of sources) has((await readPoints(source)).discs, discs);

has(await readPoints("[[1,2,3]]"), { format: "json", rowKind: "item", discs });
has(await readPoints('{"x":1,"y":2}\n{"x":3,"y":4}\n'), { format: "jsonl", discs: { x: [1, 3] } });
const feature = {
  type: "Feature",
  geometry: { type: "Point", coordinates: [1, 2] },
  properties: { radius: 3 },
};
const collection = { type: "FeatureCollection", features: [feature] };
has(await readPoints(JSON.stringify(collection)), {
  format: "geojson",
  rowKind: "feature",
  unit: "deg",
  discs,
});
const crs = { type: "name", properties: { name: "EPSG:32633" } };
assert.match((await readPoints(JSON.stringify({ ...collection, crs }))).crs ?? "", /32633/);
const gpx = '<gpx><wpt lon="1" lat="2"><hdop>1.5</hdop></wpt></gpx>';
has(await readPoints(gpx, { metersPerHdop: 2 }), { format: "gpx", discs });

const cases: [Source, ReadOptions][] = [
  ["a,b,c\n3,2,1\n", { x: "c", y: 2, r: "a" }],
  ["x,y,r\n1,2,300\n", { unit: "m", radiusUnit: "cm" }],
  ["x,y\n1,2\n", { radius: 1, radiusScale: 3 }],
  ["x,y\n1,2\n", { unit: "km", radius: "3000 m" }],
  ["x,y,r\n1,2,\n", { missingRadius: 3 }],
  ["x,y,r\n1,2,3\n4,5,\n,,6\n", { missingRadius: "skip", missingPosition: "skip" }],
  ["1,000;2;3\n", { delimiter: ";", decimal: ",", header: false, r: 3 }],
  [Uint8Array.from("x,y,\xe6\n1,2,3\n", (c) => c.charCodeAt(0)), { encoding: "windows-1251", r: "ж" }],
];
for (const [source, options] of cases)
  has((await readPoints(source, options)).discs, discs, JSON.stringify(options));

for (const unit of ["Å", "nm", "µm", "mm", "cm", "m", "km", "in", "ft", "yd", "mi", "nmi"])
  assert.ok(lengthUnits.includes(unit), unit);
has([parseLength(5), parseLength("2km", "m"), parseLength("1 ft", "in")], [5, 2000, 12]);

// A file as the release described it.
const [x, y] = columns;
const aligned = await alignPoints(
  file,
  {
    name: "b",
    format: "csv",
    discs,
    unit: "km",
    rows: Uint32Array.of(2),
    rowKind: "line",
    columns,
    used: { x, y },
    notes: [],
    warnings: [],
  },
  { optionLabel: (option, side) => side + option },
);
has(
  [aligned.unit, aligned.p, aligned.q, aligned.projection],
  ["m", discs, { x: [1000], y: [2000], r: [3000] }, undefined],
);
has([aligned.toInput("q", aligned.q), Array.isArray(aligned.warnings)], [{ x: [1], y: [2] }, true]);

// Programs pass these to the planar solver, so they stay in meters. 0.02° at 60° north is 1,116 m.
const [west, east] = [await readPoints("lon,lat\n10,60\n"), await readPoints("lon,lat\n10.02,60\n")];
const { p, q, unit, projection, toInput } = await alignPoints(west, east);
has(
  [unit, Math.round(Math.hypot(p.x[0] - q.x[0], p.y[0] - q.y[0])), toInput("q", q)],
  ["m", 1116, { x: [10.02], y: [60] }],
);
has(
  [projection?.longitude, projection?.latitude, projection?.distortion].map((value) =>
    Math.round(value ?? -1),
  ),
  [10, 60, 0],
);

await assert.rejects(readPoints(""), DiscGeomError);
const faults: [code: string, Source, ReadOptions?][] = [
  ["EMPTY_SET", "x,y\n"],
  ["UNSUPPORTED_FORMAT", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13)],
  ["MALFORMED", '[{"x":1,'],
  ["LENGTH_MISMATCH", '{"x":[1,2],"y":[1]}'],
  ["MISSING_COLUMN", text, { r: "absent" }],
  ["AMBIGUOUS_COLUMN", "x,y,radius,accuracy\n1,2,3,4\n"],
  ["NOT_A_NUMBER", "x,y\n1,2\n3,four\n"],
  ["AMBIGUOUS_NUMBER", "x\ty\n1,234\t5\n"],
  ["MISSING_POSITION", "x,y\n1,2\n3,\n"],
  ["MISSING_RADIUS", "x,y,r\n1,2,3\n4,5,\n"],
  ["NEGATIVE_RADIUS", "x,y,r\n1,2,-3\n"],
  ["OUT_OF_RANGE", "lon,lat\n0,95\n"],
  ["INVALID_INPUT", JSON.parse("5")],
  ["UNKNOWN_OPTION", text, JSON.parse('{"no":1}')],
  ["INVALID_OPTION", text, { radiusScale: -1 }],
];
for (const [code, source, options] of faults) await refuses(() => readPoints(source, options), { code });
const blank = () =>
  readPoints("x,y,r\n1,2,3\n4,5,\n", { name: "a.csv", optionLabel: (option) => `<${option}>` });
await refuses(blank, {
  code: "MISSING_RADIUS",
  details: { file: "a.csv", row: 3, column: "r", option: "missingRadius" },
});
await assert.rejects(blank, /<missingRadius>/);
await refuses(() => alignPoints(file, west), { code: "UNIT_MISMATCH" });
const worldwide = await readPoints("lon,lat\n-120,35\n140,36\n20,-40\n");
await refuses(() => alignPoints(worldwide, west), { code: "TOO_WIDE" });
