import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { uniformDiscs } from "../support/arbitraries";
import { readManifest } from "../support/workspace";
import { checkout } from "./checkout";

const cli = join(checkout, "apps/cli");
const program = join(cli, readManifest(cli).bin.hausdorff);
const cwd = mkdtempSync(join(tmpdir(), "discgeom-"));
afterAll(() => rmSync(cwd, { recursive: true }));

function write(name, text) {
  writeFileSync(join(cwd, name), text, "latin1");
  return name;
}

// From P to Q the distance is 2 to 6, and 4 between centers. Undirected, it is 19 to 21.
const files = [
  write("p.csv", "x [m],y [m]\n10,0\n0,0\n"),
  write("q.csv", "x [m],y [m],radius [m]\n0,2,1\n30,0,1\n10,4,2\n"),
];

/** Runs the command. `preload` names a script that Node runs before it. */
function hausdorff(args, { input, preload } = {}) {
  const node = preload ? ["--require", join(cwd, preload)] : [];
  return new Promise((resolve) => {
    const done = (error, stdout, stderr) => resolve({ code: error ? error.code : 0, stdout, stderr });
    execFile(process.execPath, [...node, program, ...args], { cwd }, done).stdin.end(input);
  });
}

async function report(...args) {
  const { stdout, stderr } = await hausdorff([...args, "--json"]);
  expect(stdout, stderr).not.toBe("");
  return JSON.parse(stdout);
}

const near = (value) => expect.closeTo(value, 7);
const range = (min, nominal, max) => ({
  min: { value: near(min) },
  nominal: { value: near(nominal) },
  max: { value: near(max) },
});
const strings = expect.toSatisfy(
  (list) => Array.isArray(list) && list.every((item) => typeof item === "string"),
);

