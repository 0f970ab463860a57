export { DiscGeomError } from "@discgeom/geom-primitives";
export { coverDiscs } from "./cover-discs";
export * from "./deprecated";
export { type BoundedClustering, exactKCenter, type KCenterOptions, type LeftOut } from "./exact-k-center";
export type {
  BoundedPlacement,
  Cover,
  CoverOptions,
  OutlierOptions,
  Progress,
  SearchOptions,
  ThresholdOptions,
} from "./types";
