import { seededRandom } from "@discgeom/geom-primitives";
import geographiclib from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { compare } from "../src/index";

const geodesic = (a, b) => geographiclib.Geodesic.WGS84.Inverse(a[1], a[0], b[1], b[0]).s12;
const directed = (p, q) => Math.max(...p.map((a) => Math.min(...q.map((b) => geodesic(a, b)))));
const places = (rows) => `lon,lat,radius\n${rows.map(([x, y, r = 0]) => [x, y, r]).join("\n")}\n`;
const near = (value, digits = 5) => expect.closeTo(value, digits);

// A flat map about the middle of these stretches the northern pair to over 110 km.
const stretched = [
  places([
    [0, 9],
    [0, -9],
  ]),
  places([
    [1, 9],
    [0, -9],
  ]),
];
const truth = geodesic([0, 9], [1, 9]);

test("longitude and latitude are measured along geodesics", async () => {
  const report = await compare(...stretched, { within: "110km", perPoint: true });
  expect(Math.round(truth)).toBe(109_958);
  expect(report).toMatchObject({
    space: "wgs84",
    unit: "m",
    min: { lowerBound: near(truth), exact: true },
    max: { value: near(truth), upperBound: near(truth), exact: true },
    within: { verdict: "always" },
    perPoint: [{ min: near(truth), max: near(truth) }, { min: 0 }],
    projection: { longitude: near(0.25, 0), latitude: near(0, 0), distortion: 0 },
    warnings: [],
  });
});

test("poles and antipodes have a report that is plain data", async () => {
  const p = [
    [0, 90],
    [180, 0],
    [0, -90],
  ];
  const report = await compare(places(p), places([[0, 0, 1e6]]), { placements: true });
  expect(report.nominal.value).toEqual(near(geodesic([0, 0], [180, 0])));
  expect(directed(p, report.min.placement.q)).toEqual(near(report.min.value));
  expect(report).toStrictEqual(JSON.parse(JSON.stringify(report)));
});

test("the sky is measured in degrees, and takes angles as lengths", async () => {
  const options = { q: { radius: "6arcsec" }, within: "0.6arcmin", placements: true };
  expect(await compare("ra,dec\n350,60\n", "ra,dec\n350,60.01\n", options)).toMatchObject({
    space: "sphere",
    unit: "deg",
    min: { value: near(30 / 3600, 10), placement: { q: [[near(350, 9), near(60 + 30 / 3600, 9)]] } },
    max: { value: near(42 / 3600, 10) },
    within: { distance: near(0.01, 14), verdict: "possibly" },
  });
});

describe("a planar method", () => {
  test("proves nothing that is false for geodesics", async () => {
    const report = await compare(...stretched, { method: "placeTogether", within: "110km" });
    const { min, max, projection, within } = report;
    expect([min.value, max.value, min.exact, within.verdict]).toEqual([
      near(truth),
      near(truth),
      false,
      "always",
    ]);
    expect(min.lowerBound).toBeLessThanOrEqual(truth);
    expect(min.lowerBound).toBeGreaterThan(truth * (1 - projection.distortion));
  });

  test("allows for the distortion of a large disc", async () => {
    // The disc reaches across the map's radius, where 1,000 km on the ground are more on the map.
    const p = [
      [0, 20, 1e6],
      [0, -20, 0],
    ];
    const q = [
      [9.6, 20],
      [0, -20],
    ];
    const { min } = await compare(places(p), places(q), { method: "placeTogether" });
    expect(min.lowerBound).toBeLessThanOrEqual(geodesic(p[0], q[0]) - 1e6);
  });

  test("is exact on a small patch", async () => {
    const { min } = await compare(places([[10, 60, 5]]), places([[10.02, 60]]), { method: "placeTogether" });
    expect(min).toMatchObject({ value: near(geodesic([10, 60], [10.02, 60]) - 5), exact: true });
  });

  test.each(["placeTogether", "grownDiscs", "centerPoints"])(
    "%s returns placements in their discs that measure its value, and brackets the minimum",
    async (method) => {
      const random = seededRandom(5);
      const scatter = (count, size, r) =>
        Array.from({ length: count }, () => [170 + size * random(), 40 + size * random(), r * random()]);
      for (const size of [1e-4, 0.1, 3, 25]) {
        const p = scatter(6, size, method === "grownDiscs" ? 0 : 1e4 * size);
        const q = scatter(4, size, method === "placeTogether" ? 0 : 1e4 * size);
        const { min } = await compare(places(p), places(q), { method, placements: true });
        const best = (await compare(places(p), places(q))).min;
        for (const [side, discs] of Object.entries({ p, q })) {
          expect(discs.filter((disc, i) => geodesic(disc, min.placement[side][i]) > disc[2])).toEqual([]);
        }
        expect(min.value).toEqual(near(directed(min.placement.p, min.placement.q), 6));
        expect(min.lowerBound).toBeLessThanOrEqual(best.value);
      }
    },
  );

  test("is refused where no map will do, with the way out", async () => {
    await expect(
      compare(places([[-100, 0]]), places([[40, 0]]), { method: "grownDiscs" }),
    ).rejects.toMatchObject({
      code: "TOO_WIDE",
      message: expect.stringContaining('method "auto" works at any extent'),
    });
  });
});
