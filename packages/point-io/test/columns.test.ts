import { describe, expect, test } from "vitest";
import { listColumns, parseLength, readPoints } from "../src/index";
import { fault, read } from "./support";

/** A file in which each column holds its own number. */
const numbered = (header) => `${header}\n${header.split(",").map((_, k) => k + 1)}\n`;

describe("names", () => {
  test.each([
    ["latitude,longitude,depth,horizontalError,depthError,magError", [2, 1, 4000], "deg"],
    [
      "decimalLatitude,decimalLongitude,coordinateUncertaintyInMeters,coordinatePrecision,elevationAccuracy",
      [2, 1, 3],
      "deg",
    ],
    [
      "latitude,longitude,public_positional_accuracy,positional_accuracy,private_latitude,private_longitude",
      [2, 1, 3],
      "deg",
    ],
    ["id,x [nm],y [nm],sigma [nm],uncertainty_z [nm],uncertainty_xy [nm]", [2, 3, 6], "nm"],
    [
      "LatitudeDegrees,LongitudeDegrees,SpeedAccuracyMps,VerticalAccuracyMeters,AccuracyMeters,BearingAccuracyDegrees",
      [2, 1, 5],
      "deg",
    ],
    ["location-long,location-lat,gps:hdop", [1, 2, 0], "deg"],
    ["Latitude (WGS84),Longitude (°E),Accuracy (km)", [2, 1, 3000], "deg"],
    ["lat,lng,horizontal_accuracy,latitude_error", [2, 1, 3], "deg"],
    ["lat,lon,Horizontal Error,Depth Error", [2, 1, 3000], "deg"],
    ["lat,lon,horizontal_error", [2, 1, 3], "deg"],
    ["y,lat,lon", [3, 2, 0], "deg"],
    ["easting_m,northing_m,radius_cm", [1, 2, 0.03], "m"],
    ["x (um),y (nm),r [µm]", [1, 0.002, 3], "µm"],
    ["x..nm.,y..nm.,uncertainty..nm.", [1, 2, 3], "nm"],
    ["Position X,Position Y,err", [1, 2, 3], undefined],
    ["X,Y,XM,YM", [1, 2, 0], undefined],
    ["x,y,z,r,g,b", [1, 2, 0], undefined],
  ])("%s, in any case", async (header, point, unit) => {
    for (const names of [header, header.toLowerCase(), header.toUpperCase()]) {
      expect(await read(numbered(names)), names).toEqual([point]);
      expect((await readPoints(numbered(names))).unit).toBe(unit);
    }
  });

  test.each([
    ["x,y,lon,lat", "AMBIGUOUS_COLUMN", "x"],
    ["x,y,x", "AMBIGUOUS_COLUMN", "x"],
    ["start_lat,start_lon,end_lat,end_lon", "AMBIGUOUS_COLUMN", "x"],
    ["x,y,radius,accuracy", "AMBIGUOUS_COLUMN", "r"],
    ["a,b", "MISSING_COLUMN", "x"],
    ["x,b", "MISSING_COLUMN", "y"],
    ["x [px],y [px],r [nm]", "UNIT_MISMATCH", "radiusUnit"],
    ["lon,lat,r [deg]", "UNIT_MISMATCH", "radiusUnit"],
    ["lon,lat,accuracy_nm", "UNIT_MISMATCH", "radiusUnit"],
    ["lon (W),lat (N)", "UNIT_MISMATCH", "unit"],
    ["lon [rad],lat [rad]", "UNIT_MISMATCH", "unit"],
  ])("%s stops and names an option", async (header, code, option) => {
    const error = await fault(numbered(header), { optionLabel: (name) => `<${name}>` });
    expect(error).toMatchObject({ code, details: { option } });
    expect(error.message).toContain(`<${option}>`);
  });

  test("columns are chosen by name, in any case, without their unit, or by number", async () => {
    const text = numbered("a,B [m],x,y,sigma [cm]");
    expect(await read(text, { x: "b", y: 1, r: "SIGMA" })).toEqual([[2, 1, 0.05]]);
    expect(await read(numbered("x,y,lon,lat"), { x: "lon" })).toEqual([[3, 4, 0]]);
    expect((await fault(text, { r: "nope" })).message).toContain('"sigma [cm]"');
    expect((await fault(text, { x: "a", y: "1" })).code).toBe("INVALID_OPTION");
    expect((await fault(numbered("lat,lon"), { x: "lat", y: "lon" })).message).toContain("wrong way round");
  });

  test("with no header, more than three columns of numbers need a choice", async () => {
    expect((await fault("1,2,3,4\n")).details.option).toBe("x");
    expect(await read("1,2,3,4\n", { x: 3, y: "2", r: 4 })).toEqual([[3, 2, 4]]);
  });

  test("what was used, and what was not, is said", async () => {
    const file = await readPoints(numbered("x,y,z,sigma"));
    expect(file.used).toEqual({ x: file.columns[0], y: file.columns[1] });
    expect(file.notes.join()).toContain("precise");
    expect(file.warnings).toEqual([
      expect.stringContaining('"sigma"'),
      expect.stringContaining('"z" is ignored'),
    ]);
  });

  test("listColumns works where reading stops", async () => {
    expect(await listColumns("name,a [mm]\nq,1\n")).toEqual([
      { name: "name", number: 1, numeric: false },
      { name: "a [mm]", number: 2, unit: "mm", numeric: true },
    ]);
  });
});

