// Long work is written as a generator, which yields wherever it can be paused or dropped. One piece of code then
// serves both a synchronous function and an asynchronous one that heeds signals.

/** Work that pauses every few milliseconds on typical input, and gives a result at its end. */
export type Steps<T> = Generator<undefined, T, void>;

/** Items between two pauses. Few, since a query can take linear time. */
export const CHUNK = 256;

/** Does the work without pausing. */
export function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Visits the numbers below `size` in ranges, with a pause between any two. A visit that returns false is the last.
 * Loops over discs belong in such visits, since the engine compiles them worse inside a generator.
 */
export function* inChunks(
  size: number,
  visit: (start: number, end: number) => unknown,
  chunk: number = CHUNK,
): Steps<boolean> {
  for (let start = 0; start < size; start += chunk) {
    if (start > 0) yield;
    if (visit(start, Math.min(size, start + chunk)) === false) return false;
  }
  return true;
}
