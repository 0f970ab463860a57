import { discFacts } from "../rows/readout";
import type { Editor } from "../scene/editor";
import { discName } from "../scene/naming";
import { discAt } from "../scene/scene";
import type { AppStore, State } from "../state";
import { byId, setText } from "./dom";

const fields = ["x", "y", "r"] as const;

/** The selected disc: fields to type in where it can be edited, and else what is known of it. */
export function connectInspector(store: AppStore, editor: Editor): void {
  const show = ({ scene, selection }: State): void => {
    byId("inspector").hidden = !selection;
    if (!selection) return;
    const disc = discAt(scene, selection);
    for (const field of fields) byId<HTMLInputElement>(`disc-${field}`).value = String(disc[field]);
  };
  store.watch(["scene", "selection"], show);
  store.watch(["scene", "selection", "ranges", "answer", "placement"], (state: State): void => {
    if (!state.selection) return;
    const [name, facts] = [discName(state.scene, state.selection), discFacts(state, state.selection)];
    setText("selected-name", name);
    setText("selected-facts", facts.join("\n"));
    setText("selected-unit", state.scene.origin.unit);
    setText("announcement", `${name} at ${facts[0]}`);
  });

  for (const field of fields) {
    const input = byId<HTMLInputElement>(`disc-${field}`);
    input.addEventListener("change", (): void => {
      const { selection } = store.state;
      if (selection && input.checkValidity()) editor.change(selection, { [field]: input.valueAsNumber });
      else {
        store.set({
          notice: field === "r" ? "A radius is a number of at least 0." : "A coordinate is a number.",
        });
        show(store.state);
      }
    });
  }
  // A press on the canvas changes the selection before the field would report what was typed.
  const commitTyping = (): void => byId("inspector").querySelector<HTMLElement>("input:focus")?.blur();
  byId("canvas").addEventListener("pointerdown", commitTyping, { capture: true });
  byId("delete").addEventListener("click", (): void => {
    editor.removeSelected();
    byId("canvas").focus({ preventScroll: true });
  });
}
