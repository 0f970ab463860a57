import type { DiscsLike } from "./geom-primitives.js";
import type { Minimum as BareMinimum, Distance, Extreme } from "./imprecise-hausdorff.js";

// More methods may follow these.
declare const methods: readonly [
  "auto",
  "separatedSet",
  "placeTogether",
  "independentSets",
  "grownDiscs",
  "centerPoints",
  "disjointUnitDiscs",
  ...string[],
];
declare function solve(p: DiscsLike, q: DiscsLike, options?: SolveOptions): Promise<Solution>;
declare function within(p: DiscsLike, q: DiscsLike, d: number, options?: SolveOptions): Promise<Verdict>;

export {
  DiscGeomError,
  DiscSet,
  DiscsLike,
  PointSet,
} from "./geom-primitives.js";
export {
  Distance,
  Extreme,
  PointRanges,
  perPoint,
} from "./imprecise-hausdorff.js";
export {
  type Method,
  type Minimum,
  methods,
  type Progress,
  type Solution,
  type SolveOptions,
  solve,
  type Verdict,
  within,
};

interface Minimum extends BareMinimum {
  warning?: string;
}
interface Progress {
  lowerBound: number;
  value: number;
  elapsedMs: number;
}
interface Solution {
  nominal: Distance;
  min: Minimum;
  max: Extreme;
}
interface SolveOptions {
  undirected?: boolean;
  timeLimitMs?: number;
  tolerance?: number;
  seed?: number;
  method?: Method;
  signal?: AbortSignal;
  stopSignal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  highsUrl?: string;
}
type Method =
  | "auto"
  | "separatedSet"
  | "placeTogether"
  | "independentSets"
  | "grownDiscs"
  | "centerPoints"
  | "disjointUnitDiscs";
type Verdict = "always" | "possibly" | "never" | "undecided";
