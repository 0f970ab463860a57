import { seededRandom, toDiscSet } from "@discgeom/geom-primitives";
import { solve } from "@discgeom/solver";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { plotSvg } from "../src/index";
import { inGroup, marksOf, moves, parse, texts } from "./svg";

/** A solution in shape only, which is all that drawing needs: every point stays at its center. */
function atCenters(p, q, witness = { p: 0, q: 0 }) {
  const placement = { p: toDiscSet(p), q: toDiscSet(q) };
  const value = Math.hypot(
    placement.p.x[witness.p] - placement.q.x[witness.q],
    placement.p.y[witness.p] - placement.q.y[witness.q],
  );
  const end = { value, witness, placement };
  return { nominal: end, max: end, min: { ...end, lowerBound: value, exact: true } };
}

function example(scale = 1, shift = 0) {
  const move = (discs) => discs.map(([x, y, r = 0]) => [x * scale + shift, y * scale + shift, r * scale]);
  const p = move([
    [0, 0],
    [10, 0],
  ]);
  const end = (value, q) => ({
    value: value * scale,
    witness: { p: 1, q: 1 },
    placement: { p: toDiscSet(p), q: toDiscSet(move(q)) },
  });
  const solution = {
    nominal: { value: 4 * scale, witness: { p: 1, q: 1 } },
    min: {
      ...end(2, [
        [0, 2],
        [10, 2],
      ]),
      lowerBound: 2 * scale,
      exact: true,
    },
    max: end(6, [
      [0, 3],
      [10, 6],
    ]),
  };
  return [
    p,
    move([
      [0, 3, 1],
      [10, 4, 2],
    ]),
    solution,
  ];
}

