import { exactKCenter } from "@discgeom/disc-cover";
import { toDiscSet } from "@discgeom/geom-primitives";
import { markDegrees } from "@discgeom/geom-primitives/internal";
import { expect, test, vi } from "vitest";
import { perPoint, solve, within } from "../src";

test("plain discs give no warning", async () => {
  expect((await solve([[0, 0, 1]], [{ x: 1, y: 2 }])).warnings).toEqual([]);
});

test.each([
  ["rows", [{ x: 0, y: 0, z: 0 }], [{ x: 0, y: 0, z: 100 }], "P and Q"],
  [
    "a later row",
    [[0, 0]],
    [
      { x: 0, y: 0 },
      { x: 0, y: 0, z: 100 },
    ],
    "Q",
  ],
  ["columns", { x: [0], y: [0], z: [7] }, [[0, 0]], "P"],
])("a z in %s is ignored with a warning that names space", async (_, p, q, sets) => {
  const { max, warnings } = await solve(p, q);
  expect(max.value).toBe(0);
  expect(warnings).toEqual([expect.stringMatching(`in ${sets}: space`)]);
});

test("degrees in the plane give a warning that names space and compare", async () => {
  const discs = toDiscSet([[10, 60, 5]]);
  markDegrees(discs, "wgs84");
  const heard = [];
  const { warnings } = await solve({ ...discs, r: 2 }, [[10, 61]], { onWarning: (text) => heard.push(text) });
  expect(warnings).toEqual([expect.stringMatching(/of P are degrees.*space.*compare/)]);
  expect(heard).toEqual(warnings);
});

test("within warns through onWarning, or else on the console", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const onWarning = vi.fn();
  const sets = [[{ x: 0, y: 0, z: 0 }], [{ x: 0, y: 0, z: 100 }]];
  await within(...sets, 1, { onWarning });
  expect([onWarning.mock.calls.length, warn.mock.calls.length]).toEqual([1, 0]);
  await within(...sets, 1);
  expect(warn.mock.calls).toEqual(onWarning.mock.calls);
  warn.mockRestore();
});

test.each([
  ["wgs84", "sphere"],
  ["sphere", "wgs84"],
])("degrees of %s warn in %s, and not in their own space", async (meant, other) => {
  const discs = toDiscSet([[10, 60, 5]]);
  markDegrees(discs, meant);
  expect((await solve(discs, discs, { space: meant })).warnings).toEqual([]);
  expect((await solve(discs, discs, { space: other })).warnings).toEqual([
    expect.stringContaining(`set space: "${meant}"`),
  ]);
});

test("perPoint and exactKCenter warn of a z too", async () => {
  const onWarning = vi.fn();
  const points = [0, 100].map((z) => ({ x: 0, y: 0, z }));
  perPoint(points, [[0, 0]], { onWarning });
  await exactKCenter(points, 1, { onWarning });
  await exactKCenter(points, 1, { onWarning, space: "3d" });
  expect(onWarning.mock.calls.map(([text]) => text.split(":")[0])).toEqual([
    "z was ignored in P",
    "z was ignored in points",
  ]);
});
