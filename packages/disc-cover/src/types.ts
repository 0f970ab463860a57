import type { DiscsOrIndex, PointSet } from "@discgeom/geom-primitives";

/** The bounds so far. They only ever close. */
export interface Progress {
  lowerBound: number;
  value: number;
  elapsedMs: number;
}

/** How long and how precisely to search. */
export interface SearchOptions {
  /** Default 10,000; 0 returns the first placement; `Infinity` waits for a proof. */
  timeLimitMs?: number;
  /** The relative gap, below 1, that counts as exact. Default 1e-9. */
  tolerance?: number;
  /** An integer. The same input and seed give the same output, unless time runs out. Default 0. */
  seed?: number;
  /** Rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /** Ends the search as if time had run out. */
  stopSignal?: AbortSignal;
  /** Called with the first bounds, and whenever they improve. */
  onProgress?: (progress: Progress) => void;
  /** The address of your own copy of HiGHS's WebAssembly file, fetched only if needed. Bundlers do not need it. */
  highsUrl?: string;
}

/** How many points may be left out. Give one of the two, or neither for none. */
export interface OutlierOptions {
  /** Above 0 and at most 100. Of m points, all but the nearest ⌈percentile · m / 100⌉ are left out. */
  percentile?: number;
  /** The number of points to leave out, in each direction. At least one point must remain. */
  outliers?: number;
}

/** One point in each host, and a proven bound on what any such points can achieve. */
export interface BoundedPlacement {
  points: PointSet;
  lowerBound: number;
  /** Targets that alone force `lowerBound`, and hosts that they compete for, by ascending index. */
  core: { targets: number[]; hosts: number[] };
}

/** Options of a search that may only need to decide one distance. */
export interface ThresholdOptions extends SearchOptions {
  /** Only decide this distance: stop once `value` is at most this, within rounding, or `lowerBound` exceeds it. */
  threshold?: number;
}

/** Options of {@link coverDiscs}. */
export interface CoverOptions extends ThresholdOptions {
  /** An earlier result to continue from. Its points are checked; its bound is trusted. */
  start?: BoundedPlacement;
}

/** The arguments of {@link coverDiscs}. */
export interface CoverProblem {
  targets: DiscsOrIndex;
  hosts: DiscsOrIndex;
  start?: BoundedPlacement;
}

/** The result of {@link coverDiscs}: lowerBound ≤ optimum ≤ value. */
export interface Cover extends BoundedPlacement {
  /** The greatest distance from a target to its nearest point. */
  value: number;
  /** Whether the bounds agree within the tolerance, or within rounding. */
  exact: boolean;
  /** Present if HiGHS or another part that is loaded on demand failed. The bounds still hold, but may be further apart. */
  warning?: string;
}
