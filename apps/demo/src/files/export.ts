import { bySide, chooseFrame, coordinatePairs } from "@discgeom/compare/internal";
import { plotSolution } from "@discgeom/plot";
import type { PointFile } from "@discgeom/point-io";
import type { Extreme } from "@discgeom/solver";
import type { Side } from "../scene/scene";
import { mirror } from "../solving/mirror";
import type { Answer } from "../state";
import { pageLabels } from "../vocabulary";

export async function toSvg({ scene, solution }: Answer): Promise<Blob> {
  const { direction, origin } = scene;
  const reversed = direction === "qp";
  const { unit, labels, space, earthCentered } = origin;
  const options = { unit, labels, space, earthCentered, reversed };
  const svg = await plotSolution(scene.p, scene.q, reversed ? mirror(solution) : solution, options);
  return new Blob([svg], { type: "image/svg+xml" });
}

/** With `files`, the placements are in the coordinates of those files. */
export function toJson({ scene, solution, files }: Answer & { files?: Record<Side, PointFile> }): Blob {
  const frame = files && chooseFrame(files, pageLabels);
  const withPairs = (end: Extreme): object => ({
    ...end,
    placement: bySide((side) =>
      coordinatePairs(frame?.toInput(side, end.placement[side]) ?? end.placement[side]).slice(),
    ),
  });
  const result = {
    direction: scene.direction,
    space: scene.origin.space ?? "plane",
    unit: scene.origin.unit || null,
    nominal: solution.nominal,
    min: withPairs(solution.min),
    max: withPairs(solution.max),
  };
  return new Blob([JSON.stringify(result), "\n"], { type: "application/json" });
}
