import { afterEach, expect, test, vi } from "vitest";
import { contest } from "../src/contest";

afterEach(() => vi.restoreAllMocks());

const entry = (name, times, more = {}) => ({
  name,
  input: "one",
  run: () => ({ ms: times.shift(), result: 2, ...more }),
});

test("a contest gives medians, spreads and ratios, and says what is skipped or unproven", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  const entries = [
    entry("peer", [300, 100, 200]),
    { name: "absent", input: "one", run: () => undefined, skipped: "skipped" },
    entry("ours", [50, 40, 90], { bytesPerDisc: 99.6, gaps: { minimum: 0.031, maximum: 0 } }),
  ];
  await contest("Title", entries, 3, "T");
  expect(log.mock.calls.flat().slice(3)).toEqual([
    "| peer | 200 ms (100 ms to 300 ms) | 1.00 (0.50 to 1.50) |  |  |",
    "| absent | skipped |  |  |  |",
    "| ours | 50 ms (40 ms to 90 ms) | 0.25 (0.20 to 0.45) | 100 | NOT proven: minimum within 3.1% |",
  ]);
});

test.each([2.000001, undefined])("the answer %s beside 2 ends it", async (result) => {
  await expect(contest("Title", [entry("peer", [1]), entry("ours", [1], { result })], 1)).rejects.toThrow(
    /^ours gives/,
  );
});
