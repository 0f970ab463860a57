import { solve, within } from "@discgeom/solver";
import { expect, test } from "vitest";
import { decide } from "../src/answer";

test("a verdict keeps what the search before it proved, though no time is left", async () => {
  const scatter = (count, r, shift) =>
    Array.from({ length: count }, (_, k) => [(k * 6.18 + shift) % 10, (k * k * 0.731 + shift) % 10, r]);
  const sets = { p: scatter(40, 0, 0), q: scatter(6, 5, 1) };
  const known = await solve(sets.p, sets.q);
  const options = { timeLimitMs: 0 };
  const below = 0.999 * known.min.lowerBound;
  expect(await within(sets.p, sets.q, below, options)).toBe("undecided");
  expect(await decide(sets, below, options, known)).toBe("never");
  expect(await decide(sets, known.min.value, options, known)).toBe("possibly");
  expect(await decide(sets, known.max.value, options, known)).toBe("always");
});
