import { withUnit } from "@discgeom/plot/internal";
import { layerNames } from "../layers/overlay";
import { formatLength, formatRange, unitOf } from "../numbers";
import { hasLayers } from "../scene/scene";
import { Lane } from "../solving/lane";
import { type AppStore, recentSolution, type State } from "../state";
import { byId, messageOf, setText } from "./dom";

/** The checkboxes and slider of the teaching layers, which a worker computes. */
export function connectLayers(store: AppStore): void {
  const lane = new Lane();
  const slider = byId<HTMLInputElement>("guess");
  for (const name of ["core", ...layerNames] as const) {
    const box = byId<HTMLInputElement>(`layer-${name}`);
    store.watch([name], (state: State): void => {
      box.checked = state[name];
    });
    box.addEventListener("change", (): void => store.set({ [name]: box.checked }));
  }
  slider.addEventListener("input", (): void =>
    store.set({ guess: slider.valueAsNumber * largestGuess(store.state) }),
  );

  store.watch(["scene", "answer", "guess", ...layerNames], async (state: State): Promise<void> => {
    const { scene, diagram, grown, matching } = state;
    const solution = recentSolution(state);
    const d = state.guess ?? solution?.min.value ?? 0;
    // While d follows the minimum, it reads as the minimum does.
    const unit = unitOf(scene.origin, solution);
    const followed =
      solution && state.guess === undefined && withUnit(formatRange(solution, unit).min, unit.name);
    slider.disabled = !grown && !matching;
    slider.valueAsNumber = Math.min(1, d / largestGuess(state) || 0);
    slider.ariaValueText = followed || formatLength(d, unit);
    setText("guess-value", slider.ariaValueText);
    if (!hasLayers(scene) || (!diagram && !grown && !matching)) {
      lane.stop();
      return store.set({ overlay: undefined });
    }
    try {
      const layers = await lane.run("layers", { scene, d, diagram, grown, matching });
      // A layer may have been switched off meanwhile.
      if (!layers || !hasLayers(store.state.scene) || !layerNames.some((name) => store.state[name])) return;
      store.set({ overlay: { ...layers, origin: scene.origin } });
      for (const name of layerNames) setText(`note-${name}`, layers.notes[name]);
    } catch (error) {
      store.set({ overlay: undefined, notice: `The layers could not be drawn: ${messageOf(error)}` });
    }
  });
}

/** Far enough past the minimum to see the picture change, on a slider fine enough to approach it. */
function largestGuess(state: State): number {
  const solution = recentSolution(state);
  return solution ? Math.min(solution.max.value, 3 * solution.min.value) || solution.max.value : 0;
}
