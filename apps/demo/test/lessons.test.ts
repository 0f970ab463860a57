import { methods, solve } from "@discgeom/solver";
import { expect, test } from "vitest";
import { diagramLayer } from "../src/layers/diagram";
import { methodExamples } from "../src/scene/method-examples";
import { presetScene, presetWithId } from "../src/scene/presets";

const sceneOf = (id) => presetScene(presetWithId(id));
const solved = (id) => solve(sceneOf(id).p, sceneOf(id).q);

test("the tour's scenes have the figures that its words give", async () => {
  const range = await solved("tour-range");
  expect([range.min.value, range.nominal.value, range.max.value]).toEqual(
    [5, 10, 15].map((v) => expect.closeTo(v, 6)),
  );
  expect((await solved("tour-minimum")).min.value).toBeCloseTo(5, 6);
  const { min } = await solved("tour-core");
  expect([min.value, [...min.core.p], [...min.core.q]]).toEqual([expect.closeTo(6, 6), [3, 4], [2]]);
  const { vertices, crossings } = diagramLayer(sceneOf("tour-maximum").p, sceneOf("tour-maximum").q);
  expect(Math.min(vertices.length, crossings.length)).toBeGreaterThan(0);
});

test.each(methods.filter((method) => method !== "auto"))("%s applies to its example", async (method) => {
  const { p, q, direction } = sceneOf(methodExamples[method].preset);
  expect((await solve(p, q, { method, undirected: direction === "both" })).min.value).toBeGreaterThan(0);
});
