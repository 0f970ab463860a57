// A quadtree over a disc of the globe, for branch and bound. A chart is nearly true only near its origin, and its
// error shrinks with the square of the distance, so a question that one chart cannot settle is asked again in smaller
// patches, each with a chart of its own.
import { Chart } from "./chart";
import { allocate, type GlobeDiscs } from "./discs";
import type { Surface } from "./surface";

/** A square in the chart around the disc's center. */
export interface Patch {
  x: number;
  y: number;
  /** Half its side. */
  half: number;
}

export class Patches {
  /** The chart around the middle of the patch that was last entered. */
  readonly chart: Chart;
  private readonly surface: Surface;
  private readonly whole: Chart;
  private readonly middle: GlobeDiscs = allocate(1);
  private radius = 0;

  constructor(surface: Surface) {
    this.surface = surface;
    this.chart = new Chart(surface);
    this.whole = new Chart(surface);
  }

  /** Starts on the disc with center i and the given radius, and returns the patch that is all of it. */
  begin(discs: GlobeDiscs, i: number, radius: number): Patch {
    const { diameter, error } = this.surface;
    this.whole.moveTo(discs, i);
    this.radius = Math.min(radius, diameter) + error;
    return { x: 0, y: 0, half: this.radius };
  }

  /** Moves {@link chart} to a patch, and returns a distance from its origin that holds the patch's part of the disc. */
  enter({ x, y, half }: Patch): number {
    this.whole.unproject(x, y, this.middle, 0, Math.SQRT2 * this.radius);
    this.chart.moveTo(this.middle, 0);
    // The map from a chart to the globe stretches nothing, but for the skew of short geodesics.
    return half === this.radius ? half : Math.SQRT2 * half * (1 + 1e-6) + this.surface.error;
  }

  /** The quarters of a patch that meet the disc. */
  split({ x, y, half }: Patch): Patch[] {
    const step = half / 2;
    const quarters: Patch[] = [];
    for (let k = 0; k < 4; k++) {
      const quarter = { x: k & 1 ? x + step : x - step, y: k & 2 ? y + step : y - step, half: step };
      const dx = Math.max(0, Math.abs(quarter.x) - step);
      const dy = Math.max(0, Math.abs(quarter.y) - step);
      if (Math.sqrt(dx * dx + dy * dy) <= this.radius) quarters.push(quarter);
    }
    return quarters;
  }
}
