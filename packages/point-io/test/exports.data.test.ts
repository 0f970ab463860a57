import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sharedPath } from "../../../test/support/reference";
import { matchPoints } from "../src/internal/index";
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

test.each(pairs.filter(({ space }) => space === "3d"))(
  "$p in 3-D has the nominal distance $nominal",
  async (pair) => {
    const files = await Promise.all(
      [pair.p, pair.q].map((name) => open(readFileSync(sharedPath("data", name)), { "3d": true })),
    );
    const { p, q, unit, space } = matchPoints(...files);
    expect([space, unit, p.x.length, q.x.length]).toEqual(["3d", pair.unit, ...pair.points]);
    expect(files.flatMap(({ warnings }) => warnings)).toEqual([]);
    const nearest = (gap) =>
      p.x
        .map((x, i) => {
          let least = Infinity;
          for (let j = 0; j < q.x.length; j++) {
            const distance = Math.sqrt((x - q.x[j]) ** 2 + (p.y[i] - q.y[j]) ** 2 + (p.z[i] - q.z[j]) ** 2);
            least = Math.min(least, distance + gap * (p.r[i] + q.r[j]));
          }
          return least;
        })
        .sort()
        .at(-1 - pair.outliers);
    expect(nearest(0) / pair.nominal).toBeCloseTo(1, 7);
    // Radii that were too small would put the known ends outside these simple bounds.
    expect(nearest(-1)).toBeLessThanOrEqual(pair.min + pair.tolerance);
    expect(nearest(1)).toBeGreaterThanOrEqual(pair.max[0] - pair.tolerance);
  },
);
