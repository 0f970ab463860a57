import { describe, expect, test } from "vitest";
import { fault, inEveryFormat, open, read, rejection, triples, warningsOf } from "./support";

const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** Each case is a table, the points in it, a pattern for each warning, and perhaps options. */
function inAllFormats(cases) {
  test.each(cases.map(([table, points, warnings, options = {}]) => [table, options, points, warnings]))(
    "%s %j",
    async (table, options, points, warnings) => {
      for (const [format, source] of inEveryFormat(table)) {
        const file = await open(source, options);
        expect([triples(file.discs), file.warnings], format).toEqual([points, saying(...warnings)]);
      }
    },
  );
}

describe("known exports", () => {
  const inaturalist = "latitude,longitude,positional_accuracy";
  inAllFormats([
    ["Latitude,Longitude,Error radius,Error Semi-major axis / 52,174,500,5000", [[174, 52, 5000]], []],
    [
      "lat,lon,Error.radius,Error.Semi.major.axis,Error.Semi.minor.axis / 52,174,500,5000,50",
      [[174, 52, 5000]],
      [],
    ],
    ["lat,lon,Error radius,Semi-major axis / 52,174,500,5000", [[174, 52, 5000]], []],
    [
      "lat,lon,Error radius,Error Semi-major axis / 52,174,500,5000",
      [[174, 52, 500]],
      [],
      { r: "Error radius" },
    ],
    [
      "location-long,location-lat,argos:error-radius,argos:semi-major / 174,52,500,5000",
      [[174, 52, 5000]],
      [],
    ],
    ["lat,lon,accuracy,error_semi_major_km / 52,174,500,5", [[174, 52, 5000]], [/not "accuracy".*--r$/]],
    [
      `${inaturalist},public_positional_accuracy,coordinates_obscured / 40,-100,5,28000,true`,
      [[-100, 40, 28000]],
      [],
    ],
    [`${inaturalist},coordinates_obscured / 40,-100,5,true`, [[-100, 40, 5]], [/obscured in 1 row.*--r\b/]],
    [`${inaturalist},geoprivacy / 40,-100,5,open`, [[-100, 40, 5]], []],
    [
      `${inaturalist},public_positional_accuracy,private_latitude,private_longitude / 40,-100,5,28000,41,-101`,
      [[-101, 41, 5]],
      [],
      { x: "private_longitude", y: "private_latitude" },
    ],
    [
      "radio,mcc,net,area,cell,unit,lon,lat,range,samples / GSM,262,2,801,86355,,11.5,48.1,1000,7",
      [[11.5, 48.1, 1000]],
      [],
    ],
    ["lat,lon,mag,magType,rms,horizontalError,depthError / 48,11,3,ml,0.2,5,9", [[11, 48, 5000]], []],
    ["lat,lon,horizontalError / 48,11,5", [[11, 48, 5000]], [/read as km.*--radius-unit/]],
    [
      "lat,lon,horizontalError / 48,11,5",
      [[11, 48, 5000]],
      [/read as km.*--radius-unit/],
      { r: "horizontalError" },
    ],
    ["lat,lon,horizontalError / 48,11,5", [[11, 48, 5]], [], { radiusUnit: "m" }],
    ["lat,lon,ERH / 48,11,5", [[11, 48, 5]], [/read as meters.*--radius-unit/], { r: "ERH" }],
    ["visible,location-long,location-lat,utm-easting,utm-northing / true,1,2,277000,221000", [[1, 2, 0]], []],
    [
      "decimalLatitude,decimalLongitude,coordinateUncertaintyInMeters,pointRadiusSpatialFit / 2,1,3,1",
      [[1, 2, 3]],
      [],
    ],
    ["x,y,sigma,uncertainty / 1,2,150,9", [[1, 2, 9]], []],
  ]);

  test("an ellipse is said to be enclosed, and a row without one has no radius", async () => {
    const text = "lat,lon,Error radius,Error Semi-major axis\n52,174,500,5000\n52,174,500,\n";
    expect((await open(text, { missingRadius: "skip" })).notes.join()).toContain(
      "encloses its error ellipse",
    );
    expect(await fault(text)).toMatchObject({ code: "MISSING_RADIUS", details: { row: 3 } });
  });

  test("three columns of OpenCellID's are read as its, with a warning", async () => {
    const file = await open("lon,lat,range\n11.5,48.1,1000\n");
    expect([file.discs.r[0], file.warnings]).toEqual([1000, saying(/"range".*OpenCellID.*--r\b/)]);
  });
});

