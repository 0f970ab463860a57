import fc from "fast-check";
import geographiclib from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { alignPoints, parseLength, readPoints } from "../src/index";
import { matchPoints } from "../src/internal/index";
import { inEveryFormat, open, rejection, triples } from "./support";

const { WGS84 } = geographiclib.Geodesic;
const table = (text, options = {}) => open(text.replaceAll(" / ", "\n"), options);
const match = async (p, q, options = {}) => matchPoints(await table(p, options), await table(q, options));
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const balls = ({ x, y, z, r }) => Array.from(x, (_, i) => [x[i], y[i], z[i], r[i]]);
const apart = ({ p, q }) => Math.hypot(p.x[0] - q.x[0], p.y[0] - q.y[0], p.z[0] - q.z[0]);
const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);

describe("the Earth", () => {
  test("worldwide files are matched as they are", async () => {
    const matched = await match("lon,lat,accuracy_km / -120,35,2 / 140,36,1", "lon,lat / 239.9,35");
    expect(matched).toMatchObject({ space: "wgs84", unit: "m", warnings: [] });
    expect(triples(matched.p)).toEqual([
      [-120, 35, 2000],
      [140, 36, 1000],
    ]);
    const point = (x) => ({ x: Float64Array.of(x), y: Float64Array.of(35) });
    expect([matched.toInput("q", point(-120.5)).x[0], matched.toInput("p", point(181)).x[0]]).toEqual([
      239.5, -179,
    ]);
  });

  test("the distortion bounds the error between any points of the discs", () => {
    const disc = fc.tuple(
      between(0, 360),
      between(0, 1),
      between(0, 1),
      between(0, 360),
      fc.constantFrom(1, 1, 0.5),
    );
    return fc.assert(
      fc.asyncProperty(
        between(-90, 90),
        fc.constantFrom(1e3, 1e5, 3e6),
        fc.constantFrom(1e4, 2e6, 15e6),
        fc.tuple(disc, disc),
        async (latitude, reach, largest, discs) => {
          const centers = discs.map(([azimuth, part]) => WGS84.Direct(latitude, 20, azimuth, part * reach));
          const files = await Promise.all(
            centers.map(({ lon2, lat2 }, k) => open([{ lon: lon2, lat: lat2, r: discs[k][2] * largest }])),
          );
          const { projection } = await alignPoints(...files);
          const [a, b] = discs.map(([, , size, azimuth, part], k) => {
            const { lat2, lon2 } = WGS84.Direct(
              centers[k].lat2,
              centers[k].lon2,
              azimuth,
              part * size * largest,
            );
            const { s12, azi1 } = WGS84.Inverse(projection.latitude, projection.longitude, lat2, lon2);
            return {
              lat2,
              lon2,
              x: s12 * Math.sin((azi1 * Math.PI) / 180),
              y: s12 * Math.cos((azi1 * Math.PI) / 180),
            };
          });
          const [flat, geodesic] = [
            Math.hypot(a.x - b.x, a.y - b.y),
            WGS84.Inverse(a.lat2, a.lon2, b.lat2, b.lon2).s12,
          ];
          expect(flat).toBeGreaterThanOrEqual(geodesic - 1e-7);
          expect(flat).toBeLessThanOrEqual(geodesic * (1 + projection.distortion) + 1e-7);
        },
      ),
      { numRuns: 400 },
    );
  });

  test("the distortion is nearly reached at the rim of a disc on the equator", async () => {
    const file = await table("lon,lat,r / 0,0,2000000");
    const { s12, m12 } = WGS84.Direct(0, 0, 90, 2e6, geographiclib.Geodesic.ALL);
    const excess = (await alignPoints(file, file)).projection.distortion / (s12 / m12 - 1);
    expect([excess >= 1, excess < 1.00001]).toEqual([true, true]);
  });
});

