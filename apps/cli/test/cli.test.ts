import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { distance, plainHausdorff } from "../../../test/support/brute-force";
import { referenceCases } from "../../../test/support/reference";
import { inRepository, useCommand } from "./command";

const { folder, start, run, json, file } = useCommand();
const csv = (discs) => `x,y,r\n${discs.join("\n")}\n`;
const contentOf = (name) => readFileSync(join(folder, name), "utf8");

// The far fix is 4 from its point and may move by 2, so the range is 2 to 6.
const route = "x [m],y [m]\n0,0\n\n10,0\n";
const pair = ["p.csv", "q.csv"];
beforeAll(() => {
  file("p.csv", route);
  file("q.csv", "x [m],y [m],r [m]\n0,3,1\n10,4,2\n");
  file("degrees.csv", "lon,lat,accuracy\n179.99,-17,\n179.98,-17,5\n");
  file("bare.csv", "1,2\n");
  file("km.csv", "x_km,y_km\n0.01,0.004\n");
});

describe("answers", () => {
  test("the example prints what its documentation shows", async () => {
    const { code, stdout, stderr } = await run(
      ["p", "q"].map((side) => inRepository(`examples/${side}.csv`)),
    );
    expect([code, stderr]).toEqual([0, ""]);
    // Trees B2 and B3 share one fix, and B4 can be a whole gap and two radii from its own.
    const [min, max] = [(Math.hypot(6.5, 1.5) - 1) / 2, Math.hypot(3.2, 3.1) + 5.5];
    expect(stdout).toContain(`${Math.floor(1e6 * min) / 1e6} to ${Math.ceil(1e6 * max) / 1e6} m`);
    expect(readFileSync(inRepository("docs/cli.md"), "utf8")).toContain(
      stdout.replaceAll(inRepository(""), ""),
    );
  });

  test("text names the rows, the columns and precise points", async () => {
    const { stdout } = await run(pair);
    expect(stdout).toMatch(/2 to 6 m\n.*minimum +2 m, proven.*\n.*centers +4 m +P line 4 and Q line 3/);
    expect(stdout).toMatch(/P: p.csv, 2 points.*\n.*precise.*\nQ: .*radius = "r \[m\]"/);
  });

  test("JSON has the result's fields, and placements only on request", async () => {
    const result = await json(pair);
    expect(result).toMatchObject({
      nominal: { value: 4, witness: { p: 1, q: 1 }, rows: { p: 4, q: 3 } },
      min: { value: 2, exact: true },
      max: { value: 6 },
      unit: "m",
      input: { p: { columns: { r: null } }, q: { columns: { r: { name: "r [m]", unit: "m" } } } },
    });
    expect(JSON.stringify(result)).not.toContain("placement");
  });

  test("undirected placements measure the reference's values", async () => {
    const { p, q, undirected } = referenceCases("small").findLast((c) => c.undirected.min > c.directed.min);
    const result = await json([
      file("a.csv", csv(p)),
      file("b.json", JSON.stringify(q)),
      "--undirected",
      "--placements",
    ]);
    for (const end of ["min", "max"]) {
      const { placement, value } = result[end];
      expect(Math.abs(value - undirected[end])).toBeLessThanOrEqual(1e-9 * undirected.max);
      expect(Math.abs(plainHausdorff(placement.p, placement.q, true) - value)).toBeLessThanOrEqual(
        1e-12 * undirected.max,
      );
    }
  });

  test("placements come back in each file's coordinates", async () => {
    const gpx = file("w.gpx", '<gpx><wpt lon="-179.99" lat="-17"><hdop>20</hdop></wpt></gpx>');
    const flags = ["--missing-radius", "skip", "--metres-per-hdop", "5", "--p-radius", "0", "--placements"];
    const { min } = await json(["degrees.csv", gpx, ...flags]);
    expect(min.placement.p).toEqual([
      [179.99, -17],
      [179.98, -17],
    ]);
    // There 0.01 degrees of longitude are 1,065 m.
    expect(distance(min.placement.q[0], [-179.99 - 1 / 1065, -17])).toBeLessThan(1e-6);
    const mixed = await json(["p.csv", "km.csv", "--placements"]);
    expect([mixed.unit, mixed.max.value, mixed.max.placement.q]).toEqual([
      "m",
      expect.closeTo(Math.hypot(10, 4), 12),
      [[0.01, 0.004]],
    ]);
  });

  test.each([
    [["--radius-scale", "2"], 1, 8],
    [["--radius", "50cm"], 3, 5],
    [["--radius", "1", "--q-r", "r"], 1, 7],
    [["--q-radius", "0", "--method", "place-together"], 4, 4],
    [["--method", "separatedSet", "--seed", "3", "--time-limit", "inf"], 2, 6],
  ])("%j", async (flags, min, max) => {
    const result = await json([...pair, ...flags]);
    expect([result.min.value, result.max.value]).toEqual([expect.closeTo(min, 9), expect.closeTo(max, 9)]);
  });

  test("standard input may be gzip", async () => {
    expect((await json(["-", "q.csv"], gzipSync(route))).max.value).toBe(6);
  });

  test.each([
    ["6", "always", 0],
    ["0.003km", "possibly", 1],
    ["1.9", "never", 1],
  ])("--within %s is %s", async (length, verdict, code) => {
    expect(await run([...pair, "--within", length])).toMatchObject({
      code,
      stdout: expect.stringMatching(`^${verdict}:`),
    });
    expect(JSON.parse((await run([...pair, "--within", length, "--json"])).stdout).within.verdict).toBe(
      verdict,
    );
  });

  test("an absurd radius gives the right answer and a warning that names its row", async () => {
    const result = await json([file("absurd.csv", "x_m,y_m,r\n0,0,1\n1e4,0,3e33\n"), "q.csv"]);
    expect([result.min.value, result.max.value / 3e33]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
    expect(result.warnings.join()).toContain("absurd.csv, line 3");
  });
});

describe("printed figures", () => {
  // One point 79.4024775 from a disc of radius 61.8149615: the range is 17.587516 to 141.217439.
  const wide = () => [file("one.csv", "x,y\n0,0\n"), file("disc.csv", csv([[79.4024775, 0, 61.8149615]]))];

  test("are rounded outward", async () => {
    const { stdout } = await run([...wide(), "--svg", "wide.svg"]);
    expect(stdout).toMatch(/: 17.58751 to 141.2175\n +minimum +17.58751, proven.*\n.*\n +maximum +141.2175 /);
    expect(contentOf("wide.svg")).toContain("17.58 to 141.3");
  });

  test("are not rounded at all for each row", async () => {
    const { stdout } = await run([...wide(), "--per-point", "-"]);
    const [min, max] = stdout.trim().split(",").slice(-2).map(Number);
    expect([min, max]).toEqual([79.4024775 - 61.8149615, 79.4024775 + 61.8149615]);
  });

  test.each([
    ["141.21744", "always", "to 141.21744\n"],
    ["17.587515", "never", ": 17.58751(6|59+) to"],
  ])("stay on the verdict's side of --within %s", async (limit, verdict, range) => {
    const { stdout } = await run([...wide(), "--within", limit, "--svg", "wide.svg"]);
    expect(stdout).toMatch(new RegExp(`^${verdict}:.*\n.*${range}`));
  });

  test("a verdict names the tolerance that it relies on", async () => {
    const { stdout } = await run([...pair, "--within", "5.5", "--tolerance", "0.1"]);
    expect(stdout).toMatch(/^always: .* at most 5.5 m \(plus the tolerance, 10%\) for every/);
  });

  test("--within repeats the warnings under its word", async () => {
    const { code, stdout, stderr } = await run(["bare.csv", "q.csv", "--within", "100"]);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: bare.csv states no unit/)]);
    expect(stdout.split("\n").slice(0, 2)).toEqual([
      expect.stringMatching(/^always: /),
      `  ${stderr.trim()}`,
    ]);
    expect((await run([...pair, "--within", "100"])).stdout).not.toContain("warning");
  });
});

