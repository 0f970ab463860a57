import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { spaceOfDegrees } from "@discgeom/geom-primitives/internal";
import { describe, expect, test } from "vitest";
import { listColumns, readPoints } from "../src/index";
import { fault, read, rejection } from "./support";

const points = [
  [1, 2, 3],
  [4.5, 5, 6],
];
const features = points.map(([x, y, accuracy]) => ({
  type: "Feature",
  geometry: { type: "Point", coordinates: [x, y] },
  properties: { accuracy },
}));

function frozen(value) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  for (const inner of Object.values(value)) frozen(inner);
  return Object.freeze(value);
}

describe("points in memory", () => {
  test.each([
    ["a FeatureCollection", { type: "FeatureCollection", features }],
    ["features", features],
    ["arrays", points],
    ["arrays under names", [["y", "x", "r"], ...points.map(([x, y, r]) => [y, x, r])]],
    ["typed rows", points.map((point) => Float32Array.from(point))],
    ["objects", points.map(([x, y, r]) => ({ at: new Date(0), image: new Uint8Array(3e4), y, x, r }))],
    ["columns", { x: [1, 4.5], y: [2, 5], r: [3, 6], size: [2 ** 40, 1], stream: ["a", "b"] }],
    ["typed columns", { x: Float64Array.of(1, 4.5), y: Int32Array.of(2, 5), r: BigInt64Array.of(3n, 6n) }],
    ["columns of another realm", runInNewContext("({ x: Float64Array.of(1, 4.5), y: [2, 5], r: [3, 6] })")],
  ])("%s are read, and left as they were", async (_, data) => {
    expect(await read(frozen(data))).toEqual(points);
    expect((await listColumns(data)).length).toBeGreaterThanOrEqual(3);
  });

  test("a feature and a geometry are degrees", async () => {
    expect(await read(features[0])).toEqual([[1, 2, 3]]);
    expect(await readPoints(features[0].geometry)).toMatchObject({ unit: "deg", format: "geojson" });
  });

  test("typed columns are not scaled in place, or shared", async () => {
    const data = { x: Float64Array.of(1), y: Float64Array.of(2), r: Float64Array.of(3) };
    const { discs } = await readPoints(data, { radiusScale: 2 });
    discs.x[0] = 9;
    expect([discs.r[0], data.r[0], data.x[0]]).toEqual([6, 3, 1]);
  });

  test("the discs of a file in degrees are marked, and stay degrees when read again", async () => {
    const { discs } = await readPoints(features);
    expect([spaceOfDegrees(discs), spaceOfDegrees((await readPoints(points)).discs)]).toEqual([
      "wgs84",
      undefined,
    ]);
    expect((await readPoints(discs)).unit).toBe("deg");
  });

  test("NaN is a missing value", async () => {
    const data = { x: [1, 2], y: [1, 2], r: Float64Array.of(NaN, 1) };
    expect(await fault(data)).toMatchObject({ code: "MISSING_RADIUS", details: { row: 1 } });
    expect(await read(data, { missingRadius: "skip" })).toEqual([[2, 2, 1]]);
  });

  test("cycles end, and faults have their usual codes", async () => {
    const row = { x: 1, y: 2 };
    const collection = { type: "GeometryCollection", geometries: [] };
    row.self = row;
    collection.geometries.push(collection);
    expect(await read([row])).toEqual([[1, 2, 0]]);
    expect((await fault(collection)).message).toContain("contains itself");
    expect((await fault([])).code).toBe("EMPTY_SET");
    expect((await fault({ x: new Float64Array(2), y: [1] })).code).toBe("LENGTH_MISMATCH");
  });
});

describe("a Response", () => {
  test("is read as its body", async () => {
    expect(await read(new Response(gzipSync("x,y,r\n1,2,3\n4.5,5,6\n")))).toEqual(points);
    expect((await fault(new Response(null, { status: 204 }))).code).toBe("EMPTY_SET");
  });

  test("that failed is an error, whatever its body, and is named without its query", async () => {
    const response = new Response("x,y\n1,2\n", { status: 404, statusText: "Not Found" });
    Object.defineProperty(response, "url", { value: "https://example.com/a/fixes.csv?key=a/b" });
    const error = await rejection(readPoints(response));
    expect(error.message).toBe('fixes.csv: the request failed with status 404 "Not Found"');
  });

  test("that was read before is an error", async () => {
    const response = new Response("x,y\n1,2\n");
    await response.text();
    expect((await fault(response)).message).toContain("clone it");
  });
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [7, "7"],
  [{}, "an object"],
  [{ path: "a.csv" }, "an object"],
  [new Map(), "Map"],
  [new URL("file:///a.csv"), "URL"],
  [new Float64Array(4), "Float64Array"],
  [Promise.resolve(""), "await"],
  [() => 1, "Function"],
])("any other source, such as %s, is told what is accepted", async (source, found) => {
  const error = await fault(source);
  expect(error.code).toBe("INVALID_INPUT");
  expect(error.message).toContain(found);
  expect(error.message).toMatch(/Response, a GeoJSON object, an array of rows, or columns/);
});
