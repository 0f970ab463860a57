import type { Places } from "@discgeom/plot/internal";
import type { Method, Solution } from "@discgeom/solver";
import type { LayerChoice, Overlay } from "./layers/overlay";
import type { DiscRef, Scene, Side } from "./scene/scene";
import { Store } from "./store";

export type Placement = "min" | "nominal" | "max";
/** The direction from which three dimensions are seen. */
export type AxisView = "top" | "front" | "side";

/** A solution, with the scene that it is for: during a drag, that is a little behind the one on screen. */
export interface Answer {
  scene: Scene;
  solution: Solution;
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

export interface State extends LayerChoice {
  scene: Scene;
  past: Scene[];
  future: Scene[];
  selection: DiscRef | undefined;
  method: Method;
  answer: Answer | undefined;
  activity: Activity;
  placement: Placement;
  playing: boolean;
  axisView: AxisView;
  shown: Shown;
  core: boolean;
  /** The distance at which the layers are drawn; `undefined` follows the minimum. */
  guess: number | undefined;
  overlay: Overlay | undefined;
  notice: string;
}

export type AppStore = Store<State>;

export function createStore(scene: Scene, notice: string): AppStore {
  return new Store<State>({
    scene,
    past: [],
    future: [],
    selection: undefined,
    method: "auto",
    answer: undefined,
    activity: { kind: "solving" },
    placement: "min",
    playing: false,
    axisView: "top",
    shown: { points: scene, links: [] },
    core: true,
    diagram: false,
    grown: false,
    matching: false,
    guess: undefined,
    overlay: undefined,
    notice,
  });
}

/** The latest solution if it is for this scene or an earlier edit of it, so that it can stand in. */
export function recentSolution({ scene, answer }: State): Solution | undefined {
  const related = answer?.scene.origin === scene.origin && answer.scene.direction === scene.direction;
  return related ? answer.solution : undefined;
}

/** The latest solution if its indices fit the scene on screen. */
export function fittingSolution(state: State): Solution | undefined {
  const solution = recentSolution(state);
  const fits = (side: Side): boolean => solution?.max.placement[side].x.length === state.scene[side].x.length;
  return fits("p") && fits("q") ? solution : undefined;
}
