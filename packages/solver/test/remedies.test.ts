import { expect, test } from "vitest";
import { solve } from "../src";

test.each([
  ["GeoJSON", { type: "FeatureCollection", features: [] }, /use compare from @discgeom\/compare$/],
  ["text", "x,y\n0,0", /use compare from @discgeom\/compare$/],
  ["a file that was read", { discs: { x: [0], y: [0] } }, /pass its field discs$/],
  ["nothing", undefined, /columns \{ x, y, r \}$/],
])("the refusal of %s ends with what helps", async (_, p, ending) => {
  for (const space of ["plane", "wgs84"]) await expect(solve(p, [[0, 0]], { space })).rejects.toThrow(ending);
});
