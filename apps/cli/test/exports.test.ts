import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workbook, zip } from "../../../packages/point-io/test/archives";
import { useCommand } from "./command";

const { folder, run, json, file } = useCommand();
const lines = (content) => `${content.replaceAll(" / ", "\n")}\n`;
const pair = (p, q) => [file("p", lines(p)), file("q", lines(q))];
const lastLine = (text) => text.trim().split("\n").at(-1);

describe("statistical radii", () => {
  const spots = () => pair("x [nm],y [nm],r [nm] / 0,0,1", "x [nm],y [nm],r [nm] / 10,0,1");

  // Two points are both within k σ with a chance of 95% for k = √(2 ln 40), and one for k = √(2 ln 20).
  test.each([
    ["--radius-is sigma", 12],
    ["--radius-is sigma --confidence 95", 10 + 2 * Math.sqrt(2 * Math.log(40))],
    ["--radius-is 68% --confidence 95%", 10 + 2 * Math.sqrt(Math.log(40) / -Math.log(0.32))],
    ["--p-radius-is bound --q-radius-is sigma --confidence 95", 11 + Math.sqrt(2 * Math.log(20))],
    ["--radius-is sigma --q-confidence 95", 11 + Math.sqrt(2 * Math.log(20))],
  ])("%s gives a maximum of %d", async (flags, max) => {
    expect((await json([...spots(), ...flags.split(" ")])).max.value).toBeCloseTo(max, 8);
  });

  test("get one line under the range, and under the word of --within", async () => {
    const flags = [...spots(), "--radius-is", "sigma"];
    const lineNumbers = async (...more) =>
      (await run([...flags, ...more])).stdout
        .split("\n")
        .flatMap((line, k) => (/statistical.* --confidence/.test(line) ? k + 1 : []));
    expect(await lineNumbers()).toEqual([5]);
    expect(await lineNumbers("--within", "20")).toEqual([2]);
    expect(await lineNumbers("--confidence", "95")).toEqual([]);
    const { caveat, notes, input } = await json(flags);
    expect([notes.includes(caveat), input.p.radiusIs]).toEqual([true, "sigma"]);
  });

  test("--confidence needs their meaning", async () => {
    expect(await run([...spots(), "--confidence", "95"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("with --radius-is"),
    });
  });

  test("a known export is named, and presets their meaning", async () => {
    const quakes = "latitude,longitude,mag,magType,horizontalError / 48,11,3,ml,5";
    const { stdout } = await run(pair(quakes, "lat,lon / 48,11"));
    expect(stdout).toMatch(/radii of P are statistical.*USGS/s);
  });
});

describe("the faults of both files", () => {
  const gaps = "lon,lat,accuracy / 11,48,5 / ,,5 / 11,48.1,";

  test("are one error that ends with flags that settle them", async () => {
    const files = pair("lon,lat,accuracy / 11,48,5 / ,,5", "lon,lat,accuracy / 11,48,5 / 11,48.1,");
    const { code, stderr } = await run(files);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: p, line 3.*\nerror: q, line 3/)]);
    expect(lastLine(stderr)).toMatch(/^To go on, add --missing-position skip --missing-radius \S+$/);
  });

  test("name each flag once", async () => {
    const { stderr } = await run(pair(gaps, gaps));
    expect(stderr.match(/^error: /gm)).toHaveLength(4);
    expect(
      lastLine(stderr)
        .match(/--[a-z-]+/g)
        .sort(),
    ).toEqual(["--missing-position", "--missing-radius"]);
  });

  test("spell a flag for one file where it would harm the other", async () => {
    const { stderr } = await run(pair("x,y / 0,0", "foo,bar,baz / 1,2,3"));
    expect(lastLine(stderr)).toBe("To go on, add --q-x <column> --q-y <column>");
  });
});

describe("--per-point rows.geojson", () => {
  test("has a feature for each row, with longitudes from -180 to 180", async () => {
    const files = pair("lon,lat,accuracy / 190,0,10", "lon,lat / -170.01,0");
    expect((await run([...files, "--undirected", "--per-point", "rows.geojson"])).code).toBe(0);
    const apart = (6_378_137 * Math.PI) / 18_000;
    const range = { row: 2, min: expect.closeTo(apart - 10, 5), max: expect.closeTo(apart + 10, 5) };
    const feature = (longitude, properties) => ({
      type: "Feature",
      geometry: { type: "Point", coordinates: [longitude, 0] },
      properties: { ...range, ...properties },
    });
    expect(JSON.parse(readFileSync(join(folder, "rows.geojson"), "utf8"))).toEqual({
      type: "FeatureCollection",
      features: [feature(-170, { set: "P", radius: 10 }), feature(-170.01, { set: "Q", radius: 0 })],
    });
  });

  test.each(["x,y / 0,0", "ra,dec / 10,60"])("is refused for %s", async (content) => {
    expect(await run([...pair(content, content), "--per-point", "flat.geojson"])).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining("needs longitude and latitude"),
    });
  });
});

describe("archives", () => {
  const tables = zip({ "near.csv": "x,y\n3,4\n", "far.csv": "x,y\n6,8\n" });
  const origin = () => file("origin.csv", "x,y\n0,0\n");

  test("with several tables list them, and --table picks one for each file", async () => {
    const { code, stderr } = await run([file("two.zip", tables), origin()]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/"near.csv", "far.csv".*--table/)]);
    const sheet = (x) => [
      ["x", "y"],
      [x, 8],
    ];
    const book = file("book.xlsx", workbook({ first: sheet(0), second: sheet(-1) }));
    const { nominal, input } = await json(["two.zip", book, "--p-table", "far.csv", "--q-table", "2"]);
    expect([nominal.value, input.q.format]).toEqual([7, "xlsx"]);
  });

  test.each([
    ["cut short", tables.subarray(0, -30), /cut short/],
    ["that unpack to too much", zip({ "a.csv": "x,y\n0,0\n" }, { size: 2 ** 31 }), /over the limit/],
  ])("%s exit 2 with one line", async (_, bytes, reason) => {
    const { code, stdout, stderr } = await run([origin(), file("bad.zip", bytes)]);
    expect([code, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringMatching(reason), ""]]);
  });

  test("that are too large exit 2", async () => {
    truncateSync(join(folder, file("huge.zip", tables)), 2 ** 30 + 1);
    expect(await run(["huge.zip", origin()])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("limit of 1024 MiB"),
    });
  });
});
