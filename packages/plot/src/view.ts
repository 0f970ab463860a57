import type { DiscSet, Point } from "@discgeom/geom-primitives";

/** A rectangle of the plane, by its center and half sides. */
export interface Region extends Point {
  halfWidth: number;
  halfHeight: number;
}

/** The sides of a panel, in pixels. */
export interface Size {
  width: number;
  height: number;
}

/** A mapping from the plane, y up, to a panel's pixels, y down. `x` and `y` map to the panel's middle. */
export interface View extends Point, Size {
  scale: number;
}

export function toPixelX(view: View, x: number): number {
  return view.width / 2 + (x - view.x) * view.scale;
}

export function toPixelY(view: View, y: number): number {
  return view.height / 2 - (y - view.y) * view.scale;
}

export function fitView(region: Region, width: number, height: number, margin: number): View {
  const scale = Math.min((width / 2 - margin) / region.halfWidth, (height / 2 - margin) / region.halfHeight);
  return { x: region.x, y: region.y, scale: Number.isFinite(scale) ? scale : 1, width, height };
}

function boundingRegion(sets: DiscSet[], largestRadius: number, extra: Point[]): Region {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  const include = (x: number, y: number, r: number): void => {
    left = Math.min(left, x - r);
    right = Math.max(right, x + r);
    bottom = Math.min(bottom, y - r);
    top = Math.max(top, y + r);
  };
  for (const { x, y, r } of sets) {
    for (let i = 0; i < x.length; i++) include(x[i], y[i], r[i] <= largestRadius ? r[i] : 0);
  }
  for (const { x, y } of extra) include(x, y, 0);
  return {
    x: left / 2 + right / 2,
    y: bottom / 2 + top / 2,
    halfWidth: right / 2 - left / 2,
    halfHeight: top / 2 - bottom / 2,
  };
}

/** All centers, with the discs and `spots` that do not dwarf them: one absurd radius must not hide the rest. */
export function overviewRegion(sets: DiscSet[], spots: Point[]): Region {
  const centers = boundingRegion(sets, 0, []);
  const spread = Math.max(centers.halfWidth, centers.halfHeight);
  const reach = spread > 0 ? 10 * spread : Infinity;
  const near = spots.filter(({ x, y }: Point) => Math.hypot(x - centers.x, y - centers.y) <= reach);
  return boundingRegion(sets, reach, near);
}

/** The witnesses' whole discs. */
export function closeUpRegion(discs: DiscSet, overview: View): Region {
  return withExtent(boundingRegion([discs], Infinity, []), overview);
}

/** Widens a region that is one point, and so has no scale of its own, to a few pixels of the overview. */
export function withExtent(region: Region, overview: View): Region {
  if (region.halfWidth + region.halfHeight > 0) return region;
  return { ...region, halfWidth: 10 / overview.scale, halfHeight: 10 / overview.scale };
}

/** Whether a circle crosses a panel. Its center is measured from the panel's middle, and all is in pixels. */
export function rimCrosses(dx: number, dy: number, radius: number, { width, height }: Size): boolean {
  const nearest = Math.max(0, Math.abs(dx) - width / 2) ** 2 + Math.max(0, Math.abs(dy) - height / 2) ** 2;
  const farthest = (Math.abs(dx) + width / 2) ** 2 + (Math.abs(dy) + height / 2) ** 2;
  return nearest <= radius * radius && radius * radius < farthest;
}
