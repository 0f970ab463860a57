export { DiscGeomError } from "@discgeom/geom-primitives";
export { alignPoints } from "./plane/align-points";
export { listColumns, readPoints } from "./read-points";
export type {
  AlignedPoints,
  AlignOptions,
  Column,
  Format,
  InputErrorDetails,
  InputProblem,
  Length,
  PointFile,
  Projection,
  ReadOptions,
  Source,
} from "./types";
export { lengthUnits, parseLength } from "./units";