describe("JSON", () => {
  test("has the released fields", async () => {
    const pair = { witness: { p: 0, q: 2 }, rows: { p: 2, q: 4 } };
    const column = (name, number) => ({ name: `${name} [m]`, number, unit: "m" });
    const input = (file, points, r) => ({
      file,
      format: "csv",
      points,
      unit: "m",
      columns: { x: column("x", 1), y: column("y", 2), r },
      notes: strings,
      rowKind: "line",
    });
    const result = await report(...files);
    expect(result).toMatchObject({
      nominal: { value: near(4), ...pair },
      min: {
        value: near(2),
        ...pair,
        lowerBound: near(2),
        exact: true,
        core: { p: [0], q: expect.arrayContaining([2]) },
        method: expect.any(String),
      },
      max: { value: near(6), ...pair },
      unit: "m",
      undirected: false,
      interrupted: false,
      input: { p: input("p.csv", 2, null), q: input("q.csv", 3, column("radius", 3)) },
      projection: null,
      notes: strings,
      warnings: [],
    });
    expect([result.min.placement, result.max.placement, result.within]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("with --placements, --within and --undirected", async () => {
    const placement = (x) => ({
      p: [
        [10, 0],
        [0, 0],
      ],
      q: [expect.any(Array), [near(x), near(0)], expect.any(Array)],
    });
    expect(await report(...files, "--placements", "--within", "0.02km", "--undirected")).toMatchObject({
      min: { value: near(19), placement: placement(29) },
      max: { value: near(21), placement: placement(31) },
      within: { distance: 20, verdict: "possibly" },
      undirected: true,
      input: { p: { rows: [2, 3] }, q: { rows: [2, 3, 4] } },
    });
  });

  test("with no units", async () => {
    const bare = write("bare.json", "[[0, 0]]");
    expect(await report(bare, bare)).toMatchObject({
      unit: null,
      input: { p: { format: "json", rowKind: "item", unit: null, columns: { x: { unit: null } } } },
    });
  });

  test("longitude and latitude give meters, and placements in degrees", async () => {
    const result = await report(
      write("west.csv", "lon,lat,accuracy\n10,60,5\n"),
      write("east.csv", "lon,lat\n10.02,60\n"),
      "--placements",
    );
    expect(result).toMatchObject({
      min: { value: expect.closeTo(1111, 1), placement: { q: [[near(10.02), near(60)]] } },
      max: { value: expect.closeTo(1121, 1) },
      unit: "m",
      input: { p: { unit: "deg" } },
    });
    const number = expect.any(Number);
    expect(result.projection).toBeOneOf([
      null,
      expect.objectContaining({ longitude: number, latitude: number, distortion: number }),
    ]);
  });
});

describe("flags", () => {
  const origin = write("origin.csv", "x [m],y [m]\n0,0\n");

  // With its flags, each file holds one disc at (3, 4) of radius 1, and without them it does not.
  describe.each(
    [
      ["a,b,c\n1,4,3\n", { x: "c", y: "2", r: "a" }],
      ["x,y,r\n3,4,1000\n", { unit: "m", "radius-unit": "mm" }],
      ["x [m],y [m]\n3,4\n", { radius: "50cm", "radius-scale": "2" }],
      ["x [m],y [m],r [m]\n3,4,\n,,2\n", { "missing-radius": "1", "missing-position": "skip" }],
      ["x [m],y [m],r [m]\n3,4,1\n8,9,\n", { "missing-radius": "skip" }],
      ["x [m],y [m],hdop\n3,4,0.5\n", { "meters-per-hdop": "2" }],
      ["x [m],y [m],hdop\n3,4,0.5\n", { "metres-per-hdop": "2" }],
      ["3,000\t4\t1\n", { delimiter: "tab", decimal: ",", header: "no", r: "3", unit: "m" }],
      [
        "x y \xe6\n3 4 1\n",
        { delimiter: "space", header: "yes", encoding: "windows-1251", r: "ж", unit: "m" },
      ],
    ].map(([text, flags], k) => ({
      file: write(`${k}.csv`, text),
      flags,
      names: Object.keys(flags).join(", "),
    })),
  )("$names", ({ file, flags }) => {
    const given = (prefix) => Object.entries(flags).flatMap(([name, value]) => [`--${prefix}${name}`, value]);

    test("for P, for Q and for both", async () => {
      expect(await report(file, origin, ...given("p-"))).toMatchObject(range(4, 5, 6));
      expect(await report(origin, file, ...given("q-"))).toMatchObject(range(4, 5, 6));
      expect(await report(file, file, ...given(""))).toMatchObject(range(0, 0, 2));
    });
  });

  test("a flag for one side takes precedence", async () => {
    expect(await report(...files, "--radius", "1", "--p-radius", "0")).toMatchObject(range(3, 4, 5));
  });

  test("of the search", async () => {
    expect(
      await report(...files, "--time-limit", "inf", "--tolerance", "1e-9", "--seed", "7", "--method", "auto"),
    ).toMatchObject(range(2, 4, 6));
  });

  test.each([
    ["separated-set", "separatedSet", "10"],
    ["place-together", "placeTogether", "0"],
    ["independent-sets", "independentSets", "10"],
    ["grown-discs", "grownDiscs", "10"],
    ["center-points", "centerPoints", "10"],
    ["disjoint-unit-discs", "disjointUnitDiscs", "10"],
  ])("--method %s", async (flag, method, radius) => {
    const { min } = await report(
      origin,
      write("one.csv", "x [m],y [m]\n10.5,0\n"),
      "--q-radius",
      radius,
      "--method",
      flag,
      "--time-limit",
      "0",
    );
    expect(min.method).toBe(method);
  });

  test.each(["--help", "-h", "--version", "-V"])("%s", async (flag) => {
    const stdout = expect.stringMatching(/h/.test(flag) ? /--within/ : /^\d+\.\d+\.\d+/);
    expect(await hausdorff([flag])).toMatchObject({ code: 0, stdout });
  });

  test("- is standard input", async () => {
    const { stdout } = await hausdorff([origin, "-", "--json"], { input: "x [m],y [m],r [m]\n3,4,1\n" });
    expect(JSON.parse(stdout)).toMatchObject(range(4, 5, 6));
  });
});

describe("output files", () => {
  test("--per-point starts with the released columns", async () => {
    const { stdout } = await hausdorff([...files, "--undirected", "--per-point", "-"]);
    const [header, ...rows] = stdout
      .trim()
      .split("\n")
      .map((line) => line.split(",").slice(0, 7));
    expect(header).toEqual(["set", "row", "x", "y", "radius", "min", "max"]);
    expect(rows.map(([set, ...numbers]) => [set, ...numbers.map(Number)])).toEqual([
      ["P", 2, 10, 0, 0, near(2), near(6)],
      ["P", 3, 0, 0, 0, near(1), near(3)],
      ["Q", 2, 0, 2, 1, near(1), near(3)],
      ["Q", 3, 30, 0, 1, near(19), near(21)],
      ["Q", 4, 10, 4, 2, near(2), near(6)],
    ]);
  });

  test("--svg and --per-point write files", async () => {
    expect((await hausdorff([...files, "--svg", "out.svg", "--per-point", "out.csv"])).code).toBe(0);
    expect(readFileSync(join(cwd, "out.svg"), "utf8")).toContain("<svg");
    expect(readFileSync(join(cwd, "out.csv"), "utf8")).toMatch(/^set,.*\nP,.*\nP,.*\n$/);
  });
});

describe("exit codes", () => {
  test.each([
    ["always", 0, ["7"]],
    ["possibly", 1, ["3m"]],
    ["never", 1, ["1"]],
    ["undecided", 1, ["3", "--method", "center-points", "--time-limit", "0"]],
  ])("--within prints %s first and exits %i", async (word, code, args) => {
    expect(await hausdorff([...files, "--within", ...args])).toMatchObject({
      code,
      stdout: expect.stringMatching(`^${word}\\b`),
    });
  });

  test("0 for an answer that is not proven", async () => {
    const { code, stdout } = await hausdorff([...files, "--method", "center-points", "--json"]);
    expect([code, JSON.parse(stdout).min.exact]).toEqual([0, false]);
  });

  test.each([
    ["no arguments", []],
    ["an unknown flag", [...files, "--no-such-flag"]],
    ["a bad value", [...files, "--seed", "many"]],
    ["a missing file", ["p.csv", "absent.csv"]],
    ["a bad file", ["p.csv", write("bad.csv", "x,y\n1,2\n3,four\n")]],
    ["an output that is an input", [...files, "--svg", "p.csv"]],
  ])("2 for %s", async (_, args) => {
    expect(await hausdorff(args)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(/\w/) });
  });

  test("3 for a fault in the program", async () => {
    const fault = write("fault.cjs", 'JSON.stringify = () => { throw new Error("fault"); };');
    expect((await hausdorff([...files, "--json"], { preload: fault })).code).toBe(3);
  });

  test.skipIf(process.platform === "win32")(
    "130 for Ctrl-C in the search, after the best so far",
    async () => {
      // Too dense to prove. The signal comes when the command starts to listen for it.
      const csv = (discs) => `x,y,r\n${discs.join("\n")}\n`;
      const dense = [
        write("targets.csv", csv(uniformDiscs(1, 3000, 10))),
        write("hosts.csv", csv(uniformDiscs(2, 300, 10, [9, 9]))),
      ];
      const interrupt = write(
        "interrupt.cjs",
        `const waiting = setInterval(() => {
      if (process.listenerCount("SIGINT") === 0) return;
      clearInterval(waiting);
      process.kill(process.pid, "SIGINT");
    }, 50).unref();`,
      );
      const { code, stdout } = await hausdorff([...dense, "--time-limit", "inf", "--json"], {
        preload: interrupt,
      });
      expect([code, JSON.parse(stdout)]).toMatchObject([130, { interrupted: true, min: { exact: false } }]);
    },
  );
});
