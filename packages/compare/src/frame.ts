// The one place that decides which coordinates the solver gets, and how its placements come back.
import type { DiscSet, PointSet } from "@discgeom/geom-primitives";
import { alignPoints, type PointFile, type Projection } from "@discgeom/point-io";
import type { Side } from "./sides";
import type { Vocabulary } from "./vocabulary";

/** Two sets as the solver gets them, each in the order of its file. */
export interface Frame {
  p: DiscSet;
  q: DiscSet;
  /** The unit of radii and results, if it is known. */
  unit?: string;
  projection?: Projection;
  /** Sentences on what was done to bring the files together. */
  notes: string[];
  /** Warnings about the pair. Those about each file stay with it. */
  warnings: string[];
  /** Takes points of the solver back to the coordinates of one file. */
  toInput(side: Side, points: PointSet): PointSet;
}

function projectionNote({ longitude, latitude, distortion }: Projection): string {
  const center = `longitude ${longitude.toFixed(3)}, latitude ${latitude.toFixed(3)}`;
  // A bound is rounded up.
  const step = 10 ** (Math.floor(Math.log10(distortion)) - 1);
  const percent = Number((100 * step * Math.ceil(distortion / step)).toPrecision(2));
  const stretch = distortion < 1e-6 ? "under 0.0001%" : `at most ${percent}%`;
  return `Projected from WGS 84 to meters about ${center}; distortion ${stretch}.`;
}

/** Lengths are converted to the unit of P. Longitudes and latitudes are projected to meters. */
export async function chooseFrame({ p, q }: Record<Side, PointFile>, vocabulary: Vocabulary): Promise<Frame> {
  const plane = await alignPoints(p, q, { optionLabel: vocabulary.option });
  if (plane.projection) return { ...plane, notes: [projectionNote(plane.projection)] };
  const converted = q.unit !== undefined && q.unit !== plane.unit;
  return { ...plane, notes: converted ? [`Q is converted from ${q.unit} to ${plane.unit}.`] : [] };
}
