import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./workspace";

/**
 * Bundles a module for browsers from the built packages, as a user's bundler would. Each chunk comes with the
 * files that went into it, and with whether a page loads it at the start or only on demand.
 */
export async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(root, "apps/bench") },
    absWorkingDir: root,
    outdir: "chunks",
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    format: "esm",
    minify: true,
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const atStart = new Set(["chunks/stdin.js"]);
  for (const name of atStart)
    for (const { path, kind } of metafile.outputs[name].imports)
      if (kind !== "dynamic-import") atStart.add(path);
  return Object.entries(metafile.outputs).map(([name, { inputs }]) => ({
    code: outputFiles.find(({ path }) => path === join(root, name)).text,
    sources: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
    onDemand: !atStart.has(name),
  }));
}
