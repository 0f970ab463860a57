// No input makes the algorithms return a false result, so these tests falsify one on its way to the solver.
import { afterEach, expect, test, vi } from "vitest";
import { DiscGeomError, solve, within } from "../src";

const faults = vi.hoisted(() => ({ min: undefined, max: undefined }));

vi.mock("@discgeom/imprecise-hausdorff/internal", async (importOriginal) => {
  const original = await importOriginal();
  // A fault sees and changes the result in the caller's order.
  const faulty = (end, algorithm) =>
    function* (given) {
      const inner = yield* algorithm(given);
      const sets = { space: given.space, p: given.p ?? given.targets, q: given.q ?? given.hosts };
      const result = { ...inner, ...original.toExtreme(sets, inner) };
      faults[end]?.(result);
      const bySide = (make) => ({ p: make("p"), q: make("q") });
      return {
        ...result,
        pair: bySide((side) => sets[side].input.order.indexOf(result.witness[side])),
        points: bySide((side) => sets.space.placer.fromInput(sets[side], result.placement[side])),
      };
    };
  return {
    ...original,
    approximate: faulty("min", original.approximate),
    directedMaximum: faulty("max", original.directedMaximum),
    undirectedMaximum: faulty("max", original.undirectedMaximum),
  };
});

afterEach(() => Object.assign(faults, { min: undefined, max: undefined }));

/** Solves with one end of the range changed by `fault`. */
function solveWith(end, fault, p, q, options) {
  faults[end] = fault;
  return solve(p, q, { timeLimitMs: 0, ...options });
}

// The first discs decide the range, 7 to 13. The others have slack.
const scene = (x = 0, y = 0) => [
  [
    [x, y, 1],
    [x + 101, y, 1],
  ],
  [
    [x + 10, y, 2],
    [x + 100, y, 1],
  ],
];
const [p, q] = scene();
const range = { min: 7, max: 13 };

const moving =
  (side, index, [x, y]) =>
  ({ placement }) => {
    placement[side].x[index] = x;
    placement[side].y[index] = y;
  };
const adding = (excess) => (result) => {
  result.value += excess;
};

test.for(["min", "max"].flatMap((end) => ["p", "q"].map((side) => ({ end, side }))))(
  "a point of $side at the $end that is outside its disc is caught",
  async ({ end, side }) => {
    const [x] = { p, q }[side][1];
    for (const point of [
      [x, 1 + Number.EPSILON],
      [x - 2, 0],
      [Number.NaN, 0],
      [x, Number.NaN],
      [x, Infinity],
    ]) {
      await expect(solveWith(end, moving(side, 1, point), p, q)).rejects.toThrow("disc 1 lies outside it");
    }
    expect((await solveWith(end, moving(side, 1, [x, 1]), p, q))[end].value).toBe(range[end]);
  },
);

test("a point that is inside its disc passes, though its rounded distance is beyond the radius", async () => {
  // In exact arithmetic, this is on the rim: the legs and the hypotenuse of a right triangle.
  const triples = Array.from({ length: 200 }, (_, k) => [60_000_001 + k, 30_000_007]).map(([m, n]) => [
    m * m - n * n,
    2 * m * n,
    m * m + n * n,
  ]);
  const [x, y, r] = triples.find(([a, b, c]) => Math.sqrt(a * a + b * b) > c);
  const { max } = await solveWith("max", moving("q", 2, [x, y]), p, [...q, [0, 0, r]]);
  expect([max.value, max.placement.q.x[2]]).toEqual([13, x]);
});

test.for(["min", "max"])("a %s that its placement or witness does not measure is caught", async (end) => {
  const otherWitness = (result) => {
    result.witness = { p: 1, q: 0 };
  };
  // The witness still agrees with the value, but is not the pair that decides.
  const otherPair = (result) => {
    const { placement } = result;
    otherWitness(result);
    result.value = Math.hypot(placement.p.x[1] - placement.q.x[0], placement.p.y[1] - placement.q.y[0]);
  };
  for (const fault of [adding(1e-9), adding(-1e-9), adding(Number.NaN), otherWitness, otherPair]) {
    const error = await solveWith(end, fault, p, q).catch((reason) => reason);
    expect(error.message).toContain(`Internal error: a placement measures ${range[end]} `);
    expect(error).not.toBeInstanceOf(DiscGeomError);
  }
});

