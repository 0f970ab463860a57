import { seededRandom } from "@discgeom/geom-primitives";
import { solve } from "@discgeom/solver";
import { describe, expect, test } from "vitest";
import { plotSolution, plotSvg } from "../src/index";
import { inGroup, moves, parse, texts } from "./svg";

const draw = async (p, q, options) => plotSvg(p, q, await solve(p, q), options);
const find = (svg, name) => parse(svg).find((node) => node.class === name);

test.each([plotSvg, plotSolution])("%o scales every length in a known unit", async (plot) => {
  const [p, q] = [[[0, 0]], [[15_000, 0, 3000]]];
  const solution = await solve(p, q);
  const shown = texts(await plot(p, q, solution, { unit: "m" }));
  expect(shown).toEqual(
    expect.arrayContaining(["Hausdorff distance from P to Q: 12 to 18 km", "centers 15 km", "2 km"]),
  );
  expect(shown.filter((line) => /,000/.test(line))).toEqual([]);
  expect(texts(await plot(p, q, solution, { unit: "px" }))).toContain("centers 15,000 px");
});

describe("neither set paints over the other", () => {
  test("in a pile of points sorted by place, each is on top about half the time, on both sides", async () => {
    const random = seededRandom(1);
    const cloud = () => Array.from({ length: 4000 }, () => [random(), random()]).sort(([a], [b]) => a - b);
    const top = new Map();
    for (const node of parse(await draw(cloud(), cloud()))) {
      if (node.panel !== 0 || node.parent.name !== "svg" || !node.class?.startsWith("points")) continue;
      for (const [x, y] of moves(node.d))
        top.set(`${x >> 4} ${y >> 4}`, { x, isP: node.class === "points p" });
    }
    for (const isLeft of [true, false]) {
      const cells = [...top.values()].filter(({ x }) => x < 220 === isLeft);
      const share = cells.filter(({ isP }) => isP).length / cells.length;
      expect(Math.abs(share - 0.5)).toBeLessThan(0.15);
    }
  });

  test("each set's discs are one translucent layer", async () => {
    const svg = await draw([[0, 0, 1]], [[0, 0, 1]]);
    expect(svg).toMatch(/\.discs\{opacity:\.\d.*\.discs\.crowded\{opacity:\.\d/);
  });

  test("a lone point of Q is an open square that is wider than P's dot", async () => {
    const svg = await draw([[0, 0]], [[0, 0]]);
    const [dot, square] = ["points p", "points q"].map((name) => find(svg, name));
    const hole = Number(square.d.match(/h([\d.]+)v/)[1]) - Number(square["stroke-width"]);
    expect(hole).toBeGreaterThan(Number(dot["stroke-width"]));
    expect(svg).toContain(".points.q{fill:none");
  });
});

test.each([
  [1e-4, true],
  [50, true],
  [500, false],
])("a range of 1000 ± %d fills much of the axis; cut: %s", async (radius, isCut) => {
  const svg = await draw([[0, 0]], [[1000, 0, radius]]);
  const [x, width] = ["x", "width"].map((name) => Number(find(svg, "range")[name]));
  expect(width).toBeGreaterThan(600);
  expect(moves(find(svg, "line").d)[0][0]).toBeCloseTo(x + width / 2, 0);
  expect(texts(svg).includes("axis cut")).toBe(isCut);
});

test("the rounding of one value is not enlarged into a range", async () => {
  expect(Number(find(await draw([[0, 0]], [[1, 1]]), "range").width)).toBe(2);
});

test.each([
  ["plane", [0, 0, 40], [0, 44, 3]],
  ["3d", [0, 0, 0, 40], [10, 10, 42, 3]],
  ["wgs84", [-100, 20, 1_849_000], [-100, 38, 100_000]],
  ["wgs84", [0, 89, 400_000], [170, 86, 100_000]],
  ["sphere", [359.9, 0, 1], [0, 1.2, 0.1]],
])("in %s, close-ups hold the witnesses' whole discs", async (space, a, b) => {
  const elements = parse(await plotSolution([a], [b], await solve([a], [b], { space }), { space }));
  const closeUps = space === "3d" ? [2, 5] : [1, 3];
  const rims = elements.filter(
    (node) => closeUps.includes(node.panel) && node.parent.name === "svg" && node.class?.startsWith("rim"),
  );
  expect(rims).toHaveLength(4);
  for (const { d, parent } of rims) {
    const [[start, y]] = moves(d);
    const across = Number(d.match(/a[\d. ]+ 0 1 [01] (-?[\d.]+)/)[1]);
    const [x, r] = [start + across / 2, Math.abs(across) / 2];
    expect(Math.min(x, y, parent.width - x, parent.height - y)).toBeGreaterThan(r);
  }
  expect(inGroup(elements, closeUps[0], "witness", "line").d).toContain("L");
});

test("notes are printed as text, wrapped, and inside the picture", async () => {
  const notes = ["P: Skipped 62 rows with no <radius>.", "word ".repeat(40).trim()];
  const elements = parse(await draw([[0, 0]], [[1, 0]], { notes }));
  const lines = elements.filter((node) => node.name === "text").slice(-3);
  expect([lines[0].text, `${lines[1].text} ${lines[2].text}`]).toEqual(notes);
  expect(Number(lines[2].y)).toBeLessThan(elements[0].height - 10);
  await expect(draw([[0, 0]], [[1, 0]], { notes: "one" })).rejects.toThrow(/an array of strings/);
});
