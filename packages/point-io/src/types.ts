import type { DiscSet, ErrorDetails, PointSet } from "@discgeom/geom-primitives";

/**
 * A file's content, or points that are in memory already.
 *
 * Content is text, bytes, a stream of bytes, or a `Response`. A string is never a path. A stream that has a `size`
 * in bytes, as a `Blob` does, is refused at once if that is over the limit.
 *
 * Points in memory are a GeoJSON collection, feature or geometry; an array of rows, each an array or an object; or
 * columns, each an array or a typed array. In them, `NaN` is a missing value.
 */
export type Source =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  | Response
  | readonly unknown[]
  | { readonly type: string }
  | { readonly x: ArrayLike<number>; readonly y: ArrayLike<number> }
  | { readonly lon: ArrayLike<number>; readonly lat: ArrayLike<number> }
  | { readonly longitude: ArrayLike<number>; readonly latitude: ArrayLike<number> }
  | { readonly [key: string]: unknown };

/** The kinds of file that are read. `csv` is any delimited text. */
export type Format = "csv" | "json" | "jsonl" | "geojson" | "gpx";

/** A length: a number in the unit of the coordinates (meters for degrees), or text such as `"2km"`. */
export type Length = number | string;

/** How to read one file. Whatever is left out is detected, or asked for in an error. */
export interface ReadOptions {
  /** The file's name in messages. Default: the name of a `File`, or the last part of a `Response`'s path, else `input`. */
  name?: string;
  /** The column of x or longitude: its name, or its number from 1. */
  x?: string | number;
  /** The column of y or latitude. */
  y?: string | number;
  /** The column of radii. */
  r?: string | number;
  /** The unit of the coordinates: one of {@link lengthUnits}, `px`, or `deg` for longitude and latitude. */
  unit?: string;
  /** The unit of the radius column. */
  radiusUnit?: string;
  /** One radius for all points, in place of any column. 0 makes the points precise. */
  radius?: Length;
  /** The radius of rows that have none, or `"skip"` to leave them out. */
  missingRadius?: Length;
  /** `"skip"` leaves out rows that have no coordinates. */
  missingPosition?: "skip";
  /** Multiplies every radius, wherever it came from. Default 1. */
  radiusScale?: number;
  /** Takes radii from an `hdop` column, at this many meters for each unit of it. */
  metersPerHdop?: number;
  /** The field separator of delimited text. A space stands for any run of blanks. */
  delimiter?: string;
  /** The decimal mark of numbers that are written as text. */
  decimal?: "." | ",";
  /** Whether delimited text has a row of column names. */
  header?: boolean;
  /** A `TextDecoder` label, for a file with no byte-order mark whose column names are not UTF-8 or Latin-1. */
  encoding?: string;
  /** How messages spell an option that would settle a fault, for example as a flag. */
  optionLabel?: (option: string) => string;
}

/** A column of a table, a key of JSON records, or a child element of GPX points. */
export interface Column {
  /** Its name in the file, or `column 2` where there is no header. */
  name: string;
  /** Its position, from 1. Unlike the name, it is always unique. */
  number: number;
  /** The unit that its name, a row of units or the format gives it. */
  unit?: string;
  /** Whether a number was seen in it. Of delimited text, only the first rows are looked at. */
  numeric: boolean;
}

/** The points of one file, in its own coordinates, and how they were read. */
export interface PointFile {
  /** The name used in messages. */
  name: string;
  /** The format that the content turned out to have. */
  format: Format;
  /** The points. With `unit` `deg`, x is longitude, y is latitude and r is in meters. Else all are in `unit`. */
  discs: DiscSet;
  /** The unit of the coordinates, if it is known. */
  unit?: string;
  /** The coordinate system that the file declares, unless that is longitude and latitude. */
  crs?: string;
  /** For each point, the number from 1 of the line, item or feature that it came from. */
  rows: Uint32Array;
  /** What `rows` counts. */
  rowKind: "line" | "item" | "feature";
  /** Every column, for offering alternatives. */
  columns: Column[];
  /** The columns that were used, each with the unit that it was read in. */
  used: {
    /** x or longitude. */
    x: Column;
    /** y or latitude. */
    y: Column;
    /** Absent if the radii came from no column. */
    r?: Column;
  };
  /** Sentences on how the file was read, such as which rows were left out. */
  notes: string[];
  /** Sentences on what may make a result misleading. Each names the file. */
  warnings: string[];
}

/** Options of {@link alignPoints}. */
export interface AlignOptions {
  /** How messages spell an option of one side that would settle a fault. */
  optionLabel?: (option: string, side: "p" | "q") => string;
}

/** An azimuthal equidistant projection of the WGS 84 ellipsoid. */
export interface Projection {
  /** The longitude of its center, in degrees. */
  longitude: number;
  /** The latitude of its center, in degrees. */
  latitude: number;
  /** The greatest fraction by which it stretches a distance among the points. It shrinks none. */
  distortion: number;
}

/** Two files in one plane and one unit. */
export interface AlignedPoints {
  /** The discs of the first file, in the same order. */
  p: DiscSet;
  /** The discs of the second file, in the same order. */
  q: DiscSet;
  /** The unit of all lengths, if it is known. */
  unit?: string;
  /** The projection, for longitude and latitude. */
  projection?: Projection;
  /** Warnings about the pair. Those about each file stay with it. */
  warnings: string[];
  /** Takes points of the plane back to the coordinates of one file, in O(n). */
  toInput(side: "p" | "q", points: PointSet): PointSet;
}

/** The `details` of a `DiscGeomError` from this package. Only the parts that apply are present. */
export interface InputErrorDetails extends ErrorDetails {
  /** The file's name. */
  file?: string;
  /** The line, item or feature, from 1. */
  row?: number;
  /** The column's name. */
  column?: string;
  /** The key of {@link ReadOptions} that would settle the fault. */
  option?: string;
}
