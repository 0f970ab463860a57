import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sharedPath } from "../../../test/support/reference";
import { exactKCenter } from "../src";

const cases = JSON.parse(readFileSync(sharedPath("reference/k-center.json"), "utf8"));

// The slower cases run in `pnpm bench k-center`.
test.each(cases.filter(({ k }) => k <= 20))("$file, k = $k", async ({ file, k, atLeast, atMost }) => {
  const lines = readFileSync(sharedPath("data", file), "utf8").matchAll(/^\s*\d+\s+(\S+)\s+(\S+)\s*$/gm);
  const points = Array.from(lines, ([, x, y]) => [Number(x), Number(y)]);
  const { radius, exact } = await exactKCenter(points, k, { timeLimitMs: 100_000 });
  expect(exact).toBe(true);
  expect(radius).toBeGreaterThanOrEqual(atLeast);
  expect(radius).toBeLessThanOrEqual(atMost);
});
