import { seededRandom } from "@discgeom/geom-primitives";
import { expect, test } from "vitest";
import { pairBounds } from "../src/peak/two-sites";

/** The greatest height on a fine grid of a ball's rim and inside, which is at most the peak. */
function sampledPeak(sites, radius) {
  let peak = -Infinity;
  for (const share of [1, 0.7, 0.3, 0]) {
    for (let k = 0; k < 4000; k++) {
      const z = 1 - (2 * k + 1) / 4000;
      const spot = [Math.cos(2.399963 * k), Math.sin(2.399963 * k)].map((c) => c * Math.sqrt(1 - z * z));
      const [sx, sy, sz] = [...spot, z].map((c) => c * share * radius);
      peak = Math.max(peak, Math.min(...sites.map(([x, y, z, r]) => Math.hypot(sx - x, sy - y, sz - z) + r)));
    }
  }
  return peak;
}

test("two sites bound a ball from just above its peak, and never from below", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 60; trial++) {
    const spread = 10 ** (2 * random() - 1.5);
    const site = () => Float64Array.of(...[0, 1, 2].map(() => spread * (random() - 0.5)), 0.3 * random());
    const [a, b] = [site(), site()];
    const peak = sampledPeak([a, b], 1);
    expect(pairBounds(a, b, 1, peak)).toBe(false);
    expect(pairBounds(a, b, 1, peak + 0.05)).toBe(true);
  }
});

test("between two close sites the bound is tight to the last digits that a tie is given", () => {
  const [a, b] = [Float64Array.of(-1e-6, 0, 0, 1), Float64Array.of(3e-6, 0, 0, 1)];
  const peak = 1 + Math.sqrt(0.05 ** 2 + 3e-12);
  expect([1 + 1e-13, 1 - 1e-15].map((share) => pairBounds(a, b, 0.05, share * peak))).toEqual([true, false]);
});

test("a site whose radius exceeds the level bounds nothing", () => {
  const giant = Float64Array.of(0, 0, 0, 100);
  expect(pairBounds(giant, giant, 1, 10)).toBe(false);
});
