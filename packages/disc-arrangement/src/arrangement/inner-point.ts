import { compareDistance, type Point } from "@discgeom/geom-primitives";
import { productError, sumError } from "@discgeom/geom-primitives/internal";
import { length } from "./circle-tree";
import type { Circles } from "./circles";
import type { Faces } from "./faces";
import { pointOn, sweepOf } from "./measure";

/** How many of a face's longest arcs to step in from. */
const ARCS = 3;
/** Where on those arcs. The middle is best, but in a symmetric face it can lead straight to a pinch. */
const SHARES: readonly number[] = [0.5, 0.3];

/** A point on the boundary, and the step from it to halfway across the face. */
interface Probe extends Point {
  dx: number;
  dy: number;
  /** The distance from the step's end to the nearest circle of the boundary, negative on its wrong side. */
  clearance: number;
}

/**
 * A point well inside a face. `isInside` is the exact test, used where rounding leaves doubt. A face may be
 * too thin to hold any pair of doubles; the point is then on its boundary, but for rounding.
 */
export function innerPoint(faces: Faces, face: number, isInside: (x: number, y: number) => boolean): Point {
  const { graph } = faces;
  const { circles, arcCircle } = graph;
  if (face === 0) return pointBeyond(circles);
  const edges = faces.cyclesOf(face).flatMap((first) => faces.cycle(first));
  const walls = edges.map((edge) => arcCircle[edge >> 1]);
  const sweeps = edges.map((edge) => sweepOf(graph, edge >> 1));
  const spans = sweeps.map((sweep, k) => sweep * circles.r[walls[k]]);
  const longest = Array.from(edges.keys()).sort((a, b) => spans[b] - spans[a]);
  const probes: Probe[] = [];
  for (const k of longest.slice(0, ARCS)) {
    for (const share of SHARES) probes.push(probeFrom(faces, edges[k], sweeps[k], share, edges));
  }
  probes.sort((a, b) => b.clearance - a.clearance);
  const best = { x: probes[0].x + probes[0].dx, y: probes[0].y + probes[0].dy };
  const scale = walls.reduce((most, c) => Math.max(most, circles.r[c]), Math.abs(best.x) + Math.abs(best.y));
  if (probes[0].clearance > 1e-9 * scale && faces.isolated.size === 0) return best;
  for (let step = 1; step > Number.EPSILON; step /= 4) {
    for (const { x, y, dx, dy } of probes) {
      // A probe's start is itself rounded, so steps far below that all test the same thing, and exact tests are dear.
      if (step < 1 && step * length(dx, dy) < (Number.EPSILON * scale) / 4) continue;
      const point = { x: x + step * dx, y: y + step * dy };
      if (isWithinWalls(faces, edges, point) && isInside(point.x, point.y)) return point;
    }
  }
  return { x: probes[0].x, y: probes[0].y };
}

/** Whether a point is on the face's side of each circle that bounds it, which is far cheaper than locating it. */
function isWithinWalls({ graph }: Faces, edges: number[], point: Point): boolean {
  const { x, y, r } = graph.circles;
  return edges.every((edge) => {
    const c = graph.arcCircle[edge >> 1];
    return sideOfCircle(point, x[c], y[c], r[c]) === (edge & 1 ? 1 : -1);
  });
}

/**
 * 1 outside a circle, −1 inside and 0 on it. The points tried in a sliver are all within rounding of its walls, so
 * this works in twice the precision of a double, and seldom needs exact integers.
 */
export function sideOfCircle({ x, y }: Point, cx: number, cy: number, r: number): number {
  const dx = x - cx;
  const dy = y - cy;
  const squared = dx * dx + dy * dy;
  const lost =
    2 * (dx * sumError(x, -cx, dx) + dy * sumError(y, -cy, dy)) +
    (productError(dx, dx) + productError(dy, dy) - productError(r, r)) +
    sumError(dx * dx, dy * dy, squared);
  const power = squared - r * r + lost;
  // What is left out is under 2⁻¹⁰⁰ of the squares. The last term covers underflow, and overflow makes the test false.
  const isSure = Math.abs(power) > 2 ** -96 * (squared + r * r) + 1e-290;
  return isSure ? Math.sign(power) : compareDistance(x, y, cx, cy, r);
}

// No circle passes through a face, so the first circle that the normal meets is where the face ends.
function probeFrom({ graph }: Faces, edge: number, sweep: number, share: number, edges: number[]): Probe {
  const { x, y, r } = graph.circles;
  const arc = edge >> 1;
  const own = graph.arcCircle[arc];
  const start = pointOn(graph, arc, share * sweep);
  const angle = graph.arcAngle[arc] + share * sweep;
  const ux = (edge & 1 ? 1 : -1) * Math.cos(angle);
  const uy = (edge & 1 ? 1 : -1) * Math.sin(angle);
  let across = edge & 1 ? Infinity : 2 * r[own];
  for (const wall of edges) {
    const c = graph.arcCircle[wall >> 1];
    if (c === own) continue;
    const along = (x[c] - start.x) * ux + (y[c] - start.y) * uy;
    const aside = ((y[c] - start.y) * ux - (x[c] - start.x) * uy) / r[c];
    const half = r[c] * Math.sqrt((1 - aside) * (1 + aside));
    const distance = along > half ? along - half : along + half;
    if (distance > 0 && distance < across) across = distance;
  }
  // Rounding can hide the far wall of a sliver, or lose a small face's width in a huge wall's radius.
  const reach = Math.min(across / 2, sweep * r[own]);
  const probe = { x: start.x, y: start.y, dx: reach * ux, dy: reach * uy, clearance: Infinity };
  for (const wall of edges) {
    const c = graph.arcCircle[wall >> 1];
    const gap = length(start.x + probe.dx - x[c], start.y + probe.dy - y[c]) - r[c];
    probe.clearance = Math.min(probe.clearance, wall & 1 ? gap : -gap);
  }
  return probe;
}

function pointBeyond({ x, y, r, count }: Circles): Point {
  if (count === 0) return { x: 0, y: 0 };
  let last = 0;
  for (let c = 1; c < count; c++) if (x[c] + r[c] > x[last] + r[last]) last = c;
  const margin = Math.max(r[last], 1e-9 * Math.abs(x[last])) || 1;
  return { x: x[last] + r[last] + margin, y: y[last] };
}
