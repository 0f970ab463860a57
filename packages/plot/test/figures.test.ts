import fc from "fast-check";
import { expect, test } from "vitest";
import { grouped, roundDown, roundingIn, roundMinimum, roundRange, roundUp } from "../src/figures";

test.each([
  [17.587516, 7, 17.58751, 17.58752],
  [141.217439, 7, 141.2174, 141.2175],
  // Scaling by a power of ten goes wrong on these.
  [1.15, 3, 1.15, 1.15],
  [1.1, 3, 1.1, 1.1],
  [0.30000000000000004, 4, 0.3, 0.3001],
  [0.99999996, 7, 0.9999999, 1],
  [99991, 4, 99990, 100000],
  [3.00001e33, 4, 3e33, 3.001e33],
  [1.23456e-120, 2, 1.2e-120, 1.3e-120],
  [0, 4, 0, 0],
])("%d to %d digits lies between %d and %d", (value, digits, down, up) => {
  expect([roundDown(value, digits), roundUp(value, digits)]).toEqual([down, up]);
});

test("the two roundings are the neighbors of a value among the short decimals", () => {
  const values = fc.double({ min: 1e-120, max: 1e120, noNaN: true });
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 12 }), (value, digits) => {
      const [down, up] = [roundDown(value, digits), roundUp(value, digits)];
      expect(down <= value && value <= up).toBe(true);
      for (const end of [down, up]) expect(Number(end.toPrecision(digits))).toBe(end);
      const step = 10 ** (Number(down.toExponential().split("e")[1]) + 1 - digits);
      expect(Math.round((up - down) / step)).toBe(down === value ? 0 : 1);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  [{ lowerBound: 1.999999999999998, value: 2, exact: true }, 2, 2],
  [{ lowerBound: 1.999999999999998, value: 2.0000000005, exact: true }, 2, 2],
  [{ lowerBound: 1.999999999, value: 2, exact: true }, 1.999999, 1.999999],
  [{ lowerBound: 1.9999999999999, value: 1.9999999999999, exact: true }, 1.999999, 1.999999],
  [{ lowerBound: 0, value: 1e-16, exact: true }, 0, 0],
  [{ lowerBound: 1.9, value: 2, exact: true }, 1.9, 2],
  [{ lowerBound: 1.999999999999998, value: 3.0000001, exact: false }, 1.999999, 3.000001],
  [{ lowerBound: 2.000000011, value: 2.000000029 }, 2.00000001, 2.00000003],
])("the minimum %j reads %d to %d", (min, low, best) => {
  expect(roundMinimum(min, 7)).toEqual({ low, best });
});

test.each([
  ["plane", { value: 6, upperBound: 6.000000000006005, exact: true }, 6, 6],
  ["plane", { value: 6, upperBound: 6.000000001, exact: true }, 6.000001, 6.000001],
  ["plane", { value: 6, upperBound: 6.5, exact: true }, 6, 6.5],
  ["plane", { value: 5.9999999, upperBound: 6.000000000006, exact: false }, 5.9999999, 6.0000001],
  ["wgs84", { value: 5.9999999194, upperBound: 6.00000028, exact: true }, 6, 6],
  ["wgs84", { value: 6, upperBound: 6.000003, exact: true }, 6, 6.000003],
  ["wgs84", { value: 0.01999996, upperBound: 0.02000024, exact: true }, 0.02, 0.02],
  ["wgs84", { value: 0, upperBound: 2.8e-7, exact: true }, 0, 0],
  ["sphere", { value: 0.010000000000007, upperBound: 0.0100000000025, exact: true }, 0.01, 0.01],
])("in %s the maximum %j reads %d to %d", (space, max, worst, high) => {
  const range = { min: { lowerBound: 0, value: 0, exact: true }, nominal: { value: 0 }, max };
  expect(roundRange(range, 7, roundingIn(space))).toMatchObject({ worst, high });
});

test.each([
  ["wgs84", { lowerBound: 1.99999996, value: 2.00000008, exact: true }, 2],
  ["wgs84", { lowerBound: 0, value: 8e-8, exact: true }, 0],
  ["sphere", { lowerBound: 0.009999999999636307, value: 0.009999999999992529, exact: true }, 0.01],
])("in %s the minimum %j reads %d", (space, min, low) => {
  expect(roundMinimum(min, 7, roundingIn(space))).toEqual({ low, best: low });
});

test("a printed range holds the computed one, and its figures are in order", () => {
  const gap = fc.oneof(fc.constantFrom(0, 1e-15, 1e-11, 1e-8), fc.double({ min: 0, max: 9, noNaN: true }));
  const start = fc.oneof(fc.constantFrom(0, 0.9999999, 2), fc.double({ min: 1e-9, max: 1e9, noNaN: true }));
  fc.assert(
    fc.property(start, gap, gap, gap, fc.boolean(), (lowerBound, a, b, c, exact) => {
      const [value, nominal, max] = [a, a + b, a + b + c].map((sum) => lowerBound * (1 + sum));
      const range = { min: { lowerBound, value, exact }, nominal: { value: nominal }, max: { value: max } };
      const shown = roundRange(range, 4);
      expect(shown.low).toBeLessThanOrEqual(exact ? Math.min(value, lowerBound * (1 + 1e-12)) : lowerBound);
      expect(shown.high).toBeGreaterThanOrEqual(max);
      if (!exact) expect(shown.best).toBeGreaterThanOrEqual(value);
      for (const figure of [shown.best, shown.nominal]) {
        expect(shown.low <= figure && figure <= shown.high).toBe(true);
      }
    }),
    { numRuns: 2000 },
  );
});

test("grouping changes no digit", () => {
  expect([0, 1234567.891, 0.0001234, 1.5e-7, 3.001e33].map(grouped)).toEqual([
    "0",
    "1,234,567.891",
    "0.0001234",
    "1.5e-7",
    "3.001e+33",
  ]);
});
