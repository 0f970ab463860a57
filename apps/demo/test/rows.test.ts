import { toDiscSet } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rowRanges, worstCount } from "../src/rows/row-ranges";

const discs = fc.array(fc.tuple(fc.nat(30), fc.nat(30), fc.nat(4)), {
  minLength: 1,
  maxLength: 70,
  size: "max",
});

test("the table and the chart agree with brute force", () => {
  fc.assert(
    fc.property(discs, discs, fc.constantFrom("pq", "qp", "both"), (p, q, direction) => {
      const nearest = (to, [x, y, r], sign) =>
        Math.max(0, Math.min(...to.map(([u, v, s]) => Math.hypot(x - u, y - v) + sign * (r + s))));
      const ranges = (from, to) =>
        from.map((disc) => ({ min: nearest(to, disc, -1), centers: nearest(to, disc, 0) }));
      const truth = { p: direction === "qp" ? [] : ranges(p, q), q: direction === "pq" ? [] : ranges(q, p) };
      const rows = [...truth.p, ...truth.q];
      const { worst, bands } = rowRanges({ p: toDiscSet(p), q: toDiscSet(q), direction, origin: {} });
      for (const measure of ["min", "centers"]) {
        const top = (list) =>
          list
            .map((row) => row[measure])
            .sort((a, b) => b - a)
            .slice(0, worstCount);
        expect(top(worst)).toEqual(top(rows).map((value) => expect.closeTo(value, 8)));
        for (const row of worst) expect(row[measure]).toBeCloseTo(truth[row.side][row.index][measure], 8);
      }
      expect([0, ...bands.map(({ last }) => last)]).toEqual([
        ...bands.map(({ first }) => first - 1),
        rows.length,
      ]);
      expect(bands.map(({ max }) => max)).toEqual(bands.map(({ max }) => max).sort((a, b) => b - a));
    }),
    { numRuns: 40 },
  );
});
