import { type DiscSet, seededRandom } from "@discgeom/geom-primitives";

/** Discs, or balls if they have a z. */
export type Bodies = DiscSet & { z?: Float64Array };
export type Pair = [p: Bodies, q: Bodies];

/** Draws synthetic discs, or balls with three axes, from one stream of random numbers. */
export class Sampler {
  readonly axes: number;
  private readonly random: () => number;

  constructor(seed: number, axes = 2) {
    this.random = seededRandom(seed);
    this.axes = axes;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.random();
  }

  /** Normal around zero, by the Box–Muller transform. */
  normal(deviation: number): number {
    const length = Math.sqrt(-2 * Math.log1p(-this.random()));
    return deviation * length * Math.cos(this.between(0, 2 * Math.PI));
  }

  logNormal(median: number): number {
    return median * Math.exp(this.normal(0.7));
  }

  bodies(count: number, center: (i: number, axis: number) => number, radius: (i: number) => number): Bodies {
    const columns = Array.from({ length: this.axes }, () => new Float64Array(count));
    const r = new Float64Array(count);
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < this.axes; axis++) columns[axis][i] = center(i, axis);
      r[i] = radius(i);
    }
    const [x, y, z] = columns;
    return { x, y, ...(z && { z }), r };
  }

  /** Uniform in a square or cube, with radii uniform in a range. */
  box(count: number, side: number, [least, most]: [number, number]): Bodies {
    return this.bodies(
      count,
      () => this.between(0, side),
      () => this.between(least, most),
    );
  }

  /** A square or cubic lattice with `side` points along each axis. */
  lattice(side: number, step: number, origin: number[], radius: number): Bodies {
    return this.bodies(
      side ** this.axes,
      (i, axis) => origin[axis] + step * (Math.floor(i / side ** axis) % side),
      () => radius,
    );
  }

  /** Evenly spaced on a level circle around the origin. */
  ring(count: number, ringRadius: number, radius: number): Bodies {
    return this.bodies(
      count,
      (i, axis) => (axis < 2 ? ringRadius * (axis ? Math.sin : Math.cos)((2 * Math.PI * i) / count) : 0),
      () => radius,
    );
  }
}

export function centerColumns({ x, y, z }: Omit<Bodies, "r">): Float64Array[] {
  return z ? [x, y, z] : [x, y];
}
