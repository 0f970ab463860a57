import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, stripTypes } from "../support/compile";
import { run } from "../support/examples";
import { checkout } from "./checkout";

const project = realpathSync(mkdtempSync(join(tmpdir(), "discgeom-")));
const read = (folder, file) => readFileSync(join(import.meta.dirname, folder, file), "utf8");
const list = (folder) => readdirSync(join(import.meta.dirname, folder));

/** Types that programs write values of: these may widen. The others are results, which may gain fields. */
const isInput = (name) =>
  /Options$/.test(name) ||
  [
    "Accessor",
    "BipartiteGraph",
    "Bounds",
    "BoundedPlacement",
    "CompressedRows",
    "CoverProblem",
    "Covering",
    "DiscsLike",
    "DiscsOrIndex",
    "Format",
    "Length",
    "Method",
    "OptionRule",
    "PathContext",
    "PlanarFormula",
    "RadiusWeight",
    "Source",
  ].includes(name);
/** Types that programs both write and read. */
const isBoth = (name) =>
  [
    "Disc",
    "DiscSet",
    "ErrorDetails",
    "InputErrorDetails",
    "Point",
    "PointSet",
    "Position",
    "Verdict",
  ].includes(name);

/** A module that compiles, and loads, only if today's entry point can stand in for the released declarations. */
function standInCheck(file) {
  const entry = `@discgeom/${file.replace(".d.ts", "").replace(".", "/")}`;
  const names = ts
    .createSourceFile(file, read("declarations", file), ts.ScriptTarget.Latest)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
  const classes = [
    "ApolloniusDiagram",
    "DiscArrangement",
    "DiscGeomError",
    "DiscIndex",
    "MatchingError",
    "Star",
  ];
  const values = names.filter((name) => /^[a-z]/.test(name) || classes.includes(name));
  const types = names.filter((name) => /^[A-Z]/.test(name));
  const lines = [
    `import { ${values.join(", ")} } from "${entry}";`,
    `import type * as Now from "${entry}";`,
    `import type * as Released from "./declarations/${file.replace(".d.ts", ".js")}";`,
    "type Fits<_Value extends Slot, Slot> = true;",
    ...values.map((name) => `${name} satisfies typeof Released.${name};`),
    ...types.flatMap((name) => {
      const [now, released] = ["Now", "Released"].map(
        (side) => `${side}.${name}${name === "Accessor" ? "<Date>" : ""}`,
      );
      return [
        ...(isInput(name) || isBoth(name) ? [`type Accepts${name} = Fits<${released}, ${now}>;`] : []),
        ...(isInput(name) ? [] : [`type Gives${name} = Fits<${now}, ${released}>;`]),
        // A type that has lost an optional field still fits.
        `type Keeps${name} = Fits<keyof ${released}, keyof ${now}>;`,
      ];
    }),
  ];
  return {
    name: `the exports of ${entry}`,
    file: `exports.${file.replace(".d.ts", ".ts")}`,
    code: lines.join("\n"),
  };
}

const programs = list("programs").map((file) => ({
  name: `the program ${file}`,
  file,
  code: read("programs", file),
}));
const modules = [...list("declarations").map(standInCheck), ...programs];
let errorsIn: (file: string) => string[];

// A user's project, where imports go through each package's `exports`.
beforeAll(() => {
  const write = (file, text) => writeFileSync(join(project, file), text);
  write("package.json", '{ "type": "module" }');
  mkdirSync(join(project, "node_modules/@discgeom"), { recursive: true });
  for (const name of readdirSync(join(checkout, "packages")))
    symlinkSync(join(checkout, "packages", name), join(project, "node_modules/@discgeom", name), "junction");
  // The root package is built only on install, so its entry stands in here. The packaging test has the real one.
  const rootEntry = readFileSync(join(checkout, "bundle/index.ts"), "utf8");
  mkdirSync(join(project, "node_modules/discgeom"));
  write("node_modules/discgeom/package.json", '{ "type": "module", "exports": "./index.js" }');
  write("node_modules/discgeom/index.d.ts", rootEntry);
  write("node_modules/discgeom/index.js", stripTypes(rootEntry));
  cpSync(join(import.meta.dirname, "declarations"), join(project, "declarations"), { recursive: true });
  for (const { file, code } of modules) write(file.replace(/ts$/, "js"), stripTypes(code));
  errorsIn = compile(Object.fromEntries(modules.map(({ file, code }) => [join(project, file), code])));
});
afterAll(() => rmSync(project, { recursive: true }));

// An unresolved name in one of them would be `any`, which everything fits.
test.each(list("declarations"))("the declarations of %s are whole", (file) => {
  expect(errorsIn(join(project, "declarations", file))).toEqual([]);
});

describe.each(modules.filter(({ file }) => file !== "common.ts"))("$name", ({ file }) => {
  test("compile", () => expect(errorsIn(join(project, file))).toEqual([]));
  test("run", () => run(process.execPath, [file.replace(/ts$/, "js")], project));
});
