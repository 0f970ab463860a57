import { describe, expect, test } from "vitest";
import { readPoints } from "../src/index";
import { fault, inChunks, read } from "./support";

const points = [
  [1, 2, 3],
  [4.5, 5, 6],
];
const objects = points.map(([x, y, r]) => ({ r, y, x }));
const feature = (geometry, properties = {}) => ({ type: "Feature", geometry, properties });
const features = points.map(([x, y, accuracy]) =>
  feature({ type: "Point", coordinates: [x, y] }, { accuracy, x: 9, y: 9 }),
);
const collection = (list, rest = {}) =>
  JSON.stringify({ type: "FeatureCollection", features: list, ...rest });
const lines = (items, mark = "") => items.map((item) => `${mark}${JSON.stringify(item)}\n`).join("\n");

describe("JSON", () => {
  test.each([
    ["tuples", JSON.stringify(points), "json"],
    ["tuples, a line each", `[${points.map((point) => JSON.stringify(point)).join("\n,")}\n]`, "json"],
    [
      "tuples under names",
      JSON.stringify([
        ["y", "x", "r"],
        [2, 1, 3],
        [5, 4.5, 6],
      ]),
      "json",
    ],
    ["indented objects", JSON.stringify(objects, null, 2), "json"],
    ["numbers as text", JSON.stringify(objects).replace(/[\d.]+/g, '"$&"'), "json"],
    ["columns", '{"id":["a","b"],"x":[1,4.5],"y":[2,5],"r":[3,6]}', "json"],
    ["a wrapped list", JSON.stringify({ count: 2, tags: ["a"], data: objects }), "json"],
    [
      "nested keys",
      JSON.stringify(
        points.map(([longitude, latitude, accuracy]) => ({
          coords: { latitude, longitude, accuracy, altitudeAccuracy: 9 },
        })),
      ),
      "json",
    ],
    ["lines of objects", lines(objects), "jsonl"],
    ["lines of tuples", lines(points), "jsonl"],
    ["a FeatureCollection", collection(features), "geojson"],
    ["an array of features", JSON.stringify(features), "geojson"],
    ["lines of features", lines(features), "geojson"],
    ["a text sequence", lines(features, "\x1e"), "geojson"],
  ])("%s", async (_, text, format) => {
    expect(await read(inChunks(text, 3))).toEqual(points);
    expect((await readPoints(text)).format).toBe(format);
  });

  test.each(['{"x":1,"y":2,"r":3}', "[1,2,3]", '{"x":[1],"y":[2],"r":3}'])(
    "%s is one point",
    async (text) => {
      expect(await read(text)).toEqual([[1, 2, 3]]);
    },
  );

  test("a radius that first appears in the last record is not overlooked", async () => {
    const text = lines([...Array(3000).fill({ x: 1, y: 2 }), { x: 1, y: 2, r: 3 }]);
    expect((await fault(text)).message).toContain("3000 of 3001 rows");
    expect((await read(text, { missingRadius: 0 })).at(-1)).toEqual([1, 2, 3]);
  });

  test("any key can be chosen, and faults in the others do not matter", async () => {
    expect(await read('[{"a":1,"b":2,"c":3,"x":"bad"}]', { x: "A", y: 2, r: "c" })).toEqual([[1, 2, 3]]);
  });

  test.each([
    ['[{"x":1,"y":2},{"x":true,"y":2}]', 'item 2, column "x": true'],
    ['{"x":1,"y":2}\n\n{"x":1,"y":"a"}', 'line 3, column "y": "a"'],
    ['{"x":1,"y":2}\n{"x":1,"y":', "line 2: not valid JSON"],
    ['[{"x":NaN,"y":2}]', "no position"],
    ["// note\n[[1,2]]", "JSON has no comments"],
    ["[[1,2],[1e999,2]]", "item 2, column 1: Infinity"],
    ["[[1,2],[null,2]]", "item 2, column 1: the value is blank"],
    ['[[1,2],{"x":1,"y":2}]', "item 2: found an object"],
    ["[[[1,2],[3,4]]]", "item 1: found nested lists"],
    ["[[1,2],\n[3,4],\n[5,6],\n]", 'line 4: not valid JSON at "]": a comma'],
    ['[{"x":1,"y":2},\n{"x":NaN,"y":2}]', 'item 2, column "x": the value is blank'],
    ['{"x":[1,2],"y":[1]}', 'column "y": 1 value, but "x" has 2'],
    ['{"a":[[1,2]],"b":[[3,4]]}', 'any of "a", "b"'],
  ])("%j is refused", async (text, message) => {
    expect((await fault(text)).message).toContain(message);
  });
});

