import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sharedPath } from "../../../test/support/reference";
import { open } from "./support";

const pairs = JSON.parse(readFileSync(sharedPath("reference", "real-spaces.json"), "utf8"));
const files = new Map(
  pairs.flatMap(({ p, q, points }) => [
    [p, points[0]],
    [q, points[1]],
  ]),
);
const openShared = (name) =>
  open(readFileSync(sharedPath("data", name)), { missingRadius: "skip", missingPosition: "skip" });

test.each([...files])("%s has %i points, and no warning but that of its heights", async (name, count) => {
  const { rows, warnings } = await openShared(name);
  expect(rows.length).toBe(count);
  expect(warnings.filter((warning) => !warning.endsWith("distances are in two dimensions"))).toEqual([]);
});

test("Argos's radius is the semi-major axis", async () => {
  expect((await openShared("argos/seal-a.csv")).used.r.name).toBe("Error Semi-major axis");
});
