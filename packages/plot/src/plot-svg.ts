import { type DiscsLike, toDiscSet } from "@discgeom/geom-primitives";
import type { Solution } from "@discgeom/solver";
import { readableUnit } from "./lengths";
import { shorten } from "./markup";
import { checkPlotOptions, type PlotOptions, plotRules } from "./options";
import { drawPicture } from "./picture";
import { planeLayout } from "./plane-layout";
import { toSubject } from "./subject";

/**
 * Draws what `solve(p, q)` returned in the plane as a standalone SVG document: the range as a bar, and the best and
 * worst placements, each with a close-up of its witness pair. The colors follow the viewer's light or dark setting.
 * Lengths are shown in a unit that keeps them short. For the other spaces, use `plotSolution`.
 *
 * Takes O(m + n) time. Crowded marks are thinned, so the document stays under 5 MB for any number of points.
 *
 * @throws `DiscGeomError` for bad discs or options, or a solution that does not fit the sets.
 */
export function plotSvg(p: DiscsLike, q: DiscsLike, solution: Solution, options: PlotOptions = {}): string {
  checkPlotOptions(options, plotRules);
  const discs = { p: toDiscSet(p, { name: "P" }), q: toDiscSet(q, { name: "Q" }) };
  const unitFor = readableUnit(shorten(options.unit ?? "", 12));
  const subject = toSubject(discs, solution, options);
  return drawPicture(subject, planeLayout([discs.p, discs.q], subject.pairs), unitFor, options);
}
