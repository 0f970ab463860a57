import { nearestBound, pairOf, plane, runToEnd } from "@discgeom/spaces/internal";
import { expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { expectPlacement } from "../../../test/support/checks";
import { approximateForSearch, finishQuickly, toExtreme } from "../src/internal";
import { mendCenters } from "../src/minimum/mend-centers";

const SIZE = 10_404;
const pairFor = (p, q) => pairOf(plane, ...runToEnd(plane.metric.read(p, q)));
const mend = (pair) => runToEnd(mendCenters(pair, runToEnd(nearestBound(pair))));

/** Precise points on a grid, each at the center of a small disc. */
const grid = (r) => Array.from({ length: SIZE }, (_, i) => [i % 102, Math.floor(i / 102), r]);

test("mended centers reach the nearest bound, and measure what they claim", () => {
  // The stray sets a bound within which most targets have a center.
  const p = [...uniformDiscs(1, SIZE, 102, [0, 0.3]), [-11.5, 0, 0]];
  const q = [...uniformDiscs(2, SIZE, 102, [0.5, 1.5]), [-10, 0, 0.4]];
  const pair = pairFor(p, q);
  const centers = structuredClone(pair.hosts.discs);
  const bound = runToEnd(nearestBound(pair));
  const served = mend(pair);
  expect(served.value).toBeCloseTo(1.1, 9);
  expect(pair.hosts.discs).toEqual(centers);
  const placed = runToEnd(finishQuickly(pair, served, bound, "test"));
  expect(placed.value).toBeCloseTo(1.1, 9);
  expectPlacement(p, q, toExtreme({ space: plane, p: pair.targets, q: pair.hosts }, placed));
});

test("centers that serve few targets are not mended", () => {
  expect(mend(pairFor(uniformDiscs(1, SIZE, 102), uniformDiscs(2, SIZE, 102, [1, 3])))).toBeUndefined();
});

test("the factor is proven where only two targets are left badly served", () => {
  // Both lie in one host and no other is near, so the nearest bound is 0 and the minimum is 5.
  const pair = pairFor([...grid(0), [-105, 0, 0], [-95, 0, 0]], [...grid(0.1), [-100, 0, 6]]);
  expect(mend(pair).value).toBeCloseTo(5, 9);
  const { best, bound } = runToEnd(approximateForSearch(pair));
  expect(best.value).toBeCloseTo(5, 9);
  expect(bound.value).toBeLessThanOrEqual(5);
  expect(3 * bound.value).toBeGreaterThanOrEqual(5 - 1e-9);
});
