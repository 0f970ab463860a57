import { onTestFinished, vi } from "vitest";

/** For the rest of a test, a clock on which every step takes this long, so that nothing depends on the machine's speed. */
export function slowClock(stepMs) {
  let now = 0;
  const spy = vi.spyOn(performance, "now").mockImplementation(() => (now += stepMs));
  onTestFinished(() => spy.mockRestore());
}
