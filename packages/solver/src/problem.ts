import type { DiscsLike } from "@discgeom/geom-primitives";
import type { Precision } from "@discgeom/geom-primitives/internal";
import {
  directedDistance,
  directedMaximum,
  type Measured,
  type Placement,
  undirectedDistance,
  undirectedMaximum,
} from "@discgeom/imprecise-hausdorff/internal";
import { type Index, type Pair, pairOf, plane, type Sets, type Space } from "@discgeom/spaces/internal";
import type { SolveOptions } from "./types";

/** Below this many discs a stage takes a few milliseconds at most, and a timer would cost more. */
const PAUSE_SIZE = 5000;

/** Validated input, indexed once for all stages. */
export class Problem implements Sets<Space> {
  readonly space: Space = plane;
  readonly p: Index;
  readonly q: Index;
  readonly options: SolveOptions;
  readonly undirected: boolean;
  readonly tolerance: number;
  /** From p to q and, if undirected, from q to p. */
  readonly directions: Pair<Space>[];
  /** The rounding of a search, which measures from the discs of the served set. */
  readonly precision: Precision;

  constructor(p: DiscsLike, q: DiscsLike, options: SolveOptions) {
    options.signal?.throwIfAborted();
    [this.p, this.q] = this.space.metric.read(p, q);
    this.options = options;
    this.undirected = options.undirected === true;
    this.tolerance = options.tolerance ?? this.space.placer.tolerance;
    this.directions = [pairOf(this.space, this.p, this.q)];
    if (this.undirected) this.directions.push(pairOf(this.space, this.q, this.p));
    this.precision = this.directions
      .map(({ precision }) => precision)
      .reduce((a, b) => (b.total > a.total ? b : a));
  }

  /** The ordinary distance between the centers. */
  nominal(): Measured {
    const { space, p, q } = this;
    return this.undirected
      ? undirectedDistance(space.metric, p.view(), q.view())
      : directedDistance(space.metric, p.discs, q.view());
  }

  maximum(): Placement {
    return this.undirected ? undirectedMaximum(this) : directedMaximum(this);
  }

  /**
   * The rounding that a result may claim. Its served discs have a rounded point too, which adds some. But a
   * distant disc must not blur a pair that has nothing to do with it, so the witness's own lengths cap it.
   */
  precisionAt({ value, pair }: Measured): Precision {
    const { placer } = this.space;
    const own =
      1e-9 * (value + placer.magnitude(this.p.discs, pair.p) + placer.magnitude(this.q.discs, pair.q));
    return { ...this.precision, total: Math.min(1.5 * this.precision.total, own) };
  }

  /** Lets timers and signals run between stages. */
  async pause(): Promise<void> {
    if (this.p.size + this.q.size > PAUSE_SIZE) await new Promise((resolve) => setTimeout(resolve));
    this.options.signal?.throwIfAborted();
  }
}
