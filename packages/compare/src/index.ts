export { DiscGeomError } from "@discgeom/geom-primitives";
export type { Source } from "@discgeom/point-io";
export { compare } from "./compare";
export type {
  CompareOptions,
  Position,
  ReadingOptions,
  Report,
  ReportedColumn,
  ReportedDistance,
  ReportedExtreme,
  ReportedInput,
  ReportedMaximum,
  ReportedMinimum,
  ReportedPoint,
} from "./types";
