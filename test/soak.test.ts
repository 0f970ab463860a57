import { expect, test } from "vitest";
import { command } from "./soak/command";
import { families } from "./soak/families";
import { product, soak } from "./soak/soak";

const seed = Number(process.env.DISCGEOM_SEED ?? 1);

test.each(Object.keys(families))("a short soak of %s finds no false claim", async (name) => {
  const { quickCount = 150 } = families[name];
  // Brute force over every choice of outliers takes several times as long.
  const count = name.endsWith("-outliers") ? Math.round(0.3 * quickCount) : quickCount;
  const { cases, open, failure } = await soak({ names: [name], seed, count });
  expect(failure).toBeUndefined();
  expect(cases).toBe(count);
  expect(open).toBeLessThan(Math.max(3, count / 15));
});

/** The product, with each result of one function changed. */
const lying = (name, change) => ({
  ...product,
  [name]: (...args) => {
    const result = product[name](...args);
    return result instanceof Promise ? result.then(change) : change(result);
  },
});
const lyingAbout = (end, change) =>
  lying("solve", (result) => ({ ...result, [end]: { ...result[end], ...change(result[end], result) } }));
const saying = (lie, truth) => lying("within", (verdict) => (verdict === truth ? lie : verdict));
const falseBound = lyingAbout("min", ({ lowerBound }) => ({ lowerBound: lowerBound * (1 + 2e-9) }));

test.each([
  ["min.lowerBound:", falseBound],
  ["min.exact", lyingAbout("min", () => ({ exact: true }))],
  ["min.core forces", lyingAbout("min", ({ core }) => ({ core: { ...core, p: core.p.slice(0, 1) } }))],
  ["min.witness", lyingAbout("min", () => ({ witness: { p: 0, q: 0 } }))],
  ["min.value", lyingAbout("min", (_, { max }) => ({ placement: max.placement }))],
  ["max.value", lyingAbout("max", (_, { min }) => min)],
  ["max.upperBound", lyingAbout("max", ({ value }) => ({ upperBound: value * (1 - 2e-9) }))],
  ["max.exact", lyingAbout("max", ({ value }) => ({ upperBound: value * (1 + 1e-6) }))],
  [
    "max.placement.q",
    lyingAbout("max", ({ placement: { p, q } }) => ({
      placement: { p, q: { ...q, x: q.x.map((x) => x * (1 + Number.EPSILON)) } },
    })),
  ],
  ['"always"', saying("always", "possibly")],
  ['"never"', saying("never", "possibly")],
  ['"possibly"', saying("possibly", "never")],
  ['"possibly"', saying("possibly", "always")],
  ["perPoint.max", lying("perPoint", ({ min }) => ({ min, max: min }))],
  ["exactKCenter.lowerBound", lying("exactKCenter", (result) => ({ ...result, lowerBound: result.radius }))],
])("it catches a lie: %s", async (words, subject) => {
  const { failure } = await soak({ names: ["plane"], seed: 1, count: 300 }, subject);
  expect(failure?.error.message).toContain(words);
});

async function run(args, subject) {
  const lines = [];
  const code = await command(args.split(" "), (line) => lines.push(line), subject);
  return { code, text: lines.join("\n") };
}

test("the command exits with 1 on a false bound, and prints how to repeat it", async () => {
  const { code, text } = await run("--family plane --seed 3", falseBound);
  expect(code).toBe(1);
  const [, input, args] = /(Input: .*)\nRepeat it: pnpm soak (.*)/.exec(text);
  expect(await run(args, falseBound)).toEqual({ code: 1, text: expect.stringContaining(input) });
  expect(await run(args)).toEqual({ code: 0, text: expect.stringContaining("1 cases, no false claim") });
});

test("the command ends when its time is up, and refuses bad arguments", async () => {
  expect((await run("--seconds 0.01 --seed 1")).code).toBe(0);
  for (const args of ["--seconds soon", "--seed 0.5", "--family moon", "--case x", "--sead 1"])
    expect(await run(args)).toEqual({ code: 2, text: expect.stringContaining("Usage") });
});
