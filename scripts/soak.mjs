// `pnpm soak`: bundles test/soak/main.ts with the packages' sources, so that nothing needs building, and runs it.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const bundle = new URL("../node_modules/.cache/soak.mjs", import.meta.url);
await build({
  entryPoints: [fileURLToPath(new URL("../test/soak/main.ts", import.meta.url))],
  outfile: fileURLToPath(bundle),
  tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)),
  bundle: true,
  platform: "node",
  format: "esm",
  external: ["highs"],
  sourcemap: "inline",
});
process.setSourceMapsEnabled(true);
await import(bundle.href);
