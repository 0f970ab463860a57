import type { DiscsLike, DiscsOrIndex, PointSet } from "./geom-primitives.js";

declare function approximateMinHausdorff(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  options?: DirectionOptions,
): Minimum;
declare function candidates(p: DiscsOrIndex, q: DiscsOrIndex, options?: CandidatesOptions): number[];
declare function centerPoints(p: DiscsOrIndex, q: DiscsOrIndex): Minimum;
declare function disjointUnitDiscs(p: DiscsOrIndex, q: DiscsOrIndex): Minimum;
declare function grownDiscs(p: DiscsOrIndex, q: DiscsOrIndex, options?: GrownDiscsOptions): Minimum;
declare function hausdorff(p: DiscsOrIndex, q: DiscsOrIndex, options?: DirectionOptions): Distance;
declare function independentSets(p: DiscsOrIndex, q: DiscsOrIndex): Minimum | undefined;
declare function independentSetsThreshold(q: DiscsOrIndex): number;
declare function maxHausdorff(p: DiscsOrIndex, q: DiscsOrIndex, options?: DirectionOptions): Extreme;
declare function mergeDirected(
  p: DiscsOrIndex,
  q: DiscsOrIndex,
  forward: Minimum,
  backward: Minimum,
): Minimum;
declare function perPoint(p: DiscsOrIndex, q: DiscsOrIndex): PointRanges;
declare function placeTogether(p: DiscsOrIndex, q: DiscsOrIndex): Minimum;

export {
  DiscGeomError,
  DiscsLike,
  PointSet,
} from "./geom-primitives.js";
export {
  approximateMinHausdorff,
  type CandidatesOptions,
  type Covering,
  candidates,
  centerPoints,
  type DirectionOptions,
  type Distance,
  disjointUnitDiscs,
  type Extreme,
  type GrownDiscsOptions,
  grownDiscs,
  hausdorff,
  independentSets,
  independentSetsThreshold,
  type Minimum,
  maxHausdorff,
  mergeDirected,
  type PointRanges,
  perPoint,
  placeTogether,
};

interface CandidatesOptions {
  min?: number;
  max?: number;
}
interface Covering {
  factor: number;
  centers(points: PointSet, radius: number, limit: number): DiscsLike | undefined;
}
interface DirectionOptions {
  undirected?: boolean;
}
interface Distance {
  value: number;
  witness: {
    p: number;
    q: number;
  };
}
interface Extreme extends Distance {
  placement: {
    p: PointSet;
    q: PointSet;
  };
}
interface GrownDiscsOptions {
  covering?: Covering;
}
interface Minimum extends Extreme {
  lowerBound: number;
  exact: boolean;
  core: {
    p: number[];
    q: number[];
  };
  method: string;
}
interface PointRanges {
  min: Float64Array;
  max: Float64Array;
}
