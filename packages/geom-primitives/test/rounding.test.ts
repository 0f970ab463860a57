// Rounding in the safe direction, judged by exact arithmetic, so that one ulp on the wrong side fails.
import { describe, expect, test } from "vitest";
import { overestimatedOffsets, uniformDiscs } from "../../../test/support/arbitraries";
import { distance } from "../../../test/support/brute-force";
import { compareExactly, containsExactly, isAtMostGap, ulp } from "../../../test/support/exact";
import {
  boundsMeet,
  farthestInDisc,
  indexPair,
  nearestBound,
  nearestInDisc,
  precisionOf,
  signedGap,
} from "../src";

const EPSILON = Number.EPSILON;
const place = (method, [x, y, r], from) => Object.values(method({ x, y, r }, from[0], from[1]));

describe("placed points", () => {
  test.each([
    { scale: 1, shift: 0 },
    { scale: 1, shift: 5e6 },
    { scale: 1e-9, shift: -5e6 },
    { scale: 1e-110, shift: 0 },
    { scale: 1e110, shift: 0 },
  ])("lie in the disc, and within rounding of its rim: %o", ({ scale, shift }) => {
    const wrong = uniformDiscs(1, 150, 7, [0.1, 3]).filter(([x, y, r], angle) => {
      const disc = [scale * x + shift, scale * y - shift, scale * r];
      // This rounds to either side of the rim.
      const from = [disc[0] + disc[2] * Math.cos(angle), disc[1] + disc[2] * Math.sin(angle)];
      const rounding = 8 * EPSILON * (Math.abs(disc[0]) + Math.abs(disc[1]) + disc[2]);
      const [near, far] = [nearestInDisc, farthestInDisc].map((method) => place(method, disc, from));
      const inside = containsExactly(disc, near) && containsExactly(disc, far);
      return !(inside && distance(from, near) <= rounding && distance(from, far) >= 2 * disc[2] - rounding);
    });
    expect(wrong).toEqual([]);
  });

  test.each([
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ])("are round along the axis (%i, %i), but only where nothing was rounded", (x, y) => {
    expect(place(nearestInDisc, [3, 4, 2], [3 + 9 * x, 4 + 9 * y])).toEqual([3 + 2 * x, 4 + 2 * y]);
    expect(place(farthestInDisc, [3, 4, 2], [3 - x, 4 - y])).toEqual([3 + 2 * x, 4 + 2 * y]);
    // Each point is outside by 1e-20, which a difference of coordinates loses.
    for (const [disc, from] of [
      [
        [-1e-20 * x, -1e-20 * y, 1],
        [x, y],
      ],
      [
        [-x, -y, 1],
        [1e-20 * x, 1e-20 * y],
      ],
    ]) {
      expect(containsExactly(disc, place(nearestInDisc, disc, from))).toBe(true);
    }
  });

  test("a point inside stays, and the farthest from the center is the rightmost", () => {
    expect(place(nearestInDisc, [3, 4, 2], [3.5, 5])).toEqual([3.5, 5]);
    expect(place(farthestInDisc, [3, 4, 2], [3, 4])).toEqual([5, 4]);
  });

  test("a disc too small to hold another double gives its center", () => {
    for (const r of [0, Number.MIN_VALUE, 1e-17, 0.9 * EPSILON])
      expect(place(nearestInDisc, [1.5, 1.5, r], [9, 7])).toEqual([1.5, 1.5]);
    expect(place(nearestInDisc, [0, 0, Number.MIN_VALUE], [9, 7])).toEqual([0, 0]);
  });
});

describe("nearestBound", () => {
  const boundOf = (targets, hosts) => nearestBound(...indexPair(targets, hosts)).value;

  test.each([0, 5e6])("is at most the gap, and gives up only rounding, at a shift of %d", (shift) => {
    const shifted = (seed) =>
      uniformDiscs(seed, 300, 10, [0, 3]).map(([x, y, r]) => [x + shift, y + shift, r]);
    const hosts = shifted(2);
    const wrong = shifted(1).filter((a, i) => {
      const bound = boundOf([a], [hosts[i]]);
      const rounding = 6 * EPSILON * distance(a, hosts[i]);
      const isTight = compareExactly(a, hosts[i], a[2], hosts[i][2], bound, rounding) <= 0;
      return !(bound >= 0 && isAtMostGap(bound, a, hosts[i]) && isTight);
    });
    expect(wrong).toEqual([]);
  });

  test("is at most the gap to the rim of a distant giant, along an axis too", () => {
    const giants = overestimatedOffsets(20).map(([x, y, length]) => [x, y, length - 1]);
    for (const host of [...giants, [1e6, 0, 1e6 - 1], [0, 1e6, 1e6 - 1]]) {
      const target = [1e-11, 1e-11, 0];
      expect(isAtMostGap(boundOf([target], [host]), target, host)).toBe(true);
    }
  });
});

