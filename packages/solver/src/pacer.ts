// Runs the stages around the exact search in slices of time, so that timers and signals get their turn.
import type { Steps } from "@discgeom/spaces/internal";
import type { SolveOptions } from "./types";

/** A timer takes a millisecond or more, so slices are long enough to make that a small share. */
const SLICE_MS = 100;

/** The time that stages have to finish after a stop. Most do, and their results are far better than a fallback. */
const GRACE_MS = 400;

export class Pacer {
  private readonly options: SolveOptions;
  private sliceStart: number = performance.now();
  private stoppedAt: number | undefined;

  constructor(options: SolveOptions) {
    this.options = options;
  }

  /** Does work that no result can go without. Rejects with the signal's reason on an abort. */
  async run<T>(steps: Steps<T>): Promise<T> {
    return (await this.runUntil(steps, Infinity)) as T;
  }

  /** The same, but it drops the work and gives undefined once `stopSignal` has fired and the grace is over. */
  runUnlessStopped<T>(steps: Steps<T>): Promise<T | undefined> {
    return this.runUntil(steps, GRACE_MS);
  }

  /** Lets timers and signals run. */
  async pause(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.sliceStart = performance.now();
  }

  private async runUntil<T>(steps: Steps<T>, graceMs: number): Promise<T | undefined> {
    const { signal, stopSignal } = this.options;
    for (;;) {
      signal?.throwIfAborted();
      if (stopSignal?.aborted) {
        this.stoppedAt ??= performance.now();
        if (performance.now() - this.stoppedAt > graceMs) return undefined;
      }
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() - this.sliceStart >= SLICE_MS) await this.pause();
    }
  }
}
