import { expect, test } from "vitest";
import { formatBounds, formatMaximum, formatRange, formatUpperBounds, unitOf } from "../src/numbers";

test("the page rounds every end outward", () => {
  const min = { lowerBound: 17.587516, value: 17.587516, exact: true };
  expect(formatRange({ min, nominal: { value: 79.406 }, max: { value: 1412.17439 } })).toEqual({
    whole: "17.58 to 1,413",
    min: "17.58",
    nominal: "79.41",
    max: "1,413",
  });
  expect(formatBounds({ lowerBound: 17.587516, value: 18.001 })).toEqual(["17.58", "18.01"]);
  expect(formatMaximum(141.217439, "m")).toBe("141.3 m");
});

test("a range ends at the maximum's upper bound, in a unit that keeps it short", () => {
  const range = {
    min: { lowerBound: 44_299, value: 44_299, exact: true },
    nominal: { value: 80_000 },
    max: { value: 100_090, upperBound: 120_010, exact: false },
  };
  const unit = unitOf({ unit: "m", space: "wgs84" }, range);
  expect([unit.name, formatRange(range, unit).whole]).toEqual(["km", "44.29 to 120.1"]);
  expect(formatUpperBounds(range, unit)).toEqual(["100", "120.1"]);
});