describe("precisionOf", () => {
  const precision = (targets, hosts) => precisionOf(...indexPair(targets, hosts));
  const shifted = (discs, [dx, dy]) => discs.map(([x, y, r]) => [x + dx, y + dy, r]);
  const targets = uniformDiscs(1, 8, 10, [0, 1]);
  const near = uniformDiscs(2, 4, 10, [0, 2]);

  /** Whether `gap` covers the error of each computed gap from a target to a target or to a host. */
  function coversErrors(p, q) {
    const [from, to] = indexPair(p, q);
    const { gap } = precisionOf(from, to);
    const discs = ({ x, y, r }) => Array.from(x, (_, i) => [x[i], y[i], r[i]]);
    return [from, to].every(({ sorted }) =>
      discs(from.sorted).every((a, i) =>
        discs(sorted).every((b, j) => {
          const lengths = [a[2], b[2], signedGap(from.sorted, i, sorted, j)];
          return compareExactly(a, b, ...lengths, -gap) >= 0 && compareExactly(a, b, ...lengths, gap) <= 0;
        }),
      ),
    );
  }

  test("gap covers the errors among the targets, and toward near or distant hosts", () => {
    expect(coversErrors(targets, near)).toBe(true);
    expect(coversErrors(targets, shifted(near, [1e6, 1e6]).slice(0, 1))).toBe(true);
    expect(coversErrors(targets, [[Math.min(...targets.map(([x]) => x)), 0, 0]])).toBe(true);
  });

  // The rim passes the corner of the targets' box at this distance. Below 0, the giant contains the corner.
  test.each([-12, -1, 0, 1, 12])("gap covers the errors toward a giant whose rim is at %d", (rim) => {
    for (const [x, y, length] of overestimatedOffsets(3)) {
      const side = rim < 0 ? -1 : 1;
      expect(coversErrors(targets, [...near, [side * x, side * y, length - rim], ...near])).toBe(true);
    }
  });

  test("a giant counts where rounding hides how near its rim is", () => {
    const [[x, y, length]] = overestimatedOffsets(1);
    expect(precision([[0, 0]], [[x, y, length + ulp(length)]]).gap).toBeGreaterThan(ulp(length));
  });

  test("hosts that are out of reach, or contain all with room to spare, add nothing", () => {
    const others = [
      [1e6, 0, 1],
      [0, -1e6, 1e6 - 100],
      [1e6, 0, 1e6 + 100],
      [5, 5, 3e33],
    ];
    for (const hosts of [others, [...near, ...others]])
      expect(precision(targets, hosts).gap).toBeLessThan(100 * EPSILON);
  });

  test.each([
    [0, 0],
    [5e6, 0],
    [0, -5e6],
    [-5e6, 5e6],
  ])("total adds a few ulps of the coordinates, and gap none, at a shift of (%d, %d)", (...shift) => {
    const { gap, total } = precision(shifted(targets, shift), shifted(near, shift));
    expect(gap).toBeCloseTo(precision(targets, near).gap, 20);
    const coordinate = 10 + Math.max(...shift.map(Math.abs));
    expect(total - 4 * gap).toBeGreaterThan(2 * ulp(coordinate));
    expect(total - 4 * gap).toBeLessThan(16 * ulp(coordinate));
  });
});

test("bounds meet within the tolerance plus rounding, and not an ulp beyond", () => {
  const rounding = { gap: 1, total: 0.25 };
  expect(boundsMeet(6.75, 8, rounding, 0.125)).toBe(true);
  expect(boundsMeet(6.75 - ulp(6.75), 8, rounding, 0.125)).toBe(false);
  const none = { gap: 0, total: 0 };
  expect([1 - 0.9e-9, 1 - 1.1e-9, Number.NaN].map((bound) => boundsMeet(bound, 1, none))).toEqual([
    true,
    false,
    false,
  ]);
});
