import { DiscGeomError } from "@discgeom/geom-primitives";
import { markDegrees } from "@discgeom/geom-primitives/internal";
import { chooseColumns } from "./columns/choose";
import { chooseUnits, type Units } from "./columns/choose-units";
import { loadPoints } from "./columns/load-points";
import { meaningOfRadii, warnOfCorrelation } from "./columns/radius-meaning";
import { skyFrame } from "./columns/sky";
import type { Choice, Table } from "./columns/table";
import { toDiscs } from "./columns/to-discs";
import { checkForDegrees, systemOfRows, warnOfMercator } from "./crs/check-system";
import { isGeographic } from "./crs/identify";
import { openTable } from "./formats/open-table";
import { Reading } from "./reading";
import { isData, sourceBytes, sourceName } from "./source";
import { toEarthCentered } from "./spaces/earth-centered";
import type { Column, PointFile, ReadOptions, Source } from "./types";

async function withTable<T>(
  source: Source,
  options: ReadOptions,
  use: (table: Table, reading: Reading) => Promise<T>,
): Promise<T> {
  const reading = new Reading(options, sourceName(source));
  const bytes = isData(source) ? undefined : sourceBytes(source, reading);
  try {
    const table = bytes
      ? await openTable(bytes, reading)
      : (await import("./formats/json")).openData(source as object, reading);
    return await use(table, reading);
  } catch (error) {
    // A later fault may only follow from the problems that were deferred.
    throw error instanceof DiscGeomError && reading.hasProblems ? reading.failure() : error;
  } finally {
    // Not awaited: a read from a stalled stream may be ahead of this in the queue.
    bytes?.return().catch(() => {});
  }
}

const publicColumn = ({ name, number, unit, numeric }: Column): Column => ({ name, number, unit, numeric });

function usedColumns(choice: Choice, units: Units): PointFile["used"] {
  const used = (key: "x" | "y" | "z" | "r" | "secondError"): Column | undefined =>
    choice[key] && publicColumn({ ...choice[key], unit: units[key] });
  const [z, secondError] = [used("z"), used("secondError")];
  return {
    x: used("x") as Column,
    y: used("y") as Column,
    r: used("r"),
    ...(z && { z }),
    ...(secondError && { secondError }),
  };
}

/** Puts the discs in the space that the solver takes them in. */
function inSpace(
  discs: PointFile["discs"],
  units: Units,
): Pick<PointFile, "space" | "discs" | "unit" | "zScale" | "geodetic"> {
  const { x, y, z, r } = discs;
  if (!z)
    return { space: units.earth ? "wgs84" : units.x === "deg" ? "sphere" : "plane", discs, unit: units.x };
  const upward = { x, y, z: z.map(units.convertZ), r };
  const spatial = { space: "3d", unit: units.lengths, zScale: units.convertZ(1) } as const;
  return units.earth
    ? { ...spatial, discs: { ...toEarthCentered(upward), r }, geodetic: { x, y, z } }
    : { ...spatial, discs: upward };
}

/**
 * Reads the points of one file: delimited text, xlsx, JSON, JSON Lines, GeoJSON, GPX, KML or PLY, plain, gzipped or
 * in a zip archive. It reads a GeoJSON object, an array of rows, or columns as it would read their JSON, and never changes them.
 *
 * Time is linear in the file's size. All but a JSON document and a zip archive is streamed, so memory follows the number of points.
 *
 * @throws `DiscGeomError` with {@link InputErrorDetails}, if the content is faulty or can be read in two ways.
 * An error of the source itself, such as a failed download, is passed on as it is.
 */
export function readPoints(source: Source, options: ReadOptions = {}): Promise<PointFile> {
  return withTable(source, options, async (table, reading) => {
    const choice = chooseColumns(table, reading);
    const units = chooseUnits(choice, table, reading);
    const { x, r } = choice;
    const loaded = await loadPoints(table, choice, units, reading);
    const system = table.system ?? (units.x === "deg" ? undefined : systemOfRows(loaded, reading));
    const { discs, rows } = toDiscs(loaded, choice, units, reading);
    if (units.x === "deg") markDegrees(discs, choice.sky ? "sphere" : "wgs84");
    else if (!units.statesUnit && (system || !units.x)) checkForDegrees(discs, choice, system, reading);
    if (system && units.x !== "deg") warnOfMercator(discs, system, reading);
    warnOfCorrelation(choice, table, reading);
    const counts =
      discs.x.length >= 5 && discs.x[0] <= 1 && discs.x.every((value, i) => value === discs.x[0] + i);
    if (!table.named && r && options.x === undefined && counts) {
      reading.warn(
        `${x.name} is read as x, but counts the rows; if it is an id, give ${reading.label("x")} and ${reading.label("y")}`,
      );
    }
    return {
      name: reading.name,
      format: table.format,
      ...inSpace(discs, units),
      ...meaningOfRadii(choice, units, reading),
      crs: choice.sky ? skyFrame(x) : system && !isGeographic(system) ? system.name : undefined,
      rows,
      rowKind: reading.rowKind,
      columns: table.columns.map(publicColumn),
      used: usedColumns(choice, units),
      notes: [...new Set(reading.notes)],
      warnings: [...new Set(reading.warnings)],
    };
  });
}

/**
 * The columns of a file, for offering a choice when {@link readPoints} could not make one.
 *
 * Of delimited text it reads only the first lines; other formats are read whole.
 *
 * @throws `DiscGeomError` if the file is empty or its format is faulty.
 */
export function listColumns(source: Source, options: ReadOptions = {}): Promise<Column[]> {
  return withTable(source, options, async (table) => table.columns.map(publicColumn));
}
