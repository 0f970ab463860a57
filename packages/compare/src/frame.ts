// The one place that decides which coordinates the solver gets, and how its placements come back.
import type { PointFile } from "@discgeom/point-io";
import { type MatchedPoints, matchPoints } from "@discgeom/point-io/internal";
import type { Side } from "./sides";
import type { Vocabulary } from "./vocabulary";

/** Two sets as the solver gets them, each in the order of its file, and the way back to the files' coordinates. */
export type Frame = MatchedPoints;

/** Two sets that need not come from files. The default space is the plane. */
export type Sets = Pick<Frame, "p" | "q"> & Partial<Pick<Frame, "space">>;

const distanceNotes: Partial<Record<Frame["space"], string>> = {
  wgs84: "Distances are geodesics on the WGS 84 ellipsoid.",
  sphere: "Distances are angles along great circles of the sky.",
};

/** Lengths are converted to the unit of P. Places on the Earth or the sky stay in degrees: nothing is projected. */
export function chooseFrame({ p, q }: Record<Side, PointFile>, vocabulary: Vocabulary): Frame {
  // Advice names the option for both sides where that overrides nothing that is known of one.
  const isShared = (option: string): boolean =>
    option === "confidence" || (option === "radiusIs" && !p.radiusIs && !q.radiusIs);
  const frame = matchPoints(p, q, {
    optionLabel: (option, side) => vocabulary.option(option, isShared(option) ? undefined : side),
  });
  const note = distanceNotes[frame.space];
  return note ? { ...frame, notes: [note, ...frame.notes] } : frame;
}