describe("the sky", () => {
  const ecsv = (entries, rows) =>
    `# %ECSV 1.0 / # --- / # datatype: / ${entries} / # meta: / #   name: dec / #   unit: m / ${rows}`;
  test.each([
    ["plain", "ra,dec / 10,60", [10, 60, 0]],
    [
      "Gaia's CSV",
      "source_id,ra,ra_error,dec,dec_error,parallax_error,l,b,ecl_lon,ecl_lat / 1,10,36,60,72,9,1,2,3,4",
      [10, 60, 2e-5],
    ],
    [
      "ECSV",
      ecsv(
        "# - {name: ra, unit: deg, datatype: float64} / # - {name: ra_error, unit: arcsec} / # - {name: dec_error, unit: mas}",
        "ra dec ra_error dec_error / 10 60 3.6 72",
      ),
      [10, 60, 1e-3],
    ],
    [
      "ECSV in blocks",
      ecsv(
        "# - / #   name: radius / #   datatype: float32 / #   unit: arcmin / # - / #   name: dec",
        "ecl_lon,ecl_lat,ra,dec,radius / 1,2,10,60,6",
      ),
      [10, 60, 0.1],
    ],
    [
      "VizieR",
      "#Column\tRA_ICRS\t(F15.11)\tRight ascension / _r\tRA_ICRS\tDE_ICRS\te_RA_ICRS\te_DE_ICRS\tf / arcmin\tdeg\tdeg\tmas\tmas\t  / ---\t-----\t-----\t--\t--\t- / 3\t010.0\t+60.0\t72\t36\t1",
      [10, 60, 2e-5],
    ],
    [
      "VizieR in hours",
      'RAJ2000;DEJ2000 / "h:m:s";"d:m:s" / -----;----- / 01 30 36.0;-00 30 36',
      [22.65, -0.51, 0],
    ],
    ["colons", "RA,Dec / 01:30:36,+60:30:00", [22.65, 60.5, 0]],
    ["letters", "ra,dec / 1h30m36s,-60d30m00s", [22.65, -60.5, 0]],
    ["signs", `ra,dec / 1h30.6m,"−60°30'00"""`, [22.65, -60.5, 0]],
    ["decimal hours", "RA [h],Dec [deg] / 1.5,60", [22.5, 60, 0]],
    ["bands", "ra,dec,g,r,i,z / 10,60,20,19,18,17", [10, 60, 0]],
    ["ecliptic", "ecl_lon,ecl_lat / 10,60", [10, 60, 0]],
    ["JSON", '[{"ra":"01:30:36","dec":60,"ra_err_arcsec":3.6,"dec_err_arcsec":7.2}]', [22.65, 60, 2e-3]],
  ])("%s", async (_, text, disc) => {
    const { space, unit, discs, warnings } = await table(text);
    expect([space, unit, triples(discs), warnings]).toEqual(["sphere", "deg", [near(disc, 12)], []]);
  });

  test.each([
    ["ra,dec,r / 1,2,3", /degrees.*--radius-unit/],
    ["ra,dec,ra_error,dec_error / 1,2,3,4", /mas, as in Gaia.*--radius-unit/],
    ["ra,dec / 1,-50 / 23,60", /hours/],
    ["x,y,ra,dec / 1,2,3,4", /"ra", "dec" are ignored/],
    [
      "_RAJ2000,_DEJ2000,RA_ICRS,DE_ICRS,e_RA_ICRS [mas],e_DE_ICRS / 1,2,3,4,5,6",
      /"RA_ICRS", "DE_ICRS" are the position/,
    ],
  ])("%s comes with a warning", async (text, warning) => {
    expect((await table(text)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    ["ra,dec / 1,2 / 3,91", /line 3, column "dec": 91 is not a declination/],
    ["lon,lat / 1,2 / 3,-90.1", /line 3, column "lat": -90.1 is not a latitude/],
    ["ra,dec / 150:30:00,10:00:00", /line 2.*in hours/],
    ["ra [deg],dec / 10:30:00,10:00:00", /line 2.*in hours/],
    ["ra,dec / 10:61:00,10", /line 2/],
    ["ra [rad],dec [rad] / 1,1", /"rad" is not known/],
    ["ra,dec,radius_km / 1,2,3", /does not convert/],
  ])("%s is refused", async (text, message) => {
    expect((await rejection(table(text))).message).toMatch(message);
  });

  test("angles are units, and do not convert to lengths", async () => {
    expect(["2deg", "30arcmin", "36 arcsec", "3600mas"].map((text) => parseLength(text, "deg"))).toEqual([
      2, 0.5, 0.01, 0.001,
    ]);
    expect(() => parseLength("2arcsec", "m")).toThrow("does not convert");
    expect(() => parseLength("2km", "deg")).toThrow("does not convert");
    expect((await table("1 2", { sky: true, radius: "36arcsec" })).discs.r[0]).toBe(0.01);
  });

  test("it meets neither the Earth, nor lengths, nor another frame", async () => {
    for (const other of ["lon,lat / 1,2", "x,y / 1,2", "ecl_lon,ecl_lat / 1,2"])
      expect((await rejection(match("ra,dec / 1,2", other))).code).toBe("UNIT_MISMATCH");
  });

  test("it is projected in degrees, and its discs stay on it when they are read again", async () => {
    const [p, q] = [await table("ra,dec / 359.99,60"), await table("ra,dec / 0.01,60")];
    const plane = await alignPoints(p, q);
    expect([plane.unit, plane.q.x[0] - plane.p.x[0]]).toEqual(["deg", expect.closeTo(0.01, 9)]);
    expect(plane.toInput("q", plane.p).x[0]).toBeCloseTo(359.99, 9);
    expect((await readPoints(p.discs)).space).toBe("sphere");
  });
});

describe("three dimensions", () => {
  const spatial = { "3d": true };
  test.each([
    ["x,y,z,r / 1,2,3,4", spatial, [1, 2, 3, 4]],
    ["x,y,level / 1,2,3", { z: "level" }, [1, 2, 3, 0]],
    ["x_m,y_m,z_km,height / 1,2,3,9", spatial, [1, 2, 3000, 0]],
    ["x,y,depth / 1,2,3", spatial, [1, 2, -3, 0]],
    ["x_nm,y_nm,z_nm,uncertainty_xy_nm,uncertainty_z_um / 1,2,3,4,5", spatial, [1, 2, 3, 5000]],
    ["x,y,z,uncertainty,uncertainty_z / 1,2,3,6,5", spatial, [1, 2, 3, 6]],
    ["x,y,z,uncertainty,uncertainty_z / 1,2,3,6,", { ...spatial, missingRadius: 7, radius: 2 }, [1, 2, 3, 2]],
  ])("%s", async (text, options, ball) => {
    for (const [format, source] of inEveryFormat(text)) {
      const { space, discs, warnings } = await open(source, options);
      expect([space, balls(discs), warnings], format).toEqual(["3d", [ball], []]);
    }
  });

  test.each([
    ["1 2 3 4", 4],
    ["1 2 3", 0],
    ["[[1,2,3,4]]", 4],
    ["[1,2,3,4]", 4],
    ["v 1 2 3\nf 1 1 1", 0],
  ])("%j has x, y, z and then the radius", async (text, r) =>
    expect(balls((await open(text, spatial)).discs)).toEqual([[1, 2, 3, r]]),
  );

  test("a missing axial error is a missing radius, and the lateral one still counts", async () => {
    const text = "x,y,z,accuracy,vertical_accuracy / 0,0,0,1,2 / 0,0,0,9,-1 / 0,0,0,1,";
    expect((await rejection(table(text, spatial))).details).toMatchObject({
      row: 3,
      column: "vertical_accuracy",
    });
    const file = await table(text, { ...spatial, missingRadius: 5 });
    expect([[...file.discs.r], file.notes.join()]).toEqual([
      [2, 9, 5],
      expect.stringContaining("encloses its error ellipsoid"),
    ]);
  });

  test.each([
    ["x,y / 1,2", /--z/],
    ["1 2", /--z/],
    ["lon,lat,elevation,depth / 1,2,3,4", /could be any of.*--z/],
    ["x,y,z / 1,2,3 / 4,5,", /line 3, column "z".*--missing-position/],
    ['{"type":"MultiPoint","coordinates":[[1,2,3],[1,2]]}', /no height/],
    ['<gpx><wpt lon="1" lat="2"/></gpx>', /none is assumed/],
    ["ra,dec,z / 1,2,3", /no third coordinate/],
  ])("no height is guessed for %s", async (text, message) => {
    expect((await rejection(table(text, spatial))).message).toMatch(message);
  });

  test("without the option a height is ignored, with a warning that names it", async () => {
    expect(await table("x,y,z / 1,2,3")).toMatchObject({
      space: "plane",
      warnings: [expect.stringContaining("--3d")],
    });
    const [flat, solid] = [await table("x,y / 1,2"), await table("x,y,z / 1,2,3", spatial)];
    expect(() => matchPoints(flat, solid)).toThrow("option 3d for p");
    expect((await rejection(alignPoints(solid, solid))).code).toBe("INVALID_OPTION");
  });

  test("heights and depths become Earth-centered", async () => {
    for (const [format, source] of inEveryFormat("lon,lat,ele / 90,0,100 / 33,-90,0")) {
      const expected = [near([0, 6378237, 0, 0], 6), near([0, 0, -6356752.314245, 0], 5)];
      expect(balls((await open(source, spatial)).discs), format).toEqual(expected);
    }
    const summit = '{"type":"Point","coordinates":[11,48,500]}';
    const feed =
      '{"type":"Feature","properties":{"mag":5,"magType":"mb","tsunami":0},"geometry":{"type":"Point","coordinates":[11,48,10]}}';
    const usgs = "latitude,longitude,depth,mag,horizontalError,depthError / 48,11,10,5,1,2";
    for (const quake of [usgs, feed])
      expect(apart(await match(quake, summit, spatial))).toBeCloseTo(10_500, 6);
    expect((await table(usgs, spatial)).discs.r[0]).toBe(2000);
    expect((await table("lon,lat,depth / 1,2,3", spatial)).warnings).toEqual([
      expect.stringMatching(/meters.*--z-unit/),
    ]);
    expect((await rejection(match(summit, "x,y,z / 1,2,3", spatial))).code).toBe("UNIT_MISMATCH");
  });

  test("placements come back in the file's coordinates", async () => {
    const place = fc.tuple(between(-179, 179), between(-89.9, 89.9), between(-40_000, 6300));
    const text = (row) => `lon,lat,depth_km / ${row}`;
    await fc.assert(
      fc.asyncProperty(place, place, async (a, b) => {
        const matched = await match(text(a), text(b), spatial);
        const back = (side) => Object.values(matched.toInput(side, matched.p)).map(([value]) => value);
        expect([back("p"), back("q")]).toEqual([a.map((value) => value + 0), near(a, 8)]);
      }),
      { numRuns: 100 },
    );
    const matched = await match("x_nm,y_nm,z_nm / 0,0,500", "x_um,y_um,depth_mm / 1,2,3", spatial);
    expect([balls(matched.q), matched.toInput("q", matched.p).z[0]]).toEqual([
      [[1000, 2000, -3e6, 0]],
      -0.0005,
    ]);
    expect(matched.warnings).toEqual([expect.stringContaining("downward")]);
  });
});

describe("statistical radii", () => {
  const [one, precise] = ["x,y,r / 0,0,1", "x,y / 9,0"];
  const log = "Provider,LatitudeDegrees,LongitudeDegrees,AccuracyMeters,UnixTimeMillis / GPS,1,2,1,5";

  // The quantiles of χ in two and three dimensions are the roots of tabulated values of χ².
  test.each([
    [one, precise, { radiusIs: "sigma", confidence: 95 }, Math.sqrt(5.991465)],
    [one, one, { radiusIs: "sigma", confidence: "95%" }, Math.sqrt(7.377759)],
    [one, precise, { radiusIs: "95%", confidence: 95 }, 1],
    [one, one, { radiusIs: "bound", confidence: 95 }, 1],
    [one, one, { radiusIs: "sigma" }, 1],
    [log, log, { confidence: 95 }, Math.sqrt(7.377759 / 2.278869)],
    ["0 0 0 1", "9 0 0", { "3d": true, radiusIs: "sigma", confidence: 95 }, Math.sqrt(7.814728)],
    [
      "0 0 0 1",
      "9 0 0 1",
      { "3d": true, radiusIs: "50%", confidence: 99.8 },
      Math.sqrt(16.266236 / 2.365974),
    ],
    [
      "x,y,z,accuracy,z_accuracy / 0,0,0,1,1",
      "9 0 0",
      { "3d": true, radiusIs: "95%", confidence: 95 },
      Math.sqrt(7.814728 / 3.841459),
    ],
  ])("%s against %s with %j", async (p, q, options, radius) => {
    expect((await match(p, q, options)).p.r[0]).toBeCloseTo(radius, 5);
  });

  test("a confidence needs the meaning, which a preset gives only to its own column", async () => {
    for (const [text, options] of [
      [one, {}],
      [log, { radius: 5 }],
    ])
      expect((await rejection(match(text, text, { ...options, confidence: 95 }))).details.option).toBe(
        "radiusIs",
      );
  });

  test("one line says that radii are statistical, until they are scaled", async () => {
    const { caveat, notes } = await match(log, log);
    expect([caveat, notes]).toEqual([
      expect.stringMatching(/P and Q are statistical \(68%\).*confidence/),
      [caveat],
    ]);
    expect((await match(log, log, { confidence: 95 })).caveat).toBeUndefined();
    expect((await match(one, one)).caveat).toBeUndefined();
  });

  test.each([{ confidence: 100 }, { confidence: 0 }, { radiusIs: "68" }, { radiusIs: "100%" }])(
    "%j is refused",
    async (options) => {
      expect((await rejection(table(one, options))).code).toBe("INVALID_OPTION");
    },
  );
});
