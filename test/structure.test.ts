import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { filesUnder, libraries, members, published, readManifest, root } from "./support/workspace";

const primitives = "geom-primitives";
const everything = libraries.map(({ name }) => name);
/** The graph of docs/architecture.md. */
const mayImport = {
  [primitives]: [],
  "bipartite-matching": [],
  "apollonius-diagram": [primitives],
  "disc-arrangement": [primitives],
  "k-center": [primitives, "disc-arrangement"],
  "imprecise-hausdorff": [
    primitives,
    "bipartite-matching",
    "apollonius-diagram",
    "disc-arrangement",
    "k-center",
  ],
  "disc-cover": [primitives, "disc-arrangement", "bipartite-matching", "k-center"],
  solver: [primitives, "imprecise-hausdorff", "disc-cover"],
  "point-io": [primitives],
  compare: [primitives, "point-io", "solver"],
  plot: [primitives, "apollonius-diagram", "solver"],
  cli: ["compare", "point-io", "plot"],
  demo: everything,
  bench: everything,
};
const mayUse = {
  [primitives]: ["robust-predicates"],
  "disc-cover": ["highs"],
  "point-io": ["geographiclib-geodesic", "pako", "papaparse", "saxes"],
};

const importsOf = (folder) =>
  filesUnder(join(folder, "src"), ".ts").flatMap((file) =>
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
  );
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isOurs = (name) => name.startsWith("@discgeom/");

describe.each(members)("$name", ({ group, name, folder, manifest }) => {
  const imports = importsOf(folder);
  const used = [
    ...new Set(
      imports
        .filter(({ specifier }) => !specifier.startsWith("."))
        .map(({ specifier }) => packageOf(specifier)),
    ),
  ];

  test("imports only what the architecture allows", () => {
    const allowed = [...mayImport[name].map((other) => `@discgeom/${other}`), ...(mayUse[name] ?? [])];
    expect(
      used.filter((other) => (group === "packages" || isOurs(other)) && !allowed.includes(other)),
    ).toEqual([]);
    const relative = imports.filter(({ specifier }) => specifier.startsWith("."));
    expect(
      relative.filter(({ file, specifier }) => !resolve(dirname(file), specifier).startsWith(folder + sep)),
    ).toEqual([]);
  });

  test("declares what it imports", () => {
    const dependencies = Object.keys(manifest.dependencies ?? {});
    if (group === "packages") expect(dependencies.sort()).toEqual(used.sort());
    const declared = [...dependencies, ...Object.keys(manifest.devDependencies ?? {})];
    expect(used.filter((other) => !other.startsWith("node:") && !declared.includes(other))).toEqual([]);
  });
});

test.each(published)("$name has the common skeleton", ({ folder, manifest }) => {
  const skeleton = [
    "README.md",
    "LICENSE",
    "tsconfig.json",
    "tsup.config.ts",
    "vitest.config.ts",
    "src",
    "test",
  ];
  expect(skeleton.filter((file) => !existsSync(join(folder, file)))).toEqual([]);
  const scripts = { build: "tsup", test: expect.stringContaining("vitest run"), typecheck: "tsc" };
  expect(manifest).toMatchObject({ type: "module", license: "MIT", engines: { node: ">=20.19" }, scripts });
  if (!manifest.bin) expect(manifest.sideEffects).toBe(false);
});

test("plot takes only types from the solver", () => {
  expect(readFileSync(join(root, "packages/plot/dist/index.js"), "utf8")).not.toContain("@discgeom/solver");
});

test("the root depends on just the libraries that it bundles the users of", () => {
  const catalog = Object.fromEntries(
    Array.from(
      readFileSync(join(root, "pnpm-workspace.yaml"), "utf8").matchAll(/^ {2}([\w-]+): (\^?\d.*)$/gm),
      ([, name, range]) => [name, range],
    ),
  );
  const specifiers = published.flatMap(({ folder }) => importsOf(folder).map(({ specifier }) => specifier));
  const names = specifiers.filter((name) => !/^(\.|node:|@discgeom\/)/.test(name)).map(packageOf);
  expect(readManifest(root).dependencies).toEqual(
    Object.fromEntries(names.map((name) => [name, catalog[name]])),
  );
});

test("changesets parse, and none releases a library without the command that bundles it", () => {
  const names = filesUnder(join(root, ".changeset"), ".md").flatMap((file) => {
    const text = readFileSync(file, "utf8");
    expect(text).toMatch(/^---\s+(["']@discgeom\/[\w-]+["']: (major|minor|patch)\s+)*---/);
    return Array.from(text.split("---")[1].matchAll(/@discgeom\/([\w-]+)/g), ([, name]) => name);
  });
  expect(names.includes("cli") ? [] : names).toEqual([]);
});
