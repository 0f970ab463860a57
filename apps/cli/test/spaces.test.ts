import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { useCommand } from "./command";

const { folder, run, json, file } = useCommand();
const lines = (content) => `${content.replaceAll(" / ", "\n")}\n`;
const pair = (p, q) => [file("p", lines(p)), file("q", lines(q))];

describe("the Earth", () => {
  test.each([
    ["lat,N/S,lon,E/W / 33.9,S,70.6,W", "lat,N/S,lon,E/W / 33.9,N,70.6,E", 16_459_520, 0],
    ["lon,lat / -120,35 / 140,36", "lon,lat / -120.1,35 / 140,36", 9128.82, 2],
  ])("%s to %s is %d m", async (p, q, meters, digits) => {
    const value = expect.closeTo(meters, digits);
    expect(await json(pair(p, q))).toMatchObject({ space: "wgs84", min: { value }, max: { value } });
  });

  test.each([[[]], [["--method", "center-points"]]])(
    "109,958 m are always within 110 km %j",
    async (flags) => {
      const files = pair("lon,lat / 0,9 / 0,-9", "lon,lat / 1,9 / 0,-9");
      const { code, stdout } = await run([...files, "--within", "110km", ...flags]);
      expect([code, stdout.split(":")[0]]).toEqual([0, "always"]);
    },
  );

  test.each([
    ["lon,lat / 174,52 / 3,3", "0 m"],
    ["lon,lat,accuracy / 174,52,6 / 3,3,2", "0 to 6 m"],
  ])("rounding does not show: %s reads %s", async (p, range) => {
    expect((await run(pair(p, "lon,lat / 174,52 / 3,3"))).stdout).toContain(`from P to Q: ${range}\n`);
  });

  test("a latitude out of range is named by its row", async () => {
    expect(await run(pair("lon,lat / 0,0 / 0,91", "lon,lat / 0,0"))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/line 3.*91/),
    });
  });
});

describe("the sky", () => {
  test.each([
    ["10,60.01", [], "0.01 deg (36 arcsec)"],
    ["10,62", [], "2 deg\n"],
    ["10,60.1", ["--q-radius", "1arcmin"], "(5 to 7 arcmin)"],
    ["10,60", ["--radius", "2mas"], "(0 to 4 mas)"],
  ])("from 10,60 to %s with %j reads %s", async (q, flags, range) => {
    expect((await run([...pair("ra,dec / 10,60", `ra,dec / ${q}`), ...flags])).stdout).toContain(range);
  });

  test.each([
    ["37arcsec", /^always: .* at most 37 arcsec/],
    ["0.009deg", /^never: .* exceeds 32.4 arcsec/],
  ])("--within %s", async (limit, line) => {
    expect((await run([...pair("ra,dec / 10,60", "ra,dec / 10,60.01"), "--within", limit])).stdout).toMatch(
      line,
    );
  });
});

describe("three dimensions", () => {
  const near = (...values) => values.map((value) => expect.closeTo(value, 7));
  const balls = () => pair("x,y,z,h,r / 0,0,0,7,1", "x,y,z,h,r / 2,3,6,7,0");

  test.each([
    [["--3d"], 7],
    [["--z", "h"], Math.hypot(2, 3)],
    [["--q-z", "h"], Math.hypot(2, 3, 7)],
    [["--p-3d", "--q-3d"], 7],
  ])("%j gives %d between centers", async (flags, apart) => {
    const { space, min, nominal, max } = await json([...balls(), ...flags]);
    expect([space, min.value, nominal.value, max.value]).toEqual([
      "3d",
      ...near(apart - 1, apart, apart + 1),
    ]);
  });

  test("a third column with no name is z", async () => {
    const { min, max, warnings } = await json([...pair("3 4 10 / 5 6 12", "[[3,4,22],[5,6,24]]"), "--3d"]);
    expect([min.value, max.value, warnings]).toEqual([...near(12, 12), []]);
  });

  test("without the flag a height is ignored, with a warning that names it", async () => {
    const { space, nominal, warnings } = await json(balls());
    expect([space, nominal.value]).toEqual(["plane", ...near(Math.hypot(2, 3))]);
    expect(warnings.join()).toContain("--3d");
  });

  test("text names the third column, and --per-point ends with it", async () => {
    const { stdout, stderr } = await run([...balls(), "--3d", "--undirected", "--per-point", "-"]);
    expect(stderr).toMatch(/: 6 to 8\n.*y = "y", z = "z", radius = "r"/s);
    const [header, ...rows] = stdout.trim().split("\n");
    expect([header, ...rows.map((row) => row.split(",").slice(1).map(Number))]).toEqual([
      "set,row,x,y,radius,min,max,z",
      near(2, 0, 0, 1, 6, 8, 0),
      near(2, 2, 3, 0, 6, 8, 6),
    ]);
  });

  test("depths and heights come back as they were given, and go to GeoJSON as heights", async () => {
    const files = pair("lon,lat,depth [km],accuracy [m] / 20,40,10,1000", "lon,lat,height [m] / 20,40,500");
    const { min, max, unit } = await json([...files, "--3d", "--placements", "--per-point", "rows.geojson"]);
    expect([unit, min.value, max.value]).toEqual(["m", ...near(9500, 11_500)]);
    expect(min.placement).toEqual({ p: [near(20, 40, 9)], q: [[20, 40, 500]] });
    const { features } = JSON.parse(readFileSync(join(folder, "rows.geojson"), "utf8"));
    expect(features[0].geometry.coordinates).toEqual([20, 40, -10_000]);
  });

  test.each([
    [["--3d", "--method", "center-points"], "--method center-points works only in two dimensions"],
    [["--p-3d"], "--q-3d"],
  ])("%j is refused", async (flags, reason) => {
    expect(await run([...balls(), ...flags])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(reason),
    });
  });
});
