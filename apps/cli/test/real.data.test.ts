import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sharedPath } from "../../../test/support/reference";
import { useCommand } from "./command";

const { json } = useCommand();
const casesOf = (name) => JSON.parse(readFileSync(sharedPath("reference", name), "utf8"));
const resultOf = ({ p, q, flags }) => json([sharedPath("data", p), sharedPath("data", q), ...flags]);

// Its values in meters were measured on a flat map, which their tolerances allow for.
test.each(casesOf("real.json"))("$p to $q", async (pair) => {
  const result = await resultOf(pair);
  expect(result.unit).toBe(pair.unit);
  for (const end of ["nominal", "min", "max"]) {
    expect(Math.abs(result[end].value - pair[end]), end).toBeLessThanOrEqual(pair.tolerance);
  }
  expect(result.min.exact).toBe(true);
});

test.each(casesOf("real-spaces.json"))("$p to $q with $flags", async (pair) => {
  const { nominal, min, max, space, unit, input } = await resultOf(pair);
  expect([space, unit, input.p.points, input.q.points]).toEqual([pair.space, pair.unit, ...pair.points]);
  expect(Math.abs(nominal.value - pair.nominal)).toBeLessThanOrEqual(1e-7 * pair.nominal);
  expect(Math.abs(min.value - pair.min)).toBeLessThanOrEqual(pair.tolerance);
  expect([min.exact, nominal.outlierRows.p.length]).toEqual([true, pair.outliers]);
  const slack = pair.outliers ? pair.tolerance : 1e-7 * pair.max[1];
  expect(max.value).toBeGreaterThanOrEqual(pair.max[0] - slack);
  expect(max.upperBound).toBeLessThanOrEqual(pair.max[1] + slack);
});
