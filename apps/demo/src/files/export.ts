import { bySide, chooseFrame, coordinatePairs, footnotes, pairFiles } from "@discgeom/compare/internal";
import { plotSolution } from "@discgeom/plot";
import type { Extreme, Solution } from "@discgeom/solver";
import { isEdited } from "../scene/edits";
import { allNotes, discName, rowNumber, setLabel } from "../scene/naming";
import type { Side } from "../scene/scene";
import { mirror } from "../solving/mirror";
import type { Answer } from "../state";
import { pageLabels } from "../vocabulary";

export async function toSvg({ scene, solution }: Answer): Promise<Blob> {
  const { direction, origin, percentile } = scene;
  const reversed = direction === "qp";
  const { unit, space, earthCentered, files } = origin;
  const notes = files
    ? footnotes(pairFiles(files, {}, pageLabels))
    : [...(origin.notes ?? []), ...(origin.warnings ?? [])];
  const labels = bySide((side) => setLabel(scene, side));
  const pointName = (side: Side, index: number): string => discName(scene, { side, index });
  const options = { unit, labels, space, earthCentered, reversed, percentile, notes, pointName };
  const svg = await plotSolution(scene.p, scene.q, reversed ? mirror(solution) : solution, options);
  return new Blob([svg], { type: "image/svg+xml" });
}

/** For a scene from files, the placements are in their coordinates, and their rows are named. */
export function toJson({ scene, solution, warnings }: Answer): Blob {
  const { files, rows, confidence = null } = scene.origin;
  const rowAt = (side: Side, index: number): number | null => rowNumber(scene, { side, index }) ?? null;
  const withRows = (end: Solution["nominal"]): object => ({
    ...end,
    rows: rows && bySide((side) => rowAt(side, end.witness[side])),
    outlierRows: rows && bySide((side) => end.outliers?.[side].map((index) => rowAt(side, index))),
  });
  const frame = files && chooseFrame(files, pageLabels);
  const withPairs = (end: Extreme): object => ({
    ...withRows(end),
    placement: bySide((side) =>
      coordinatePairs(frame?.toInput(side, end.placement[side]) ?? end.placement[side]).slice(),
    ),
  });
  const result = {
    direction: scene.direction,
    space: scene.origin.space ?? "plane",
    unit: scene.origin.unit || null,
    percentile: scene.percentile ?? 100,
    confidence,
    edited: isEdited(scene),
    notes: allNotes(scene.origin),
    warnings: [...(scene.origin.warnings ?? []), ...warnings],
    nominal: withRows(solution.nominal),
    min: withPairs(solution.min),
    max: withPairs(solution.max),
  };
  return new Blob([JSON.stringify(result), "\n"], { type: "application/json" });
}
