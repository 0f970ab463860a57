import { expect, test } from "vitest";
import { referenceCases } from "../../../test/support/reference";
import { expectReference } from "./outlier-checks";

const cases = ["outliers", "earth", "3d"].flatMap(referenceCases).filter(({ outliers }) => outliers > 0);

test("the reference has cases with outliers in each of three spaces", () => {
  expect(new Set(cases.map(({ space }) => space))).toEqual(new Set(["plane", "wgs84", "3d"]));
});

test.each(cases)("$space: $name", ({ p, q, space, outliers, ...expected }) =>
  expectReference(p, q, { space, outliers }, expected),
);
