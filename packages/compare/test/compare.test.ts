import { createReadStream } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { plainHausdorff } from "../../../test/support/brute-force";
import { referenceCases } from "../../../test/support/reference";
import { compare, DiscGeomError } from "../src/index";

// The far fix is 4 from its point and may move by 2, so the range is 2 to 6.
const route = "x [m],y [m]\n0,0\n\n10,0\n";
const fixes = "x [m],y [m],r [m]\n0,3,1\n10,4,2\n";
const rangeOf = ({ min, max }) => [min.value, max.value];
const about = (...values) => values.map((value) => expect.closeTo(value, 9));
const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

describe("the report", () => {
  test("is in the sources' rows and units, and is plain data", async () => {
    const report = await compare(route, fixes, { placements: true, perPoint: true, within: 3 });
    expect(report).toMatchObject({
      nominal: { value: 4, witness: { p: 1, q: 1 }, rows: { p: 4, q: 3 } },
      min: { value: 2, exact: true },
      max: { value: 6, rows: { p: 4, q: 3 } },
      unit: "m",
      input: { p: { file: "P", rows: [2, 4], columns: { r: null } }, q: { file: "Q", points: 2 } },
      projection: null,
      warnings: [],
    });
    expect(report).toStrictEqual(JSON.parse(JSON.stringify(report)));
  });

  test("has nothing for each point unless it is asked to", async () => {
    expect(JSON.stringify(await compare(route, fixes))).not.toMatch(/placement|perPoint|within|"rows":\[/);
  });

  test.each(referenceCases("small").filter((_, k) => k % 8 === 0))(
    "agrees with the reference, and its placements measure its values: case %#",
    async ({ p, q, undirected }) => {
      const report = await compare(p, q, { undirected: true, placements: true });
      const size = Math.max(...[...p, ...q].flat().map(Math.abs));
      for (const end of ["min", "max"]) {
        const { value, placement } = report[end];
        expect(Math.abs(value - undirected[end])).toBeLessThanOrEqual(1e-9 * size);
        expect(Math.abs(plainHausdorff(placement.p, placement.q, true) - value)).toBeLessThanOrEqual(
          1e-12 * size,
        );
      }
    },
  );

  test("gives placements in each source's own unit", async () => {
    const report = await compare("x_m,y_m\n0,0\n", "x_km,y_km,r_km\n3,4,1\n", { placements: true });
    expect([report.unit, ...rangeOf(report)]).toEqual(["m", ...about(4000, 6000)]);
    expect(report.min.placement).toEqual({ p: [[0, 0]], q: [about(2.4, 3.2)] });
    expect(report.notes).toContain("Q is converted from km to m.");
  });

  test("gives meters for longitude and latitude, and placements in degrees", async () => {
    const degree = (6378137 * Math.PI) / 180;
    const fix = [{ lon: -179.99, lat: 0, accuracy: 100 }];
    const { unit, max } = await compare({ type: "Point", coordinates: [179.99, 0] }, fix, {
      placements: true,
    });
    expect([unit, max.value]).toEqual(["m", expect.closeTo(0.02 * degree + 100, 3)]);
    expect(max.placement).toEqual({ p: [[179.99, 0]], q: [about(-179.99 + 100 / degree, 0)] });
  });

  test("gives each point's own range, for Q too if the distance is undirected", async () => {
    const { perPoint } = await compare(route, fixes, { perPoint: true, undirected: true });
    expect(perPoint).toEqual([
      { set: "P", row: 2, x: 0, y: 0, radius: 0, min: 2, max: 4 },
      { set: "P", row: 4, x: 10, y: 0, radius: 0, min: 2, max: 6 },
      { set: "Q", row: 2, x: 0, y: 3, radius: 1, min: 2, max: 4 },
      { set: "Q", row: 3, x: 10, y: 4, radius: 2, min: 2, max: 6 },
    ]);
    expect((await compare(route, fixes, { perPoint: true })).perPoint).toEqual(perPoint.slice(0, 2));
  });

  test.each([
    [6, 6, "always"],
    ["0.003km", 3, "possibly"],
    [0, 0, "never"],
  ])("within %s is %d and %s", async (within, distance, verdict) => {
    expect((await compare(route, fixes, { within })).within).toEqual({ distance, verdict });
  });

  test("has the reader's warnings, which name options", async () => {
    const { warnings } = await compare("1,2\n", fixes, { within: 100, p: { name: "bare.csv" } });
    expect(warnings).toEqual([expect.stringMatching(/^bare.csv states no unit.*option p\.unit$/)]);
  });
});

describe("a source", () => {
  const feature = (x, y, r) => ({
    type: "Feature",
    geometry: { type: "Point", coordinates: [x, y] },
    properties: { r },
  });
  test.each([
    ["gzipped bytes", () => gzipSync(fixes), "Q"],
    ["a File", () => new File([fixes], "fixes.csv"), "fixes.csv"],
    ["a Response", () => new Response(fixes), "Q"],
    ["a web stream", () => new Blob([fixes]).stream(), "Q"],
    [
      "rows",
      () => [
        { x: 0, y: 3, r: 1 },
        { x: 10, y: 4, r: 2 },
      ],
      "Q",
    ],
    ["columns", () => ({ x: Float64Array.of(0, 10), y: [3, 4], r: [1, 2], name: ["a", "b"] }), "Q"],
    ["GeoJSON", () => ({ type: "FeatureCollection", features: [feature(0, 3, 1), feature(10, 4, 2)] }), "Q"],
  ])("may be %s", async (_, source, name) => {
    const report = await compare(route, source(), { q: { unit: "m" } });
    expect([...rangeOf(report), report.input.q.file]).toEqual([2, 6, name]);
  });

  test("may be a file stream, which is named by its path", async () => {
    const { input, max } = await compare(
      createReadStream(example("p.csv")),
      createReadStream(example("q.csv")),
    );
    expect([input.q.file, max.value]).toEqual([example("q.csv"), ...about(Math.hypot(3.2, 3.1) + 5.5)]);
  });

  test("that fails while the other is being read rejects the call, and not the process", async () => {
    const missing = createReadStream(example("missing.csv"));
    async function* slow() {
      await new Promise((resolve) => missing.on("close", resolve));
      yield new TextEncoder().encode(route);
    }
    await expect(compare(slow(), missing)).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("that says it is a zip archive over the limit is not read on", async () => {
    async function* chunks() {
      yield Buffer.from("PK\x03\x04".padEnd(1000));
      throw new Error("read on");
    }
    await expect(compare(route, Object.assign(chunks(), { size: 2 ** 31 }))).rejects.toMatchObject({
      code: "TOO_LARGE",
    });
  });

  test("that stalls does not hold up an abort", async () => {
    const stop = new AbortController();
    const call = compare(route, new ReadableStream(), { signal: stop.signal });
    stop.abort("enough");
    await expect(call).rejects.toBe("enough");
    await expect(compare(route, new ReadableStream(), { signal: stop.signal })).rejects.toBe("enough");
  });
});

describe("options", () => {
  test.each([
    [{ radiusScale: 2 }, 1, 8],
    [{ radius: "50cm" }, 3, 5],
    [{ radius: 1, q: { r: "r" } }, 1, 7],
    [{ radius: 1, q: { radius: undefined } }, 2, 6],
    [{ r: 3, p: { radius: 0 } }, 2, 6],
    [{ q: { radius: 0 }, method: "place-together" }, 4, 4],
    [{ method: "separatedSet", seed: 3, timeLimit: Infinity }, 2, 6],
  ])("%j", async (options, min, max) => {
    expect(rangeOf(await compare(route, fixes, options))).toEqual(about(min, max));
  });

  test("the search reports its progress, and can be skipped or stopped", async () => {
    const hard = [uniformDiscs(1, 3000, 55), uniformDiscs(2, 300, 55, [4, 9])];
    expect(await compare(...hard, { timeLimit: 0 })).toMatchObject({
      min: { exact: false },
      interrupted: false,
    });
    const stop = new AbortController();
    const options = { timeLimit: Infinity, stopSignal: stop.signal, onProgress: () => stop.abort() };
    expect(await compare(...hard, options)).toMatchObject({ min: { exact: false }, interrupted: true });
  });

  test("a stop in an early stage leaves bounds that hold, and claims no proof", async () => {
    const sets = [uniformDiscs(1, 3000, 55), uniformDiscs(2, 3000, 55, [0.5, 1.5])];
    const whole = await compare(...sets);
    const stop = new AbortController();
    const stages = [];
    const onStage = (stage) => stages.push(stage) === 2 && stop.abort();
    // A stage is given a moment to finish, so the clock must run fast.
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => 1000 * now++);
    onTestFinished(() => clock.mockRestore());
    const { min, max, interrupted } = await compare(...sets, { stopSignal: stop.signal, onStage });
    expect(stages.slice(0, 2)).toEqual(["index", "centers"]);
    expect([interrupted, min.exact, max.exact]).toEqual([true, false, false]);
    expect(min.lowerBound).toBeLessThanOrEqual(whole.min.value);
    expect(max.value).toBeLessThan(whole.max.value);
    expect(max.upperBound).toBeGreaterThanOrEqual(whole.max.value);
  });
});

const bare = "x,y\n1,2\n";
test.each([
  [route, fixes, { timeLimitMs: 5 }, "UNKNOWN_OPTION", /"timeLimitMs".* timeLimit,/],
  [route, fixes, { q: { undirected: true } }, "UNKNOWN_OPTION", /"q.undirected".* q.radius,/],
  [route, fixes, { timeLimit: -1 }, "INVALID_OPTION", /^option timeLimit is -1, expected seconds/],
  [route, fixes, { within: "far" }, "INVALID_OPTION", /^option within is "far"/],
  [route, fixes, { p: "x" }, "INVALID_OPTION", /^option p is "x"/],
  [route, fixes, null, "INVALID_OPTION", /^options is null/],
  [route, fixes, { q: { radius: -1 } }, "INVALID_OPTION", /^option q.radius is -1/],
  [bare, bare, { within: "2km" }, "UNIT_MISMATCH", /^option within "2km" has a unit.*option unit$/],
  [route, "x_km,y_km\n1,2\n", { radius: 5 }, "UNIT_MISMATCH", /^option radius needs a unit, such as 5m/],
  [bare, "lon,lat\n1,2\n", {}, "UNIT_MISMATCH", /option p.unit$/],
  [route, "x,y,r\n0,0,1\n1,1,\n", {}, "MISSING_RADIUS", /^Q, line 3.*option missingRadius/],
  [route, undefined, {}, "INVALID_INPUT", /^Q: the source is undefined/],
  ["route.csv", "fixes.csv", {}, "INVALID_INPUT", /^P: .*"route.csv".*never a path/],
  [route, "x,y\n1,1\n1e200,1\n", {}, "OUT_OF_RANGE", /^the x at Q line 3 is 1e\+200/],
  [
    route,
    fixes,
    { method: "placeTogether" },
    "PRECONDITION",
    /^method "placeTogether" needs precise points in Q, but the radius at Q line 2 is 1$/,
  ],
  [
    fixes,
    route,
    { method: "placeTogether", undirected: true },
    "PRECONDITION",
    /points in P, but the radius at P line 2/,
  ],
  [
    route,
    fixes,
    { method: "disjointUnitDiscs" },
    "PRECONDITION",
    /one radius in Q, but the radii at Q line 2 and Q line 3 differ$/,
  ],
  [
    route,
    fixes,
    { method: "disjointUnitDiscs", q: { radius: 9, name: "P[0]" } },
    "PRECONDITION",
    /in Q, but P\[0\] line 2 and P\[0\] line 3 overlap$/,
  ],
  [
    route,
    fixes,
    { method: "independentSets" },
    "PRECONDITION",
    /a minimum below 0\.\d+, .* Q line 2; use method "auto"/,
  ],
])("a refusal is in the caller's words: %#", async (p, q, options, code, message) => {
  const error = await compare(p, q, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DiscGeomError);
  expect({ code: error.code, message: error.message }).toEqual({
    code,
    message: expect.stringMatching(message),
  });
});

test("one error lists the faults of both sources", async () => {
  const error = await compare("x,y\n0,0\n1,\n", "x,y,r\n0,0,1\n1,1,\n").catch((thrown) => thrown);
  expect(error.details.problems).toMatchObject([
    { set: "P", option: "missingPosition" },
    { set: "Q", option: "missingRadius" },
  ]);
  expect(error.message).toMatch(/^P, line 3.*\nQ, line 3.*\n.*option missingPosition.*option missingRadius/);
});

test("an error says in its details which source is at fault, and which option settles it", async () => {
  await expect(compare(route, "x,y,r\n0,0,1\n1,1,\n")).rejects.toMatchObject({
    details: { set: "Q", row: 3, option: "missingRadius" },
  });
});
