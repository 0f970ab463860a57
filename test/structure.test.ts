import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, importsOf, packageOf, published, readManifest, root } from "./support/workspace";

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
      readFileSync(join(root, "pnpm-workspace.yaml"), "utf8").matchAll(/^ {2}"?([\w@./-]+)"?: (\^?\d.*)$/gm),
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

test("Papa Parse is pinned, since the reader calls its undocumented core parser", () => {
  expect(readManifest(root).dependencies.papaparse).toMatch(/^\d+\.\d+\.\d+$/);
});
