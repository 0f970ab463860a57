import type { Format, Length, PointFile, Projection, ReadOptions } from "@discgeom/point-io";
import type { Method, SolveOptions, Verdict } from "@discgeom/solver";

/** How to read a source. Whatever is left out is detected, or asked for in an error. */
export interface ReadingOptions extends Omit<ReadOptions, "name" | "optionLabel"> {
  /** The unit of the coordinates, such as `m`, `nm` or `px`; `deg` for longitude and latitude. */
  unit?: string;
}

/** The flags of the `hausdorff` command, in camel case. A reading option holds for both sources. */
export interface CompareOptions
  extends ReadingOptions,
    Pick<
      SolveOptions,
      | "undirected"
      | "percentile"
      | "outliers"
      | "tolerance"
      | "seed"
      | "signal"
      | "stopSignal"
      | "onStage"
      | "onProgress"
      | "highsUrl"
    > {
  /** Reading options for P alone, which take precedence, and the `name` that messages and the report give it. */
  p?: ReadingOptions & Pick<ReadOptions, "name">;
  /** The same for Q. */
  q?: ReadingOptions & Pick<ReadOptions, "name">;
  /** A limit to test the distance against: a number in the unit of the result, or text such as `"25m"`. */
  within?: Length;
  /** Add the best and worst placements. Default false. */
  placements?: boolean;
  /** Add each point's own range. Default false. */
  perPoint?: boolean;
  /** Seconds for the exact search, counted from its start. Default 10; 0 skips it; `Infinity` waits. */
  timeLimit?: number;
  /** How to find the minimum. Default `auto`; any other runs that algorithm alone, with no exact search. */
  method?: Method;
}

/** A point in its source's coordinates. Only `3d` has a third. */
export type Position = [x: number, y: number, z?: number];

/** A Hausdorff distance, and the pair of points that sets it. */
export interface ReportedDistance {
  /** In the report's `unit`. */
  value: number;
  /** The pair as indices, from 0, among the points that were read. */
  witness: { p: number; q: number };
  /** The same pair as lines, items or features of the sources, from 1. */
  rows: { p: number; q: number };
  /** The points that `percentile` or `outliers` left out, as indices. Q has some only if the distance is undirected. */
  outliers: { p: number[]; q: number[] };
  /** The same points as rows. */
  outlierRows: { p: number[]; q: number[] };
}

/** An end of the range. */
export interface ReportedExtreme extends ReportedDistance {
  /** With the option `placements`: a point in each disc, in its source's coordinates, that gives `value`. */
  placement?: { p: Position[]; q: Position[] };
}

/** The least distance found, with its proven bound. */
export interface ReportedMinimum extends ReportedExtreme {
  /** Proven: `lowerBound` ≤ the true minimum ≤ `value`. */
  lowerBound: number;
  /** Whether the two agree within the tolerance, or within rounding. */
  exact: boolean;
  /** The indices of the points that alone force `lowerBound`. */
  core: { p: number[]; q: number[] };
  /** The algorithm that gave the result. */
  method: string;
  /** Present if HiGHS was needed and failed. It is in the report's `warnings` too. */
  warning?: string;
}

/** The greatest distance found, with its proven bound. */
export interface ReportedMaximum extends ReportedExtreme {
  /** Proven: `value` ≤ the true maximum ≤ `upperBound`. */
  upperBound: number;
  /** Whether the two agree within the tolerance, or within rounding. */
  exact: boolean;
}

/** A column that was used. */
export interface ReportedColumn {
  name: string;
  /** Its position, from 1. */
  number: number;
  /** The unit that it was read in. */
  unit: string | null;
}

/** How one source was read. */
export interface ReportedInput {
  /** Its name. */
  file: string;
  format: Format;
  /** How many points were read. */
  points: number;
  /** The unit of its coordinates; `deg` for longitude and latitude. */
  unit: string | null;
  columns: {
    x: ReportedColumn;
    y: ReportedColumn;
    /** In `3d`. */
    z?: ReportedColumn;
    /** Null if the radii came from no column. */
    r: ReportedColumn | null;
    /** The error along another axis, if the radius is the larger of two. */
    secondError?: ReportedColumn;
  };
  /** What its radii mean, if an option or a known export says: `bound`, `sigma` or a percentage. */
  radiusIs?: string;
  /** Sentences on how it was read, such as which rows were left out. */
  notes: string[];
  /** What a row is. */
  rowKind: PointFile["rowKind"];
  /** With the option `placements`: the row of each point. */
  rows?: number[];
}

/** One point's least and greatest possible distance to the nearest point of the other set. */
export interface ReportedPoint {
  set: "P" | "Q";
  /** Its line, item or feature, from 1. */
  row: number;
  /** In its source's coordinates. */
  x: number;
  /** In its source's coordinates. */
  y: number;
  /** In `3d`: in its source's coordinates, so a depth stays a depth. */
  z?: number;
  /** In the report's `unit`, as `min` and `max` are. */
  radius: number;
  min: number;
  max: number;
}

/** What `hausdorff --json` prints. It is plain data. Every possible distance lies from `min.lowerBound` to `max.upperBound`. */
export interface Report {
  /** The distance between centers, with the radii ignored. */
  nominal: ReportedDistance;
  min: ReportedMinimum;
  max: ReportedMaximum;
  /** With the option `within`: the limit in `unit`, and for which placements the distance is at most that. */
  within?: { distance: number; verdict: Verdict };
  /** With the option `perPoint`: the points of P in order, and then those of Q if the distance is undirected. */
  perPoint?: ReportedPoint[];
  /** Where distances are measured: in the plane, along geodesics of the Earth, on the sky, or in three dimensions. */
  space: NonNullable<PointFile["space"]>;
  /** The unit of all distances, or null if neither source states one. */
  unit: string | null;
  undirected: boolean;
  /** Whether `stopSignal` was aborted. */
  interrupted: boolean;
  input: { p: ReportedInput; q: ReportedInput };
  /**
   * For places on the Earth or the sky: their middle, and as `distortion` a bound on the relative error of the distances
   * reported, rounding aside. That is 0 unless `method` is planar, and so worked on a map about that middle.
   */
  projection: Projection | null;
  /** Sentences on how the sources were read and brought together. */
  notes: string[];
  /** The one of the notes that says that some radii are statistical, and no bounds. Show it beside the result. */
  caveat?: string;
  /** Sentences on what may make the result misleading. Show them beside it. */
  warnings: string[];
}
