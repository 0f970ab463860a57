export { DiscGeomError } from "@discgeom/geom-primitives";
export { coverDiscs } from "./cover-discs";
export * from "./deprecated";
export { type BoundedClustering, exactKCenter, type KCenterOptions } from "./exact-k-center";
export type {
  BoundedPlacement,
  Cover,
  CoverOptions,
  Progress,
  SearchOptions,
  ThresholdOptions,
} from "./types";
