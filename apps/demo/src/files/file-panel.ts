import type { Editor } from "../scene/editor";
import { isEdited } from "../scene/edits";
import { type Side, sides } from "../scene/scene";
import { Lane } from "../solving/lane";
import type { AppStore, State } from "../state";
import { byId, messageOf, setText } from "../ui/dom";
import { FileSlot } from "./file-slot";

/** Two files in, and SVG or JSON out. */
export function connectFiles(store: AppStore, editor: Editor): void {
  const lane = new Lane();
  const confidenceField = byId<HTMLInputElement>("confidence");
  let latest = 0;
  // The slots have no undo, so an earlier scene would not be that of the files that they show.
  const noHistory: Partial<State> = { past: [], future: [] };
  const withhold = (withheld: string): void => store.set({ withheld, ...noHistory });

  const combine = async (): Promise<void> => {
    const ticket = ++latest;
    const [p, q] = slots.map((slot: FileSlot) => slot.points);
    const failed = slots.find((slot: FileSlot) => slot.failed);
    const awaited = store.state.withheld !== "" || store.state.scene.origin.id === "files";
    setText("files-error", "");
    setText("files-note", !p !== !q ? "The scene changes once both files are read." : "");
    if (failed) withhold(`${failed.file?.name} could not be read. See “Your own files”.`);
    else if (awaited) withhold("Waiting until both files are read.");
    if (!p || !q) return;
    const confidence = confidenceField.value ? confidenceField.valueAsNumber : undefined;
    try {
      if (
        confidenceField.validity.badInput ||
        (confidence !== undefined && !(confidence > 0 && confidence < 100))
      )
        throw new Error("“Confidence” is a percentage above 0 and below 100, such as 95.");
      const origin = await lane.run("align", { p: { ...p, confidence }, q: { ...q, confidence } });
      if (!origin || ticket !== latest) return;
      const { scene } = store.state;
      const kept = scene.origin.id === "files" && {
        direction: scene.direction,
        percentile: scene.percentile,
      };
      editor.commit({ ...origin.sets, origin, direction: "pq", ...kept }, noHistory);
    } catch (error) {
      if (ticket !== latest) return;
      withhold(messageOf(error));
      setText("files-error", messageOf(error));
    }
  };
  const slots = sides.map((side: Side): FileSlot => new FileSlot(side, combine));
  byId("slots").append(...slots.map((slot: FileSlot): HTMLElement => slot.element));
  const { files } = store.state.scene.origin;
  if (files) for (const [k, side] of sides.entries()) slots[k].show(files[side]);
  confidenceField.addEventListener("change", combine);

  store.watch(["scene", "withheld"], ({ scene: { origin }, withheld }: State): void => {
    byId("confidence-field").hidden = !origin.files && !withheld;
    if (withheld) return;
    setText("files-note", origin.notes?.join("\n") ?? "");
    // After an undo or a reload, the field says what the scene was made with.
    confidenceField.value = String(origin.confidence ?? "");
  });
  acceptDrops(store, slots);
  connectExports(store);
}

function connectExports(store: AppStore): void {
  for (const format of ["svg", "json"] as const) {
    const button = byId<HTMLButtonElement>(`export-${format}`);
    const exporter = new Lane();
    store.watch(["scene", "answer", "withheld"], ({ scene, answer, withheld }: State): void => {
      button.disabled = answer?.scene !== scene || withheld !== "";
    });
    button.addEventListener("click", async (): Promise<void> => {
      const { answer, scene } = store.state;
      try {
        const blob = answer && (await exporter.run(format, answer));
        if (blob) save(blob, `hausdorff-range${isEdited(scene) ? "-edited" : ""}.${format}`);
      } catch (error) {
        store.set({ notice: `Could not save: ${messageOf(error)}` });
      }
    });
  }
}

/** Two files dropped anywhere become P and Q. One goes to the slot under it, or else to the first free one. */
function acceptDrops(store: AppStore, slots: FileSlot[]): void {
  const { classList } = document.body;
  window.addEventListener("dragover", (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dragging");
  });
  window.addEventListener("dragleave", (): void => classList.remove("dragging"));
  window.addEventListener("drop", (event: DragEvent): void => {
    classList.remove("dragging");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    byId<HTMLDetailsElement>("files").open = true;
    if (files.length > 2) store.set({ notice: `Drop one or two files, not ${files.length}.` });
    else if (files.length === 2) for (const [k, slot] of slots.entries()) slot.open(files[k]);
    else {
      const under = slots.find((slot: FileSlot): boolean => slot.element.contains(event.target as Node));
      const slot = under ?? slots.find(({ file, points }: FileSlot): boolean => !file && !points);
      if (slot) slot.open(files[0]);
      else store.set({ notice: "Drop the file on the one that it replaces, under “Your own files”." });
    }
  });
}

function save(blob: Blob, download: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout((): void => URL.revokeObjectURL(href), 60_000);
}
