import { coverPoints, fewestCircles } from "@discgeom/k-center";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyDiscs, similarities, uniformDiscs } from "../../../test/support/arbitraries";
import { exhaustiveMinimum, plainHausdorff, rows } from "../../../test/support/brute-force";
import { expectPlacement } from "../../../test/support/checks";
import { centerPoints, disjointUnitDiscs, grownDiscs, hausdorff } from "../src";
import { exactCovering, greedyCovering } from "../src/paper/grown/coverings";
import { coverAndMatch } from "../src/paper/grown/decide";
import { decideGuess } from "../src/paper/grown/search";
import { planePair } from "../src/paper/method";
import { discs, packings, precise } from "./disjoint";
import { areDisjoint, expectProof, expectReference, preciseProblems, refusal } from "./paper-checks";

function decide(routine, p, q, guess, covering) {
  return routine(planePair(p, q), guess, covering);
}

/** The distance that the paper's decision achieves on its own, or undefined if it refutes the guess. */
function achieved(p, q, guess, covering) {
  const { points } = decide(coverAndMatch, p, q, guess, covering);
  return points && plainHausdorff(p, rows(points));
}

describe("grownDiscs", () => {
  test("factor 4 holds on the reference cases", () => {
    for (const problem of preciseProblems) expectReference(problem, grownDiscs(problem.p, problem.q), 4);
  });

  test("the core alone forces a bound within factor 4", () => {
    fc.assert(
      fc.property(anyDiscs(5).map(precise), anyDiscs(3), similarities, (p, q, moved) => {
        expectProof(p, q, grownDiscs(moved.apply(p), moved.apply(q)), 4, moved);
      }),
      { numRuns: 150 },
    );
  });

  test("the decision alone accepts the minimum, and achieves four times any guess that it accepts", () => {
    fc.assert(
      fc.property(anyDiscs(5).map(precise), anyDiscs(3), (p, q) => {
        const guess = exhaustiveMinimum(p, q) + 1e-9;
        expect(achieved(p, q, guess, greedyCovering)).toBeLessThanOrEqual(4 * guess + 1e-12);
      }),
    );
    fc.assert(
      fc.property(anyDiscs(150).map(precise), anyDiscs(40), (p, q) => {
        const guess = 1.002 * grownDiscs(p, q).lowerBound + 1e-9;
        expect(achieved(p, q, guess, greedyCovering) ?? 0).toBeLessThanOrEqual(4 * guess + 1e-12);
      }),
    );
  });

  test("Appendix D as printed leaves 5 where the minimum is 1", () => {
    const [p, q] = [discs("0 0, 4 0"), discs("-11 0 10, 15 0 10")];
    expect(achieved(p, q, 1, greedyCovering)).toBe(1);
    expect(grownDiscs(p, q)).toMatchObject({ value: 1, exact: true, method: "grownDiscs" });
  });

  test("a covering of factor c gives c + 2", () => {
    let calls = 0;
    const loose = (points, radius) => {
      calls++;
      return coverPoints(points, 3 * radius).centers;
    };
    const exact = (points, radius, limit) => fewestCircles(points, radius, { limit })?.centers;
    fc.assert(
      fc.property(anyDiscs(30).map(precise), anyDiscs(4), (p, q) => {
        for (const covering of [
          { factor: 3, centers: loose },
          { factor: 1, centers: exact },
        ]) {
          const min = grownDiscs(p, q, { covering });
          expectPlacement(p, q, min);
          expect(min.value).toBeLessThanOrEqual((covering.factor + 2) * min.lowerBound + 1e-9);
        }
      }),
    );
    expect(calls).toBeGreaterThan(100);
  });

  test("a covering that breaks its promise cannot make the result wrong", () => {
    const liars = fc.constantFrom(
      () => undefined,
      (points) => points,
      () => [[99, 99]],
    );
    fc.assert(
      fc.property(anyDiscs(5).map(precise), anyDiscs(3), liars, similarities, (p, q, centers, moved) => {
        const min = grownDiscs(moved.apply(p), moved.apply(q), { covering: { factor: 1, centers } });
        expectProof(p, q, min, 3, moved);
      }),
    );
  });

  test("an outlier, which puts every point in every grown disc, does not list all those pairs", () => {
    const p = [...uniformDiscs(1, 30_000, 100), [1e4, 0, 0], [-1e4, 0, 0]];
    const min = grownDiscs(p, uniformDiscs(2, 30_000, 100, [0.1, 0.5]));
    expect(min.core.p).toEqual([30_001]);
    expect(min.value).toBeLessThanOrEqual(min.lowerBound + 0.5);
  });

  test("discs that all overlap are located in several batches", () => {
    const [p, q] = [uniformDiscs(1, 900, 10), uniformDiscs(2, 300, 10, [5, 20])];
    const min = grownDiscs(p, q);
    expectPlacement(p, q, min);
    expect(min.value).toBeLessThanOrEqual(4 * min.lowerBound);
  });

  test("bad input is refused by name", () => {
    const q = discs("0 0 1");
    expect(() => grownDiscs(discs("0 0, 1 1 2"), q)).toThrow(refusal("P[1].r is 2", { set: "P", index: 1 }));
    for (const covering of [null, () => [], { factor: 0.5, centers: () => [] }, { factor: 2 }]) {
      expect(() => grownDiscs(discs("0 0"), q, { covering })).toThrow("option covering");
    }
    const covering = { factor: 1, centers: () => [[Number.NaN, 0]] };
    expect(() => grownDiscs(discs("1 0"), q, { covering })).toThrow("centers[0].x is NaN");
  });
});