describe("a flag that takes a value", () => {
  test.each([
    ["--svg", "--json"],
    ["--per-point", "--undirectd"],
    ["--q-r", "--json"],
    ["--svg", "-h"],
    ["--svg", "--"],
  ])("does not take the next flag: %s %s", async (flag, next) => {
    const before = readdirSync(folder);
    const { code, stdout, stderr } = await run([...pair, flag, next]);
    expect([code, stdout, readdirSync(folder)]).toEqual([2, "", before]);
    expect(stderr).toContain(`needs a value, but ${next} follows it`);
  });

  test("takes a negative number, a dash, and anything after an equals sign", async () => {
    const dashed = file("dashed.csv", "x-y\n10-0\n");
    expect((await json([dashed, "q.csv", "--p-delimiter", "-", "--seed", "-3"])).max.value).toBe(6);
    expect((await run([...pair, "--svg=--odd"])).code).toBe(0);
    expect(contentOf("--odd")).toContain("<svg");
  });
});

describe("a hard minimum", () => {
  const hard = ["many.csv", "few.csv"];
  beforeAll(() => {
    file(hard[0], csv(uniformDiscs(1, 3000, 55)));
    file(hard[1], csv(uniformDiscs(2, 300, 55, [4, 9])));
  });

  test("is said to be unproven, and may leave --within undecided", async () => {
    const { min } = await json([...hard, "--time-limit", "0"]);
    const middle = String((min.lowerBound + min.value) / 2);
    const result = await run([...hard, "--time-limit", "0", "--within", middle]);
    expect(result).toMatchObject({ code: 1, stdout: expect.stringMatching(/^undecided.*--time-limit/) });
  });
});