describe("columns that look like errors", () => {
  const names =
    "lpx lpy x_sig sig_y smaj ERH seh xerr errY laterr HPE EHPE cep95 drms sdn x_se locprec var_x semi_major unc_m hor_acc xnm_err CRLB_x";
  const qualified =
    "max_error MaxError range error_95 accuracy_max est_position_error tolerance rmax error_distance".split(
      " ",
    );
  inAllFormats([
    ...`${names} Range_m flux_error`
      .split(" ")
      .map((name) => [`lat,lon,${name} / 1,2,3`, [[2, 1, 0]], [new RegExp(`precise.*"${name}".*--r$`)]]),
    ...["x_sig", "smaj", "latitude_error", "sigma", "semi_major", ...qualified].map((name) => [
      `lat,lon,accuracy,${name} / 1,2,3,4`,
      [[2, 1, 3]],
      [new RegExp(`not "${name}".*--r$`)],
    ]),
    ["lat,lon,hdop,smaj / 1,2,3,4", [[2, 1, 0]], [/--meters-per-hdop/, /"smaj".*--r$/]],
    ["lat,lon,lc / 1,2,B", [[2, 1, 0]], [/"lc" is not a length.*--radius$/]],
    ["lat,lon,sigma / 1,2,±5 m", [[2, 1, 0]], [/"sigma"/]],
    ["lat,lon,smaj / 1,2,3", [[2, 1, 0]], [], { radius: 0 }],
    ["lat,lon,smaj / 1,2,", [[2, 1, 0]], []],
    ["lat,lon,accuracy,flux_error,age_range,value_sd / 1,2,3,4,5,6", [[2, 1, 3]], []],
    ["lat,lon,sex,sign,acc_x,speed_sd,fix / 1,2,1,1,1,1,0", [[2, 1, 0]], []],
  ]);

  test("one that is blank in the first rows is not overlooked", async () => {
    expect(await warningsOf(`x,y,sigma\n${"1,2,\n".repeat(100)}1,2,3\n`)).toEqual(saying(/"sigma"/));
  });

  test("nor is one with no name", async () => {
    expect(await warningsOf("x,y,\n1,2,3\n")).toEqual(saying(/"column 3".*--r$/));
  });
});

test.each(["3 4 10\n5 6 12\n", "[[3,4,10],[5,6,12]]", "[3,4,10]\n[5,6,12]\n", "C 3 4 10\nH 5 6 12\n"])(
  "the third number of %j is the radius, with a warning that either flag ends",
  async (text) => {
    const file = await open(text);
    expect([[...file.discs.r], file.warnings]).toEqual([[10, 12], saying(/--r\b.*--3d/)]);
    expect(await warningsOf(text, { r: file.used.r.number })).toEqual([]);
    expect(await warningsOf(text, { radius: 0 })).toEqual([]);
  },
);

describe("hemispheres", () => {
  const santiago = [-70.6, -33.9, 0];
  inAllFormats([
    ["lat,N/S,lon,E/W / 33.9,S,70.6,W / 33.9,N,70.6,E", [santiago, [70.6, 33.9, 0]], []],
    ["lat,lon,GPSLongitudeRef,GPSLatitudeRef / 33.9,70.6,West,south", [santiago], []],
    ["lat,lon,lat_dir,lon_dir / -33.9,-70.6,S,W / 33.9,289.4,S,W", [santiago, [289.4, -33.9, 0]], []],
    ["lat,lon,hemisphere / 33.9,-70.6,Southern", [santiago], []],
    ["lat,lon,ns / 33.9,-70.6,S / 1,2,", [santiago, [2, 1, 0]], [/"ns" is blank in 1 row/]],
    ["lat,lon,ew / -33.9,70.6,O", [[70.6, -33.9, 0]], [/"ew" is not N, S, E or W.*"O"/]],
    ["lat,lon,wind / 1,2,W", [[2, 1, 0]], []],
    ["lat,lon,dest_lat,dest_lat_ref / 1,2,3,S", [[2, 1, 0]], []],
    ["easting,northing,hemisphere / 5000,6000,S", [[5000, 6000, 0]], [/"hemisphere" is ignored.*--unit/]],
    ["x,y,EW,NS / 70.6,33.9,W,S", [santiago], [], { unit: "deg" }],
  ]);

  test.each([
    "lat,dir,lon,dir\n33.9,S,70.6,W\n",
    "33.9,S,70.6,W\n",
    '[[33.9,"S",70.6,"W"]]',
    '[["lat","dir","lon","dir"],[33.9,"S",70.6,"W"]]',
  ])("letters after each coordinate count under any name, as in %j", async (text) => {
    const file = await open(text);
    expect([triples(file.discs), file.unit, file.warnings]).toEqual([[santiago], "deg", []]);
  });

  test("a letter against the sign is an error", async () => {
    expect((await fault("lat,NS,lon\n-1,N,2\n")).message).toMatch(/line 2, column "NS": "N" contradicts/);
  });
});

