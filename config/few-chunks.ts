// esbuild makes a chunk for each set of entry points that share code, and every `import()` is an entry point. That cuts
// what the command needs at its start into some thirty files, and Node takes over a millisecond for each. Code that
// all entry points import stays in one chunk, so this plugin has them all import what every run needs.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Options } from "tsup";

const inRepository = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const common: string[] = ["apps/cli/src/run.ts", "packages/point-io/src/formats/delimited.ts"].map(
  inRepository,
);

export const fewChunks: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "few-chunks",
  setup({ onResolve, onLoad, resolve }) {
    onResolve({ filter: /^common:/ }, ({ path }) => ({
      path: path.slice("common:".length),
      sideEffects: true,
    }));
    onResolve({ filter: /./ }, async ({ path, kind, resolveDir, importer }) => {
      if (kind !== "dynamic-import" && kind !== "entry-point") return undefined;
      const found = await resolve(path, { kind: "import-statement", resolveDir, importer });
      return found.external || !found.path.endsWith(".ts")
        ? undefined
        : { path: found.path, namespace: "entry" };
    });
    onLoad({ filter: /./, namespace: "entry" }, ({ path }) => ({
      contents: [
        /^#!.*/.exec(readFileSync(path, "utf8"))?.[0] ?? "",
        ...common.map((file) => `import ${JSON.stringify(`common:${file}`)};`),
        `export * from ${JSON.stringify(path)};`,
      ].join("\n"),
      resolveDir: inRepository(""),
    }));
  },
};
