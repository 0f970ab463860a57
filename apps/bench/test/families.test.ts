import { isDeepStrictEqual } from "node:util";
import { solve } from "@discgeom/solver";
import { expect, test } from "vitest";
import { plainHausdorff, rows } from "../../../test/support/brute-force";
import { expectPlacement } from "../../../test/support/checks";
import { families, isRegular } from "../src/families";
import { makeInput } from "../src/inputs";

const tuples = (discs) => rows(discs).map((row, i) => [...row, discs.r[i]]);

// The benchmarks time these at sizes that brute force cannot check.
test.each(Object.keys(families))(
  "%s is repeatable, and its results measure up by brute force",
  async (name) => {
    const pair = families[name](900);
    expect(families[name](900)).toEqual(pair);
    const [p, q] = pair.map(tuples);
    expect(Math.max(p.length, q.length)).toBe(900);
    expect(isDeepStrictEqual(families[name](900, 2), pair)).toBe(isRegular(name));
    const { nominal, min, max } = await solve(...pair, { timeLimitMs: 0 });
    expect(nominal.value).toBeCloseTo(plainHausdorff(p, q), 9);
    expectPlacement(p, q, min);
    expectPlacement(p, q, max);
  },
);

test.each(["sphere", "wgs84", "3d"])("every family is valid input in %s", async (space) => {
  for (const family of Object.keys(families)) {
    const [p, q] = makeInput({ family, space, size: 100, seed: 1 });
    const { nominal, min, max, warnings } = await solve(p, q, { space, timeLimitMs: 0 });
    expect(warnings, family).toEqual([]);
    expect(min.value, family).toBeLessThanOrEqual(nominal.value);
    expect(max.value, family).toBeGreaterThan(nominal.value);
  }
});
