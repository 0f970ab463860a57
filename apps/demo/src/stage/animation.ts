import { DiscIndex, nearestInDisc, type PointSet } from "@discgeom/geom-primitives";
import { clamp } from "../numbers";
import { discCount, isPlanar, type Side } from "../scene/scene";
import type { Placement } from "../scene/view";
import { type AppStore, fittingSolution, type Shown, type State } from "../state";

// Larger scenes jump between placements, because each step is measured again. So do those outside the plane.
const maxAnimatedDiscs: number = 5000;
const maxLinkedDiscs: number = 400;
const stepMs: number = 600;
const holdMs: number = 800;

/** A blend runs from the best placement at −1, through the centers at 0, to the worst at 1. */
const blends: Record<Placement, number> = { min: -1, nominal: 0, max: 1 };
const round: Placement[] = ["min", "nominal", "max", "nominal"];

/** Keeps `shown` in step with the scene, the answer and the chosen placement. */
export function connectAnimation(store: AppStore): void {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  let blend = blends[store.state.placement];
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stop = 0;

  store.watch(["scene", "answer", "withheld"], (state: State): void =>
    store.set({ shown: shownAt(state, blend) }),
  );

  store.watch(["placement"], ({ placement, scene }: State): void => {
    cancelAnimationFrame(frame);
    const [from, to, start] = [blend, blends[placement], performance.now()];
    const jump =
      from === to || reducedMotion.matches || !isPlanar(scene) || discCount(scene) > maxAnimatedDiscs;
    const step = (now: number): void => {
      const t = jump ? 1 : clamp((now - start) / stepMs, 0, 1);
      blend = t === 1 ? to : from + (to - from) * t * t * (3 - 2 * t);
      store.set({ shown: shownAt(store.state, blend) });
      if (t < 1) frame = requestAnimationFrame(step);
    };
    step(start);
  });

  const advance = (): void => {
    stop = (stop + 1) % round.length;
    timer = setTimeout(advance, stepMs + holdMs);
    store.set({ placement: round[stop] });
  };
  store.watch(["playing"], ({ playing, placement }: State): void => {
    clearTimeout(timer);
    stop = round.indexOf(placement);
    if (playing) advance();
  });
}

function shownAt(state: State, blend: number): Shown {
  const { scene, answer } = state;
  const solution = fittingSolution(state);
  if (!solution || !answer) return { points: scene, links: [] };
  const end = blend < 0 ? solution.min : solution.max;
  if (!isPlanar(scene)) {
    const [points, distance] = blend === 0 ? [scene, solution.nominal] : [end.placement, end];
    return { points, links: [], distance };
  }
  const atRest = Number.isInteger(blend);
  const place = (side: Side): PointSet => {
    if (blend === 0) return scene[side];
    if (atRest && answer.scene[side] === scene[side]) return end.placement[side];
    // While the answer lags behind a drag, each point keeps its offset from its center.
    const [now, then, placed] = [scene[side], answer.scene[side], end.placement[side]];
    const points = { x: now.x.slice(), y: now.y.slice() };
    const disc = { x: 0, y: 0, r: 0 };
    const offset = { x: 0, y: 0 };
    for (let i = 0; i < now.x.length; i++) {
      disc.r = now.r[i];
      nearestInDisc(disc, placed.x[i] - then.x[i], placed.y[i] - then.y[i], offset);
      points.x[i] += offset.x * Math.abs(blend);
      points.y[i] += offset.y * Math.abs(blend);
    }
    return points;
  };
  const points = { p: place("p"), q: place("q") };
  const known = atRest && answer.scene === scene ? (blend === 0 ? solution.nominal : end) : undefined;
  // With a percentile, the longest link is not the distance.
  if (discCount(scene) > maxAnimatedDiscs || scene.percentile !== undefined)
    return { points, links: [], distance: known };

  const links: Shown["links"] = [];
  if (scene.direction !== "qp") links.push(...nearestPairs(points.p, points.q));
  if (scene.direction !== "pq") for (const [q, p] of nearestPairs(points.q, points.p)) links.push([p, q]);
  let longest = { value: -1, witness: { p: 0, q: 0 } };
  for (const [p, q] of links) {
    const value = Math.hypot(points.p.x[p] - points.q.x[q], points.p.y[p] - points.q.y[q]);
    if (value > longest.value) longest = { value, witness: { p, q } };
  }
  return { points, links: discCount(scene) > maxLinkedDiscs ? [] : links, distance: known ?? longest };
}

function nearestPairs(from: PointSet, to: PointSet): [number, number][] {
  const index = DiscIndex.from({ x: to.x, y: to.y });
  return Array.from(from.x, (x: number, i: number): [number, number] => [i, index.nearest(x, from.y[i], 0)]);
}
