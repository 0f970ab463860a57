import { fewChunks } from "../config/few-chunks";
import { withPortableHighs } from "../config/portable-highs";
import { packageBuild } from "../config/tsup";

// The packages are not dependencies of the root, so `paths` resolves them and their sources are bundled.
export default [
  packageBuild({
    ...withPortableHighs({ index: "bundle/index.ts" }),
    outDir: "dist/library",
    dts: { entry: "bundle/index.ts", compilerOptions: { ignoreDeprecations: "6.0" } },
  }),
  packageBuild({
    entry: ["apps/cli/src/main.ts", "apps/cli/src/read-worker.ts"],
    outDir: "dist/command",
    platform: "node",
    dts: false,
    esbuildPlugins: [fewChunks],
  }),
];
