import fc from "fast-check";
import { expect, test } from "vitest";
import { latticeDiscs, similarities } from "../../../test/support/arbitraries";
import { exhaustiveMinimum } from "../../../test/support/brute-force";
import { expectPlacement } from "../../../test/support/checks";
import { independentSets, independentSetsThreshold } from "../src";
import { areSeparable } from "../src/paper/independent/split";
import { discs, packings } from "./disjoint";
import { areDisjoint, expectProof, expectReference, preciseProblems, refusal } from "./paper-checks";

test("the threshold is that of Theorem 5", () => {
  expect(independentSetsThreshold(discs("0 0 30, 50 0 10"))).toBeCloseTo(1.1965684, 7);
  expect(independentSets(discs("1.1196 0"), discs("0 0 1"))?.value).toBeCloseTo(0.1196, 14);
  expect(independentSets(discs("1.1197 0"), discs("0 0 1"))).toBeUndefined();
  expect(independentSets(discs("-0.1197 0, 0.1197 0"), discs("0 0 1"))).toBeUndefined();
  expect(independentSets(discs("0 0"), discs("0 0 1, 5 0"))).toBeUndefined();
});

test("reference cases are exact below the threshold, and undefined from there on", () => {
  const outcomes = preciseProblems
    .filter(({ q }) => areDisjoint(q))
    .map((problem) => {
      const min = independentSets(problem.p, problem.q);
      expect(min !== undefined, problem.name).toBe(
        problem.expected.min < independentSetsThreshold(problem.q),
      );
      if (min) expectReference(problem, min, 1);
      return min?.exact;
    });
  expect(new Set(outcomes)).toEqual(new Set([true, undefined]));
});

test("it agrees with exhaustive search, and the core alone forces the value", () => {
  let found = 0;
  fc.assert(
    fc.property(packings(2, 6, [0.03, 0.08, 0.13]), similarities, ({ p, q }, moved) => {
      const min = independentSets(moved.apply(p), moved.apply(q));
      if (!min) {
        expect(exhaustiveMinimum(p, q)).toBeGreaterThan(independentSetsThreshold(q) - 1e-7);
        return;
      }
      found++;
      expect(min).toMatchObject({ exact: true, method: "independentSets" });
      expectProof(p, q, min, 1, moved);
    }),
    { numRuns: 150 },
  );
  expect(found).toBeGreaterThan(50);
});

test("a set that neither disc can serve alone is split by a line, which Appendix C leaves unsaid", () => {
  // Both pairs lie astride the contact, so giving each point to its nearest disc would leave 0.1.
  const [p, q] = [discs("-0.01 0.1, 0.01 0.1, -0.01 -0.1, 0.01 -0.1"), discs("-1 0 1, 1 0 1")];
  const min = independentSets(p, q);
  expect(min.value).toBeCloseTo(Math.hypot(1.01, 0.1) - 1, 12);
  expectPlacement(p, q, min);
});

test("every split by a direction counts as separable, collinear points too, and interlocked shares do not", () => {
  fc.assert(
    fc.property(latticeDiscs(8, { span: 3 }), fc.nat(999), fc.nat(8), (all, turn, size) => {
      const points = [...new Map(all.map(([x, y]) => [`${x} ${y}`, [x, y]])).values()];
      const height = (i) => points[i][0] * Math.cos(turn + 0.5) + points[i][1] * Math.sin(turn + 0.5);
      const indices = points.map((_, i) => i);
      const share = indices.toSorted((a, b) => height(a) - height(b)).slice(0, size);
      const columns = { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
      const rest = indices.filter((i) => !share.includes(i));
      expect(areSeparable(columns, share, rest)).toBe(true);
    }),
    { numRuns: 300 },
  );
  expect(areSeparable({ x: [0, 1, 2], y: [0, 1, 2] }, [0, 2], [1])).toBe(false);
  expect(areSeparable({ x: [0, 1, 1, 0], y: [0, 0, 1, 1] }, [0, 2], [1, 3])).toBe(false);
});

test("points on a circle, where every split is nearly the best, are split in polynomial time", () => {
  const m = 400;
  const p = Array.from({ length: m }, (_, k) =>
    [Math.cos, Math.sin].map((f) => 0.1 * f((2 * Math.PI * k) / m)),
  );
  // Each disc takes half, whose ends are one step short of a diameter.
  expect(independentSets(p, discs("-1 0 1, 1 0 1")).value).toBeCloseTo(0.1 * Math.cos(Math.PI / m), 10);
});

test("a choice is passed down a long row of discs, and a second demand at its end is blamed on the whole row", () => {
  const n = 10_000;
  const q = Array.from({ length: n }, (_, k) => [2.1 * k, 0, 1]);
  const p = [[0, 0], ...q.slice(1).map(([x]) => [x - 1.05, 0])];
  const min = independentSets(p, q);
  expect([min.value, min.exact]).toEqual([expect.closeTo(0.05, 10), true]);
  expect(independentSets([...p, [q[n - 1][0], 0]], q)).toBeUndefined();
  // The last disc must serve two points that are 0.16 apart.
  const tight = independentSets([...p, [q[n - 1][0] - 0.89, 0]], q);
  expect([tight.value, tight.core.p.length]).toEqual([expect.closeTo(0.08, 10), n + 1]);
});

test("more shared sets than discs have no matching", () => {
  const h = Math.sqrt(3);
  const q = [...discs("0 0 1, 2 0 1"), [1, h, 1], [1, -h, 1]];
  const p = [1, 0.5, 1.5].map((x, k) => [x, k ? h / 2 : 0]).concat([[0.5, -h / 2]]);
  expect(independentSets(p, q).value).toBeCloseTo(0, 12);
  expect(independentSets([...p, [1.5, -h / 2]], q)).toBeUndefined();
});

test("broken preconditions name the discs", () => {
  expect(() => independentSets(discs("0 0, 1 1 2"), discs("0 0 1"))).toThrow(
    refusal("P[1].r is 2", { set: "P", index: 1 }),
  );
  for (const third of ["0.5 0 1", "0 0 1", "0.2 0", "1.999999999 0 1"]) {
    expect(() => independentSets(discs("0 0"), discs(`0 0 1, 9 9 1, ${third}`))).toThrow(
      refusal("Q[0] and Q[2] overlap", { set: "Q", indices: [0, 2] }),
    );
  }
});
