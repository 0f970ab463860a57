// Draws grown targets in a patch's chart, each enlarged by the most that the chart can be off. Discs that share a
// spot of the patch on the globe then share one in the chart, so exact planar cells miss nothing.
import { maximalCells } from "@discgeom/disc-arrangement";
import type { Disc } from "@discgeom/geom-primitives";
import type { Chart } from "./chart";
import type { GlobeDiscs } from "./discs";
import type { Surface } from "./surface";

/** Center i of a set, with a radius of its own. */
export interface Circle {
  discs: GlobeDiscs;
  i: number;
  radius: number;
}

/** How some circles lie in a patch. They are named by their positions in the list. */
export interface Drawing {
  /** Those that hold the whole patch. */
  around: number[];
  /** Those whose rims may cross it, and their enlarged images. */
  crossing: number[];
  images: Disc[];
  /** The greatest enlargement, as a share of the radius. */
  looseness: number;
  reach: number;
}

/** Draws the circles `among`, for the patch within `reach` of the chart's origin. Those that miss it are left out. */
export function draw(
  surface: Surface,
  chart: Chart,
  reach: number,
  circles: Circle[],
  among: number[],
): Drawing {
  const drawing: Drawing = { around: [], crossing: [], images: [], looseness: 0, reach };
  for (const k of among) {
    const { discs, i, radius } = circles[k];
    if (!surface.isWithin(chart.origin, 0, discs, i, radius + reach + surface.error)) continue;
    if (radius >= surface.diameter || surface.isWithin(chart.origin, 0, discs, i, radius - reach)) {
      drawing.around.push(k);
      continue;
    }
    const r = chart.outerRadius(radius, chart.project(discs, i), reach);
    drawing.crossing.push(k);
    drawing.images.push({ x: chart.x, y: chart.y, r });
    drawing.looseness = Math.max(drawing.looseness, (r - radius) / (radius + 1000 * surface.error));
  }
  return drawing;
}

/** Sets of circles that may share a spot of the patch. Every set that does is part of one of them. */
export function cellsOf({ around, crossing, images, reach }: Drawing): number[][] {
  const cells = maximalCells(images, { within: { x: 0, y: 0, r: reach } });
  return cells.length === 0
    ? [around]
    : cells.map(({ discs }) => [...around, ...Array.from(discs, (k) => crossing[k])]);
}
