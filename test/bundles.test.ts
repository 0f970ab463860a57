import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "./support/bundle";
import { libraries, root } from "./support/workspace";

const only = (name) => bundle(`export { ${name} } from "@discgeom/imprecise-hausdorff";`);
const everything = (folder) => bundle(`export * from ${JSON.stringify(join(folder, "dist/index.js"))};`);
const sourcesOf = (chunks) => chunks.flatMap(({ sources }) => sources);
const isHighs = ({ sources }) => sources.some((file) => /highs[^/]*$/.test(file));

test("hausdorff alone brings in neither the diagram nor HiGHS", async () => {
  const plain = sourcesOf(await only("hausdorff"));
  expect(
    plain.filter((file) => !/geom-primitives|spaces|imprecise-hausdorff|robust-predicates/.test(file)),
  ).toEqual([]);
  expect(sourcesOf(await only("maxHausdorff")).join()).toContain("apollonius-diagram");
});

// Minified and gzipped bytes that a page loaded at the start in the first release.
const releasedSizes = [
  ["imprecise-hausdorff", "hausdorff", 6576],
  ["imprecise-hausdorff", "maxHausdorff", 24434],
  ["imprecise-hausdorff", "approximateMinHausdorff", 15091],
  ["disc-cover", "exactKCenter", 25718],
];

test.each(releasedSizes)(
  "a planar import of %s's %s pays at most 15%% for the other spaces",
  async (from, name, size) => {
    const chunks = (await bundle(`export { ${name} } from "@discgeom/${from}";`)).filter(
      ({ onDemand }) => !onDemand,
    );
    expect(sourcesOf(chunks).filter((file) => /geographiclib/.test(file))).toEqual([]);
    expect(gzipSync(chunks.map(({ code }) => code).join("")).length).toBeLessThanOrEqual(1.15 * size);
  },
);

test("the solver asks for HiGHS's loader and its WebAssembly only on demand", async () => {
  const chunks = await everything(join(root, "packages/solver"));
  expect(chunks.filter(isHighs).map(({ onDemand }) => onDemand)).toEqual([true, true]);
});

test.each(libraries)("the README's size of $name holds to 10%", async ({ name, folder }) => {
  const row = new RegExp(`^\\| \\[\`@discgeom/${name}\`\\].*\\| +([\\d.]+) kB +\\|$`, "m");
  const stated = Number(row.exec(readFileSync(join(root, "README.md"), "utf8"))?.[1]);
  const chunks = (await everything(folder)).filter(({ onDemand }) => !onDemand);
  const measured = gzipSync(chunks.map(({ code }) => code).join("")).length / 1000;
  expect(Math.abs(stated / measured - 1), `${name} measures ${measured} kB`).toBeLessThan(0.1);
});