describe("content", () => {
  test("states the range, the witnesses and the sets", () => {
    expect(texts(plotSvg(...example(), { unit: "m", labels: { p: "route", q: "fixes" } }))).toEqual(
      expect.arrayContaining([
        "Hausdorff distance from P to Q: 2 to 6 m",
        "centers 4 m",
        "Best placement: 2 m",
        "Worst placement: 6 m",
        "Close-up of the witness pair, P[1] and Q[1]",
        "P: route, 2 precise points",
        "Q: fixes, 2 points with error radii",
      ]),
    );
    expect(texts(plotSvg(...example(), { undirected: true }))[0]).toContain("between P and Q");
  });

  test("a solution that says it is undirected is titled so, with no option", async () => {
    const [p, q, solution] = example();
    expect(texts(plotSvg(p, q, await solve(p, q, { undirected: true })))[0]).toContain("between P and Q");
    expect(texts(plotSvg(p, q, { ...solution, undirected: false }))[0]).toContain("from P to Q");
  });

  test.each([
    [{ lowerBound: 17.587516, value: 17.587516 }, "17.58 to 141.3", "minimum 17.58"],
    [
      { lowerBound: 17.587516, value: 18.001, exact: false },
      "17.58 to 141.3",
      "minimum between 17.58 and 18.01",
    ],
    // Exact to a loose tolerance: the range still starts at the bound.
    [{ lowerBound: 17, value: 18 }, "17 to 141.3", "minimum between 17 and 18"],
  ])("every figure is rounded outward: %j", (min, range, minimum) => {
    const [p, q, solution] = example();
    const max = { ...solution.max, value: 141.217439 };
    expect(texts(plotSvg(p, q, { ...solution, min: { ...solution.min, ...min }, max }))).toEqual(
      expect.arrayContaining([
        `Hausdorff distance from P to Q: ${range}`,
        minimum,
        "maximum 141.3",
        "Worst placement: 141.3",
      ]),
    );
  });

  test.each([
    [1, 0],
    [1e-9, 0],
    [1e12, 0],
    [1, 5e6],
  ])("witness lines measure right by their scale bars, at scale %d and shift %d", (scale, shift) => {
    const elements = parse(plotSvg(...example(scale, shift)));
    [2, 2, 6, 6].forEach((expected, panel) => {
      const [from, to] = ["p", "q"].map(
        (side) => moves(inGroup(elements, panel, "witness", `points ${side}`).d)[0],
      );
      const bar = Number(inGroup(elements, panel, "scale", "line").d.match(/h([\d.]+)/)[1]);
      const length = Number(inGroup(elements, panel, "scale", undefined).text.replaceAll(",", ""));
      expect(to[0]).toBe(from[0]);
      expect((((from[1] - to[1]) / bar) * length) / scale).toBeCloseTo(expected, 1);
    });
  });

  test("a reversed solution keeps the sets' names", async () => {
    const [p, q] = [
      [[0, 0]],
      [
        [1, 0, 1],
        [2, 0],
        [9, 0, 2],
      ],
    ];
    const solution = await solve(q, p);
    expect(texts(plotSvg(p, q, solution, { reversed: true }))).toEqual(
      expect.arrayContaining([
        "Hausdorff distance from Q to P: 7 to 11",
        "Close-up of the witness pair, P[0] and Q[2]",
        "P: 1 precise point",
      ]),
    );
    expect(() => plotSvg(p, q, solution)).toThrow(/expected 1, the size of P/);
  });

  test("an unproven minimum is hatched, and the title starts from the lower bound", () => {
    const [p, q, solution] = example();
    expect(plotSvg(p, q, solution)).not.toContain('class="hatch"');
    const svg = plotSvg(p, q, { ...solution, min: { ...solution.min, lowerBound: 1.99999, exact: false } });
    expect(svg).toContain('class="hatch"');
    expect(texts(svg)).toEqual(
      expect.arrayContaining([
        "Hausdorff distance from P to Q: 1.99999 to 6",
        "minimum between 1.99999 and 2",
        "Best placement found: 2",
      ]),
    );
  });

  test("an unproven maximum is hatched, and the title ends at the upper bound", () => {
    const [p, q, solution] = example();
    const svg = plotSvg(p, q, { ...solution, max: { ...solution.max, upperBound: 8.0001, exact: false } });
    expect(texts(svg)).toEqual(
      expect.arrayContaining([
        "Hausdorff distance from P to Q: 2 to 8.001",
        "maximum between 6 and 8.001",
        "Worst placement found: 6",
        "Neither reached nor ruled out",
      ]),
    );
    // The bar is 904 pixels long, and 6 is three quarters of the way.
    expect(parse(svg).find((node) => node.class === "hatch").d).toMatch(/^M678 -5.5H904/);
  });

  test("a search that never left the centers gives both placements one figure", () => {
    const [p, q] = [[[0, 0, 1]], [[1, 1, 1]]];
    const { nominal, min, max } = atCenters(p, q);
    const open = {
      min: { ...min, lowerBound: 0, exact: false },
      max: { ...max, upperBound: 4, exact: false },
    };
    expect(texts(plotSvg(p, q, { nominal, ...open }))).toEqual(
      expect.arrayContaining([
        "Hausdorff distance from P to Q: 0 to 4",
        "Best placement found: 1.414",
        "Worst placement found: 1.414",
      ]),
    );
  });

  test("points left out are crossed, and the title gives the percentile or their count", () => {
    const [p, q, { min, max, nominal }] = example();
    const outliers = { p: [0], q: [] };
    const solution = { nominal, min: { ...min, outliers }, max: { ...max, outliers } };
    const svg = plotSvg(p, q, solution, { percentile: 42 });
    expect(texts(svg)[0]).toBe("Hausdorff distance from P to Q, 42nd percentile: 2 to 6");
    expect(texts(svg)).toContain("Left out: 1 point");
    const [[x, y]] = marksOf(parse(svg), 0, "p");
    const crosses = moves(parse(svg).find((node) => node.panel === 0 && node.class === "left-out").d);
    expect(crosses).toEqual([[expect.closeTo(x - 5), expect.closeTo(y - 5)]]);
    expect(texts(plotSvg(p, q, solution))[0]).toContain("from P to Q, 1 point left out: ");
    expect(texts(plotSvg(p, q, solution, { percentile: 91.1 }))[0]).toContain("91.1th percentile");
    const stray = { ...solution, min: { ...min, outliers: { p: [2], q: [] } } };
    expect(() => plotSvg(p, q, stray)).toThrow(/min.outliers.p\[\] is 2/);
  });

  test("any discs give finite numbers, with the witness inside its close-up", () => {
    const length = fc.oneof(fc.integer({ min: 0, max: 3 }), fc.constantFrom(1e-9, 5e6, 1e12));
    const discs = fc.array(fc.tuple(length, length, length), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(discs, discs, (p, q) => {
        const svg = plotSvg(p, q, atCenters(p, q));
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
        const [[x, y]] = moves(inGroup(parse(svg), 1, "witness", "points p").d);
        expect(x > 0 && x < 440 && y > 0 && y < 240).toBe(true);
      }),
    );
  });

  test("an absurd radius does not collapse the overview", () => {
    const [p, q] = [
      [
        [0, 0, 3e33],
        [1e4, 0, 5],
      ],
      [[0, 1e4, 5]],
    ];
    const solution = atCenters(p, q);
    const far = {
      p: toDiscSet([
        [0, -3e33],
        [1e4, 0],
      ]),
      q: toDiscSet(q),
    };
    const elements = parse(
      plotSvg(p, q, { ...solution, max: { ...solution.max, value: 3e33, placement: far } }),
    );
    const [a, b] = moves(elements.find((node) => node.panel === 0 && node.class === "points p").d);
    expect(b[0] - a[0]).toBeGreaterThan(300);
    expect(Math.max(...moves(inGroup(elements, 2, "witness", "line").d).flat())).toBeLessThan(2e4);
  });
});

