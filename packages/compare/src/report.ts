import type { Column, PointFile, Projection } from "@discgeom/point-io";
import { middle } from "@discgeom/point-io/internal";
import type { Extreme, PointSet } from "@discgeom/solver";
import { type Answer, type Found, strayNotes } from "./answer";
import { type Deferred, LongList } from "./long-list";
import type { Pair } from "./pair";
import { pointRanges } from "./point-ranges";
import { bySide, sides } from "./sides";
import type {
  CompareOptions,
  Position,
  Report,
  ReportedColumn,
  ReportedDistance,
  ReportedInput,
} from "./types";

/** Points as rows of two coordinates, or of three. */
export const coordinatePairs = ({ x, y, z }: PointSet & { z?: Float64Array }): LongList<Position> =>
  new LongList(x.length, (i) => (z ? [x[i], y[i], z[i]] : [x[i], y[i]]));

const describeColumn = ({ name, number, unit }: Column): ReportedColumn => ({
  name,
  number,
  unit: unit ?? null,
});

function describeFile(file: PointFile, { placements }: CompareOptions): Deferred<ReportedInput> {
  const { name, format, discs, unit, used, rowKind, rows, notes } = file;
  return {
    file: name,
    format,
    points: discs.x.length,
    unit: unit ?? null,
    columns: {
      x: describeColumn(used.x),
      y: describeColumn(used.y),
      z: used.z && describeColumn(used.z),
      r: used.r ? describeColumn(used.r) : null,
      secondError: used.secondError && describeColumn(used.secondError),
    },
    radiusIs: file.radiusIs,
    notes,
    rowKind,
    rows: placements ? new LongList(rows.length, (i) => rows[i]) : undefined,
  };
}

/** The middle of places on a globe. Distances are distorted only where a planar method needed a map. */
function describeProjection({ files, frame }: Pair, { projection }: Found): Projection | null {
  // JSON has no infinity, and a lower bound of 0 is off by no more than the whole.
  if (projection) return { ...projection, distortion: Math.min(projection.distortion, 1) };
  if (frame.space !== "wgs84" && frame.space !== "sphere" && !files.p.geodetic) return null;
  const [longitude, latitude] = middle(sides.map((side) => files[side].geodetic ?? files[side].discs));
  return { longitude: longitude + 0, latitude: latitude + 0, distortion: 0 };
}

/** An answer in the rows, units and coordinates of the files. */
export function toReport(
  pair: Pair,
  { solution, within, interrupted, warnings }: Answer & { solution: Found },
  options: CompareOptions,
): Deferred<Report> {
  const { files, frame } = pair;
  const rowsOf = ({
    witness,
    outliers,
  }: Found["nominal"]): Pick<ReportedDistance, "rows" | "outlierRows"> => ({
    rows: bySide((side) => files[side].rows[witness[side]]),
    outlierRows: bySide((side) => outliers[side].map((index) => files[side].rows[index])),
  });
  const placementOf = ({ placement }: Extreme): Deferred<Report["max"]["placement"]> =>
    options.placements ? bySide((side) => coordinatePairs(frame.toInput(side, placement[side]))) : undefined;
  const { nominal, min, max } = solution;
  const notes = sides.flatMap((side) => files[side].notes.map((note) => `${side.toUpperCase()}: ${note}`));
  return {
    nominal: { ...nominal, ...rowsOf(nominal) },
    min: { ...min, ...rowsOf(min), placement: placementOf(min) },
    max: { ...max, ...rowsOf(max), placement: placementOf(max) },
    within,
    perPoint: options.perPoint ? pointRanges(pair, options) : undefined,
    space: frame.space,
    unit: frame.unit ?? null,
    undirected: options.undirected === true,
    interrupted,
    input: bySide((side) => describeFile(files[side], options)),
    projection: describeProjection(pair, solution),
    notes: [...notes, ...frame.notes, ...strayNotes(solution, pair)],
    caveat: frame.caveat,
    warnings,
  };
}
