import { countOutliers, Pacer, type Trimmed } from "@discgeom/disc-cover/internal";
import type { BallsLike, DiscsLike } from "@discgeom/geom-primitives";
import type { Precision } from "@discgeom/geom-primitives/internal";
import {
  directedDistance,
  directedMaximum,
  type HighPlacement,
  type Measured,
  type Sides,
  undirectedDistance,
  undirectedMaximum,
} from "@discgeom/imprecise-hausdorff/internal";
import {
  type Index,
  type Pair,
  pairOf,
  plane,
  type Sets,
  type Space,
  type Steps,
} from "@discgeom/spaces/internal";
import { nonplanarSpace, planeTiling } from "@discgeom/spaces/internal/nonplanar";
import type { SolveOptions, Stage } from "./types";

/** Below this many discs a stage takes a few milliseconds at most, and a timer would cost more. */
const PAUSE_SIZE = 5000;

/** Peaks are found to half this share of their height. */
const PEAK_MARGIN = 2e-12;

const PLANE: Space = { ...plane, tiling: planeTiling };

/** Validated input, indexed once for all stages. */
export class Problem implements Sets<Space> {
  readonly space: Space;
  readonly p: Index;
  readonly q: Index;
  readonly options: SolveOptions;
  readonly undirected: boolean;
  readonly tolerance: number;
  /** From p to q and, if undirected, from q to p. */
  readonly directions: Pair<Space>[];
  /** The rounding of a search, which measures from the discs of the served set. */
  readonly precision: Precision;
  /** How many points of each set do not count. */
  readonly outliers: Sides<number>;
  readonly pacer: Pacer;

  /** Takes all that it needs from the caller's arrays before it first waits. */
  static async read(
    p: DiscsLike | BallsLike,
    q: DiscsLike | BallsLike,
    options: SolveOptions,
  ): Promise<Problem> {
    options.signal?.throwIfAborted();
    options.onStage?.("index");
    const { space: name = "plane" } = options;
    const space = name === "plane" ? PLANE : nonplanarSpace(name);
    const pacer = new Pacer(options);
    return new Problem(space, await pacer.run(space.metric.read(p, q)), options, pacer);
  }

  private constructor(space: Space, sets: [Index, Index], options: SolveOptions, pacer: Pacer) {
    this.space = space;
    [this.p, this.q] = sets;
    this.pacer = pacer;
    this.options = options;
    this.undirected = options.undirected === true;
    this.outliers = {
      p: countOutliers(options, this.p.size, "P"),
      q: this.undirected ? countOutliers(options, this.q.size, "Q") : 0,
    };
    this.tolerance = options.tolerance ?? this.space.placer.tolerance;
    this.directions = [pairOf(this.space, this.p, this.q)];
    if (this.undirected) this.directions.push(pairOf(this.space, this.q, this.p));
    this.precision = this.directions
      .map(({ precision }) => precision)
      .reduce((a, b) => (b.total > a.total ? b : a));
  }

  get hasOutliers(): boolean {
    return this.outliers.p + this.outliers.q > 0;
  }

  /** The directions, each with its outliers. */
  get trimmed(): Trimmed<Pair<Space>>[] {
    return this.directions.map((pair, k) => ({
      ...pair,
      outliers: k === 0 ? this.outliers.p : this.outliers.q,
    }));
  }

  /** Whether the options let an exact search run. */
  get searches(): boolean {
    const { method = "auto", timeLimitMs, stopSignal } = this.options;
    return method === "auto" && timeLimitMs !== 0 && !stopSignal?.aborted;
  }

  /** The ordinary distance between the centers. */
  nominal(): Steps<Measured> {
    const { space, p, q } = this;
    return this.undirected
      ? undirectedDistance(space.metric, p.view(), q.view())
      : directedDistance(space.metric, p.discs, q.view());
  }

  maximum(): Steps<HighPlacement> {
    return this.undirected ? undirectedMaximum(this) : directedMaximum(this);
  }

  /**
   * The rounding that a result may claim. Its served discs have a rounded point too, which adds some. But a
   * distant disc must not blur a pair that has nothing to do with it, so the witness's own lengths cap it.
   */
  precisionAt(measured: Measured): Precision {
    return { gap: this.precision.gap, total: Math.min(1.5 * this.precision.total, this.blurAt(measured)) };
  }

  private blurAt({ value, pair }: Measured): number {
    const { placer } = this.space;
    return 1e-9 * (value + placer.magnitude(this.p.discs, pair.p) + placer.magnitude(this.q.discs, pair.q));
  }

  /** Whether a placement's value meets an upper bound, within a relative tolerance or the rounding of a peak. */
  meetsUpperBound({ value, pair }: Measured, upperBound: number, tolerance: number): boolean {
    const { placer } = this.space;
    const rounding = 3 * Math.max(placer.coordinateError(this.p), placer.coordinateError(this.q));
    // A distant outlier has large coordinates, and must not blur the pair that decides.
    const own = this.hasOutliers ? this.blurAt({ value, pair }) : Infinity;
    return upperBound - value <= Math.max(tolerance, PEAK_MARGIN) * value + Math.min(rounding, own);
  }

  /** Tells the caller of a new stage, and lets timers and signals run before it. */
  async begin(stage: Stage): Promise<void> {
    this.options.onStage?.(stage);
    if (this.p.size + this.q.size > PAUSE_SIZE) await this.pacer.pause();
    this.options.signal?.throwIfAborted();
  }
}
