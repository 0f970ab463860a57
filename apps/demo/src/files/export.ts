import { bySide, coordinatePairs } from "@discgeom/compare/internal";
import { plotSvg } from "@discgeom/plot";
import { alignPoints, type PointFile } from "@discgeom/point-io";
import type { Extreme } from "@discgeom/solver";
import type { Side } from "../scene/scene";
import { mirror } from "../solving/mirror";
import type { Answer } from "../state";
import { pageLabels } from "../vocabulary";

export function toSvg({ scene, solution }: Answer): Blob {
  const { direction, origin } = scene;
  const reversed = direction === "qp";
  const options = { unit: origin.unit, labels: origin.labels, reversed };
  const svg = plotSvg(scene.p, scene.q, reversed ? mirror(solution) : solution, options);
  return new Blob([svg], { type: "image/svg+xml" });
}

/** With `files`, the placements are in the coordinates of those files. */
export async function toJson({
  scene,
  solution,
  files,
}: Answer & { files?: Record<Side, PointFile> }): Promise<Blob> {
  const frame = files && (await alignPoints(files.p, files.q, { optionLabel: pageLabels.option }));
  const withPairs = (end: Extreme): object => ({
    ...end,
    placement: bySide((side) =>
      coordinatePairs(frame?.toInput(side, end.placement[side]) ?? end.placement[side]).slice(),
    ),
  });
  const result = {
    direction: scene.direction,
    unit: scene.origin.unit || null,
    nominal: solution.nominal,
    min: withPairs(solution.min),
    max: withPairs(solution.max),
  };
  return new Blob([JSON.stringify(result), "\n"], { type: "application/json" });
}
