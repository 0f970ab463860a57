import { hasLayers } from "../scene/scene";
import type { AxisView } from "../scene/view";
import type { AppStore, State } from "../state";
import { radioGroup } from "./dom";

/** Shows the controls that suit the scene's space. */
export function connectSpaceControls(store: AppStore): void {
  const showView = radioGroup("axis-view", (axisView: AxisView): void => store.set({ axisView }));
  store.watch(["scene", "axisView"], ({ scene, axisView }: State): void => {
    document.body.dataset.space = scene.origin.space ?? "plane";
    document.body.classList.toggle("layered", hasLayers(scene));
    showView(axisView);
  });
}
