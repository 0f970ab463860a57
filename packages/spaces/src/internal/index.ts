// What the discgeom packages share with one another. It is outside the compatibility promise.

export { spaceRule } from "../names";
export { PlaneIndex, planeDiscs, planeMetric, readPlane } from "../plane/metric";
export { planePoints } from "../plane/placer";
export { plane, planeGeometry, planeWithoutPeaks, planeWithPeaks, planeWithStar } from "../plane/plane";
export { ANYWHERE, type Cells, type SpotFinder } from "../seam/cells";
export {
  CENTER,
  type Discs,
  FAR_SIDE,
  type Index,
  type Metric,
  NEAR_SIDE,
  type Pool,
  type Side,
} from "../seam/metric";
export type { PeakSearch } from "../seam/peaks";
export type { Placer, Star } from "../seam/placer";
export type { Geometry, Sets, Space } from "../seam/space";
export { CHUNK, inChunks, inQueries, runToEnd, type Steps } from "../seam/steps";
export type { Tile, Tiling } from "../seam/tiling";
export { assign } from "../sweeps/assign";
export { type Farthest, farthest } from "../sweeps/farthest";
export { type Centering, Groups } from "../sweeps/groups";
export {
  type Bound,
  boundFrom,
  type Core,
  gapBetween,
  inputPositions,
  nearestBound,
  type Pair,
  pairOf,
  type Served,
  serve,
  serveAgain,
  serveFromCenters,
} from "../sweeps/pair";
export { type Guessed, remeasure } from "../sweeps/remeasure";
export { coarseToFine, type Stretch } from "../sweeps/strides";
export { type Subset, subset } from "../sweeps/subset";
export { inputWarnings } from "../warnings";
