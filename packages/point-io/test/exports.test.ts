import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { joinErrors } from "../src/internal/index";
import { fault, inChunks, open, read, rejection, triples } from "./support";

const lines = (text) => text.replaceAll(" / ", "\n");
const fixes =
  "# Raw,utcTimeMillis,TimeNanos,Svid / # Fix,Provider,LatitudeDegrees,LongitudeDegrees,AccuracyMeters,UnixTimeMillis";
const zeiss =
  "Index\tFirst Frame\tPosition X [nm]\tPosition Y [nm]\tPrecision [nm]\tPSF half width [nm] / 1\t1\t1\t2\t3\t140";
const thunder = ["id", "x [nm]", "y [nm]", "sigma [nm]", "uncertainty [nm]"];

// Each is synthetic, in the shape of the maker's files, and holds the disc (1, 2, 3).
test.each([
  [
    "the USGS earthquake catalog",
    "sigma",
    "deg",
    "latitude,longitude,mag,magType,horizontalError / 2,1,5,mb,0.003",
  ],
  ["OpenCellID", undefined, "deg", "radio,mcc,net,lon,lat,range / LTE,262,1,1,2,3"],
  ["Argos", "sigma", "deg", "Latitude,Longitude,Error radius,Error Semi-major axis / 2,1,1,3"],
  [
    "iNaturalist",
    undefined,
    "deg",
    "latitude,longitude,positional_accuracy,public_positional_accuracy / 2,1,1,3",
  ],
  ["Darwin Core", "bound", "deg", "decimalLatitude,decimalLongitude,coordinateUncertaintyInMeters / 2,1,3"],
  [
    "Google",
    "68%",
    "deg",
    '{"locations":[{"latitudeE7":20000000,"longitudeE7":10000000,"accuracy":3,"activity":[{}]}]}',
  ],
  ["Google", "68%", "deg", "latitudeE7,longitudeE7,accuracy / 20000000,10000000,3"],
  ["GnssLogger", "68%", "deg", `${fixes} / NMEA,$GPGSA,A,3,01,02*1E,169 / Raw,1,2,3 / Fix,GPS,2,1,3,169`],
  ["GnssLogger", "68%", "deg", `${fixes.split(" / ")[1]} / NMEA,$GPGSA,A,,*1E,169 / Fix,GPS,2,1,3,169`],
  ["SMAP", "sigma", "nm", "frame,xnm,ynm,locprecnm,xnmerr,xpix,PSFxnm / 1,1,2,3,9,9,9"],
  [
    "N-STORM",
    "sigma",
    "nm",
    "Channel Name\tX\tY\tXc\tYc\tHeight\tLateral Localization Accuracy\tXw / 647\t9\t9\t1\t2\t9\t3\t9",
  ],
  ["Zeiss", "sigma", "nm", `${zeiss} /  / VoxelSizeX : 0.1 um / SizeX : 2560 / ROI List : / 1 2`],
  ["Zeiss", "sigma", "nm", `${zeiss} / \0 / VoxelSizeX : 0.1 um\t\t\t\t\t`],
  ["ThunderSTORM", "sigma", "nm", `${thunder.map((name) => `"""${name}"""`)} / 1,1,2,9,3`],
  ["ThunderSTORM", "sigma", "nm", `"${thunder.map((name) => `""${name}""`)}" / 1,1,2,9,3`],
  ["ThunderSTORM", "sigma", "nm", `"id,${thunder.slice(1).map((name) => `""${name}""`)}" / 1,1,2,9,3`],
])("%s is known, and its radius is %s (%#)", async (maker, radiusIs, unit, text) => {
  const file = await open(lines(text));
  expect([triples(file.discs), file.radiusIs, file.unit, file.warnings]).toEqual([
    [[1, 2, 3]],
    radiusIs,
    unit,
    [],
  ]);
  expect(file.notes).toContainEqual(expect.stringMatching(`^The columns are those of .*${maker}`));
});

test.each([
  "xnm,ynm,znm,locprecnm,locprecznm,zerr / 1,2,3,1,4,4",
  "Index,Position X [nm],Position Y [nm],Position Z [nm],Precision [nm],Precision Z [nm] / 1,1,2,3,1,4",
])("%s has a third coordinate", async (text) => {
  const { discs, warnings } = await open(lines(text), { "3d": true });
  expect([triples(discs), discs.z[0], warnings]).toEqual([[[1, 2, 4]], 3, []]);
});

test("N-STORM has a third coordinate, but no error for it", async () => {
  const text = "Channel Name,X,Y,Xc,Yc,Height,Z,Zc,Lateral Localization Accuracy\na,9,9,1,2,9,9,3,4";
  const { discs, warnings } = await open(text, { "3d": true });
  expect([triples(discs), discs.z[0]]).toEqual([[[1, 2, 4]], 3]);
  expect(warnings).toEqual([expect.stringMatching(/lateral error.*--radius-scale/)]);
  expect((await open(text, { "3d": true, radiusScale: 3 })).warnings).toEqual([]);
});

test("mixed providers are pointed out", async () => {
  const { warnings } = await open(lines(`${fixes} / Fix,GPS,2,1,3,169 / Fix,NLP,2,1,30,169`));
  expect(warnings).toEqual([expect.stringContaining("providers GPS, NLP are mixed")]);
});

