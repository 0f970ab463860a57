import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { run } from "./support/examples";
import { libraries, root } from "./support/workspace";

/** Built declarations without comments or private members, sorted, so that only a change of API shows. */
function summarize(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ removeComments: true });
  return source.statements
    .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source))
    .map((text) => text.replace(/^ +private (?!constructor).*\n/gm, "").replace(/-[\w-]{8}\.js/, ".js"))
    .map((text) =>
      text.startsWith("export {") ? text.replace(/(\{|,) /g, "$1\n    ").replace(" }", "\n}") : text,
    )
    .sort()
    .join("\n");
}

// `pnpm api` rewrites the reports.
test.each(libraries)("the API of $name is as reported", async ({ name, folder }) => {
  const files = readdirSync(join(folder, "dist"), { recursive: true }).filter(
    (file) => file.endsWith(".d.ts") && !file.startsWith("internal"),
  );
  const label = (file) => file.replaceAll("\\", "/").replace(/-[\w-]{8}\.d\.ts$/, ".d.ts");
  const report = files.sort().map((file) => `// ${label(file)}\n${summarize(join(folder, "dist", file))}\n`);
  await expect(report.join("\n")).toMatchFileSnapshot(join(root, "api", `${name}.txt`));
});

test("the command's flags are as reported", async () => {
  const help = await run(process.execPath, ["apps/cli/dist/main.js", "--help"], root);
  await expect(help).toMatchFileSnapshot(join(root, "api", "cli.txt"));
});
