import { roundStep } from "@discgeom/plot/internal";
import { clamp } from "../numbers";

/** The scale under the range bar: round ticks from 0, or around the range if that would be a sliver. */
export class Axis {
  readonly ticks: number[];
  private readonly start: number;
  private readonly end: number;

  constructor(low: number, high: number) {
    const width = high - low;
    const narrow = isSliver(low, high, high);
    const [from, to] = narrow ? [low - width / 2, high + width / 2] : [0, 1.08 * high || 1];
    const step = roundStep((to - from) / (narrow ? 1.5 : 2.5));
    const first = Math.floor(from / step);
    const length = Math.ceil(to / step) - first + 1;
    this.ticks = Array.from({ length }, (_: unknown, k: number): number => (first + k) * step);
    [this.start, this.end] = [this.ticks[0], this.ticks[length - 1]];
  }

  /** Whether it can stay for a new range, so that the bar moves during a drag and the scale does not. */
  suits(low: number, high: number): boolean {
    const { start, end } = this;
    return (
      low >= start &&
      high <= end &&
      high - start >= 0.3 * (end - start) &&
      !isSliver(low, high, (end - start) / 2)
    );
  }

  /** A CSS length from the left end. */
  position(value: number): string {
    return `${clamp((100 * (value - this.start)) / (this.end - this.start), 0, 100)}%`;
  }
}

// A range within rounding of a single value has nothing to magnify.
function isSliver(low: number, high: number, length: number): boolean {
  return high - low < 0.05 * length && high - low > 1e-6 * high;
}
