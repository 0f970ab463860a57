import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inRepository, useCommand } from "./command";

const { run, json, file } = useCommand();

const lines = (content) => (typeof content === "string" ? `${content.replaceAll(" / ", "\n")}\n` : content);
const pair = (p, q) => [file("p", lines(p)), file("q", lines(q))];
const crs = (name) => ({ type: "name", properties: { name } });
const feature = (coordinates, onFeature = {}, onGeometry = {}) =>
  JSON.stringify({
    type: "Feature",
    geometry: { type: "Point", coordinates, ...onGeometry },
    properties: { accuracy: 5 },
    ...onFeature,
  });
const inSystem = (name) => [-100, -100.1].map((longitude) => feature([longitude, 40], { crs: crs(name) }));

const openCellId = (lon) =>
  `radio,mcc,net,area,cell,unit,lon,lat,range / GSM,262,2,801,86355,0,${lon},48.10,1000`;
const mapped = ["X,Y / 10.12345,60.12345", "X,Y / 10.14345,60.12345 / 10.12345,60.13845"];
const obscured = [
  "latitude,longitude,positional_accuracy,public_positional_accuracy / 40.13,-100.17,5,28000",
  "lat,lon / 40.05,-100.05",
];
const darwin = "decimalLatitude,decimalLongitude,coordinateUncertaintyInMeters";
const munich = "lat,lon / 48,11";
const members = Buffer.concat([gzipSync("x,y\n0,0\n"), Buffer.alloc(9), gzipSync("3,4\n")]);

test.each(
  [
    ["a geographic crs", inSystem("urn:ogc:def:crs:EPSG::6318"), { nominal: 8539.39 }, []],
    ["an old datum's crs", inSystem("EPSG:4267"), { nominal: 8539.39 }, [/^p: .*4267/, /^q: .*4267/]],
    [
      "an ellipse",
      ["Latitude,Longitude,Error radius,Error Semi-major axis / 52,174,500,5000", "lat,lon / 52,174"],
      { max: 5000 },
      [],
    ],
    ["OpenCellID", ["11.50", "11.51"].map(openCellId), { min: 0, max: 2744.81 }, []],
    [
      "part of OpenCellID",
      ["lon,lat,range / 11.50,48.10,1000", "lon,lat,range / 11.51,48.10,1000"],
      { max: 2744.81 },
      [/--r\b/, /--r\b/],
    ],
    ["an unused error", ["x,y,lpx / 0,0,1", "x,y / 3,4"], { max: 5 }, [/"lpx".*--r\b/]],
    [
      "a third column",
      ["3 4 10 / 5 6 12", "[[3,4,22],[5,6,24]]"],
      { min: 0, max: 36 },
      [/--r\b.*--3d/, /--r\b.*--3d/],
    ],
    ["X and Y", mapped, { nominal: 0.015 }, [/--unit/, /--unit/]],
    ["X and Y as degrees", mapped, { nominal: 1111.84 }, [], ["--unit", "deg"]],
    ["hemispheres", ["lat,N/S,lon,E/W / 33.9,S,70.6,W", "lat,lon / -33.9,-70.6"], { nominal: 0 }, []],
    ["an assumed unit", ["lat,lon,horizontalError / 48,11,5", munich], { max: 5000 }, [/--radius-unit/]],
    ["OBJ", ["v 0 0 0 / v 3 4 0 / v 0 1 0 / f 30 40 1", "x,y / 0,0"], { max: 5 }, [/"z"/, /faces/]],
    [
      "Movebank",
      ["visible,location-long,location-lat / true,11,48 / false,12,49", munich],
      { max: 0 },
      [/skipped 1 row/],
    ],
    ["an uncertainty of 0", [`${darwin} / 48,11,0`, munich], { max: 0 }, [/--missing-radius/]],
    [
      "an accuracy of -1",
      ["lat,lon,accuracy / 48,11,-1", munich],
      { max: 30 },
      [],
      ["--missing-radius", "30"],
    ],
    ["NAD27", [`${darwin},geodeticDatum / 48,11,9,NAD27`, munich], { max: 9 }, [/NAD27/]],
    ["gzip members", [members, "x,y / 0,0"], { nominal: 5 }, []],
  ].map(([name, contents, values, warnings, flags = []]) => ({ name, contents, values, warnings, flags })),
)("$name", async ({ contents, values, warnings, flags }) => {
  const { code, stdout, stderr } = await run([...pair(...contents), ...flags, "--json"]);
  expect(code, stderr).toBe(0);
  const result = JSON.parse(stdout);
  for (const [end, value] of Object.entries(values)) expect(result[end].value, end).toBeCloseTo(value, 2);
  expect(result.warnings).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
  for (const warning of result.warnings) expect(stderr).toContain(warning);
});

test.each([
  ["never", inSystem("urn:ogc:def:crs:EPSG::6318"), "25"],
  ["possibly", obscured, "1km"],
])("--within says %s", async (word, contents, length) => {
  const { code, stdout } = await run([...pair(...contents), "--within", length]);
  expect([code, stdout.split(":")[0]]).toEqual([1, word]);
});

test.each([
  ["an unknown system", inSystem("EPSG:99999"), [], /EPSG:99999.*--unit/],
  [
    "two systems",
    ["EPSG:3857", "EPSG:32633"].map((name) => feature([5e5, 4e6], {}, { crs: crs(name) })),
    ["--unit", "m"],
    /error: .*EPSG:3857.*EPSG:32633/,
  ],
  ["an accuracy of -1", ["lat,lon,accuracy / 48,11,-1", munich], [], /--missing-radius/],
])("%s stops the command", async (_, contents, flags, message) => {
  expect(await run([...pair(...contents), ...flags])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test("the report says that a disc encloses its ellipse", async () => {
  const { stdout } = await run(pair("lat,lon,argos:semi-major / 48,11,5000", munich));
  expect(stdout).toContain("encloses its error ellipse");
});

test("the examples have no warnings", async () => {
  expect((await json(["p", "q"].map((side) => inRepository(`examples/${side}.csv`)))).warnings).toEqual([]);
});
