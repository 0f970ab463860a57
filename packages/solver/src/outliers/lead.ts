// On large input the maximum's first bounds are close, while the minimum's first good placement takes a long pass that
// is of no use half done. So the minimum has the time to itself until then, or for most of it.
import type { Problem } from "../problem";
import type { SolveOptions } from "../types";

const LEAST_DISCS = 500_000;
const SHARE = 3 / 4;
const LONGEST_MS = 7500;

export class Lead {
  readonly ended: Promise<void>;
  end: () => void = () => {};
  private readonly options: SolveOptions;
  private firstValue: number | undefined;

  constructor({ p, q }: Problem, options: SolveOptions) {
    this.options = options;
    this.ended = new Promise((resolve) => {
      if (p.size + q.size < LEAST_DISCS) return resolve();
      const timer = setTimeout(resolve, Math.min(LONGEST_MS, SHARE * (options.timeLimitMs ?? Infinity)));
      this.end = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** For the minimum's search, in place of the caller's. */
  readonly onProgress: SolveOptions["onProgress"] = (progress) => {
    this.firstValue ??= progress.value;
    if (progress.value < this.firstValue) this.end();
    this.options.onProgress?.(progress);
  };
}
