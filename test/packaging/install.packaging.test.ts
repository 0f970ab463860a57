import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { examplesIn, expectExample, run } from "../support/examples";
import { published, root } from "../support/workspace";
import { needsHighs, usePackedPackages } from "./packed";

const { scratch, tarball, install } = usePackedPackages(published);
const tool = (name, args, cwd) => run(join(root, "node_modules/.bin", name), args, cwd);
const example = ["p", "q"].map((side) => join(root, "examples", `${side}.csv`));

async function expectTypes(folder, specifiers, usage = "") {
  const imports = specifiers.map((specifier, k) => `export * as entry${k} from "${specifier}";\n`).join("");
  writeFileSync(join(folder, "consumer.ts"), imports + usage);
  await tool(
    "tsc",
    ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "consumer.ts"],
    folder,
  );
}

/** The command gives the example's range, and proves a problem that needs HiGHS. */
async function expectCommand(folder) {
  const hausdorff = (...args) => run(join(folder, "node_modules/.bin/hausdorff"), args, folder);
  expect(await hausdorff(...example)).toBe(
    await run(process.execPath, [join(root, "apps/cli/dist/main.js"), ...example], folder),
  );
  for (const [side, discs] of Object.entries(needsHighs))
    writeFileSync(join(folder, `${side}.csv`), `x,y,r\n${discs.join("\n")}\n`);
  const { min } = JSON.parse(
    await hausdorff("p.csv", "q.csv", "--json", "--time-limit", "100", "--svg", "range.svg"),
  );
  expect([min.exact, min.warning]).toEqual([true, undefined]);
  // These two load their libraries on first need.
  writeFileSync(join(folder, "a.gpx"), '<gpx><wpt lat="60" lon="10"/></gpx>');
  writeFileSync(join(folder, "b.csv"), "lon,lat\n10.02,60\n");
  expect(JSON.parse(await hausdorff("a.gpx", "b.csv", "--json")).nominal.value).toBeCloseTo(1116, 0);
}

/** A program written against the first release of the root package compiles and passes. */
async function expectReleasedProgram(folder) {
  const programs = ["root.ts", "common.ts"];
  for (const file of programs) cpSync(join(root, "test/compatibility/programs", file), join(folder, file));
  const types = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];
  await tool(
    "tsc",
    ["--strict", "--module", "nodenext", "--target", "es2022", ...types, ...programs],
    folder,
  );
  await run(process.execPath, ["root.js"], folder);
}

const solverUsage = (specifier) => `
  import { solve } from "${specifier}";
  export const bound: number = (await solve([[0, 0, 1]], [{ x: 1, y: 2 }], { undirected: true })).min.lowerBound;
  // @ts-expect-error
  await solve([[0, 0]], [[1, 1]], { undirectd: true });
`;

describe.each(published)("$name", (member) => {
  const { name, folder, manifest } = member;

  test("is a sound package", async () => {
    await tool("publint", ["run", tarball(member), "--strict"], scratch);
    if (manifest.exports) await tool("attw", [tarball(member), "--profile", "esm-only"], scratch);
    const files = (await run("tar", ["-tzf", tarball(member)], scratch)).trim().split("\n");
    const needed =
      /^package\/(package\.json|README\.md|LICENSE|CHANGELOG\.md|[\w-]+\.svg|dist\/.*\.(js|d\.ts|txt))$/;
    expect(files.filter((file) => !needed.test(file))).toEqual([]);
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  });

  test("works when installed alone", async () => {
    const project = await install(name, { [manifest.name]: `file:${tarball(member)}` });
    if (manifest.bin) return expectCommand(project);
    const examples = examplesIn(join(folder, "README.md"));
    expect(examples.length).toBeGreaterThan(0);
    for (const code of examples) await expectExample(code, project);
    const entries = Object.keys(manifest.exports).map((path) => manifest.name + path.slice(1));
    await expectTypes(project, entries, name === "solver" ? solverUsage(manifest.name) : "");
  });
});

test("a git URL gives the command and the library", { timeout: 600_000 }, async () => {
  // A repository of the working tree, so that uncommitted changes are checked too.
  const source = join(scratch, "repository");
  const listed = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], root);
  const deleted = (await run("git", ["ls-files", "-z", "--deleted"], root)).split("\0");
  for (const file of listed.split("\0"))
    if (!deleted.includes(file)) cpSync(join(root, file), join(source, file));
  await run("git", ["init", "--quiet"], source);
  await run("git", ["add", "--all"], source);
  await run(
    "git",
    ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Snapshot"],
    source,
  );

  const project = await install("from-git", { discgeom: `git+${pathToFileURL(source)}` });
  expect(readdirSync(join(project, "node_modules"))).not.toContain("@discgeom");
  await expectCommand(project);
  await expectTypes(project, ["discgeom"], solverUsage("discgeom"));
  await expectReleasedProgram(project);
  // The root package has its own copy of HiGHS for browsers.
  writeFileSync(join(project, "page.js"), 'export * from "discgeom";');
  await tool("esbuild", ["page.js", "--bundle", "--outfile=bundle.js"], project);
  await expectExample(
    `import { readFileSync } from "node:fs";
    import { alignPoints, compare, readPoints, solve } from "discgeom";
    console.log((await compare("x,y\\n0,0", [{ x: 0, y: 5, r: 1 }])).max.value); // 6
    const { p, q } = await alignPoints(await readPoints(readFileSync("p.csv")), await readPoints(readFileSync("q.csv")));
    const { min } = await solve(p, q, { timeLimitMs: Infinity });
    console.log(min.exact, min.warning); // true undefined`,
    project,
  );
});
