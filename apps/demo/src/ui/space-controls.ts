import { isPlanar } from "../scene/scene";
import type { AppStore, AxisView, State } from "../state";
import { byId, radioGroup } from "./dom";

/** Shows the controls that suit the scene's space. Editing and the teaching layers are for the plane alone. */
export function connectSpaceControls(store: AppStore): void {
  const showView = radioGroup("axis-view", (axisView: AxisView): void => store.set({ axisView }));
  const canvas = byId("canvas");
  const editingKeys = canvas.ariaLabel;
  store.watch(["scene", "axisView"], ({ scene, axisView }: State): void => {
    const planar = isPlanar(scene);
    document.body.dataset.space = scene.origin.space ?? "plane";
    showView(axisView);
    canvas.ariaLabel = planar
      ? editingKeys
      : "The discs. N selects the next one, arrows pan, plus and minus zoom.";
  });
}
