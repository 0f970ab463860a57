import { compareDistance, seededRandom } from "@discgeom/geom-primitives";
import { expect, it } from "vitest";
import { sideOfCircle } from "../src/arrangement/inner-point";
import { DiscArrangement } from "../src/index";

it.each([1e-170, 1e-150, 1, 1e150, 1e170])("tells the side of a point next to a circle of radius %s", (r) => {
  const random = seededRandom(1);
  for (let k = 0; k < 1000; k++) {
    // The circle passes within rounding of the origin, where doubles are dense.
    const angle = k % 2 ? 7 * random() : 0;
    const [cx, cy] = [r * Math.cos(angle), r * Math.sin(angle)];
    const near = r * 2 ** (-50 - (k % 30));
    const y = near * (random() - 0.5);
    const x = angle === 0 ? (y / r) * (y / 2) : near * (random() - 0.5);
    expect(sideOfCircle({ x, y }, cx, cy, r)).toBe(compareDistance(x, y, cx, cy, r));
  }
});

it("orders the crossings of many circles that pass within rounding of one point", () => {
  const discs = Array.from({ length: 24 }, (_, k) => {
    const r = 2 ** (k % 5);
    return [r * Math.cos(k), r * Math.sin(k), r];
  });
  const arrangement = DiscArrangement.from(discs);
  arrangement.validate();
  // Every pair crosses twice, and no three meet.
  expect([arrangement.vertexCount, arrangement.faceCount]).toEqual([24 * 23, 24 * 23 + 2]);
});
