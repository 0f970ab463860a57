// The `highs` package does not bundle for browsers: its loader imports Node's modules, which stops webpack and
// esbuild, and esbuild does not copy its WebAssembly file. So a library that uses it imports `#highs`, which its
// package.json maps to the package in Node, and elsewhere to a copy made here. The copy's loader has no branches
// for Node, and its WebAssembly is a JavaScript module, the one kind of file that every bundler can load on demand.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { Options } from "tsup";

const source: string = fileURLToPath(
  new URL("../packages/disc-cover/src/highs/portable-highs.ts", import.meta.url),
);

/** A comment of the kind that minifiers keep. */
function licenseOf(file: string): string {
  return `/*! highs (https://github.com/lovasoa/highs-js)\n\n${readFileSync(join(dirname(file), "../LICENSE"), "utf8")}*/\n`;
}

const plugin: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "portable-highs",
  setup({ onResolve, onLoad, esbuild }) {
    onResolve({ filter: /^highs$/ }, ({ importer }) =>
      importer.endsWith("portable-highs.ts") ? undefined : { path: "#highs", external: true },
    );
    onLoad({ filter: /highs\.mjs$/ }, async ({ path }) => {
      const { code } = await esbuild.transform(
        readFileSync(path, "utf8").replaceAll("if(ENVIRONMENT_IS_NODE)", "if(false)"),
        { minifySyntax: true, define: { "import.meta.url": '""' } },
      );
      if (code.includes('"node:')) throw new Error(`${path} has changed: it still imports from Node`);
      return { contents: licenseOf(path) + code };
    });
    onLoad({ filter: /highs\.wasm$/ }, ({ path }) => ({
      contents: gzipSync(readFileSync(path), { level: 9 }),
      loader: "base64",
    }));
  },
};

/** The build options for a library that uses HiGHS: its own entries, and `portable-highs.js`. */
export function withPortableHighs(entry: Record<string, string>): Options {
  return {
    entry: { ...entry, "portable-highs": source },
    noExternal: [/^highs(\/|$)/],
    esbuildPlugins: [plugin],
  };
}
