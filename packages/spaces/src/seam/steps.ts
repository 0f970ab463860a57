// Long work is written as a generator, which yields wherever it can be paused or dropped. One piece of code then
// serves both a synchronous function and an asynchronous one that heeds signals.

/** Work that pauses every few milliseconds on typical input, and gives a result at its end. */
export type Steps<T> = Generator<undefined, T, void>;

/** Items between two pauses. */
export const CHUNK = 256;

/** Index nodes after which a pause comes sooner. */
const COSTLY_CHUNK = 20_000;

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

/**
 * Visits each number below `size`, for visits that ask an index. One query takes linear time where most discs are
 * about equally far, so the pauses follow the work of the index too. A visit that returns false is the last.
 */
export function* inQueries(size: number, index: Metered, visit: (i: number) => unknown): Steps<boolean> {
  for (let next = 0; ; yield) {
    next = visitSome(next, Math.min(size, next + CHUNK), index, visit);
    if (next < 0 || next === size) return next === size;
  }
}

/** An index or a pool. */
interface Metered {
  readonly work: number;
}

/** Returns the next number to visit, or −1 after a visit that returned false. */
function visitSome(start: number, end: number, index: Metered, visit: (i: number) => unknown): number {
  const pauseAt = index.work + COSTLY_CHUNK;
  let i = start;
  while (i < end && index.work < pauseAt) if (visit(i++) === false) return -1;
  return i;
}