describe("text stays text", () => {
  test("markup in names is shown as typed", () => {
    const name = `</text><script>a("&'")</script>]]>`;
    const svg = plotSvg(...example(), { unit: "<b>", labels: { p: name } });
    expect(texts(svg)).toContain(`P: ${name}, 2 precise points`);
    expect(texts(svg)).toContain("centers 4 <b>");
  });

  test("no string changes the elements or breaks the XML", () => {
    const names = (svg) => parse(svg).map((node) => node.name);
    const expected = names(plotSvg(...example()));
    const awkward = fc.constantFrom(
      "<",
      "&",
      "\0",
      "\x1b",
      "\ud800",
      "\udc00",
      "\uffff",
      "\u202e",
      "😀",
      "\n",
    );
    const anything = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: "binary" })), maxLength: 50 });
    fc.assert(
      fc.property(anything, anything, (p, unit) => {
        const svg = plotSvg(...example(), { unit, labels: { p } });
        expect(names(svg)).toEqual(expected);
        expect(svg).not.toMatch(/[\p{Cs}\u202e]/u);
      }),
    );
  });
});

describe("a million points a side", () => {
  const count = 1_000_000;
  const random = seededRandom(1);
  const cloud = (r) => ({
    x: Float64Array.from({ length: count }, random),
    y: Float64Array.from({ length: count }, random),
    r,
  });

  test("stay under 5 MB when every panel is full", () => {
    const [p, q] = [cloud(0.05), cloud(0.3)];
    [p.x[0], p.y[0], q.x[0], q.y[0]] = [0.3, 0.4, 0.7, 0.6];
    const svg = plotSvg(p, q, atCenters(p, q));
    expect(Buffer.byteLength(svg)).toBeLessThan(5e6);
    expect(svg).toContain("thinned");
  });

  test("keep a lone outlier", () => {
    const [p, q] = [cloud(0), [[0.5, 0.5]]];
    p.x[count - 1] = 1.2;
    const xs = marksOf(parse(plotSvg(p, q, atCenters(p, q))), 0, "p")
      .map(([x]) => x)
      .sort((a, b) => b - a);
    expect(xs.length).toBeLessThanOrEqual(20_000);
    expect(xs[0] - xs[1]).toBeGreaterThan(50);
  });
});

test("bad input is refused by name", () => {
  const [p, q, solution] = example();
  expect(() => plotSvg(p, q, solution, { units: "m" })).toThrow(/unknown option "units"/);
  expect(() => plotSvg(p, q, solution, { labels: { p: 1 } })).toThrow(/expected a string/);
  expect(() => plotSvg(p, [], solution)).toThrow(/Q is empty/);
  expect(() => plotSvg(p, q, undefined)).toThrow(/solution.min.lowerBound is undefined/);
  expect(() => plotSvg(p, [[0, 0]], solution)).toThrow(/placement.q.x.length is 2, expected 1/);
  const max = { ...solution.max, witness: { p: 2, q: 0 } };
  expect(() => plotSvg(p, q, { ...solution, max })).toThrow(/max.witness.p is 2/);
});
