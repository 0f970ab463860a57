export {
  type BallsLike,
  DiscGeomError,
  type DiscSet,
  type DiscsLike,
  type PointSet,
  type PointSet3d,
} from "@discgeom/geom-primitives";
export { type Distance, type Extreme, type PointRanges, perPoint } from "@discgeom/imprecise-hausdorff";
export type { SpaceName, SpaceOptions } from "@discgeom/spaces";
export { type Method, methods } from "./methods";
export { solve } from "./solve";
export type {
  FullSolution,
  FullSolution3d,
  Maximum,
  Minimum,
  Progress,
  Solution,
  SolveOptions,
  Stage,
  WithOutliers,
} from "./types";
export { type Verdict, within } from "./within";
