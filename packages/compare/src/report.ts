import type { Column, PointFile } from "@discgeom/point-io";
import type { Distance, Extreme, PointSet, Solution } from "@discgeom/solver";
import type { Answer } from "./answer";
import { type Deferred, LongList } from "./long-list";
import type { Pair } from "./pair";
import { pointRanges } from "./point-ranges";
import { bySide, sides } from "./sides";
import type { CompareOptions, Report, ReportedColumn, ReportedInput } from "./types";

export const coordinatePairs = ({ x, y }: PointSet): LongList<[x: number, y: number]> =>
  new LongList(x.length, (i) => [x[i], y[i]]);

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
      r: used.r ? describeColumn(used.r) : null,
    },
    notes,
    rowKind,
    rows: placements ? new LongList(rows.length, (i) => rows[i]) : undefined,
  };
}

/** An answer in the rows, units and coordinates of the files. */
export function toReport(
  pair: Pair,
  { solution, within, interrupted, warnings }: Answer & { solution: Solution },
  options: CompareOptions,
): Deferred<Report> {
  const { files, frame } = pair;
  const rowsOf = ({ witness }: Distance): Report["nominal"]["rows"] =>
    bySide((side) => files[side].rows[witness[side]]);
  const placementOf = ({ placement }: Extreme): Deferred<Report["max"]["placement"]> =>
    options.placements ? bySide((side) => coordinatePairs(frame.toInput(side, placement[side]))) : undefined;
  const { nominal, min, max } = solution;
  const notes = sides.flatMap((side) => files[side].notes.map((note) => `${side.toUpperCase()}: ${note}`));
  return {
    nominal: { ...nominal, rows: rowsOf(nominal) },
    min: { ...min, rows: rowsOf(min), placement: placementOf(min) },
    max: { ...max, rows: rowsOf(max), placement: placementOf(max) },
    within,
    perPoint: options.perPoint ? pointRanges(pair, options) : undefined,
    unit: frame.unit ?? null,
    undirected: options.undirected === true,
    interrupted,
    input: bySide((side) => describeFile(files[side], options)),
    projection: frame.projection ?? null,
    notes: [...notes, ...frame.notes],
    warnings,
  };
}
