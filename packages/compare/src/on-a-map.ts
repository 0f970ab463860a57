// The paper's methods are planar. On a globe they run on an azimuthal equidistant map, which shrinks no distance
// and stretches none by more than its distortion. Their result is then made true for geodesics.
import type { DiscSet, PointSet } from "@discgeom/geom-primitives";
import type { Projection } from "@discgeom/point-io";
import { type Globe, globes, project, unproject } from "@discgeom/point-io/internal";
import { type FullSolution, type SolveOptions, solve } from "@discgeom/solver";
import { bySide, type Side } from "./sides";

type GlobeName = keyof typeof globes;

/** The solver's default tolerances. */
const tolerances: Record<GlobeName, number> = { wgs84: 1e-6, sphere: 1e-9 };

/** Bounds the rounding of the way to the map or back, and of one geodesic: 9e-8 m on the Earth. */
const roundingOn = ({ radius }: Globe): number => 64 * Number.EPSILON * radius;

const largestRadius = ({ r }: DiscSet): number => r.reduce((a, b) => Math.max(a, b), 0);

/**
 * A bound for geodesics from one on the map. The best true placement, drawn on the map, is at most 1 + δ times as far
 * apart, and each point is at most δr outside the circle of radius r that stands for its disc.
 */
function widen(lowerBound: number, sets: Record<Side, DiscSet>, distortion: number, globe: Globe): number {
  if (distortion === Infinity) return 0;
  const outside = distortion * (largestRadius(sets.p) + largestRadius(sets.q));
  return Math.max(0, (lowerBound - outside) / (1 + distortion) - roundingOn(globe));
}

/** Points of the map as places in their discs. The way back stretches nothing, so only its rounding needs room. */
function toGlobe(
  points: PointSet,
  onMap: DiscSet,
  onGlobe: DiscSet,
  projection: Projection,
  globe: Globe,
): PointSet {
  const inside = { x: points.x.slice(), y: points.y.slice() };
  const staying: number[] = [];
  for (let i = 0; i < points.x.length; i++) {
    const dx = points.x[i] - onMap.x[i];
    const dy = points.y[i] - onMap.y[i];
    const offset = Math.hypot(dx, dy);
    const kept = Math.min(offset, onMap.r[i] - roundingOn(globe));
    if (kept <= 0) staying.push(i);
    else if (kept < offset) {
      inside.x[i] = onMap.x[i] + (dx * kept) / offset;
      inside.y[i] = onMap.y[i] + (dy * kept) / offset;
    }
  }
  const places = unproject(inside, projection, globe);
  for (const i of staying) {
    places.x[i] = onGlobe.x[i];
    places.y[i] = onGlobe.y[i];
  }
  return places;
}

/** The range on a globe, with the minimum by a planar method. */
export async function solveOnMap(
  sets: Record<Side, DiscSet>,
  space: GlobeName,
  options: SolveOptions,
): Promise<FullSolution & { projection: Projection }> {
  const globe = globes[space];
  const { undirected, signal, stopSignal, onStage, detectStrays, tolerance = tolerances[space] } = options;
  const shared = { undirected, signal, stopSignal, onStage, tolerance };
  const range = await solve(sets.p, sets.q, { ...shared, space, timeLimitMs: 0, detectStrays });
  const { sets: flat, projection } = project([sets.p, sets.q], globe, "P and Q");
  const map = { p: flat[0], q: flat[1] };
  const { min } = await solve(map.p, map.q, { ...shared, method: options.method });
  const placement = bySide((side) => toGlobe(min.placement[side], map[side], sets[side], projection, globe));
  // Only the distance between these centers is wanted, so the other stages may be cut short.
  const measuring = { space, undirected, signal, stopSignal: AbortSignal.abort() };
  const { value, witness } = (await solve(placement.p, placement.q, measuring)).nominal;
  const lowerBound = Math.min(value, widen(min.lowerBound, sets, projection.distortion, globe));
  const exact = value - lowerBound <= tolerance * value + 5 * roundingOn(globe);
  options.onProgress?.({ lowerBound, value, elapsedMs: 0 });
  return { ...range, min: { ...min, value, witness, placement, lowerBound, exact }, projection };
}
