import {
  type BallsLike,
  DiscGeomError,
  type DiscSet,
  type DiscsLike,
  toDiscSet,
} from "@discgeom/geom-primitives";
import { toBallSet } from "@discgeom/geom-primitives/internal/balls";
import type { Solution } from "@discgeom/solver";
import { cartesianAxes, localAxes } from "./axes";
import type { Layout } from "./chart";
import type { Balls } from "./coordinates";
import { readableUnit } from "./lengths";
import { shorten } from "./markup";
import { checkPlotOptions, type SpacePlotOptions, spacePlotRules } from "./options";
import { drawPicture } from "./picture";
import { planeLayout } from "./plane-layout";
import { solidLayout } from "./solid-layout";
import { type Subject, toSubject } from "./subject";

function toCaps(input: DiscsLike, name: string): DiscSet {
  const discs = toDiscSet(input, { name });
  const index = discs.y.findIndex((latitude) => Math.abs(latitude) > 90);
  if (index < 0) return discs;
  const value = discs.y[index];
  const message = `${name}[${index}].y is ${value}, expected a latitude from -90 to 90`;
  throw new DiscGeomError("OUT_OF_RANGE", message, { set: name, index, field: "y", value });
}

async function layoutFor({ discs, pairs }: Subject, options: SpacePlotOptions): Promise<Layout> {
  const { space = "plane", earthCentered } = options;
  const sets = [discs.p, discs.q];
  if (space === "plane") return planeLayout(sets, pairs);
  if (space === "3d") return solidLayout(sets, pairs, earthCentered ? localAxes(sets) : cartesianAxes);
  const { mapLayout } = await import("./map/map-layout");
  return mapLayout(sets, pairs, space);
}

/**
 * Draws what `solve(p, q, { space })` returned, like `plotSvg` but in any space: the Earth and the sky on a map that
 * suits the data, and three dimensions from the top and the side. Lengths are shown in a unit that keeps them short.
 *
 * It is asynchronous because the map libraries and coastlines are loaded on first need. Nothing comes from the network.
 *
 * @throws `DiscGeomError` for bad discs or options, or a solution that does not fit the sets.
 */
export async function plotSolution(
  p: DiscsLike | BallsLike,
  q: DiscsLike | BallsLike,
  solution: Solution,
  options: SpacePlotOptions = {},
): Promise<string> {
  checkPlotOptions(options, spacePlotRules);
  const { space = "plane", unit = "" } = options;
  const read = (input: DiscsLike | BallsLike, name: string): Balls => {
    if (space === "3d") return toBallSet(input as BallsLike, { name });
    return space === "plane" ? toDiscSet(input as DiscsLike, { name }) : toCaps(input as DiscsLike, name);
  };
  const discs = { p: read(p, "P"), q: read(q, "Q") };
  const unitFor = readableUnit(
    space === "wgs84" ? "m" : space === "sphere" ? "deg" : shorten(unit, 12),
    space,
  );
  const subject = toSubject(discs, solution, options);
  return drawPicture(subject, await layoutFor(subject, options), unitFor, options);
}
