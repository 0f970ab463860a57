import type { DiscGeomError, DiscSet, ErrorDetails, PointSet } from "@discgeom/geom-primitives";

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

/** The kinds of file that are read. `csv` is any delimited text. A zip archive has the format of the file that is read from it. */
export type Format = "csv" | "json" | "jsonl" | "geojson" | "gpx" | "kml" | "xlsx" | "ply";

/** A length: a number in the unit of the coordinates (meters on the Earth, degrees on the sky), or text such as `"2km"`. */
export type Length = number | string;

/** How to read one file. Whatever is left out is detected, or asked for in an error. */
export interface ReadOptions {
  /** The file's name in messages. Default: the name of a `File`, or the last part of a `Response`'s path, else `input`. */
  name?: string;
  /** The table to read where there are several: a file of an archive, a sheet, or a list in JSON. Its name, or its number from 1. */
  table?: string | number;
  /** The column of x, longitude or right ascension: its name, or its number from 1. */
  x?: string | number;
  /** The column of y, latitude or declination. */
  y?: string | number;
  /** The column of the third coordinate, which implies `3d`. A column named like a depth counts downward. */
  z?: string | number;
  /** Reads a third coordinate. Longitude, latitude and a height or depth become Earth-centered meters. */
  "3d"?: boolean;
  /** Whether the coordinates are degrees on the sky. Default: true for right ascension and declination. */
  sky?: boolean;
  /** The column of radii. */
  r?: string | number;
  /** The unit of the coordinates: one of {@link lengthUnits}, `px`, or `deg` for longitude and latitude. */
  unit?: string;
  /** The unit of the third coordinate. Default: what its name or a known export says, else that of x, or meters beside degrees. */
  zUnit?: string;
  /** The unit of the radius column. On the sky it is `deg`, `arcmin`, `arcsec` or `mas`. */
  radiusUnit?: string;
  /** One radius for all points, in place of any column. 0 makes the points precise. */
  radius?: Length;
  /** The radius of rows that have none, or `"skip"` to leave them out. */
  missingRadius?: Length;
  /** `"skip"` leaves out rows that have no coordinates. */
  missingPosition?: "skip";
  /** Multiplies every radius, wherever it came from. Default 1. */
  radiusScale?: number;
  /**
   * What a radius means: `"bound"`, `"sigma"` for the standard deviation along each axis, or a percentage such as
   * `"68%"` for the chance that the point is inside. Known exports preset it. Without `confidence` it changes no number.
   */
  radiusIs?: string;
  /**
   * A percentage, such as 95 or `"95%"`. Statistical radii are scaled so that all points of both files are inside with
   * at least that chance. It needs `radiusIs`, and takes effect once two files meet, as in `alignPoints`.
   */
  confidence?: number | string;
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
  /** The space of `discs`, as the solver's option of that name. {@link readPoints} always sets it. */
  space?: "plane" | "wgs84" | "sphere" | "3d";
  /** The points. In `wgs84`, x is longitude, y is latitude and r is in meters. Else all are in `unit`. Only `3d` has z. */
  discs: DiscSet & { z?: Float64Array };
  /** In `3d`, the upward length in `unit` of 1 in the file's third column: −1000 for depths in km beside degrees. */
  zScale?: number;
  /** Where `discs` are Earth-centered: the longitudes, the latitudes, and the heights or depths as they were written. */
  geodetic?: PointSet & { z: Float64Array };
  /** What the radii mean, if an option, a known export or the name of their column says. */
  radiusIs?: string;
  /** For statistical radii, the standard deviation that a radius of 1 stands for. */
  sigmaPerRadius?: number;
  /** The `confidence` that was asked for, in percent. The radii are not scaled to it yet. */
  confidence?: number;
  /** The unit of the coordinates, if it is known. */
  unit?: string;
  /** The coordinate system that the file declares, unless that is longitude and latitude. On the sky, its frame. */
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
    /** The third coordinate, in `3d`. */
    z?: Column;
    /** Absent if the radii came from no column. */
    r?: Column;
    /** The error along another axis, such as that of z or the declination. The radius is the larger of the two. */
    secondError?: Column;
  };
  /** Sentences on how the file was read, such as which rows were left out. */
  notes: string[];
  /** Sentences on what may make a result misleading. Each names the file. */
  warnings: string[];
}

/** Options of `alignPoints`. */
export interface AlignOptions {
  /** How messages spell an option of one side that would settle a fault. */
  optionLabel?: (option: string, side: "p" | "q") => string;
}

/** An azimuthal equidistant projection of the WGS 84 ellipsoid, or of the sky. */
export interface Projection {
  /** The longitude of its center, in degrees. */
  longitude: number;
  /** The latitude of its center, in degrees. */
  latitude: number;
  /**
   * A bound on the fraction by which it stretches the distance between any points of the discs. It shrinks none. It is
   * infinite if a disc reaches the far side of the globe.
   */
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
  /** Sentences on what was done to bring the files together. */
  notes?: string[];
  /** The one of the notes that says that some radii are statistical and were not scaled, if there is one. */
  caveat?: string;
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
  /** Where options would settle the faults: all that were found. The code and the other details are those of the first. */
  problems?: InputProblem[];
}

/** One of the faults that an error lists. */
export interface InputProblem extends Omit<InputErrorDetails, "problems"> {
  /** The code that it would have alone. */
  code: DiscGeomError["code"];
  /** The fault in words, beginning with the file. */
  message: string;
  /** The options to add, each spelled by `optionLabel`, with a value or a placeholder such as `<column>`. */
  remedies: string[];
}
