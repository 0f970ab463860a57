// The one place that decides which coordinates the solver gets, and how its placements come back.
import { DiscGeomError, type PointFile } from "@discgeom/point-io";
import { type MatchedPoints, matchPoints } from "@discgeom/point-io/internal";
import type { SpaceName } from "@discgeom/solver";
import type { Side } from "./sides";
import type { Vocabulary } from "./vocabulary";

/** Two sets as the solver gets them, each in the order of its file, and the way back to the files' coordinates. */
export type Frame = MatchedPoints & { space: SpaceName };

/** Two sets that need not come from files. The default space is the plane. */
export type Sets = Pick<Frame, "p" | "q"> & Partial<Pick<Frame, "space">>;

const distanceNotes: Partial<Record<Frame["space"], string>> = {
  wgs84: "Distances are geodesics on the WGS 84 ellipsoid.",
  sphere: "Distances are angles along great circles of the sky.",
};

/** Lengths are converted to the unit of P. Places on the Earth or the sky stay in degrees: nothing is projected. */
export function chooseFrame({ p, q }: Record<Side, PointFile>, vocabulary: Vocabulary): Frame {
  const frame = matchPoints(p, q, { optionLabel: vocabulary.option });
  const { space } = frame;
  if (space === "3d") throw new DiscGeomError("INVALID_OPTION", "three dimensions cannot be compared");
  const note = distanceNotes[space];
  return { ...frame, space, notes: note ? [note, ...frame.notes] : frame.notes };
}
