import type { Editor } from "../scene/editor";
import { discAt, discName, isPlanar, type Space } from "../scene/scene";
import type { AppStore, State } from "../state";
import { byId, setText } from "./dom";

const fields = ["x", "y", "r"] as const;
const coordinateNames: Partial<Record<Space, string[]>> = { wgs84: ["lon", "lat"], sphere: ["RA", "Dec"] };

/** The selected disc's numbers, which can be typed in where the scene is in the plane. */
export function connectInspector(store: AppStore, editor: Editor): void {
  const show = ({ scene, selection }: State): void => {
    byId("inspector").hidden = !selection;
    if (!selection) return;
    const disc = discAt(scene, selection);
    setText("selected-name", discName(selection));
    const place = [disc.x, disc.y, ...(disc.z === undefined ? [] : [disc.z])].join(", ");
    setText("announcement", `${discName(selection)} at ${place}, radius ${disc.r}`);
    const [x, y] = coordinateNames[scene.origin.space ?? "plane"] ?? ["x", "y"];
    setText("name-x", x);
    setText("name-y", y);
    for (const field of [...fields, "z"] as const) {
      Object.assign(byId(`disc-${field}`), { value: String(disc[field] ?? ""), readOnly: !isPlanar(scene) });
    }
  };
  store.watch(["scene", "selection"], show);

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
