import { expect, test } from "vitest";
import { plotSolution } from "../src/index";
import { inGroup, marksOf, moves, parse, texts } from "./svg";

/** Draws rows [x, y, z] at their centers, with the first of each set as the witnesses. */
function draw(p, q, options = {}) {
  const columns = (rows) =>
    Object.fromEntries(["x", "y", "z"].map((name, k) => [name, Float64Array.from(rows, (row) => row[k])]));
  const end = { value: 1, witness: { p: 0, q: 0 }, placement: { p: columns(p), q: columns(q) } };
  const solution = { nominal: end, max: end, min: { ...end, lowerBound: 1, exact: true } };
  return plotSolution(p, q, solution, { space: "3d", ...options });
}

/** The way from P's witness to Q's in each panel of a column, rightward and upward, by the scale bar. */
function offsets(svg) {
  const elements = parse(svg);
  return [0, 1, 2].map((panel) => {
    const [p, q] = ["p", "q"].map(
      (side) => moves(inGroup(elements, panel, "witness", `points ${side}`).d)[0],
    );
    const bar = Number(inGroup(elements, panel, "scale", "line").d.match(/h([\d.]+)/)[1]);
    const perPixel = Number(inGroup(elements, panel, "scale", undefined).text) / bar;
    return [q[0] - p[0], p[1] - q[1]].map((pixels) => Math.round(pixels * perPixel) + 0);
  });
}

test("the top, the side and a slice through the pair each measure right", async () => {
  const svg = await draw([[1, 1, 1]], [[4, 5, 13]]);
  expect(offsets(svg)).toEqual([
    [3, 4],
    [3, 12],
    [5, 12],
  ]);
  expect(texts(svg)).toEqual(expect.arrayContaining(["Top view: x →, y ↑", "Side view: x →, z ↑"]));
  expect(offsets(await draw([[0, 0, 0]], [[0, 0, -7]]))).toEqual([
    [0, 0],
    [0, -7],
    [0, -7],
  ]);
});

test("Earth-centered data are seen from above, with east to the right", async () => {
  // At 90°E on the equator, east is −x, north is z and up is y.
  const svg = await draw([[0, 6378137, 0]], [[-3, 6378137 - 12, 4]], { earthCentered: true });
  expect(offsets(svg)).toEqual([
    [3, 4],
    [3, -12],
    [5, -12],
  ]);
  expect(texts(svg)).toContain("Top view: east →, north ↑");
});

test("worldwide data have no one east or up, and are seen along the Earth's own axes", async () => {
  const svg = await draw([[6378137, 0, 0]], [[0, 6378137, 0]], { earthCentered: true });
  expect(texts(svg)).toContain("Side view: 0°E →, North Pole ↑");
});

test("the slice leaves out a point far behind it, which would seem a nearer neighbor", async () => {
  const elements = parse(
    await draw(
      [[0, 0, 0]],
      [
        [10, 0, 0],
        [1, 50, 0],
      ],
    ),
  );
  const count = (panel) => marksOf(elements, panel, "q").length;
  expect([0, 1, 2].map(count)).toEqual([2, 2, 1]);
});

test("a missing z is refused", async () => {
  await expect(draw([[0, 0]], [[0, 0, 0]])).rejects.toThrow(/P\[0\].*z/);
});
