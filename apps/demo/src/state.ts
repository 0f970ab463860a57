import type { Places } from "@discgeom/plot/internal";
import type { Solution } from "@discgeom/solver";
import type { Overlay } from "./layers/overlay";
import type { RowRanges } from "./rows/row-ranges";
import { type DiscRef, isPlanar, type Origin, type Scene, type Side } from "./scene/scene";
import type { View } from "./scene/view";
import { Store } from "./store";

/** A solution, with the scene that it is for: during a drag, that is a little behind the one on screen. */
export interface Answer {
  scene: Scene;
  solution: Solution;
  /** Those of the solver. The scene's origin has those of the files. */
  warnings: string[];
}

export type Activity =
  | { kind: "solving" | "done" | "canceled" }
  | { kind: "searching"; lowerBound: number; value: number }
  | { kind: "failed"; message: string };

/** The points on screen: one of the three placements, or a step between two of them. */
export interface Shown {
  points: Record<Side, Places>;
  distance?: { value: number; witness: Record<Side, number> };
  /** In a small scene, the indices in P and Q of each point and its nearest neighbor. */
  links: [p: number, q: number][];
}

export interface State extends View {
  scene: Scene;
  past: Scene[];
  future: Scene[];
  selection: DiscRef | undefined;
  /** The origin whose data the visitor has asked to edit. */
  unlocked: Origin | undefined;
  /** Why the scene is not shown: it is not that of the files that were chosen. Else empty. */
  withheld: string;
  ranges: (RowRanges & { scene: Scene }) | undefined;
  answer: Answer | undefined;
  activity: Activity;
  playing: boolean;
  shown: Shown;
  overlay: Overlay | undefined;
  notice: string;
}

export type AppStore = Store<State>;

export function createStore(scene: Scene, view: View, notice: string): AppStore {
  return new Store<State>({
    scene,
    past: [],
    future: [],
    selection: undefined,
    unlocked: undefined,
    withheld: "",
    ranges: undefined,
    answer: undefined,
    activity: { kind: "solving" },
    ...view,
    playing: false,
    shown: { points: scene, links: [] },
    overlay: undefined,
    notice,
  });
}

/** The latest solution if it is for this scene or an earlier edit of it, so that it can stand in. */
export function recentSolution({ scene, answer, withheld }: State): Solution | undefined {
  const keys = ["origin", "direction", "percentile"] as const;
  return !withheld && keys.every((key) => answer?.scene[key] === scene[key]) ? answer?.solution : undefined;
}

/** The latest solution if its indices fit the scene on screen. */
export function fittingSolution(state: State): Solution | undefined {
  const solution = recentSolution(state);
  const fits = (side: Side): boolean => solution?.max.placement[side].x.length === state.scene[side].x.length;
  return fits("p") && fits("q") ? solution : undefined;
}

/** Discs are edited only in the plane, and those from files only on request. */
export function isEditable({ scene, unlocked, withheld }: State): boolean {
  return isPlanar(scene) && !withheld && (!scene.origin.rows || unlocked === scene.origin);
}

/** The indices of the points that the percentile leaves out in the chosen placement. */
export function leftOut(state: State, side: Side): readonly number[] {
  return fittingSolution(state)?.[state.placement].outliers?.[side] ?? [];
}

export function isLeftOut(state: State, { side, index }: DiscRef): boolean {
  return leftOut(state, side).includes(index);
}

export const isProven = ({ min, max }: Solution): boolean => min.exact && max.exact !== false;
