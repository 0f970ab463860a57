import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "./support/compile";
import { examplesIn, expectExample, run } from "./support/examples";
import { filesUnder, published, root } from "./support/workspace";

// A package's examples import it by its own name. The others run where every package is a dependency.
const pages = [
  ...published.map(({ folder }) => ({ file: join(folder, "README.md"), cwd: folder })),
  ...[join(root, "README.md"), join(root, "CONTRIBUTING.md"), ...filesUnder(join(root, "docs"), ".md")].map(
    (file) => ({
      file,
      cwd: join(root, "apps/demo"),
    }),
  ),
].map((page) => ({ ...page, name: relative(root, page.file) }));

const examples = pages.flatMap((page) =>
  examplesIn(page.file).map((code, k) => ({ ...page, code, number: k + 1 })),
);

test.each(examples)("example $number of $name", ({ code, cwd }) => expectExample(code, cwd));

describe("under tsc --strict", () => {
  const modules = examples.map((example, k) => ({ ...example, path: join(example.cwd, `example-${k}.ts`) }));
  let errorsIn: (file: string) => string[];
  beforeAll(() => {
    errorsIn = compile(Object.fromEntries(modules.map(({ path, code }) => [path, code])));
  });

  test.each(modules)("example $number of $name compiles", ({ path }) => expect(errorsIn(path)).toEqual([]));

  test("rows in a variable are discs, and a misspelled error code is caught", () => {
    const path = join(root, "packages/solver/example.ts");
    const code = `
      import { DiscGeomError, solve } from "@discgeom/solver";
      const rows: number[][] = [[0, 0]];
      await solve(rows, rows).catch((error) => error instanceof DiscGeomError && error.code === "EMPTY_SET");
      await solve(rows, rows).catch((error) => error instanceof DiscGeomError && error.code === "EMTPY_SET");`;
    expect(compile({ [path]: code })(path)).toEqual([expect.stringContaining("EMTPY_SET")]);
  });
});

test.each(pages)("the links of $name lead somewhere", ({ file }) => {
  const links = Array.from(
    readFileSync(file, "utf8").matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g),
    ([, link]) => link,
  );
  expect(links.filter((link) => !existsSync(join(dirname(file), link)))).toEqual([]);
});

const transcripts = pages.flatMap(({ name, file }) =>
  Array.from(
    readFileSync(file, "utf8").matchAll(/^\$ hausdorff (examples\/.*)\n([^`]*)```/gm),
    ([, args, shown]) => ({ name, args, shown }),
  ),
);

test.each(transcripts)("$name shows what the command prints for $args", async ({ args, shown }) => {
  expect(await run(process.execPath, ["apps/cli/dist/main.js", ...args.split(" ")], root)).toContain(shown);
});

test("the README and the guide have such transcripts", () => {
  expect(transcripts.map(({ name }) => name)).toEqual(expect.arrayContaining(["README.md", "docs/guide.md"]));
});
