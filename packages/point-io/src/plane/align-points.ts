import { DiscGeomError, type PointSet } from "@discgeom/geom-primitives";
import { matchPoints } from "../spaces/match-points";
import type { AlignedPoints, AlignOptions, InputErrorDetails, PointFile } from "../types";

const WARN_DISTORTION: number = 0.005;

/**
 * Brings two files into one plane and one unit, in O(n). Neither file is changed, but columns may be shared.
 *
 * Lengths are converted to the unit of `p`, and statistical radii are scaled to the `confidence` that the files were
 * read with. Longitudes and latitudes are projected to meters about the middle of both sets, and places on the sky to
 * degrees, with a warning if that stretches distances by more than 0.5%.
 *
 * @throws `DiscGeomError` `UNIT_MISMATCH` if the units do not convert, as with degrees against lengths, `TOO_WIDE` if
 * the projection would stretch distances among the centers by more than 5%, and `INVALID_OPTION` for files in 3-D.
 */
export async function alignPoints(
  p: PointFile,
  q: PointFile,
  options: AlignOptions = {},
): Promise<AlignedPoints> {
  const { space, ...matched } = matchPoints(p, q, options);
  if (space === "plane") return matched;
  if (space === "3d") {
    const message = `${p.name} and ${q.name} have three coordinates, and do not fit a plane; leave out ${options.optionLabel?.("3d", "p") ?? "option 3d"}`;
    const details: InputErrorDetails = { option: "3d" };
    throw new DiscGeomError("INVALID_OPTION", message, details);
  }
  const { globes, project, unproject } = await import("./projection");
  const { sets, projection } = project([matched.p, matched.q], globes[space], `${p.name} and ${q.name}`);
  if (projection.distortion > WARN_DISTORTION) {
    const amount =
      projection.distortion < Infinity
        ? `by up to ${(100 * projection.distortion).toFixed(2)}%`
        : "without limit";
    matched.warnings.unshift(`the discs spread so far that the projection stretches distances ${amount}`);
  }
  const toInput = (side: "p" | "q", points: PointSet): PointSet => {
    const centers = sets[side === "p" ? 0 : 1];
    const { x, y } = unproject(points, projection, globes[space]);
    // A point left at its center is not rounded by the trip there and back.
    for (let i = 0; i < x.length; i++) {
      if (points.x[i] !== centers.x[i] || points.y[i] !== centers.y[i]) continue;
      x[i] = matched[side].x[i];
      y[i] = matched[side].y[i];
    }
    return matched.toInput(side, { x, y });
  };
  return { ...matched, p: sets[0], q: sets[1], projection, toInput };
}
