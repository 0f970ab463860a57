import type { DiscsLike, DiscsOrIndex, OptionRule, PointSet } from "./geom-primitives.js";

declare const searchOptionRules: Readonly<Record<keyof SearchOptions, OptionRule>>;
declare function coverDiscs(
  targets: DiscsOrIndex,
  hosts: DiscsOrIndex,
  options?: CoverOptions,
): Promise<Cover>;
declare function coverEach(problems: readonly CoverProblem[], options?: ThresholdOptions): Promise<Cover[]>;
declare function exactKCenter(
  points: DiscsLike,
  k: number,
  options?: SearchOptions,
): Promise<BoundedClustering>;

export { DiscGeomError } from "./geom-primitives.js";
export {
  type BoundedClustering,
  type BoundedPlacement,
  type Cover,
  type CoverOptions,
  type CoverProblem,
  coverDiscs,
  coverEach,
  exactKCenter,
  type Progress,
  type SearchOptions,
  searchOptionRules,
  type ThresholdOptions,
};

interface BoundedClustering {
  radius: number;
  centers: PointSet;
  assignment: Int32Array;
  lowerBound: number;
  exact: boolean;
  warning?: string;
}
interface BoundedPlacement {
  points: PointSet;
  lowerBound: number;
  core: {
    targets: number[];
    hosts: number[];
  };
}
interface Cover extends BoundedPlacement {
  value: number;
  exact: boolean;
  warning?: string;
}
interface CoverOptions extends ThresholdOptions {
  start?: BoundedPlacement;
}
interface CoverProblem {
  targets: DiscsOrIndex;
  hosts: DiscsOrIndex;
  start?: BoundedPlacement;
}
interface Progress {
  lowerBound: number;
  value: number;
  elapsedMs: number;
}
interface SearchOptions {
  timeLimitMs?: number;
  tolerance?: number;
  seed?: number;
  signal?: AbortSignal;
  stopSignal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  highsUrl?: string;
}
interface ThresholdOptions extends SearchOptions {
  threshold?: number;
}