test.for([
  [0, 0, 5e-11],
  [5e6, 0, 1e-8],
  [-5e6, 0, 1e-8],
  [0, 5e6, 1e-8],
  [0, -5e6, 1e-8],
])("at (%d, %d), an error of %d is rounding, and the measured value is returned", async ([x, y, error]) => {
  for (const end of ["min", "max"]) {
    expect((await solveWith(end, adding(error), ...scene(x, y)))[end].value).toBe(range[end]);
    await expect(solveWith(end, adding(100 * error), ...scene(x, y))).rejects.toThrow("Internal error");
    faults[end] = undefined;
  }
});

test("an undirected result is measured in both directions", async () => {
  const forwardOnly = (result) => Object.assign(result, { value: 1, witness: { p: 0, q: 0 } });
  const points = [
    [1, 0],
    [5, 0],
  ];
  await expect(solveWith("max", forwardOnly, [[0, 0]], points, { undirected: true })).rejects.toThrow(
    "measures 5 ",
  );
});

test("a witness that is only nearly at the value is replaced, and one that ties is kept", async () => {
  const row = [
    [0, 1 + 1e-13],
    [-1, 0],
    [1 + 1e-13, 0],
  ];
  const origin = [[0, 0]];
  const witnessFor = async (witness, from, to) =>
    (await solveWith("max", (result) => Object.assign(result, { witness }), from, to, { undirected: true }))
      .max.witness;
  for (const index of [0, 2]) expect((await witnessFor({ p: index, q: 0 }, row, origin)).p).toBe(index);
  expect(await witnessFor({ p: 0, q: 0 }, row.slice(1), origin)).toEqual({ p: 1, q: 0 });
  expect(await witnessFor({ p: 0, q: 0 }, origin, row.slice(1))).toEqual({ p: 0, q: 1 });
});

test("within verifies the placement behind possibly", async () => {
  faults.min = adding(-1);
  await expect(within(p, q, 6.5, { timeLimitMs: 0 })).rejects.toThrow("measures 7 ");
});

test("the solver judges for itself what is exact, and keeps the bound at or below the value", async () => {
  const bounded = async (lowerBound) =>
    (await solveWith("min", (result) => Object.assign(result, { lowerBound, exact: true }), p, q)).min;
  expect(await bounded(7 - 1e-8)).toMatchObject({ lowerBound: 7 - 1e-8, exact: false });
  expect(await bounded(7 + 1e-15)).toMatchObject({ lowerBound: 7, exact: true });
  await expect(bounded(7 + 1e-9)).rejects.toThrow("under the lower bound");
  await expect(within(p, q, 6, { timeLimitMs: 0 })).rejects.toThrow("under the lower bound");
});

test("the range always holds the distance between the centers", async () => {
  const apart = (px, qx) => (result) => {
    moving("p", 0, [px, 0])(result);
    moving("q", 0, [qx, 0])(result);
    result.value = qx - px;
  };
  faults.min = apart(0, 11);
  const { min, max } = await solveWith("max", apart(0, 9), p, q);
  expect([min.value, min.exact, max.value]).toEqual([10, false, 10]);
  expect([min.placement.q.x[0], max.placement.q.x[0]]).toEqual([10, 10]);
});

test("wrong guesses of the servers change nothing", async () => {
  const misguide = (result) => result.servers.p.reverse();
  for (const end of ["min", "max"])
    expect((await solveWith(end, misguide, p, q))[end].value).toBe(range[end]);
});

test("always needs the upper bound, and the maximum is exact only where that meets the value", async () => {
  const loose = (result) => Object.assign(result, { upperBound: 14 });
  expect((await solveWith("max", loose, p, q)).max).toMatchObject({
    value: 13,
    upperBound: 14,
    exact: false,
  });
  const verdicts = await Promise.all([12, 13.5, 14].map((d) => within(p, q, d)));
  expect(verdicts).toEqual(["possibly", "undecided", "always"]);
});

test("a point is caught whose distance only rounds to the radius", async () => {
  await expect(solveWith("min", moving("q", 1, [101, 2 ** -40]), p, q)).rejects.toThrow(
    "disc 1 lies outside it",
  );
});
