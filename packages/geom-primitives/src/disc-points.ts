import type { Disc, Point } from "./types";

/**
 * The point of a disc nearest to (x, y), in O(1). It is rounded inward, so it always lies in the disc.
 * Pass `out` to have it filled in place of a new object.
 */
export function nearestInDisc(disc: Disc, x: number, y: number, out: Point = { x, y }): Point {
  out.x = x;
  out.y = y;
  return surelyInside(disc, x, y) ? out : onRim(disc, x - disc.x, y - disc.y, out);
}

/**
 * The point of a disc farthest from (x, y), in O(1); from the center, the rightmost one. It is rounded
 * inward, so it always lies in the disc. Pass `out` to have it filled in place of a new object.
 */
export function farthestInDisc(disc: Disc, x: number, y: number, out: Point = { x, y }): Point {
  return x === disc.x && y === disc.y ? onRim(disc, 1, 0, out) : onRim(disc, disc.x - x, disc.y - y, out);
}

function onRim(disc: Disc, dx: number, dy: number, out: Point): Point {
  const length = Math.sqrt(dx * dx + dy * dy);
  const ux = dx / length;
  const uy = dy / length;
  let step = 2 * Number.EPSILON * disc.r + Number.MIN_VALUE;
  for (let reach = disc.r; reach > 0; reach -= step, step *= 2) {
    out.x = disc.x + ux * reach;
    out.y = disc.y + uy * reach;
    if (surelyInside(disc, out.x, out.y)) return out;
    step = Math.max(step, 0.25 * Number.EPSILON * (Math.abs(out.x * ux) + Math.abs(out.y * uy)));
  }
  out.x = disc.x;
  out.y = disc.y;
  return out;
}

/** True only if the point is in the disc, and true of every point that is placed here. */
export function surelyInside(disc: Disc, x: number, y: number): boolean {
  const dx = x - disc.x;
  const dy = y - disc.y;
  // With u = 2⁻⁵³, the left side is off by at most 4u and the right by 2u, relatively; the margin is 8u.
  if (dx * dx + dy * dy < disc.r * disc.r * (1 - 4 * Number.EPSILON)) return true;
  // Along an axis an exact difference needs no margin, which keeps round answers round.
  const exact = disc.x + dx === x && x - dx === disc.x && disc.y + dy === y && y - dy === disc.y;
  return exact && (dx === 0 || dy === 0) && Math.abs(dx + dy) <= disc.r;
}
