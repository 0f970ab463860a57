import type { DiscSet, DiscsLike, PointSet } from "./geom-primitives.js";

declare function reducePlanarSat(formula: PlanarFormula, options?: ReductionOptions): Reduction;

export { type PlanarFormula, type Reduction, type ReductionOptions, reducePlanarSat };

interface PlanarFormula {
  variables: number;
  above?: readonly (readonly number[])[];
  below?: readonly (readonly number[])[];
}
interface Reduction {
  p: PointSet;
  q: DiscSet;
  epsilon: number;
  place(assignment: readonly boolean[]): PointSet;
  read(points: DiscsLike): boolean[];
}
interface ReductionOptions {
  epsilon?: number;
}
