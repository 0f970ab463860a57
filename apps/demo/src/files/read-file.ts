import { bySide, pairFiles, readSide } from "@discgeom/compare/internal";
import { DiscGeomError } from "@discgeom/geom-primitives";
import { type Column, type InputErrorDetails, listColumns, type PointFile } from "@discgeom/point-io";
import { type Origin, type Side, sides } from "../scene/scene";
import { pageLabels } from "../vocabulary";
import type { Settings } from "./fields";

/** A file's points, or its fault with the field that would settle it. */
export type FileReading = { columns: Column[] } & ({ points: PointFile } | { error: string; field?: string });

export async function readFile({
  file,
  side,
  settings,
}: {
  file: File;
  side: Side;
  settings: Settings;
}): Promise<FileReading> {
  try {
    // Each file has a form of its own, so its messages need not say whose control they mean.
    const points = await readSide(file, side, settings, pageLabels);
    return { points, columns: points.columns };
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw error;
    const { delimiter, decimal, header, encoding, table } = settings;
    // A file too broken to list its columns has already given its error.
    const columns = await listColumns(file, { delimiter, decimal, header, encoding, table }).catch(
      (): Column[] => [],
    );
    return { error: error.message, field: (error.details as InputErrorDetails).option, columns };
  }
}

/** Two files as the origin of a scene, with the notes and warnings that the command gives. */
export function alignFiles(files: Record<Side, PointFile>): Origin & Required<Pick<Origin, "sets">> {
  const { frame, warnings } = pairFiles(files, {}, pageLabels);
  const { p, q, space, unit = "", notes, caveat } = frame;
  return {
    id: "files",
    about: "Your two files. Nothing here changes them.",
    unit,
    space,
    earthCentered: files.p.geodetic !== undefined,
    labels: bySide((side) => files[side].name),
    sets: { p, q },
    rows: bySide((side) => ({ kind: files[side].rowKind, numbers: files[side].rows })),
    files,
    confidence: files.p.confidence,
    scaled: sides.filter((side) => files[side].confidence && files[side].sigmaPerRadius),
    notes: notes.filter((note) => note !== caveat),
    warnings: caveat ? [caveat, ...warnings] : warnings,
  };
}
