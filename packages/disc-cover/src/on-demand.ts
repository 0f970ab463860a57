// Parts of the search that only some inputs need are loaded on first use, so that a page need not fetch them at the
// start. Each only makes the search quicker, so it can go on without one that fails to load.
import type { Task } from "./task";

/** Tells the caller that a part of the search was out of use. */
export interface Warner {
  warning?: string | undefined;
}

export function wentWithout(what: string, error: unknown): string {
  const reason = error instanceof Error ? error.message : String(error);
  return `${what}, so the search went on without it and may have proven less: ${reason}`;
}

/**
 * A task that gives a module, or undefined and a warning. It pauses once whether or not it has to wait, so the first
 * run takes the same steps as later ones. A failed load is tried again, but not for the same `warner`.
 */
export function onDemand<T>(load: () => Promise<T>): (warner: Warner) => Task<T | undefined> {
  let loaded: T | undefined;
  const failed = new WeakSet<Warner>();
  return function* (warner: Warner): Task<T | undefined> {
    yield loaded || failed.has(warner)
      ? undefined
      : load().then(
          (module) => {
            loaded = module;
          },
          (error: unknown) => {
            failed.add(warner);
            warner.warning ??= wentWithout("A module could not be loaded", error);
          },
        );
    return loaded;
  };
}
