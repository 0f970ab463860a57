import type { Editor } from "../scene/editor";
import type { Preset } from "../scene/preset";
import { presetScene, presets } from "../scene/presets";
import type { AppStore, State } from "../state";
import { byId, create, setText } from "./dom";

const ownTitles: Record<string, string> = { link: "From a link", files: "Your files" };

export function connectPresetPicker(store: AppStore, editor: Editor): void {
  const select = byId<HTMLSelectElement>("preset");
  const own = create("option", { disabled: true });
  select.append(...presets.map(({ id, title }: Preset) => create("option", { value: id }, title)), own);
  select.addEventListener("change", (): void => editor.commit(presetScene(presets[select.selectedIndex])));
  store.watch(["scene", "withheld"], ({ scene, withheld }: State): void => {
    const id = withheld ? "files" : scene.origin.id;
    own.hidden = presets.some((preset: Preset): boolean => preset.id === id);
    own.value = own.hidden ? "" : id;
    own.textContent = ownTitles[id] ?? "The tour";
    select.value = id;
    // The tour has its words under the scene.
    setText("about", !withheld && (own.hidden || id in ownTitles) ? scene.origin.about : "");
  });
}
