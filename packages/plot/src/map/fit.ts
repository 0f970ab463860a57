// Which map suits a view, and which view suits the data.
import type { DiscSet, Point } from "@discgeom/geom-primitives";
import { ballsOf, type WitnessPair } from "../coordinates";
import { fitView, overviewRegion, type Region, type Size, type View, withExtent } from "../view";
import { type Globe, type Vector, wrap } from "./globe";
import type { GlobeMap } from "./globe-map";
import { RegionalMap } from "./regional-map";
import { WorldMap, worldExtent } from "./world-map";

/** Whether the map of the whole globe would fit across the shorter side of a view, from pole to pole. */
function isWorldwide(globe: Globe, { scale, width, height }: View): boolean {
  return 2 * worldExtent.halfHeight * globe.radius * scale <= Math.min(width, height);
}

/** The scale beyond which a map would show the rounding of its angles: 0.06 mm to a pixel on the Earth. */
export const finestScale = ({ radius }: Globe): number => 1e11 / radius;

export function mapFor(globe: Globe, view: View): GlobeMap {
  return isWorldwide(globe, view) ? new WorldMap(globe, view) : new RegionalMap(globe, view);
}

export function worldRegion({ radius }: Globe, longitude: number): Region {
  return {
    x: longitude,
    y: 0,
    halfWidth: worldExtent.halfWidth * radius,
    halfHeight: worldExtent.halfHeight * radius,
  };
}

/** The view of a region, whose middle is a place and whose sides are lengths, or else of the whole globe. */
export function fitMap(globe: Globe, region: Region, { width, height }: Size, margin: number): View {
  const view = fitView(region, width, height, margin);
  if (isWorldwide(globe, view)) return fitView(worldRegion(globe, region.x), width, height, margin);
  return { ...view, scale: Math.min(view.scale, finestScale(globe)) };
}

/** A map whose pixels are lengths from a place. */
const mapAbout = (globe: Globe, { x, y }: Point): GlobeMap =>
  new RegionalMap(globe, { x, y, scale: 1, width: 0, height: 0 });

/** The region that holds the sets, as `overviewRegion` finds it in the plane. */
export function regionOf(globe: Globe, sets: DiscSet[], spots: Point[]): Region {
  const sum: Vector = [0, 0, 0];
  for (const set of sets) {
    const vectors = globe.vectorsOf(set);
    for (let k = 0; k < vectors.length; k++) sum[k % 3] += vectors[k];
  }
  let middle = globe.place(sum);
  // The mean leans toward the crowd, so move to the middle of the bounding box a few times.
  for (let step = 0; ; step++) {
    const map = mapAbout(globe, middle);
    const flat = sets.map((set) => ({ ...map.toPixels(set), r: set.r }));
    const box = overviewRegion(
      flat,
      spots.map((spot) => map.toPixel(spot)),
    );
    if (step < 3) {
      middle = map.toPlace(box);
      continue;
    }
    const [halfWidth, halfHeight] = [box.halfWidth + Math.abs(box.x), box.halfHeight + Math.abs(box.y)];
    return Math.max(halfWidth, halfHeight) < worldExtent.halfHeight * globe.radius
      ? { ...middle, halfWidth, halfHeight }
      : worldRegion(globe, middleLongitude(globe, sets));
  }
}

/** The usual middle of a world map, unless its edge would cut the data and a wide gap between them can take it. */
function middleLongitude(globe: Globe, sets: DiscSet[]): number {
  const [usual, bins, leastGap] = [globe.isSky ? 180 : 0, 72, 9];
  const taken = new Uint8Array(bins);
  for (const { x } of sets) {
    for (let i = 0; i < x.length; i++)
      taken[Math.floor(((wrap(x[i] - usual) + 180) / 360) * bins) % bins] = 1;
  }
  let [gap, longest, end] = [0, 0, 0];
  for (let k = 0; k < 2 * bins; k++) {
    gap = taken[k % bins] ? 0 : gap + 1;
    if (gap > longest) [longest, end] = [gap, k + 1];
  }
  const holdsEdge = end > bins && end - longest < bins;
  return holdsEdge || longest < leastGap ? usual : wrap(usual + ((end - longest / 2) * 360) / bins);
}

/** The region that holds the witnesses' whole discs, and the geodesic between the witnesses. */
export function regionOfPair(globe: Globe, { places: [a, b], discs }: WitnessPair, overview: View): Region {
  // A map enlarges what is far from its middle, so it is fitted to points on the rims.
  const outline = [...discs.flatMap((disc) => globe.rim(disc, 36)), ...globe.route(a, b, 5)];
  const points = ballsOf(outline.map((point) => ({ ...point, r: 0 })));
  // The rim of a disc that is larger than a hemisphere goes around what the disc leaves out.
  if (discs.some(({ r }) => r > (Math.PI / 2) * globe.radius))
    return worldRegion(globe, middleLongitude(globe, [ballsOf(discs)]));
  const region = regionOf(globe, [points], []);
  const isPoint = (region.halfWidth + region.halfHeight) * finestScale(globe) < 1;
  return withExtent(isPoint ? { ...region, halfWidth: 0, halfHeight: 0 } : region, overview);
}
