import { fileURLToPath } from "node:url";
import { configDefaults, type ViteUserConfig } from "vitest/config";

const root: string = fileURLToPath(new URL("..", import.meta.url));

/** Tests resolve sibling packages to their sources, so one package tests alone without a build. */
export const testConfig: ViteUserConfig = {
  resolve: {
    alias: [
      { find: /^@discgeom\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@discgeom\/([\w-]+)\/([\w/-]+)$/, replacement: `${root}packages/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    // These need third-party data, a browser or the network, so each kind runs only when its variable is set.
    exclude: [
      ...configDefaults.exclude,
      ...(process.env.DISCGEOM_SHARED ? [] : ["**/*.data.test.ts"]),
      ...(process.env.DISCGEOM_CHROMIUM ? [] : ["**/*.browser.test.ts"]),
      ...(process.env.DISCGEOM_PACKAGING ? [] : ["**/*.packaging.test.ts"]),
    ],
    setupFiles: [`${root}test/support/seed.ts`],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