test.each([
  ["INDEX,LATITUDE N/S,LONGITUDE E/W / 1\0\0,33.900000S,070.600000W\0", [[-70.6, -33.9, 0]]],
  ['[{"LATITUDE N/S":"33.9S","LONGITUDE E/W":"70.6E"}]', [[70.6, -33.9, 0]]],
  ["Latitude,Latitude N/S,Longitude,Longitude E/W / 33.9,S,70.6,W", [[-70.6, -33.9, 0]]],
  [
    "x [m],y [m],r [m] / 1012.5 m,2m,50 cm / 1.5 km,3,1",
    [
      [1012.5, 2, 0.5],
      [1500, 3, 1],
    ],
  ],
  ["x [m]\ty [m] / 1012.5 m\t3.5 m", [[1012.5, 3.5, 0]]],
  ["x [m], y [m] / 1012.5 m, 3.5 m", [[1012.5, 3.5, 0]]],
  [
    `${zeiss} / \t VoxelSizeX : 0.1 um \t\t\t\tnote / 2\t2\t4\t5\t6\t140`,
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ],
  ["lat;lon;accuracy / 2,5;1,5;3,5 m", [[1.5, 2.5, 3.5]]],
  ['[{"x":1,"y":2,"note":"NaN \\" NaN","speed":NaN,"far":-Infinity}]', [[1, 2, 0]]],
  [
    '\x1e{\n "type": "Point",\n "coordinates": [1, 2]\n}\n\x1e{\n "type": "Point",\n "coordinates": [3, 4]\n}\n',
    [
      [1, 2, 0],
      [3, 4, 0],
    ],
  ],
])("%j is read", async (text, discs) => {
  expect(await read(lines(text))).toEqual(discs);
});

test("a unit in a cell is never dropped", async () => {
  for (const text of ["lat,lon,accuracy / 2,1,3 km", "x [m],y [m] / 1 px,2", "x,y / 1 m,2 m"])
    expect((await fault(lines(text))).details.row).toBe(2);
});

test("Python's JSON and text sequences give the points of plain JSON", () => {
  const note = fc
    .array(fc.constantFrom('"', "\\", "NaN", "Infinity", " ", "\n"))
    .map((parts) => parts.join(""));
  const record = fc.record({ note, x: fc.integer(), other: fc.constant("@"), y: fc.integer() });
  return fc.assert(
    fc.asyncProperty(
      fc.array(record, { minLength: 1 }),
      fc.nat(2),
      fc.integer({ min: 1, max: 50 }),
      async (rows, indent, size) => {
        const write = (value) => JSON.stringify(value, null, indent).replaceAll('"@"', "NaN");
        for (const text of [write(rows), rows.map((row) => `\x1e${write(row)}\n`).join("")])
          expect(await read(inChunks(text, size))).toEqual(rows.map(({ x, y }) => [x, y, 0]));
      },
    ),
  );
});

test.each(
  [
    [`${"# note\n".repeat(2100)}x,y\n1,2\n`, "limit of 2000 lines"],
    [`x,y,note\n1,2,"${"a".repeat(18e6)}"\n`, "limit of 16 MiB"],
    [`x,y,note\n1,2,"${`${"a".repeat(999)}\n`.repeat(40_000)}"\n`, "limit of 16 MiB"],
  ].map(([text, limit]) => ({ text, limit })),
)("the message names the $limit", async ({ text, limit }) => {
  expect((await fault(text)).message).toContain(limit);
});

describe("one error lists all that is missing", () => {
  const gaps = "lon,lat,accuracy / ,,1 / 1,2, / 1,2,3";
  const failure = (text, options) => rejection(open(lines(text), options));

  test.each([
    [gaps, {}, ["MISSING_POSITION", "MISSING_RADIUS"], "--missing-position skip --missing-radius skip"],
    [
      "x,y,r,accuracy / ,1,2,3 / 1,1,1,1",
      { "3d": true },
      ["MISSING_COLUMN", "AMBIGUOUS_COLUMN", "MISSING_POSITION"],
      "--z <column> --r <column> --missing-position skip",
    ],
    [
      "a,b,r,accuracy / 1,2,3,4",
      {},
      ["MISSING_COLUMN", "AMBIGUOUS_COLUMN"],
      "--x <column> --y <column> --r <column>",
    ],
  ])("%s", async (text, options, codes, flags) => {
    const { code, message, details } = await failure(text, options);
    expect([code, details.problems.map((problem) => problem.code)]).toEqual([codes[0], codes]);
    expect(message.split("\n").slice(codes.length)).toEqual([`To go on, add ${flags}`]);
  });

  test("the errors of two files join, with each flag once", async () => {
    const errors = [
      await failure("x,y,r / 1,2, / 1,2,3", { name: "p" }),
      await failure(gaps, { name: "q" }),
      await failure("", { name: "s" }),
    ];
    expect(joinErrors(errors).message).toMatch(
      /^p, line 2.*\nq, line 2.*\nq, line 3.*\ns: no points.*\nTo go on, add --missing-radius skip --missing-position skip$/,
    );
  });
});
