import type * as Current from "@discgeom/point-io";
import type { DiscSet, ErrorDetails, PointSet } from "./geom-primitives.js";

declare const lengthUnits: readonly string[];
declare function alignPoints(p: PointFile, q: PointFile, options?: AlignOptions): Promise<AlignedPoints>;
declare function listColumns(source: Source, options?: ReadOptions): Promise<Column[]>;
declare function parseLength(length: Length, unit?: string): number;
declare function readPoints(source: Source, options?: ReadOptions): Promise<PointFile>;

export { DiscGeomError } from "./geom-primitives.js";
export {
  type AlignedPoints,
  type AlignOptions,
  alignPoints,
  type Column,
  type Format,
  type InputErrorDetails,
  type Length,
  lengthUnits,
  listColumns,
  type PointFile,
  type Projection,
  parseLength,
  type ReadOptions,
  readPoints,
  type Source,
};

interface AlignOptions {
  optionLabel?: (option: string, side: "p" | "q") => string;
}
interface AlignedPoints {
  p: DiscSet;
  q: DiscSet;
  unit?: string;
  projection?: Projection;
  warnings: string[];
  toInput(side: "p" | "q", points: PointSet): PointSet;
}
interface Column {
  name: string;
  number: number;
  unit?: string;
  numeric: boolean;
}
interface InputErrorDetails extends ErrorDetails {
  file?: string;
  row?: number;
  column?: string;
  option?: string;
}
interface PointFile {
  name: string;
  // New formats may add to these two unions.
  format: Format | Current.Format;
  discs: DiscSet;
  unit?: string;
  crs?: string;
  rows: Uint32Array;
  rowKind: "line" | "item" | "feature" | Current.PointFile["rowKind"];
  columns: Column[];
  used: {
    x: Column;
    y: Column;
    r?: Column;
  };
  notes: string[];
  warnings: string[];
}
interface Projection {
  longitude: number;
  latitude: number;
  distortion: number;
}
interface ReadOptions {
  name?: string;
  x?: string | number;
  y?: string | number;
  r?: string | number;
  unit?: string;
  radiusUnit?: string;
  radius?: Length;
  missingRadius?: Length;
  missingPosition?: "skip";
  radiusScale?: number;
  metersPerHdop?: number;
  delimiter?: string;
  decimal?: "." | ",";
  header?: boolean;
  encoding?: string;
  optionLabel?: (option: string) => string;
}
type Format = "csv" | "json" | "jsonl" | "geojson" | "gpx";
type Length = number | string;
type Source =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;
