import type { SearchOptions } from "./types";

/**
 * Work that can be paused or dropped wherever it yields. It yields a promise to wait for it, or its cost
 * after a long step. Tasks count steps and never read the clock, which keeps results repeatable.
 */
export type Task<T> = Generator<Promise<unknown> | number | undefined, T, void>;

export const DEFAULT_TIME_LIMIT_MS = 10_000;

const SLICE_MS = 25;
const POLL_MS = 10;

/** The cost that a yield stands for unless it states one, in the units of a budget. */
const STEP = 100;

/** Runs tasks by turns, with equal shares of the work, until each has ended or is no longer wanted. */
export function* inTurns(tasks: Task<void>[], isWanted: (index: number) => boolean): Task<void> {
  const spent = tasks.map(() => 0);
  try {
    for (let least = 0; least < Infinity; least = Math.min(...spent)) {
      const index = spent.indexOf(least);
      const step = isWanted(index) ? tasks[index].next() : undefined;
      spent[index] += !step || step.done ? Infinity : typeof step.value === "number" ? step.value : STEP;
      if (step && !step.done) yield step.value;
    }
  } finally {
    for (const task of tasks) task.return();
  }
}

/** Drops a task after it has yielded so many times. */
export function* limitSteps(task: Task<void>, steps: number): Task<void> {
  try {
    for (let step = task.next(), left = steps; !step.done && left > 0; step = task.next(), left--)
      yield step.value;
  } finally {
    task.return();
  }
}

/** Runs a task until it ends, time is up or a signal fires, giving way to the event loop as it goes. */
export async function runTask(task: Task<void>, options: SearchOptions, started: number): Promise<void> {
  const { timeLimitMs = DEFAULT_TIME_LIMIT_MS, signal, stopSignal } = options;
  const isOver = (): boolean => {
    signal?.throwIfAborted();
    return stopSignal?.aborted === true || performance.now() - started >= timeLimitMs;
  };
  let sliceStart = started;
  try {
    while (!isOver()) {
      const { done, value } = task.next();
      if (done) return;
      if (value instanceof Promise) await waitFor(value, isOver);
      else if (performance.now() - sliceStart >= SLICE_MS)
        await new Promise((resolve) => setTimeout(resolve));
      else continue;
      sliceStart = performance.now();
    }
  } finally {
    // Runs the task's own `finally` blocks, which free WebAssembly memory.
    task.return();
  }
}

// A download that hangs must not outlast the time limit.
async function waitFor(promise: Promise<unknown>, isOver: () => boolean): Promise<void> {
  const settled = promise.then(() => true);
  let timer: ReturnType<typeof setTimeout> | undefined;
  for (let done = false; !done && !isOver(); clearTimeout(timer)) {
    const tick = new Promise<boolean>((resolve) => {
      timer = setTimeout(() => resolve(false), POLL_MS);
    });
    done = await Promise.race([settled, tick]);
  }
}
