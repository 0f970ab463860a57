import { DiscIndex, toDiscSet } from "@discgeom/geom-primitives";
import { expect, test, vi } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { distance, plainHausdorff } from "../../../test/support/brute-force";
import { hausdorff } from "../src";
import { shortlist } from "../src/shortlist";

/** The points of p that are kept. No result shows which, or whether any were dismissed. */
function kept(p, q) {
  const indices = shortlist(toDiscSet(p), DiscIndex.from(q));
  return indices && Array.from(indices);
}

/** Points of Q at the corners and the middle of a box, and copies so that a fine grid is worth making. */
const box = (x, y) => [
  [x, y],
  [x + 9.5, y],
  [x, y + 6.5],
  [x + 9.5, y + 6.5],
  ...Array(30).fill([x + 5, y + 3]),
];

test.each([
  [0, 0],
  [-40, 70],
  [5e6, -5e6],
])("it dismisses most points, and none as far as the sample's farthest, around (%d, %d)", (x, y) => {
  const q = box(x, y);
  // The sample is every other point, of which the last is 1.42 away: cells are then of side 1.
  const probes = uniformDiscs(1, 1024, 1).map(([u, v]) => [x - 3 + 16 * u, y - 3 + 13 * v]);
  const p = Array.from({ length: 4096 }, (_, i) => (i % 4 === 1 ? probes[i >> 2] : q[i % 5]));
  p[4094] = [x - 1.42, y];
  const survivors = new Set(kept(p, q));
  const away = (i) => plainHausdorff([p[i]], q);
  expect([...p.keys()].filter((i) => !survivors.has(i) && away(i) >= away(4094))).toEqual([]);
  expect([...survivors].filter((i) => away(i) === 0)).toEqual([]);
});

test("it declines where the grid would be too large, or most points would stay", () => {
  const q = box(0, 0);
  const mostlyOnQ = (other, share) => Array.from({ length: 100 }, (_, i) => (i < 100 * share ? other : q[0]));
  expect(kept(mostlyOnQ([-2, 0], 0.6), q)).toHaveLength(60);
  expect(kept(mostlyOnQ([-2, 0], 0.8), q)).toBeUndefined();
  for (const away of [0.5, 1e-9, 0]) expect(kept(mostlyOnQ([-away, 0], 0.1), q)).toBeUndefined();
  expect(kept([[1, 1]], [[1, 1]])).toBeUndefined();
});

test("the farthest point is found though the sample misses it and it is barely farther", () => {
  const q = box(0, 0);
  const p = Array(20_000).fill(q[0]);
  p[0] = [-1, 0];
  // Along the diagonal from a point of Q, so it would share a cell that was any wider.
  p[1] = [Math.SQRT1_2 + 1e-12, Math.SQRT1_2 + 1e-12];
  expect(hausdorff(p, q).witness).toEqual({ p: 1, q: 0 });
});

test("hausdorff indexes few points of a large P, unless it is undirected", () => {
  const [p, q] = [uniformDiscs(1, 20_000, 100), uniformDiscs(2, 100, 100)];
  p[0] = [-30, -30];
  const from = vi.spyOn(DiscIndex, "from");
  const largestIndex = (options) => {
    from.mockClear();
    hausdorff(p, q, options);
    return Math.max(...from.mock.results.map(({ value }) => value.size));
  };
  expect([largestIndex() < 2000, largestIndex({ undirected: true })]).toEqual([true, 20_000]);
  from.mockRestore();
});

test.each([0, 1, 2, 3])("dismissing points of a large P changes nothing: seed %i", (seed) => {
  const shift = (discs) => discs.map(([x, y]) => [x + 5e6 * (seed % 2), y]);
  const [p, q] = [uniformDiscs(seed, 25_000, 100), uniformDiscs(seed + 4, 400, seed < 2 ? 100 : 90)].map(
    shift,
  );
  const { value, witness } = hausdorff(p, q);
  expect(value).toBeCloseTo(plainHausdorff(p, q), 12);
  expect(distance(p[witness.p], q[witness.q])).toBeCloseTo(value, 12);
  expect(hausdorff(p, p).value).toBe(0);
  expect(() => hausdorff([...p, [1e200, 0]], q)).toThrow("P[25000].x is 1e+200");
});