describe("disjointUnitDiscs", () => {
  test("factor 3 holds on the reference cases", () => {
    const problems = preciseProblems.filter(
      ({ q }) => areDisjoint(q) && q.every((disc) => disc[2] === q[0][2]),
    );
    expect(problems.length).toBeGreaterThan(20);
    for (const problem of problems) expectReference(problem, disjointUnitDiscs(problem.p, problem.q), 3);
  });

  test("the core alone forces a bound within factor 3", () => {
    fc.assert(
      fc.property(packings(2, 6, [0.05, 0.3, 0.6, 1.5], true), similarities, ({ p, q }, moved) => {
        expectProof(p, q, disjointUnitDiscs(moved.apply(p), moved.apply(q)), 3, moved);
      }),
      { numRuns: 100 },
    );
  });

  test("Theorem 7 as printed leaves 4 where the minimum is 1", () => {
    const [p, q] = [discs("0 0, 3 0"), discs("-11 0 10, 14 0 10")];
    expect(achieved(p, q, 1, exactCovering)).toBe(1);
    expect(disjointUnitDiscs(p, q)).toMatchObject({ value: 1, exact: true, method: "disjointUnitDiscs" });
  });

  test("where exact covering misses three times a guess, the separated-set test finishes it", () => {
    // The first two points share a cell and a circle, and the second accounts for the third.
    const [p, q] = [discs("-1.9 0.9, 0 0.9, 1.9 1.5"), discs("-1 -100 100, 101 1.5 100")];
    expect(achieved(p, q, 1, exactCovering)).toBeGreaterThan(3.2);
    expect(decide(decideGuess, p, q, 1, exactCovering).served.value).toBeLessThanOrEqual(3);
  });

  test("a distance to the centers below 3r/2 does not put the minimum below r/2, as Section 4.5 has it", () => {
    const min = disjointUnitDiscs(discs("-1.4 0, 1.4 0"), discs("0 0 1"));
    expect(min.value).toBe(1.4);
    expect(min.lowerBound).toBeGreaterThanOrEqual(1.4 / 3);
  });

  test("a crowded cell of four discs is covered by branching, not in the m⁸ steps of Section 4.5", () => {
    const p = uniformDiscs(1, 2000, 0.1).map(([x, y]) => [x - 0.05, y - 0.05]);
    const q = discs("-1 -1 1, 1 -1 1, -1 1 1, 1 1 1");
    const min = disjointUnitDiscs(p, q);
    expectPlacement(p, q, min);
    expect(min.value).toBeLessThanOrEqual(3 * min.lowerBound);
  });

  test("broken preconditions name the discs", () => {
    const p = discs("0 0");
    expect(() => disjointUnitDiscs(discs("0 0 3"), p)).toThrow(
      refusal("P[0].r is 3", { set: "P", index: 0 }),
    );
    expect(() => disjointUnitDiscs(p, discs("0 0 1, 9 0 1, 20 0 2"))).toThrow(
      refusal("Q[0].r is 1 and Q[2].r is 2", { set: "Q", indices: [0, 2] }),
    );
    expect(() => disjointUnitDiscs(p, discs("9 0 1, 0 0 1, 1 0 1"))).toThrow(
      refusal("Q[1] and Q[2] overlap by 1", { set: "Q", indices: [1, 2] }),
    );
  });
});

test("centerPoints is the ordinary distance, within the largest radii of a proven bound", () => {
  fc.assert(
    fc.property(anyDiscs(5), anyDiscs(3), (p, q) => {
      const min = centerPoints(p, q);
      const largest = (set) => Math.max(...set.map((disc) => disc[2]));
      expectPlacement(p, q, min);
      expect(rows(min.placement.q)).toEqual(q.map(([x, y]) => [x, y]));
      expect(min).toMatchObject({ ...hausdorff(p, q), method: "centerPoints" });
      expect(min.lowerBound).toBeLessThanOrEqual(exhaustiveMinimum([p[min.core.p[0]]], q) + 1e-10);
      expect(min.value).toBeLessThanOrEqual(min.lowerBound + largest(p) + largest(q) + 1e-12);
    }),
  );
});
