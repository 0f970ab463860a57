import type { Point } from "@discgeom/geom-primitives";
import { type DiscRef, discAt, sides } from "../scene/scene";
import type { State } from "../state";
import type { Camera } from "./camera";
import { handlePosition } from "./draw-highlights";
import type { Lens } from "./lens";

export interface Hit extends DiscRef {
  part: "body" | "rim";
}

/**
 * In the plane, what lies within `reach` pixels of a pixel. In order: the selected disc's handle, the nearest point or
 * center, the nearest rim, and the smallest disc around it that leaves room to pan.
 */
export function hitTest(state: State, camera: Camera, pixel: Point, reach: number): Hit | undefined {
  const { scene, shown, selection } = state;
  const at = camera.toPlane(pixel);
  const pixelsTo = (x: number, y: number): number =>
    Math.sqrt((x - at.x) ** 2 + (y - at.y) ** 2) * camera.scale;
  if (selection) {
    const disc = discAt(scene, selection);
    const handle = handlePosition(disc, camera);
    const [toHandle, toCenter] = [pixelsTo(handle.x, handle.y), pixelsTo(disc.x, disc.y)];
    if (Math.min(toHandle, toCenter) <= reach)
      return { ...selection, part: toHandle < toCenter ? "rim" : "body" };
  }
  const largestBody = Math.min(camera.width, camera.height) / 3;
  let best: Hit | undefined;
  let bestRank = Infinity;
  for (const side of sides) {
    const { x, y, r } = scene[side];
    const placed = shown.points[side];
    for (let index = 0; index < x.length; index++) {
      const radius = r[index] * camera.scale;
      const toCenter = pixelsTo(x[index], y[index]);
      if (toCenter > radius + reach) continue;
      const toPoint = Math.min(toCenter, pixelsTo(placed.x[index], placed.y[index]));
      const toRim = Math.abs(toCenter - radius);
      const onRim = toPoint > reach && toRim <= reach / 2;
      let rank = Infinity;
      if (toPoint <= reach) rank = toPoint;
      else if (onRim) rank = reach + toRim;
      else if (toCenter <= radius && radius <= largestBody) rank = 2 * reach + radius;
      if (rank < bestRank) {
        bestRank = rank;
        best = { side, index, part: onRim ? "rim" : "body" };
      }
    }
  }
  return best;
}

/** In any space, the disc whose point or center is nearest within `reach` pixels, or else the smallest around the pixel. */
export function pick({ scene, shown }: State, lens: Lens, pixel: Point, reach: number): DiscRef | undefined {
  let best: DiscRef | undefined;
  let bestRank = Infinity;
  for (const side of sides) {
    const [centers, placed] = [lens.toPixels(scene[side]), lens.toPixels(shown.points[side])];
    const covers = lens.covers(scene[side], pixel);
    for (let index = 0; index < centers.x.length; index++) {
      const toCenter = Math.hypot(centers.x[index] - pixel.x, centers.y[index] - pixel.y);
      const toPoint = Math.min(toCenter, Math.hypot(placed.x[index] - pixel.x, placed.y[index] - pixel.y));
      const rank =
        toPoint <= reach ? toPoint : covers(index) ? reach + scene[side].r[index] * lens.scale : Infinity;
      if (rank < bestRank) [best, bestRank] = [{ side, index }, rank];
    }
  }
  return best;
}