describe("rows that are not points", () => {
  inAllFormats([
    [
      "event-id,visible,location-long,location-lat / 1,true,1,2 / 2,false,50,60 / 3,FALSE,5,6 / 4,true,3,4",
      [
        [1, 2, 0],
        [3, 4, 0],
      ],
      [/skipped 2 rows.*"visible".*Movebank/],
    ],
    [
      "visible,location-long,location-lat,argos:semi-major,NS / false,5,6,,N / true,1,2,3,S",
      [[1, -2, 3]],
      [/skipped 1 row/],
    ],
    ["lon,lat,visible / 1,2,false", [[1, 2, 0]], [/read 1 row.*"visible"/]],
    ["lon,lat,fix / 1,2,none", [[1, 2, 0]], [/read 1 row.*"fix"/]],
  ]);

  test("the others keep their lines, and none left is an error", async () => {
    const hidden = "visible,location-long,location-lat\nfalse,,\n";
    expect([...(await open(`${hidden}true,1,2\n`)).rows]).toEqual([3]);
    expect((await fault(hidden)).code).toBe("EMPTY_SET");
  });

  test.each([3, 3000])("of an OBJ file with %i vertices, only those count", async (count) => {
    const vertices = "v 1 2 -3\n".repeat(count - 1);
    const file = await open(
      `# a mesh\nmtllib a.mtl\no a\n${vertices}v  4 5 6 1 0 0\nvt 0 1\nvn 0 0 1\nf 1 2 3\nf 1/1 2/1 3/1 1/1\n`,
    );
    expect([file.rows.length, triples(file.discs).at(-1)]).toEqual([count, [4, 5, 0]]);
    expect(file.warnings).toEqual(saying(/"z" is ignored/, /skipped \d lines of faces/));
  });

  test("an OFF mesh is refused, not read with its counts", async () => {
    expect((await fault("OFF\n2 0 0\n0 0 0\n1 1 1\n")).message).toContain("OFF mesh");
  });
});

