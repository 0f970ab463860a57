import { seededRandom } from "@discgeom/geom-primitives";
import { solve } from "@discgeom/solver";
import fc from "fast-check";
import geographiclib from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { plotSolution } from "../src/index";
import { mapFor } from "../src/map/fit";
import { Globe } from "../src/map/globe";
import { pathData } from "../src/map/path-data";
import { inGroup, moves, parse, texts } from "./svg";

const { WGS84 } = geographiclib.Geodesic;
const draw = async (p, q, space = "wgs84") => plotSolution(p, q, await solve(p, q, { space }), { space });
const inPanel = (svg, panel, name) =>
  parse(svg).filter((node) => node.panel === panel && node.class === name);
const labels = (svg) => inPanel(svg, 0, "muted label").map((node) => node.text);
const witness = (svg, panel) =>
  ["p", "q"].map((side) => moves(inGroup(parse(svg), panel, "witness", `points ${side}`).d)[0]);

describe("the map suits the data", () => {
  test("across the antimeridian, neighbors stay together, on a coast, by a true scale bar", async () => {
    const svg = await draw([[179, -17]], [[-179, -17]]);
    const [p, q] = witness(svg, 0);
    const [bar, label] = ["line", undefined].map((name) => inGroup(parse(svg), 0, "scale", name));
    const kilometers = ((q[0] - p[0]) / Number(bar.d.match(/h([\d.]+)/)[1])) * Number.parseFloat(label.text);
    expect(label.text).toBe("50 km");
    expect(kilometers).toBeCloseTo(WGS84.Inverse(-17, 179, -17, -179).s12 / 1000, 0);
    expect(labels(svg)).toEqual(expect.arrayContaining(["179.5°E", "180.0°", "179.5°W", "17.0°S"]));
    expect(moves(inPanel(svg, 0, "coast")[0].d).length).toBeGreaterThan(0);
  });

  test("a view of a few meters has its graticule and its line, and no coast", async () => {
    const svg = await draw([[8, 47]], [[8.00002, 47.00001]]);
    expect(inPanel(svg, 0, "coast")).toEqual([]);
    expect(inPanel(svg, 0, "graticule")[0].d.match(/L/g).length).toBeGreaterThan(4);
    expect(inGroup(parse(svg), 0, "witness", "line").d).toContain("L");
    expect(labels(svg)).toContain("8.000010°E");
  });

  test("around a pole, meridians go all the way round", async () => {
    const ring = (start) => [0, 120, 240].map((x) => [start + x, -80]);
    expect(labels(await draw(ring(0), ring(30)))).toEqual(
      expect.arrayContaining(["90°E", "90°W", "180°", "80°S"]),
    );
  });

  test("worldwide data get the whole globe, with no scale bar, and a close-up that has one", async () => {
    const ring = (y) => [-170, -130, -90, -50, -10, 30, 70, 110, 150].map((x) => [x, y]);
    const svg = await draw(ring(0), ring(1));
    expect(labels(svg)).toEqual(expect.arrayContaining(["120°W", "120°E", "60°N", "60°S"]));
    expect([0, 1].map((panel) => inPanel(svg, panel, "scale").length)).toEqual([0, 1]);
    expect(moves(inPanel(svg, 0, "coast")[0].d).length).toBeGreaterThan(50);
  });

  test.each([
    [0.001, "3.6 arcsec"],
    [40, "40 deg"],
  ])("on the sky there is no coast, and right ascension grows to the left: %d°", async (step, figure) => {
    const svg = await draw([[10, 0]], [[10 + step, 0]], "sphere");
    const [p, q] = witness(svg, 0);
    expect(q[0]).toBeLessThan(p[0] - 100);
    expect(svg).not.toContain('class="coast"');
    expect(texts(svg)[0]).toBe(`Hausdorff distance from P to Q: ${figure}`);
    const ascensions = inPanel(svg, 0, "muted label").filter((node) => node.text.startsWith("α"));
    const [first, last] = [ascensions[0], ascensions.at(-1)];
    expect(
      (first.x - last.x) * (Number.parseFloat(first.text.slice(2)) - Number.parseFloat(last.text.slice(2))),
    ).toBeLessThan(0);
  });
});

