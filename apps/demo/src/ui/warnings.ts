import { type AppStore, recentSolution, type State } from "../state";
import { byId, create } from "./dom";

/** What the command would warn of, under the range that it casts doubt on. */
export function connectWarnings(store: AppStore): void {
  const [list, canvas] = [byId("warnings"), byId("canvas")];
  let pressed = false;
  const show = (state: State): void => {
    // A line that came or went would move the scene under a drag.
    if (pressed) return;
    const ofSolver = (recentSolution(state) && state.answer?.warnings) ?? [];
    const warnings = state.withheld ? [] : [...(state.scene.origin.warnings ?? []), ...ofSolver];
    if (list.textContent === warnings.join("")) return;
    list.replaceChildren(...warnings.map((warning) => create("li", {}, warning)));
  };
  store.watch(["scene", "answer", "withheld"], show);
  canvas.addEventListener("pointerdown", (): void => {
    pressed = true;
  });
  for (const type of ["pointerup", "pointercancel"]) {
    window.addEventListener(type, (): void => {
      pressed = false;
      show(store.state);
    });
  }
}
