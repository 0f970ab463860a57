// Runs the stages around the exact search in slices of time, so that timers and signals get their turn.
import type { Steps } from "@discgeom/spaces/internal";
import type { SearchOptions } from "./types";

/** A timer takes a millisecond or more, so slices are long enough to make that a small share. */
const SLICE_MS = 100;

/** The time that the stages together have to finish after a stop. Most do, and their results are far better than a fallback. */
const GRACE_MS = 400;

export class Pacer {
  private readonly options: SearchOptions;
  private sliceStart: number = performance.now();
  private stoppedAt: number | undefined;
  private graceMs: number = GRACE_MS;

  constructor(options: SearchOptions) {
    this.options = options;
  }

  /** Does work that no result can go without. Rejects with the signal's reason on an abort. */
  async run<T>(steps: Steps<T>): Promise<T> {
    return (await this.runUntil(steps, () => false)) as T;
  }

  /** The same, but it drops the work and gives undefined once it {@link isLate}. */
  runUnlessStopped<T>(steps: Steps<T>): Promise<T | undefined> {
    return this.runUntil(steps, this.isLate);
  }

  /** Whether `stopSignal` has fired and the grace is over. */
  readonly isLate = (): boolean =>
    this.stoppedAt !== undefined && performance.now() - this.stoppedAt > this.graceMs;

  /** From now on a stop drops no work. For stages that hand over what a search has found. */
  finishAll(): void {
    this.graceMs = Infinity;
  }

  /** Lets timers and signals run. */
  async pause(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.sliceStart = performance.now();
  }

  private async runUntil<T>(steps: Steps<T>, isDropped: () => boolean): Promise<T | undefined> {
    const { signal, stopSignal } = this.options;
    for (;;) {
      signal?.throwIfAborted();
      if (stopSignal?.aborted) this.stoppedAt ??= performance.now();
      if (isDropped()) return undefined;
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() - this.sliceStart >= SLICE_MS) await this.pause();
    }
  }
}