describe("shapes are true", () => {
  const earth = new Globe("wgs84");
  const angle = (limit) =>
    fc.oneof(fc.constantFrom(-limit, 0, limit), fc.double({ min: -limit, max: limit, noNaN: true }));

  test("a rim passes through the point that GeographicLib puts on it, at any radius and zoom", () => {
    const radii = fc.constantFrom(5, 3e4, 1.849e6, 9e6, 1.5e7);
    fc.assert(
      fc.property(
        angle(180),
        angle(90),
        angle(180),
        radii,
        fc.constantFrom(200, 1e5),
        (x, y, azimuth, r, pixels) => {
          const { lon2, lat2 } = WGS84.Direct(y, x, azimuth, r);
          const map = mapFor(earth, {
            x: lon2,
            y: lat2,
            scale: Math.max(pixels / r, 1e-4),
            width: 400,
            height: 400,
          });
          const arcs = [];
          map.traceDisc(
            { moveTo() {}, lineTo() {}, closePath() {}, arc: (...arc) => arcs.push(arc) },
            { x, y, r },
          );
          const [[centerX, centerY, radius]] = arcs;
          expect(Math.hypot(centerX - 200, centerY - 200) - radius).toBeCloseTo(0, 1);
          expect(
            map.showsRim({ x: Float64Array.of(x), y: Float64Array.of(y), r: Float64Array.of(r) })(0),
          ).toBe(true);
        },
      ),
    );
  });

  test("a disc that holds the far side of the globe is filled outside its circle", () => {
    const map = mapFor(earth, { x: 0, y: 0, scale: 1e-4, width: 400, height: 400 });
    expect(pathData((sink) => map.traceDisc(sink, { x: 180, y: 0, r: 1.9e7 }))).toMatch(
      /^M-.*ZM[\d. ]+a[\d. ]+ 0 1 0 /,
    );
    expect(pathData((sink) => map.traceDisc(sink, { x: 0, y: 0, r: 1e6 }))).toMatch(
      /^M[\d. ]+a[\d. ]+ 0 1 1 /,
    );
  });

  test.each(["wgs84", "sphere"])("points, d3's shapes and the way back agree in %s", (name) => {
    const globe = new Globe(name);
    fc.assert(
      fc.property(
        angle(180),
        angle(80),
        angle(9),
        angle(9),
        fc.constantFrom(60, 900),
        (x, y, dx, dy, size) => {
          const map = mapFor(globe, { x, y, scale: size / globe.radius, width: 400, height: 400 });
          const place = { x: x + dx, y: y + dy };
          const pixel = map.toPixel(place);
          const [traced] = moves(pathData((sink) => map.traceGeodesic(sink, place, { x, y: y + 9.5 })));
          expect(traced).toEqual([expect.closeTo(pixel.x, 0), expect.closeTo(pixel.y, 0)]);
          const back = map.toPlace(pixel);
          expect(WGS84.Inverse(place.y, place.x, back.y, back.x).s12).toBeLessThan(0.01);
        },
      ),
    );
  });

  test("on a world map, a geodesic bends toward the pole", () => {
    const map = mapFor(earth, { x: 0, y: 0, scale: 1e-5, width: 400, height: 400 });
    const path = pathData((sink) => map.traceGeodesic(sink, { x: -60, y: 45 }, { x: 60, y: 45 }));
    const top = Math.min(...Array.from(path.matchAll(/ ([\d.]+)/g), (match) => Number(match[1])));
    // tan(vertex) = tan 45° / cos 60°.
    expect(top).toBeCloseTo(map.toPixel({ x: 0, y: 63.45 }).y, 0);
  });
});

/** A solution in shape only. */
function atCenters(p, q) {
  const end = { value: 1, witness: { p: 0, q: 0 }, placement: { p, q } };
  return { nominal: end, max: end, min: { ...end, lowerBound: 1, exact: true } };
}

test("poles, antipodes and discs that cover the globe give finite numbers, with the witness in its close-up", async () => {
  const disc = fc.tuple(
    fc.constantFrom(0, 1e-9, 180, -180, 359),
    fc.constantFrom(0, 90, -90, 45),
    fc.constantFrom(0, 1e-6, 90, 179.9, 1e9),
  );
  const columns = (rows) =>
    Object.fromEntries(["x", "y", "r"].map((name, k) => [name, Float64Array.from(rows, (row) => row[k])]));
  const set = fc.array(disc, { minLength: 1, maxLength: 2 }).map(columns);
  await fc.assert(
    fc.asyncProperty(set, set, async (p, q) => {
      const svg = await plotSolution(p, q, atCenters(p, q), { space: "sphere" });
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      for (const [x, y] of witness(svg, 1)) expect(x > 0 && x < 440 && y > 0 && y < 240).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test("a world crowded with giant discs is thinned to under 5 MB", async () => {
  const random = seededRandom(1);
  const column = (from, to) => Float64Array.from({ length: 4000 }, () => from + (to - from) * random());
  const [p, q] = [0, 1].map(() => ({ x: column(-180, 180), y: column(-90, 90), r: column(1e5, 1e7) }));
  const svg = await plotSolution(p, q, atCenters(p, q), { space: "wgs84" });
  expect(Buffer.byteLength(svg)).toBeLessThan(5e6);
  expect(svg).toContain("thinned");
});

test("a latitude out of range and an unknown space are refused", async () => {
  const solution = await solve([[0, 91]], [[0, 0]]);
  await expect(plotSolution([[0, 91]], [[0, 0]], solution, { space: "wgs84" })).rejects.toThrow(
    /P\[0\].y is 91/,
  );
  await expect(plotSolution([[0, 91]], [[0, 0]], solution, { space: "mars" })).rejects.toThrow(
    /option space/,
  );
});
