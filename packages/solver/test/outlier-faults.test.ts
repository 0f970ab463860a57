import { expect, test, vi } from "vitest";
import { solve, within } from "../src";

vi.mock("@discgeom/disc-cover/internal", async (original) => {
  const real = await original();
  const lowered = (end) => ({ ...end, upperBound: 0.999 * end.upperBound });
  return {
    ...real,
    async prepareEscapes(...problem) {
      const close = await real.prepareEscapes(...problem);
      return async (...limits) => (await close(...limits)).map(lowered);
    },
  };
});

test("an upper bound that its own placement beats is refused", async () => {
  const p = [
    [3, 0],
    [9, 0],
  ];
  const q = [[0, 0, 1]];
  await expect(solve(p, q, { outliers: 1 })).rejects.toThrow("over the upper bound");
  await expect(within(p, q, 5, { outliers: 1 })).rejects.toThrow("over the upper bound");
});
