import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { importsOf, libraries, members, packageOf, root } from "./support/workspace";

const primitives = "geom-primitives";
/** The arrows that docs/architecture.md draws. */
const arrows = Array.from(
  readFileSync(join(root, "docs/architecture.md"), "utf8").matchAll(/^ +([\w-]+) -{2,}> ([\w-]+)$/gm),
  ([, from, to]) => ({ from, to }),
);
const drawn = (name) => arrows.filter(({ from }) => from === name).map(({ to }) => to);
const mayUse = {
  [primitives]: ["robust-predicates"],
  spaces: ["geographiclib-geodesic"],
  "disc-cover": ["highs"],
  plot: ["d3-geo", "geographiclib-geodesic", "topojson-client", "world-atlas"],
  "point-io": ["@zip.js/zip.js", "geographiclib-geodesic", "pako", "papaparse", "saxes"],
};

/** A cycle of a directed graph, or undefined. */
function findCycle(nodes, successors) {
  const done = new Set();
  const visit = (node, path) => {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (done.has(node)) return undefined;
    done.add(node);
    for (const next of successors(node)) {
      const cycle = visit(next, [...path, node]);
      if (cycle) return cycle;
    }
    return undefined;
  };
  return nodes.map((node) => visit(node, [])).find(Boolean);
}

test("findCycle finds one", () => {
  expect(findCycle([0], (node) => [[1, 2], [2], [3], [1]][node])).toEqual([1, 2, 3, 1]);
});

test("the packages form no cycle", () => {
  expect(
    findCycle(
      members.map(({ name }) => name),
      drawn,
    ),
  ).toBeUndefined();
});

describe.each(members)("$name", ({ group, name, folder, manifest }) => {
  const imports = importsOf(folder);
  const local = imports
    .filter(({ specifier }) => specifier.startsWith("."))
    .map(({ file, specifier }) => ({ file, target: resolve(dirname(file), specifier) }));
  const foreign = imports.map(({ specifier }) => specifier).filter((specifier) => !specifier.startsWith("."));
  const used = [...new Set(foreign.map(packageOf))];
  const ours = used.filter((other) => other.startsWith("@discgeom/")).map((other) => other.split("/")[1]);

  test("imports just what the graph draws", () => {
    const others = ours.filter((other) => other !== primitives);
    if (manifest.private)
      expect(libraries.map((library) => library.name)).toEqual(expect.arrayContaining(ours));
    else expect(others.sort()).toEqual(drawn(name).sort());
    if (group === "packages") {
      expect(ours.includes(primitives)).toBe(name !== primitives && name !== "bipartite-matching");
      expect(used.filter((other) => !other.startsWith("@discgeom/")).sort()).toEqual(mayUse[name] ?? []);
    }
    expect(local.filter(({ target }) => !target.startsWith(folder + sep))).toEqual([]);
  });

  test("declares what it imports", () => {
    // Published declarations may need the types of a library that has none of its own.
    const dependencies = Object.keys(manifest.dependencies ?? {}).filter(
      (other) => !used.includes(other.split("@types/")[1]),
    );
    if (group === "packages") expect(dependencies.sort()).toEqual(used.sort());
    const declared = [...dependencies, ...Object.keys(manifest.devDependencies ?? {})];
    expect(used.filter((other) => !other.startsWith("node:") && !declared.includes(other))).toEqual([]);
  });

  test("pins each package whose internals it imports", () => {
    const opened = foreign.filter((specifier) => specifier.includes("/internal")).map(packageOf);
    const ranges = group === "packages" ? opened.map((other) => manifest.dependencies[other]) : [];
    expect(ranges.filter((range) => range !== "workspace:*")).toEqual([]);
  });

  test("has no cycle of files", () => {
    const fileOf = (target) => [`${target}.ts`, join(target, "index.ts")].find(existsSync) ?? target;
    const successors = (from) =>
      local.filter(({ file }) => file === from).map(({ target }) => fileOf(target));
    const cycle = findCycle(
      local.map(({ file }) => file),
      successors,
    );
    expect(cycle?.map((file) => relative(folder, file))).toBeUndefined();
  });
});
