// `pnpm mutation [group…]`: Stryker's mutation testing of the code that makes claims of proof.
import { Stryker } from "@stryker-mutator/core";

/** A mutant that survives runs every test that reaches it, so each group of files has only its nearest tests. */
const groups = {
  verification: {
    mutate: ["solver/src/verify.ts"],
    tests: ["solver/test/verify.test.ts"],
  },
  placement: {
    mutate: ["geom-primitives/src/disc-points.ts"],
    tests: ["geom-primitives/test/rounding.test.ts"],
  },
  rounding: {
    mutate: ["geom-primitives/src/spatial/precision.ts"],
    tests: ["geom-primitives/test/rounding.test.ts"],
  },
  measuring: {
    mutate: ["spaces/src/sweeps/{pair,remeasure}.ts"],
    tests: ["spaces/test/sweeps.test.ts"],
  },
  separation: {
    mutate: ["imprecise-hausdorff/src/minimum/separated-set.ts"],
    tests: ["imprecise-hausdorff/test/proofs.test.ts"],
  },
  programs: {
    mutate: ["disc-cover/src/core/{hall,node,reduce}.ts"],
    tests: ["disc-cover/test/programs.test.ts"],
  },
  weights: {
    mutate: ["disc-cover/src/dense/{cell-table,certificate,cover-node,supply}.ts"],
    tests: ["disc-cover/test/dense.test.ts", "disc-cover/test/pair-branching.test.ts"],
  },
  shortlist: {
    mutate: ["imprecise-hausdorff/src/shortlist.ts"],
    tests: ["imprecise-hausdorff/test/shortlist.test.ts"],
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
if (!names.every((name) => Object.hasOwn(groups, name))) {
  console.error(`Usage: pnpm mutation [${Object.keys(groups).join("|")}]…`);
  process.exit(2);
}

const inPackages = (paths) => paths.map((path) => `packages/${path}`);
for (const name of names) {
  await new Stryker({
    mutate: inPackages(groups[name].mutate),
    testFiles: inPackages(groups[name].tests),
    testRunner: "vitest",
    plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
    vitest: { configFile: "config/vitest.mutation.ts", related: false },
    coverageAnalysis: "perTest",
    concurrency: 1,
    timeoutMS: 10_000,
    timeoutFactor: 2,
    disableTypeChecks: false,
    ignorePatterns: ["apps", "dist", "site", ".turbo"],
    reporters: ["progress-append-only", "clear-text", "json"],
    clearTextReporter: { reportTests: false, logTests: false },
    jsonReporter: { fileName: `reports/mutation/${name}.json` },
  }).runMutationTest();
}