describe("radii", () => {
  const gaps = "lon,lat,horizontalError\n1,2,3\n4,5,\n6,7,NA\n";

  test("missing ones are counted, never guessed", async () => {
    const error = await fault(gaps);
    expect(error.message).toMatch(/line 3, column "horizontalError".*2 of 3 rows.*missingRadius/);
    expect((await fault("x,y,r\n1,2,\n", { missingRadius: "skip" })).code).toBe("EMPTY_SET");
  });

  test.each([
    [{ missingRadius: "skip" }, [3000]],
    [{ missingRadius: 10 }, [3000, 10, 10]],
    [{ missingRadius: "2km", radiusScale: 2 }, [6000, 4000, 4000]],
    [{ missingRadius: 0, radiusUnit: "m" }, [3, 0, 0]],
    [{ radius: "100 ft" }, [30.48, 30.48, 30.48].map((r) => expect.closeTo(r, 12))],
    [{ radius: 0 }, [0, 0, 0]],
  ])("%j", async (options, radii) => {
    expect([...(await readPoints(gaps, options)).discs.r]).toEqual(radii);
  });

  test("skipped rows keep the others' line numbers", async () => {
    const file = await readPoints("x,y,r\n,1,1\n1,1,\n2,2,2\n", {
      missingRadius: "skip",
      missingPosition: "skip",
    });
    expect([...file.rows]).toEqual([4]);
  });

  test("a length with a unit needs coordinates with one", async () => {
    expect((await fault("x,y\n1,2\n", { radius: "2km" })).details.option).toBe("unit");
    expect(await read("x,y\n1,2\n", { radius: "2km", unit: "metres" })).toEqual([[1, 2, 2000]]);
  });

  test.each([
    { radious: 1 },
    { radius: -1 },
    { radius: "2 parsecs" },
    { radius: 1, r: "r" },
    { unit: "cubit" },
    { x: 0 },
    null,
  ])("options %j are refused", async (options) => {
    await expect(readPoints("1,2", options)).rejects.toMatchObject({
      code: expect.stringMatching(/_OPTION$/),
    });
  });

  test("parseLength", () => {
    expect([parseLength("2km", "m"), parseLength("1e3 um", "mm"), parseLength("7", "ft")]).toEqual([
      2000, 1, 7,
    ]);
    expect(() => parseLength("2km")).toThrow("have none");
    expect(() => parseLength("")).toThrow("not a length");
  });
});

describe("degrees", () => {
  test("a latitude out of range names its place and the options", async () => {
    expect((await fault("lat,lon\n1,2\n-122.1,37\n")).message).toMatch(
      /line 3, column "lat": -122.1.*option x.*option unit/,
    );
    expect(await read("lat,lon\n5000,37\n", { unit: "m" })).toEqual([[37, 5000, 0]]);
  });

  test("angles may have hemispheres, minutes and seconds", async () => {
    expect(await read(`lat,lon\n12°30'S,1.5 W\n0°0'36"N,E7.25°\n`)).toEqual([
      [-1.5, -12.5, 0],
      [7.25, 0.01, 0],
    ]);
    expect((await fault("lat,lon\n1.5 W,2.5 N\n")).code).toBe("NOT_A_NUMBER");
  });
});
