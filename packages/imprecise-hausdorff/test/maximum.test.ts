import fc from "fast-check";
import { expect, test } from "vitest";
import { anyDiscs, latticeDiscs, similarities, uniformDiscs } from "../../../test/support/arbitraries";
import { distance, exhaustiveMaximum, plainHausdorff } from "../../../test/support/brute-force";
import { expectPlacement } from "../../../test/support/checks";
import { ulp } from "../../../test/support/exact";
import { hausdorff, maxHausdorff, perPoint } from "../src";

const ring = (count, radius, r) =>
  Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count).map((t) => [
    radius * Math.cos(t),
    radius * Math.sin(t),
    r,
  ]);
const grid = (side, dx, dy, r) =>
  Array.from({ length: side * side }, (_, k) => [(k % side) + dx, Math.floor(k / side) + dy, r]);

test("the witness is the pair at that distance", () => {
  expect(
    hausdorff(
      [[4, 7]],
      [
        [9, 9],
        [4, 7],
      ],
    ),
  ).toEqual({ value: 0, witness: { p: 0, q: 1 } });
});

test("the plain distance equals brute force", () => {
  fc.assert(
    fc.property(anyDiscs(200), anyDiscs(200), fc.boolean(), (p, q, undirected) => {
      const { value, witness } = hausdorff(p, q, { undirected });
      expect(value).toBeCloseTo(plainHausdorff(p, q, undirected), 13);
      expect(distance(p[witness.p], q[witness.q])).toBeCloseTo(value, 13);
    }),
  );
});

test("the maximum can lie strictly inside a disc", () => {
  const { value, placement } = maxHausdorff(
    [[1, 0, 2]],
    [
      [5, 0],
      [-5, 0],
      [0, 5],
      [0, -5],
    ],
  );
  expect([value, placement.p.x[0], placement.p.y[0]]).toEqual([5, 0, 0].map((v) => expect.closeTo(v, 12)));
});

test("an edge that cuts a disc counts though no vertex is inside it, against Corollary 1", () => {
  expect(
    maxHausdorff(
      [[0, 0, 4]],
      [
        [-3, 0],
        [3, 0],
      ],
    ).value,
  ).toBeCloseTo(5, 12);
});

test("the undirected maximum is the larger direction, against Section 5", () => {
  expect(
    maxHausdorff(
      [[0, 0]],
      [
        [0, 0, 1],
        [10, 0, 1],
      ],
      { undirected: true },
    ).value,
  ).toBe(11);
});

test("a hidden site at the disc's center does not decide the direction", () => {
  for (const r of [2, 2 - 1e-15, 2 - 1e-9]) {
    expect(
      maxHausdorff(
        [[0, 0, 3]],
        [
          [0, 0, r],
          [1, 0, 1],
        ],
      ).value,
    ).toBeCloseTo(r + 3, 11);
  }
});

test("the maximum equals bisection on covering, at any scale and position", () => {
  fc.assert(
    fc.property(anyDiscs(5), anyDiscs(24), similarities, (p, q, { apply, scale, error }) => {
      const max = maxHausdorff(apply(p), apply(q));
      expect(Math.abs(max.value - scale * exhaustiveMaximum(p, q))).toBeLessThan(error);
      expectPlacement(apply(p), apply(q), max);
    }),
    { numRuns: 400 },
  );
});

test("large discs inside a field of sites share a diagram", () => {
  for (let seed = 0; seed < 6; seed++) {
    const q = uniformDiscs(seed, 150, 12, [0, seed % 2]);
    const p = uniformDiscs(seed + 9, 60, 5, [1, 3]).map(([x, y, r]) => [x + 3.5, y + 3.5, r]);
    expect(maxHausdorff(p, q).value).toBeCloseTo(exhaustiveMaximum(p, q), 9);
  }
});

test("order and duplicates change nothing", () => {
  fc.assert(
    fc.property(latticeDiscs(60, { span: 12 }), latticeDiscs(90, { span: 12 }), (p, q) => {
      const { value } = maxHausdorff(p, q);
      expect(maxHausdorff([...p, ...p].reverse(), [...q, ...q].reverse()).value).toBeCloseTo(value, 10);
    }),
  );
});

test("inputs where every disc ties", () => {
  const around = uniformDiscs(1, 5000, 1, [1, 2]).map(([x, y, r]) => [x - 0.5, y - 0.5, r]);
  expect(maxHausdorff(around, ring(5000, 100, 1)).value).toBeCloseTo(101, 9);
  expect(maxHausdorff(grid(59, 0.4, 0.45, 0.3), grid(60, 0, 0, 1)).value).toBeCloseTo(1 + Math.SQRT1_2, 11);
});

test("absurd radii", () => {
  const field = uniformDiscs(1, 3000, 1e4, [1, 20]);
  const others = uniformDiscs(2, 3000, 1e4, [1, 20]);
  const giant = [5e3, 5e3, 3e33];
  expect(maxHausdorff(field, [...others, giant]).value).toBeCloseTo(maxHausdorff(field, others).value, 8);
  const max = maxHausdorff([...field, giant], others);
  expect([max.value / 3e33, max.witness.p]).toEqual([expect.closeTo(1, 12), 3000]);
});

test("a disc that is barely farther is not dropped as a tie", () => {
  for (const side of [1, -1]) {
    const p = [
      [side * 2, 0, 1],
      [-side * 2, 0, 1 + 6e-12],
    ];
    expect(maxHausdorff(p, [[0, 0]]).witness.p).toBe(1);
  }
});

test("rounding does not let one site at its rim hide a giant", () => {
  for (let r = 1e17; r < 1.4e17; r += 1e15) {
    // The first pair sets a best value so far of about an ulp of the giant.
    const p = [
      [-4 * r, -4 * r, 0],
      [0, 0, r],
    ];
    const q = [
      [-4 * r, -4 * r, 1.05 * ulp(r)],
      [r + ulp(r), 0, 0],
    ];
    expect(maxHausdorff(p, q).value / r).toBeCloseTo(2, 12);
  }
});

test("each row's range equals that of the row alone", () => {
  fc.assert(
    fc.property(anyDiscs(5), anyDiscs(24), (p, q) => {
      const { min, max } = perPoint(p, q);
      p.forEach((a, i) => {
        expect(min[i]).toBeCloseTo(Math.max(0, Math.min(...q.map((c) => distance(a, c) - a[2] - c[2]))), 12);
        expect(max[i]).toBeCloseTo(exhaustiveMaximum([a], q), 9);
      });
    }),
    { numRuns: 200 },
  );
});
