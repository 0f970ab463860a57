import { DiscGeomError } from "@discgeom/geom-primitives";
import { checkOptions } from "@discgeom/geom-primitives/internal";
import { bearing, sector } from "../geometry/bearing";
import { hullEdges } from "../geometry/hull";
import { borders, finiteEdges, type Mesh, next, TWIN } from "../mesh";
import { INFINITE } from "../sites";
import type { Bounds, DrawOptions, Position } from "../types";
import { clipPolyline, clipRing } from "./clip";
import { diagonal, flattenEdge, reach, type View } from "./flatten";

// Shares of the diagonal. The default is a quarter of a pixel in a picture 1,000 pixels across. The finest
// keeps a curve to about a million points.
const DEFAULT_TOLERANCE = 1 / 4000;
const FINEST_TOLERANCE = 1e-12;

function toleranceOf(options: DrawOptions | undefined, size: number): number {
  const finest = FINEST_TOLERANCE * size;
  checkOptions(options, {
    tolerance: [
      `a positive number of at least ${finest.toPrecision(2)}, which is ${FINEST_TOLERANCE} of the diagonal`,
      (value) => typeof value === "number" && value > 0 && value >= finest,
    ],
  });
  return options?.tolerance ?? DEFAULT_TOLERANCE * size;
}

/** Checks the caller's bounds and options. */
export function toView(given: Bounds, options: DrawOptions | undefined): View {
  const bounds = (given?.length === 4 ? Array.from(given) : []) as unknown as Bounds;
  if (!(bounds.every(Number.isFinite) && bounds[0] < bounds[2] && bounds[1] < bounds[3])) {
    const found = Array.isArray(given) ? `[${given.slice(0, 6).map(String).join(", ")}]` : typeof given;
    const message = `bounds is ${found}, expected finite [xMin, yMin, xMax, yMax] with each minimum below its maximum`;
    throw new DiscGeomError("INVALID_INPUT", message, { field: "bounds", value: given });
  }
  return { bounds, tolerance: toleranceOf(options, diagonal(bounds)) };
}

/** The parts of the edges that are in view. */
export function* edgeLines(mesh: Mesh, view: View): Generator<Position[], void> {
  for (const edge of finiteEdges(mesh))
    yield* clipPolyline(flattenEdge(mesh, edge, view).points, view.bounds);
}

function around({ xyr, scale }: Mesh, site: number, radius: number, angle: number): Position {
  return [
    xyr[3 * site] / scale + radius * Math.cos(angle),
    xyr[3 * site + 1] / scale + radius * Math.sin(angle),
  ];
}

/** The part of a cell that is in view. */
export function cellRing(mesh: Mesh, site: number, view: View): Position[] | null {
  const { links, spokes, end } = mesh;
  if (spokes[site] < 0) return null;
  const [xMin, yMin, xMax, yMax] = view.bounds;
  const points: Position[] = [];
  if (end === 0) points.push([xMin, yMin], [xMax, yMin], [xMax, yMax], [xMin, yMax]);
  // A cell is star-shaped around its center. So what lies far away can be replaced by points at the same
  // bearings on a circle, whose chords of up to a quarter turn stay clear of the view.
  const far = (angle: number): Position => around(mesh, site, 4 * reach(mesh, site, view.bounds), angle);
  for (const edge of borders(mesh, site)) {
    if (links[next(edge)] === INFINITE) {
      const { start, sweep } = sector(mesh, edge);
      for (let step = 0; step <= 4; step++) points.push(far(start + (sweep * step) / 4));
      continue;
    }
    const line = flattenEdge(mesh, edge, view);
    if (line.cutStart) points.push(far(bearing(mesh, next(links[edge + TWIN]))));
    for (const point of line.points) points.push(point);
    if (line.cutEnd) points.push(far(bearing(mesh, edge)));
  }
  return clipRing(points, view.bounds);
}

/** A closed polygon that is inscribed in the convex hull of the discs. */
export function hullRing(mesh: Mesh, options: DrawOptions | undefined): Position[] | null {
  const { links, xyr, scale, ids, anchor } = mesh;
  const arcs = hullEdges(mesh).map((edge) => ({ site: links[edge], ...sector(mesh, edge) }));
  if (arcs.length === 0 && anchor >= 0) arcs.push({ site: anchor, start: 0, sweep: 2 * Math.PI });
  const box: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { site } of arcs) {
    const radius = xyr[3 * site + 2] / scale;
    if (radius < 0) {
      const message = `sites[${ids[site]}] is on the hull and counts with radius ${radius}, so there is no outline`;
      throw new DiscGeomError("PRECONDITION", message, { set: "sites", index: ids[site], field: "r" });
    }
    for (const axis of [0, 1]) {
      box[axis] = Math.min(box[axis], xyr[3 * site + axis] / scale - radius);
      box[axis + 2] = Math.max(box[axis + 2], xyr[3 * site + axis] / scale + radius);
    }
  }
  const tolerance = toleranceOf(options, arcs.length === 0 ? 0 : diagonal(box));
  const points: Position[] = [];
  for (const { site, start, sweep } of arcs) {
    const radius = xyr[3 * site + 2] / scale;
    // A chord over the angle θ sags by less than rθ²/8.
    const steps = radius === 0 ? 0 : Math.ceil(sweep / Math.min(1, Math.sqrt((8 * tolerance) / radius) || 1));
    points.push(around(mesh, site, radius, start));
    for (let step = 1; step <= (arcs.length === 1 ? steps - 1 : steps); step++) {
      points.push(around(mesh, site, radius, start + (sweep * step) / steps));
    }
  }
  return points.length === 0 ? null : [...points, [points[0][0], points[0][1]]];
}