describe("values that mean unknown", () => {
  const darwin = "decimalLatitude,decimalLongitude,coordinateUncertaintyInMeters";
  inAllFormats([
    [`${darwin} / 1,2,0`, [[2, 1, 0]], [/is 0.*precise.*--missing-radius/]],
    [`${darwin} / 1,2,0`, [[2, 1, 70]], [/is 0.*--missing-radius is applied/], { missingRadius: 70 }],
    [`${darwin} / 1,2,0`, [[2, 1, 0]], [], { missingRadius: 0 }],
    ["lat,lon,accuracy / 1,2,0", [[2, 1, 0]], [/is 0/]],
    ["lat,lon,radius / 1,2,0", [[2, 1, 0]], []],
    ["x,y,error / 1,2,0", [[1, 2, 0]], []],
    [
      "lat,lon,accuracy / 1,2,-1 / 3,4,-9999",
      [
        [2, 1, 7],
        [4, 3, 7],
      ],
      [],
      { missingRadius: 7 },
    ],
    [`${darwin},geodeticDatum / 1,2,3,NAD27`, [[2, 1, 3]], [/"NAD27".*WGS 84/]],
    [`${darwin},geodeticDatum / 1,2,3,unknown`, [[2, 1, 3]], [/"unknown".*WGS 84/]],
    ...["WGS84", "WGS 84", "EPSG:4326", "epsg:4269", "World Geodetic System 1984", ""].map((datum) => [
      `${darwin},geodeticDatum / 1,2,3,${datum}`,
      [[2, 1, 3]],
      [],
    ]),
    [`${darwin},dataGeneralizations / 1,2,3,Rounded to 0.1°`, [[2, 1, 3]], [/coarsened in 1 row.*--radius$/]],
    [`${darwin},dataGeneralizations / 1,2,3,Rounded to 0.1°`, [[2, 1, 9]], [], { radius: 9 }],
    [`${darwin},informationWithheld / 1,2,3,Exact location withheld`, [[2, 1, 3]], [/coarsened/]],
    ...["Coordinate uncertainty increased to 3m", "Name of the collector", ""].map((remark) => [
      `${darwin},informationWithheld,dataGeneralizations / 1,2,3,${remark},`,
      [[2, 1, 3]],
      [],
    ]),
    ["lat,lon,datum / 1,2,ED50", [[2, 1, 0]], [/"ED50"/]],
    ["lat,lon,Datum / 1,2,2020-03-01", [[2, 1, 0]], []],
    ["lat_nad27,lon_nad27 / 1,2", [[2, 1, 0]], [/datum "nad27"/]],
    [`${darwin} / 0,0, / 1,2,3`, [[2, 1, 3]], [], { missingRadius: "skip" }],
    [`${darwin} / 0,0,3`, [[0, 0, 3]], [/0, 0.*--missing-position/]],
    [`${darwin} / 0,0,3 / 1,2,3`, [[2, 1, 3]], [/0, 0.*applied/], { missingPosition: "skip" }],
  ]);

  test("an accuracy of -1 is missing, but other negative radii are faults", async () => {
    for (const [, source] of inEveryFormat("lat,lon,accuracy / 1,2,-1")) {
      expect((await rejection(read(source))).code).toBe("MISSING_RADIUS");
    }
    expect((await fault("x,y,r\n1,2,-1\n")).code).toBe("NEGATIVE_RADIUS");
    expect((await fault("x,y,error\n1,2,-0.3\n")).code).toBe("NEGATIVE_RADIUS");
  });
});

test("a radius is echoed in the unit that it was given in", async () => {
  expect((await open("ra,dec\n1,2", { radius: "2mas" })).notes).toContain("Every radius is 2 mas.");
  expect((await open("lon,lat\n1,2", { radius: 2 })).notes).toContain("Every radius is 2 m.");
  expect((await open("lon,lat,r\n1,2,", { missingRadius: "2km" })).notes.join()).toContain("Used 2 km for");
});

describe("what a radius means", () => {
  test.each([
    ["CEP", "50%", 1.17741],
    ["cep_m", "50%", 1.17741],
    ["CEP95", "95%", 2.44775],
    ["R95", "95%", 2.44775],
    ["accuracy (95%)", "95%", 2.44775],
    ["error (1 sigma)", "sigma", 1],
    ["sigma", "sigma", 1],
    ["error (2 sigma)", undefined, NaN],
    ["accuracy", undefined, NaN],
  ])("%s is %s by its name", async (name, radiusIs, sigmas) => {
    const file = await open(`lon,lat,${name}\n1,2,3`, { r: 3 });
    expect([file.radiusIs, (1 / file.sigmaPerRadius).toFixed(5)]).toEqual([radiusIs, sigmas.toFixed(5)]);
  });

  test("a circular error stays one in three dimensions, and the option goes before the name", async () => {
    const text = "x,y,z,CEP\n1,2,3,4";
    expect(1 / (await open(text, { "3d": true })).sigmaPerRadius).toBeCloseTo(1.17741, 5);
    expect((await open(text, { radiusIs: "bound" })).radiusIs).toBe("bound");
  });

  test("a confidence says that it ignores a correlation", async () => {
    const gaia = "source_id,ra,dec,ra_error,dec_error,ra_dec_corr\n1,10,60,2,2,0.9";
    expect(await warningsOf(gaia, { confidence: 95 })).toEqual(saying(/"ra_dec_corr".*--radius-scale/));
    expect(await warningsOf(gaia, { confidence: 95, radiusScale: 1.42 })).toEqual([]);
    expect(await warningsOf(gaia)).toEqual([]);
  });
});