describe("GeoJSON", () => {
  const ring = [
    [0, 0, 5],
    [1, 0, 5],
    [1, 1, 5],
    [0, 0, 5],
  ];

  test("vertices count once, with their feature's radius and number, and a warning", async () => {
    const geometries = [
      { type: "MultiPolygon", coordinates: [[ring]] },
      {
        type: "LineString",
        coordinates: [
          [2, 2],
          [3, 3],
        ],
      },
    ];
    const file = await readPoints(
      collection([features[0], feature({ type: "GeometryCollection", geometries }, { accuracy: 7 })]),
    );
    expect([...file.discs.x]).toEqual([1, 0, 1, 1, 2, 3]);
    expect([...file.discs.r]).toEqual([3, 7, 7, 7, 7, 7]);
    expect([...file.rows]).toEqual([1, 2, 2, 2, 2, 2]);
    expect(file).toMatchObject({ unit: "deg", rowKind: "feature" });
    expect(file.warnings).toEqual([
      expect.stringContaining("only the vertices"),
      expect.stringContaining("geometry.z"),
    ]);
  });

  test("a projected system is not taken for degrees", async () => {
    const declaring = (name) =>
      readPoints(collection(features, { crs: { type: "name", properties: { name } } }), { radius: 0 });
    expect(await declaring("urn:ogc:def:crs:EPSG::32633")).toMatchObject({
      unit: undefined,
      crs: "EPSG:32633",
    });
    expect(await declaring("urn:ogc:def:crs:OGC:1.3:CRS84")).toMatchObject({ unit: "deg", crs: undefined });
  });

  test.each([
    [feature(null), "MISSING_POSITION"],
    [feature({ type: "Circle", coordinates: [1, 2] }), "MALFORMED"],
    [feature({ type: "LineString", coordinates: [1, 2] }), "MALFORMED"],
    [feature({ type: "Point", coordinates: [[1, 2]] }), "NOT_A_NUMBER"],
    [feature({ type: "Point", coordinates: [37, -122] }, { accuracy: 1 }), "OUT_OF_RANGE"],
  ])("%j is refused", async (bad, code) => {
    expect(await fault(collection([features[0], bad]))).toMatchObject({ code, details: { row: 2 } });
  });
});

describe("GPX", () => {
  const gpx = `
<?xml version="1.0" encoding="UTF-8"?>
<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><bounds minlat="9" minlon="9"/></metadata>
  <wpt lat="2" lon="1"><name>A &amp; B</name><hdop>1.5</hdop></wpt>
  <!-- <wpt lat="9" lon="9"/> -->
  <trk><trkseg><trkpt
    lon='4.5' lat='5'><ele>9</ele><hdop> <![CDATA[3]]> </hdop></trkpt></trkseg></trk>
</gpx>`;

  test("hdop is a radius only at a stated scale", async () => {
    expect(await read(inChunks(gpx, 5), { metersPerHdop: 2 })).toEqual(points);
    const file = await readPoints(gpx);
    expect([...file.discs.r]).toEqual([0, 0]);
    expect([...file.rows]).toEqual([4, 6]);
    expect(file.warnings.join()).toMatch(/1 waypoint, 1 track point.*metersPerHdop.*"ele"/);
    expect((await fault(gpx, { r: "hdop" })).details.option).toBe("metersPerHdop");
  });

  test("an accuracy among the extensions is the radius", async () => {
    expect(
      await read(
        '<gpx><rte><rtept lat="2" lon="1"><extensions><a:accuracy>3</a:accuracy></extensions></rtept></rte></gpx>',
      ),
    ).toEqual([[1, 2, 3]]);
  });

  test.each([
    ['<!DOCTYPE gpx [<!ENTITY a "1">]><gpx><wpt lat="&a;" lon="1"/></gpx>', "entities are not expanded"],
    ['<gpx><wpt lat="&a;" lon="1"/></gpx>', "undefined entity"],
    ['<gpx>\n<wpt lat="1" lon="1"/>', "line 2: not valid XML"],
    ['<gpx>\n<wpt lat="north" lon="1"/></gpx>', 'line 2, column "lat": "north"'],
    ['<?xml version="1.0"?><svg/>', 'root "svg"'],
    ["<gpx/>", "no points"],
  ])("%j is refused", async (text, message) => {
    expect((await fault(text)).message).toContain(message);
  });
});
