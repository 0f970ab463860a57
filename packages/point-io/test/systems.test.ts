import { describe, expect, test } from "vitest";
import { alignPoints } from "../src/index";
import { fault, inEveryFormat, open, rejection, warningsOf } from "./support";

const named = (name) => ({ type: "name", properties: { name } });
const point = (crs, coordinates = [-100, 40]) => ({ type: "Point", coordinates, crs });
const feature = (geometry, crs = undefined) => ({ type: "Feature", geometry, crs });
const collection = (features, crs = undefined) => ({ type: "FeatureCollection", features, crs });
const far = [500_000, 4_000_000];

describe("a crs", () => {
  test.each([
    ...[4326, 6318, 4619, 4937, 6349, 9707].map((code) => named(`urn:ogc:def:crs:EPSG::${code}`)),
    ...[
      "urn:ogc:def:crs:OGC:1.3:CRS83",
      "http://www.opengis.net/def/crs/OGC/0/CRS84h",
      "WGS84",
      "WGS 84 + EGM96 height",
      "GCS_WGS_1984",
      "EPSG:4326+5773",
      "urn:ogc:def:crs:EPSG:6.18.3:4326",
      "urn:ogc:def:crs,crs:EPSG::4269,crs:EPSG::5703",
      "http://www.opengis.net/def/crs/EPSG/0/4258",
      "http://www.opengis.net/gml/srs/epsg.xml#4326",
      "+proj=longlat +datum=WGS84 +no_defs",
      'GEOGCS["WGS 84",DATUM["WGS_1984",AUTHORITY["EPSG","6326"]],AUTHORITY["EPSG","4326"]]',
    ].map(named),
    { type: "link", properties: { href: "http://spatialreference.org/ref/epsg/4326/proj4/" } },
    { type: "EPSG", properties: { code: 4326 } },
    "EPSG:4326",
  ])("%j is degrees", async (crs) => {
    expect(await open(point(crs))).toMatchObject({ unit: "deg", crs: undefined, warnings: [] });
  });

  test.each(["EPSG:4267", "EPSG:4277", "EPSG:4230", "urn:ogc:def:crs:OGC:1.3:CRS27", "NAD27"])(
    "%s is degrees on another datum",
    async (name) => {
      const warnings = [expect.stringContaining("read as WGS 84")];
      expect(await open(point(named(name)))).toMatchObject({ unit: "deg", warnings });
    },
  );

  // 4807 is in grads from Paris, and the last is on Mars.
  test.each(["EPSG:99999", "site grid", "EPSG:4807", "IAU_2015:49900"])(
    "%s is asked for its unit if the numbers could be degrees",
    async (name) => {
      const error = await fault({ ...feature(point(named(name))), properties: { accuracy_m: 5 } });
      expect(error).toMatchObject({ code: "UNIT_MISMATCH", details: { option: "unit" } });
      expect(error.message).toContain(name);
      expect((await open(point(named(name)), { unit: "deg" })).unit).toBe("deg");
      expect(await open(point(named(name), far))).toMatchObject({ unit: undefined, crs: name, warnings: [] });
    },
  );

  test.each(["WGS 84 / UTM zone 33N", "EPSG:32633+5773"])("%s is not degrees", async (name) => {
    expect(await open(point(named(name)))).toMatchObject({
      unit: undefined,
      warnings: [expect.stringContaining("--unit")],
    });
  });

  test.each([
    ["a geometry", (name) => collection([feature(point(named(name), far))])],
    ["a feature", (name) => collection([feature(point(undefined, far), named(name))])],
    ["a part", (name) => ({ type: "GeometryCollection", geometries: [point(named(name), far)] })],
    ["each line", (name) => `${JSON.stringify(feature(point(named(name), far)))}\n`.repeat(2)],
    ["a wrapper", (name) => ({ crs: name, features: [feature(point(undefined, far))] })],
    [
      "ArcGIS's JSON",
      (name) => ({
        spatialReference: { wkid: Number(name.slice(5)) },
        features: [{ geometry: { x: 5e5, y: 4e6 } }],
      }),
    ],
    ["a column", (name) => `x,y,srid\n${far},${name.slice(5)}\n`],
  ])("on %s keeps two systems apart", async (_, make) => {
    const [p, q] = await Promise.all(
      ["EPSG:3857", "EPSG:32633"].map((name) => open(make(name), { unit: "m" })),
    );
    expect((await rejection(alignPoints(p, q))).message).toMatch(/EPSG:3857.*EPSG:32633/);
  });

  test.each([
    [collection([feature(point(named("EPSG:3857"))), feature(point(named("EPSG:32633")))]), /32633.*3857/],
    [collection([feature(point(named("EPSG:3857"))), feature(point())]), /WGS 84.*3857/],
    ["x,y,epsg\n1,2,3857\n1,2,32633\n", /32633.*3857/],
  ])("that changes within a file is an error", async (source, both) => {
    expect((await fault(source)).message).toMatch(both);
  });
});

describe("x and y with no unit", () => {
  test.each([
    "X,Y / 10.12345,60.12345",
    "X,Y / 10.14345,60.12345 / 10.12345,60.13845",
    "x,y / -124.1234,48.2 / -67.5,25.1",
    "x,y / -120.12345,35 / 140,-36",
    "X,Y / -17.44671,14.69281 / 39.2,-6.8",
    "x,y,crs / 1,2,EPSG:4326",
    "X,Y / 10.123,60.123 / 10.2,60.127",
    "X,Y,accuracy / 10.123,60.123,5 / 10.2,60.127,0.01",
    "x,y,r / 10.12,60.12,30 / 10.2,60.1,50",
  ])("%s may be degrees", async (table) => {
    for (const [, source] of inEveryFormat(table)) {
      expect(await warningsOf(source)).toEqual([expect.stringContaining("give deg with --unit")]);
      for (const unit of ["deg", "m"]) expect(await warningsOf(source, { unit })).toEqual([]);
    }
  });

  test.each([
    "x,y / 10,60 / 10.5,60.25",
    "x,y,r / 10,60,1 / 10.5,60.25,50",
    "x,y,r / 10,60,50",
    "x,y / 0.12345,0.54321",
    "x,y / 79.12345,0",
    "X,Y / 0.12345,9.54321 / 8.11111,0.22222",
    "x,y / 1.12345,79.54321 / 80.11111,2.22222",
    "X,Y / 10.12345,95.12345",
    "x [mm],y [mm] / 10.12345,60.12345",
  ])("%s are not taken to be", async (table) => {
    for (const [, source] of inEveryFormat(table)) expect(await warningsOf(source)).toEqual([]);
  });
});

test.each([
  "x,y,srid\n0,8399738,3857",
  "geom\nSRID=3857;POINT(0 8399738)",
  '{"type":"Point","coordinates":[0,-8399738],"crs":"EPSG:3857"}',
])("Web Mercator at a latitude of 60° doubles distances, as a warning says of %j", async (text) => {
  const warnings = await warningsOf(text, { unit: "m", delimiter: "," });
  expect(warnings).toEqual([expect.stringMatching(/Web Mercator.* up to 2(\.01)?;.*--radius-scale/)]);
});
