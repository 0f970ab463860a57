import { withUnit } from "@discgeom/plot/internal";
import { formatRange, formatValue } from "../numbers";
import type { Editor } from "../scene/editor";
import type { Direction, Origin } from "../scene/scene";
import { type AppStore, type Placement, recentSolution, type State } from "../state";
import { Axis } from "./axis";
import { byId, create, radioGroup, setText } from "./dom";

const subjects: Record<Direction, string> = {
  pq: "Hausdorff distance from P to Q",
  qp: "Hausdorff distance from Q to P",
  both: "Hausdorff distance between P and Q",
};

/** The range in figures and as a bar, with the choice of direction and placement. */
export function connectRangePanel(store: AppStore, editor: Editor): void {
  const showDirection = radioGroup("direction", (direction: Direction): void =>
    editor.commit({ ...store.state.scene, direction }),
  );
  const showPlacement = radioGroup("placement", (placement: Placement): void =>
    store.set({ placement, playing: false }),
  );
  byId("play").addEventListener("click", (): void => store.set({ playing: !store.state.playing }));
  store.watch(["scene", "placement", "playing"], ({ scene, placement, playing }: State): void => {
    showDirection(scene.direction);
    showPlacement(placement);
    setText("subject", subjects[scene.direction]);
    byId("play").ariaPressed = String(playing);
  });

  let axis = new Axis(0, 0);
  let origin: Origin | undefined;
  const axisFor = (low: number, high: number): Axis => {
    if (origin === store.state.scene.origin && axis.suits(low, high)) return axis;
    origin = store.state.scene.origin;
    axis = new Axis(low, high);
    const labels = axis.ticks.map((value: number): HTMLElement => {
      const label = create("span", {}, formatValue(value, "", 9));
      label.style.left = axis.position(value);
      return label;
    });
    byId("ticks").replaceChildren(...labels);
    return axis;
  };
  store.watch(["scene", "answer", "activity"], (state: State): void => showRange(state, axisFor));
  store.watch(["shown", "answer", "activity"], ({ shown }: State): void => {
    byId("cursor").hidden = !shown.distance;
    byId("cursor").style.left = axis.position(shown.distance?.value ?? 0);
  });
}

function showRange(state: State, axisFor: (low: number, high: number) => Axis): void {
  const { scene, activity, answer } = state;
  const solution = recentSolution(state);
  byId("bar").classList.toggle("empty", !solution);
  byId("range").classList.toggle("outdated", answer?.scene !== scene && activity.kind !== "solving");
  if (!solution) {
    for (const id of ["headline", "min-value", "nominal-value", "max-value"]) setText(id, "…");
    byId("bar").ariaLabel = "No range yet";
    return;
  }
  const { min, nominal, max } = solution;
  const live = activity.kind === "searching" ? activity : min;
  const bound = min.exact ? min.value : live.lowerBound;
  const figures = formatRange({ min: { ...min, lowerBound: live.lowerBound }, nominal, max });
  setText("headline", withUnit(figures.whole, scene.origin.unit));
  for (const name of ["min", "nominal", "max"] as const) {
    byId<HTMLDataElement>(`${name}-value`).value = String(solution[name].value);
    setText(`${name}-value`, figures[name]);
  }

  const axis = axisFor(bound, max.value);
  const span = (id: string, from: number, to: number): void => {
    Object.assign(byId(id).style, { left: axis.position(from), right: `calc(100% - ${axis.position(to)})` });
  };
  span("unproven", bound, live.value);
  span("reached", live.value, max.value);
  byId("unproven").hidden = min.exact;
  byId("nominal-mark").style.left = axis.position(nominal.value);
  byId("bar").ariaLabel = `${figures.whole}; nominal ${figures.nominal}`;
}
