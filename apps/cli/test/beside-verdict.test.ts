import { expect, test } from "vitest";
import { roundBesideVerdict } from "../src/beside-verdict";

test.each([
  // The maximum is within rounding of the limit.
  ["always", 6, [2, 2, 6.000000000000001], [2, 2, 6]],
  ["always", 6.0000002, [2, 2, 6.0000001], [2, 2, 6.0000001]],
  ["possibly", 3.0000002, [2, 3.0000001, 6], [2, 3.0000001, 6]],
  ["never", 2, [2.00000001, 3, 6], [2.00000001, 3, 6]],
  // The search for the verdict got further than the one for the range.
  ["possibly", 2.5, [2, 3, 6], [2, 2.5, 6]],
  ["never", 2.5, [2, 3, 6], [2.5, 3, 6]],
  ["undecided", 2.5, [2.00000001, 3.0000001, 6], [2, 3.000001, 6]],
])("beside %s at %d, %j reads %j", (verdict, limit, [lowerBound, value, max], expected) => {
  const range = { min: { lowerBound, value, exact: false }, nominal: { value: 4 }, max: { value: max } };
  const { low, best, high } = roundBesideVerdict(range, verdict, limit, 7);
  expect([low, best, high]).toEqual(expected);
});
