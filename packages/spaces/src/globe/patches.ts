// A quadtree over a disc of the globe, for branch and bound. A chart is nearly true only near its origin, and its
// error shrinks with the square of the distance, so a question that one chart cannot settle is asked again in smaller
// patches, each with a chart of its own.
import { Chart } from "./chart";
import { allocate, type GlobeDiscs, writeAntipode } from "./discs";
import type { Surface } from "./surface";

/**
 * A chart spreads its antipode over a whole circle, which would take countless patches to close in on. So a disc with
 * a radius above this share of the greatest distance is covered as two hemispheres.
 */
const WIDE = 2 / 3;

/** A square in the chart around the disc's center, or around its antipode. */
export interface Patch {
  root: Chart;
  x: number;
  y: number;
  /** Half its side. */
  half: number;
}

export class Patches {
  /** The chart around the middle of the patch that was last entered. */
  readonly chart: Chart;
  private readonly surface: Surface;
  private readonly front: Chart;
  private readonly back: Chart;
  private readonly middle: GlobeDiscs = allocate(1);
  /** Of the part of a root chart that must be covered. */
  private radius = 0;

  constructor(surface: Surface) {
    this.surface = surface;
    this.chart = new Chart(surface);
    this.front = new Chart(surface);
    this.back = new Chart(surface);
  }

  /** Starts on the disc with center i and the given radius, and returns patches that cover it. */
  begin(discs: GlobeDiscs, i: number, radius: number): Patch[] {
    const { front, back, middle } = this;
    const { a, diameter, error } = this.surface;
    const isWide = radius > WIDE * diameter;
    // A spot's distances from two antipodes add up to at most πa.
    this.radius = (isWide ? (Math.PI * a) / 2 : radius) + error;
    front.moveTo(discs, i);
    if (isWide) {
      writeAntipode(middle, discs, i);
      back.moveTo(middle, 0);
    }
    return (isWide ? [front, back] : [front]).map((root) => ({ root, x: 0, y: 0, half: this.radius }));
  }

  /** Moves {@link chart} to a patch, and returns a distance from its origin that holds the patch's part of the disc. */
  enter({ root, x, y, half }: Patch): number {
    root.unproject(x, y, this.middle, 0, Math.SQRT2 * this.radius);
    this.chart.moveTo(this.middle, 0);
    // The map from a chart to the globe stretches nothing, but for the skew of short geodesics.
    return half === this.radius ? half : Math.SQRT2 * half * (1 + 1e-6) + this.surface.error;
  }

  /** The quarters of a patch that may meet the disc. */
  split({ root, x, y, half }: Patch): Patch[] {
    const step = half / 2;
    const quarters: Patch[] = [];
    for (let k = 0; k < 4; k++) {
      const quarter = { root, x: k & 1 ? x + step : x - step, y: k & 2 ? y + step : y - step, half: step };
      const dx = Math.max(0, Math.abs(quarter.x) - step);
      const dy = Math.max(0, Math.abs(quarter.y) - step);
      if (Math.sqrt(dx * dx + dy * dy) <= this.radius) quarters.push(quarter);
    }
    return quarters;
  }
}
