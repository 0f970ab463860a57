export { testConfig as default } from "../../config/vitest.ts";