describe("output files", () => {
  test("--per-point and --svg replace older files, through links, and leave nothing else", async () => {
    chmodSync(join(folder, file("rows.csv", "old")), 0o600);
    symlinkSync(file("picture.svg", "old"), join(folder, "link.svg"));
    const before = readdirSync(folder);
    expect((await run([...pair, "--undirected", "--per-point", "rows.csv", "--svg", "link.svg"])).code).toBe(
      0,
    );
    expect(contentOf("rows.csv")).toBe(
      "set,row,x,y,radius,min,max\nP,2,0,0,0,2,4\nP,4,10,0,0,2,6\nQ,2,0,3,1,2,4\nQ,3,10,4,2,2,6\n",
    );
    expect(contentOf("picture.svg")).toMatch(/<svg.*2 to 6 m/s);
    expect(contentOf("picture.svg")).toMatch(/witness pair, P line \d and Q line \d/);
    expect(lstatSync(join(folder, "link.svg")).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, "rows.csv")).mode & 0o777).toBe(0o600);
    expect(readdirSync(folder)).toEqual(before);
  });

  test("the picture says how many rows were skipped", async () => {
    const gaps = file("gaps.csv", "x,y,r\n0,0,1\n1,1,\n2,2,\n,3,1\n");
    const skip = ["--missing-radius", "skip", "--missing-position", "skip"];
    expect((await run([gaps, gaps, ...skip, "--svg", "gaps.svg"])).code).toBe(0);
    expect(contentOf("gaps.svg")).toContain(
      "Q: Skipped 1 row with no position. Skipped 2 rows with no radius.",
    );
  });

  test("the picture says that statistical radii are no bounds", async () => {
    expect((await run([...pair, "--q-radius-is", "sigma", "--svg", "sigma.svg"])).code).toBe(0);
    expect(contentOf("sigma.svg")).toContain("are statistical");
  });

  test("a dash is standard output, and the summary makes way", async () => {
    expect(await run([...pair, "--per-point", "-"])).toMatchObject({
      stdout: expect.stringMatching(/^set,row.*\n(P.*\n){2}$/),
      stderr: expect.stringContaining("2 to 6 m"),
    });
  });

  test("an input is never overwritten, under any name", async () => {
    symlinkSync("p.csv", join(folder, "soft.csv"));
    linkSync(join(folder, "p.csv"), join(folder, "hard.csv"));
    for (const name of ["../work/p.csv", "soft.csv", "hard.csv"]) {
      expect(await run([...pair, "--svg", name])).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("overwrite an input"),
      });
    }
    expect(contentOf("p.csv")).toBe(route);
  });

  test("a failed run leaves an older output as it was", async () => {
    expect((await run(["p.csv", "degrees.csv", "--svg", file("kept.svg", "old")])).code).toBe(2);
    expect(contentOf("kept.svg")).toBe("old");
  });

  test("text from files stays text", async () => {
    const name = file("<b>\x1b[31m.csv", "x (<i>\x9b),y (<i>\x9b),=r\x1b\n0,0,1\n");
    const { code, stdout, stderr } = await run([name, "bare.csv", "--p-r", "3", "--svg", "text.svg"]);
    expect(code).toBe(0);
    expect((stdout + stderr + contentOf("text.svg")).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
    expect(contentOf("text.svg")).not.toMatch(/<[bi]>/);
  });

  test("a reader that leaves early causes no error", async () => {
    const { child, done } = start([...pair, "--json"]);
    child.stdout.destroy();
    expect(await done).toMatchObject({ code: 0, stderr: "" });
  });
});

