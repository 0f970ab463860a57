import type { OutlierOptions } from "@discgeom/disc-cover";
import type { PointSet3d } from "@discgeom/geom-primitives";
import type { Distance, Extreme, Minimum as PlainMinimum } from "@discgeom/imprecise-hausdorff";
import type { SpaceOptions } from "@discgeom/spaces";
import type { Method } from "./methods";

/** What a distance leaves out. */
export interface WithOutliers {
  /** The points that do not count, by ascending index. `q` is empty unless the distance is undirected. */
  outliers: { p: number[]; q: number[] };
}

/** The best placement found, with its proven bound. */
export interface Minimum extends PlainMinimum, Partial<WithOutliers> {
  /** Present if HiGHS was needed and failed. The bounds still hold, but may be further apart. */
  warning?: string;
}

/** The worst placement found, with its proven bound. */
export interface Maximum extends Extreme, Partial<WithOutliers> {
  /** Proven: value ≤ true maximum ≤ upperBound. */
  upperBound: number;
  /** Whether the two agree within the tolerance, or within rounding. */
  exact: boolean;
}

/** The range of a distance. A program may build one of these, so all that is not essential is optional. */
export interface Solution {
  /** The ordinary distance between the centers. */
  nominal: Distance & Partial<WithOutliers>;
  min: Minimum;
  max: Extreme & Partial<Maximum>;
  /** Whether this is the larger of the two directions. */
  undirected?: boolean;
  /** What may make the result mean less than it seems to, such as a coordinate that was ignored. */
  warnings?: string[];
}

/** What {@link solve} gives. Every possible distance lies between `min.lowerBound` and `max.upperBound`. */
export interface FullSolution extends Required<Solution> {
  nominal: Distance & WithOutliers;
  min: Minimum & WithOutliers;
  max: Maximum & WithOutliers;
  /** Present with `detectStrays`: whether leaving out 1% of the points would at least halve `nominal`. */
  dominatedByStrays?: boolean;
}

/** What {@link solve} gives in the space `3d`, where placements have a z. */
export type FullSolution3d = FullSolution &
  Record<"min" | "max", { placement: { p: PointSet3d; q: PointSet3d } }>;

/** The bounds on the minimum so far. They only ever close. */
export interface Progress {
  lowerBound: number;
  value: number;
  /** Time since the exact search started. */
  elapsedMs: number;
}

/** The stages of a call, in their usual order. `minimum` is its approximation, and `search` the exact search. */
export type Stage = "index" | "centers" | "maximum" | "minimum" | "search" | "check";

/** Options of {@link solve} and {@link within}. */
export interface SolveOptions extends SpaceOptions, OutlierOptions {
  /** Take the larger of the distances from p to q and from q to p. Default false: from p to q. */
  undirected?: boolean;
  /** For the exact search, counted from its start. Default 10,000; 0 skips it; `Infinity` waits. */
  timeLimitMs?: number;
  /** The relative gap, below 1, that counts as exact. Default 1e-9, and 1e-6 in `wgs84`. */
  tolerance?: number;
  /** An integer. The same input and seed give the same output, unless time runs out. Default 0. */
  seed?: number;
  /** How to find the minimum. Default `auto`; any other runs that algorithm alone, with no exact search. */
  method?: Method;
  /** Have `solve` say whether a few points decide the result, in `dominatedByStrays`. Never so with outliers. */
  detectStrays?: boolean;
  /** Rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /**
   * Makes the call return the best so far. The exact search ends as if time had run out. The earlier stages share 0.4 s
   * more, and an end of the range that they do not reach in that time is the centers with a wide bound.
   */
  stopSignal?: AbortSignal;
  /** Called with the first bounds on the minimum, and whenever they improve. */
  onProgress?: (progress: Progress) => void;
  /** Called as each stage begins. */
  onStage?: (stage: Stage) => void;
  /** Called with each warning. `within` has no result to put them in, so there it defaults to `console.warn`. */
  onWarning?: (warning: string) => void;
  /** The address of your own copy of HiGHS's WebAssembly file, fetched only if needed. Bundlers do not need it. */
  highsUrl?: string;
}
