import { beforeAll, expect, test } from "vitest";
import { useCommand } from "./command";

const { run, json, file } = useCommand();
const csv = (discs) => `x,y,r\n${discs.join("\n")}\n`;
const ladder = (count) => Array.from({ length: count }, (_, k) => [k + 1, 0, 0.25]);
const near = (value) => expect.closeTo(value, 8);

// The centers are 1 to 20 from the origin, on the lines 2 to 21.
const pair = ["ladder.csv", "origin.csv"];
beforeAll(() => {
  file(pair[0], csv(ladder(20)));
  file(pair[1], csv([[0, 0, 0]]));
});

test.each([
  ["--percentile 95", 19, [21]],
  ["--percentile 86%", 18, [20, 21]],
  ["--outliers 3", 17, [19, 20, 21]],
  ["--percentile 100", 20, []],
  ["--outliers 0", 20, []],
])("%s gives %d, and names the rows left out", async (flags, apart, rows) => {
  const end = (value) => ({
    value: near(value),
    rows: { p: apart + 1, q: 2 },
    outliers: { p: rows.map((row) => row - 2), q: [] },
    outlierRows: { p: rows, q: [] },
  });
  expect(await json([...pair, ...flags.split(" ")])).toMatchObject({
    min: end(apart - 0.25),
    nominal: end(apart),
    max: end(apart + 0.25),
  });
});

test.each([
  ["--percentile 95", /P to Q at percentile 95: 18.75 to 19.25\n.*Left out: P line 21\n/s],
  ["--outliers 10", /without 10 outliers: 9.75 to 10.25\n.*Left out: P lines 12, .*, 19 and 2 more/s],
  ["--percentile 99", /: 19.75 to 20.25\n.*Left out: none/s],
  ["--percentile 95 --within 19.25", /^always: .* at percentile 95 is at most 19.25 /],
  ["--outliers 1 --within 19", /^possibly: .* without 1 outlier is/],
  ["--outliers 1 --within 18.7", /^never/],
])("the text for %s", async (flags, text) => {
  expect((await run([...pair, ...flags.split(" ")])).stdout).toMatch(text);
});

test("each placement leaves out its own rows, and each direction its own", async () => {
  const p = file("p.csv", "x,y,r\n0,0,0\n10,0,0\n0,11,3\n");
  const q = file("q.csv", "x,y\n0,0\n\n-99,0\n");
  const { stdout } = await run([p, q, "--outliers", "1", "--undirected"]);
  expect(stdout).toContain(": 8 to 10\n");
  expect(stdout).toContain("at the minimum: P line 3; Q line 4\n");
  expect(stdout).toContain("at the centers: P line 4; Q line 4\n");
});

test.each([
  ["--outliers 20", /--outliers is 20.* 20 points/],
  ["--outliers 1 --undirected", /--outliers is 1.*Q.* 1 point\b/],
  ["--outliers 1.5", /--outliers.*an integer/],
  ["--percentile 0", /--percentile.*above 0/],
  ["--percentile 95 --outliers 1", /--percentile and --outliers/],
  ["--percentile 95 --method place-together", /--method place-together .*outliers/],
])("%s is refused", async (flags, reason) => {
  expect(await run([...pair, ...flags.split(" ")])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(reason),
  });
});

test("one line names --percentile if a few rows decide the distance, and only then", async () => {
  const strays = [file("strays.csv", csv([...ladder(199), [500, 0, 0]])), pair[1]];
  const hints = async (...args) =>
    (await run(args)).stdout.split("\n").filter((line) => line.includes("--percentile"));
  expect(await hints(...strays)).toHaveLength(1);
  expect((await json(strays)).notes.join()).toContain("--percentile");
  expect(await hints(...strays, "--outliers", "1")).toEqual([]);
  expect(await hints(file("even.csv", csv(ladder(200))), pair[1])).toEqual([]);
});

test("a percentile that looks like a fraction gets a warning", async () => {
  const { nominal, warnings } = await json([...pair, "--percentile", "0.95"]);
  expect([nominal.value, warnings]).toEqual([1, [expect.stringMatching(/^--percentile is a percentage/)]]);
});

test("lists that differ only past the rows shown are not merged", async () => {
  const far = Array.from({ length: 9 }, (_, k) => [50 + k, 0, 0]);
  const p = file("tail.csv", csv([...far, [10, 0, 0], [0, 11, 3]]));
  expect((await run([p, pair[1], "--outliers", "10"])).stdout.match(/Left out at/g)).toHaveLength(3);
});
