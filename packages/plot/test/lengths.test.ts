import fc from "fast-check";
import { expect, test } from "vitest";
import { rangeInUnit, readableUnit, scaleBarLength } from "../src/lengths";

function shown(name, low, high, digits = 4) {
  const unit = readableUnit(name)(high);
  const min = { lowerBound: low, value: low, exact: false };
  const max = { value: high, upperBound: high, exact: false };
  return { ...rangeInUnit({ min, nominal: { value: low }, max }, unit, digits), name: unit.name };
}

test.each([
  ["m", 44_299, 100_000, 44.29, 100, "km"],
  ["m", 1116.5, 9999, 1116, 9999, "m"],
  ["m", 0.0011, 0.0029, 1.1, 2.9, "mm"],
  ["nm", 20_000.1, 57_000.1, 20, 57.01, "µm"],
  ["km", 0.00107, 0.002, 1.07, 2, "m"],
  ["deg", 0.001, 0.01, 3.6, 36, "arcsec"],
  ["deg", 0.07, 0.1, 4.2, 6, "arcmin"],
  ["deg", 1e-7, 1.00001e-6, 0.36, 3.601, "mas"],
  ["deg", 0, 20, 0, 20, "deg"],
  ["px", 1e5, 2e5, 1e5, 2e5, "px"],
])("in %s, %d to %d reads %d to %d %s", (given, from, to, low, high, name) => {
  expect(shown(given, from, to)).toMatchObject({ low, high, name });
});

test("a length a hair beside a round figure is still rounded outward", () => {
  const beside = (value, steps) => {
    const bits = new BigInt64Array(Float64Array.of(value).buffer);
    bits[0] += steps;
    return new Float64Array(bits.buffer)[0];
  };
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 330 }), (k) => {
      // k · 0.0001° is exactly k · 0.36″.
      const [degrees, arcsec] = [Number(`${k}e-4`), Number(`${36 * k}e-2`)];
      const { low, high } = shown("deg", beside(degrees, -1n), beside(degrees, 1n));
      expect([low < arcsec, high > arcsec]).toEqual([true, true]);
    }),
  );
});

test("a scale bar is round in the unit of its label", () => {
  expect(scaleBarLength(130_000, readableUnit("m"))).toEqual({ length: 100_000, label: "100 km" });
  expect(scaleBarLength(0.002, readableUnit("deg"))).toEqual({ length: 5 / 3600, label: "5 arcsec" });
});
