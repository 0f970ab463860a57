import type { Editor } from "../scene/editor";
import { isEdited } from "../scene/edits";
import { isPlanar } from "../scene/scene";
import { type AppStore, isEditable, type State } from "../state";
import { byId, setText } from "./dom";

/** The lock on data from files, and the mark on a scene that has been edited. */
export function connectEditControls(store: AppStore, editor: Editor): void {
  const canvas = byId("canvas");
  const editingKeys = canvas.ariaLabel;
  byId("unlock").addEventListener("click", (): void =>
    store.set({ unlocked: isEditable(store.state) ? undefined : store.state.scene.origin }),
  );
  byId("discard").addEventListener("click", (): void => editor.discardEdits());

  store.watch(["scene", "unlocked", "withheld"], (state: State): void => {
    const { scene, withheld } = state;
    const editable = isEditable(state);
    document.body.classList.toggle("editable", editable);
    canvas.ariaLabel = editable
      ? editingKeys
      : "The discs. N selects the next one, arrows pan, plus and minus zoom.";
    byId("lock").hidden = !scene.origin.rows || !isPlanar(scene);
    setText("unlock", editable ? "Done" : "Edit a copy");
    byId("edited").hidden = !isEdited(scene) || withheld !== "";
    byId("discard").hidden = !scene.origin.sets;
  });
}
