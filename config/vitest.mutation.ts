import { defineConfig } from "vitest/config";
import { testConfig } from "./vitest.ts";

/** For `pnpm mutation`, which runs tests hundreds of times over. */
export default defineConfig({
  ...testConfig,
  test: {
    ...testConfig.test,
    include: ["packages/*/test/*.test.ts"],
    setupFiles: ["test/support/seed.ts", "test/support/brief-properties.ts"],
  },
});
