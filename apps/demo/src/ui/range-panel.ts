import { inUnit, withUnit } from "@discgeom/plot/internal";
import { formatRange, formatValue, unitOf } from "../numbers";
import type { Editor } from "../scene/editor";
import type { Direction, Origin } from "../scene/scene";
import { type Placement, placements } from "../scene/view";
import { type AppStore, recentSolution, type State } from "../state";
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
  const percentileField = byId<HTMLInputElement>("percentile");
  percentileField.addEventListener("change", (): void => {
    const { scene } = store.state;
    const value =
      percentileField.value || percentileField.validity.badInput ? percentileField.valueAsNumber : 100;
    if (value > 0 && value <= 100) editor.commit({ ...scene, percentile: value < 100 ? value : undefined });
    else {
      percentileField.value = String(scene.percentile ?? 100);
      store.set({
        notice: "A percentile is above 0 and at most 100. At 95, the farthest 5% of the points are left out.",
      });
    }
  });
  store.watch(["scene"], ({ scene }: State): void => {
    percentileField.value = String(scene.percentile ?? 100);
  });
  byId("play").addEventListener("click", (): void => store.set({ playing: !store.state.playing }));
  store.watch(["scene", "placement", "playing"], ({ scene, placement, playing }: State): void => {
    showDirection(scene.direction);
    showPlacement(placement);
    setText(
      "subject",
      subjects[scene.direction] + (scene.percentile ? ` at percentile ${scene.percentile}` : ""),
    );
    byId("play").ariaPressed = String(playing);
  });

  let axis = new Axis(0, 0);
  let origin: Origin | undefined;
  // The axis is in the unit of the figures.
  const axisFor = (low: number, high: number): Axis => {
    if (origin === store.state.scene.origin && axis.suits(low, high)) return axis;
    origin = store.state.scene.origin;
    axis = new Axis(low, high);
    const labels = axis.ticks.map((value: number): HTMLElement => {
      const label = create("span", {}, formatValue(value, 9));
      label.style.left = axis.position(value);
      return label;
    });
    byId("ticks").replaceChildren(...labels);
    return axis;
  };
  store.watch(["scene", "answer", "activity", "withheld"], (state: State): void => showRange(state, axisFor));
  store.watch(["shown", "answer", "activity"], (state: State): void => {
    const { shown, scene } = state;
    byId("cursor").hidden = !shown.distance;
    byId("cursor").style.left = axis.position(
      inUnit(shown.distance?.value ?? 0, unitOf(scene.origin, recentSolution(state))),
    );
  });
}

function showRange(state: State, axisFor: (low: number, high: number) => Axis): void {
  const { scene, activity, answer } = state;
  const solution = recentSolution(state);
  byId("bar").classList.toggle("empty", !solution);
  byId("range").classList.toggle("outdated", answer?.scene !== scene && activity.kind !== "solving");
  if (!solution) {
    for (const id of ["headline", "min-value", "nominal-value", "max-value"]) setText(id, "…");
    for (const name of placements) byId<HTMLDataElement>(`${name}-value`).value = "";
    if (state.withheld) setText("headline", "No result");
    byId("bar").ariaLabel = "No range yet";
    return;
  }
  const { min, nominal, max } = solution;
  const live = activity.kind === "searching" && !min.exact ? activity : min;
  const bound = min.exact ? min.value : live.lowerBound;
  const top = max.exact === false ? (max.upperBound ?? max.value) : max.value;
  const unit = unitOf(scene.origin, solution);
  const figures = formatRange({ min: { ...min, lowerBound: live.lowerBound }, nominal, max }, unit);
  setText("headline", withUnit(figures.whole, unit.name));
  for (const name of placements) {
    byId<HTMLDataElement>(`${name}-value`).value = String(solution[name].value);
    setText(`${name}-value`, figures[name]);
  }

  const axis = axisFor(inUnit(bound, unit), inUnit(top, unit));
  const position = (length: number): string => axis.position(inUnit(length, unit));
  const span = (id: string, from: number, to: number): void => {
    Object.assign(byId(id).style, { left: position(from), right: `calc(100% - ${position(to)})` });
  };
  span("unproven", bound, live.value);
  span("reached", live.value, max.value);
  span("unproven-max", max.value, top);
  byId("unproven").hidden = min.exact;
  byId("unproven-max").hidden = max.exact !== false;
  byId("nominal-mark").style.left = position(nominal.value);
  byId("bar").ariaLabel = `${figures.whole}; centers ${figures.nominal}`;
}
