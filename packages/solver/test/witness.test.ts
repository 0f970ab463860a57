import fc from "fast-check";
import { expect, test } from "vitest";
import { latticeDiscs } from "../../../test/support/arbitraries";
import { solve, within } from "../src";

test("rounding is judged at the pair that has the measured distance", async () => {
  const p = [
    [0, 0, 0],
    [4, 1, 2],
    [0, 4, 3],
  ];
  const q = [
    [0, 0, 0],
    [3, 4, 3],
  ];
  const { min } = await solve(p, q);
  expect(min).toMatchObject({ exact: true, lowerBound: 0 });
  expect(min.value).toBeLessThan(1e-14);
  expect(await within(p, q, 0, { timeLimitMs: Infinity })).toBe("possibly");
});

test("a witness is at exactly the value, even beside a pair at the origin", () =>
  fc.assert(
    fc.asyncProperty(latticeDiscs(4), latticeDiscs(3), fc.boolean(), async (p, q, undirected) => {
      const { min, max } = await solve([[0, 0, 0], ...p], [[0, 0, 0], ...q], { undirected });
      expect(min.exact).toBe(true);
      for (const { value, witness, placement } of [min, max]) {
        const dx = placement.p.x[witness.p] - placement.q.x[witness.q];
        const dy = placement.p.y[witness.p] - placement.q.y[witness.q];
        expect(Math.sqrt(dx * dx + dy * dy)).toBe(value);
      }
    }),
    { numRuns: 1500 },
  ));
