import type { Options } from "tsup";

// tsup always sets `baseUrl`, which TypeScript 6 deprecates, and `paths` then resolve against it.
export const declarations = { compilerOptions: { baseUrl: "../..", ignoreDeprecations: "6.0" } };

/** The build that every package shares: ESM with declarations, dependencies left external. */
export function packageBuild(overrides: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: "esm",
    target: "es2022",
    platform: "neutral",
    clean: true,
    dts: declarations,
    // Node imports JSON only with its attribute, which the target would strip.
    esbuildOptions(options) {
      options.supported = { ...options.supported, "import-attributes": true };
    },
    ...overrides,
  };
}