test.each([
  [[], "Usage:"],
  [["p.csv"], "q-file"],
  [["-", "-"], "only one"],
  [["p.csv", "nope.csv"], "cannot read nope.csv: no such file"],
  [["p.csv", "."], "it is a folder"],
  [[...pair, "--undirectd"], "Did you mean --undirected"],
  [[...pair, "--time-limit", ""], "--time-limit"],
  [[...pair, "--radius", "-1"], '--radius is "-1"'],
  [[...pair, "--placements"], "needs --json"],
  [[...pair, "--r", "r"], "--p-r for this one alone"],
  [[...pair, "--svg", "no/a.svg"], "cannot write no/a.svg"],
  [[...pair, "--svg", "a", "--per-point", "./a"], "the same file"],
  [
    ["bare.csv", "q.csv", "--q-radius", "9", "--p-unit", "m", "--method", "disjoint-unit-discs"],
    "q.csv line 2 and q.csv line 3 overlap",
  ],
  [[...pair, "--method", "best"], "separated-set"],
  [[...pair, "--method", "place-together"], "the radius at q.csv line 2"],
  [
    ["p.csv", "degrees.csv"],
    "1 of 2 rows has no radius. Give a length for such rows, or skip, with --missing-radius",
  ],
  [["p.csv", "degrees.csv", "--radius", "0"], "--p-unit"],
  [["p.csv", "km.csv", "--radius", "5"], "--radius needs a unit"],
  [["bare.csv", "bare.csv", "--within", "2km"], "--unit"],
])("%j exits 2 with a reason and no stack", async (args, reason) => {
  const { code, stdout, stderr } = await run(args);
  expect([code, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(reason);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a coordinate too large to solve is named by its row", async () => {
  const { code, stderr } = await run([file("huge.csv", "x,y\n1,1\n1e200,1\n"), "huge.csv"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("the x at huge.csv line 3 is 1e+200")]);
});

test("every flag of the help is documented", async () => {
  const { code, stdout } = await run(["--help"]);
  const docs = readFileSync(inRepository("docs/cli.md"), "utf8");
  const flags = stdout.match(/(?<=^ {2})--[a-z\d-]+/gm);
  expect([code, flags.length > 20]).toEqual([0, true]);
  expect(flags.filter((flag) => !docs.includes(`\`${flag}`))).toEqual([]);
});
