import type { PointFile } from "@discgeom/point-io";
import type { Editor } from "../scene/editor";
import { type Origin, type Side, sides } from "../scene/scene";
import { Lane } from "../solving/lane";
import type { AppStore, State } from "../state";
import { byId, messageOf, setText } from "../ui/dom";
import { FileSlot } from "./file-slot";

/** Two files in, and SVG or JSON out. */
export function connectFiles(store: AppStore, editor: Editor): void {
  const lane = new Lane();
  // Kept beside the scene, which is copied to a worker on every edit.
  const sources = new WeakMap<Origin, Record<Side, PointFile>>();

  const combine = async (): Promise<void> => {
    const [p, q] = slots.map((slot: FileSlot) => slot.points);
    setText("files-error", "");
    setText("files-note", (p || q) && !(p && q) ? "The scene changes once both files are read." : "");
    if (!p || !q) return;
    const outdated = (): boolean => slots[0].points !== p || slots[1].points !== q;
    try {
      const aligned = await lane.run("align", { p, q });
      if (!aligned || outdated()) return;
      const { unit, space, earthCentered } = aligned;
      const about = `Your two files.${space === "plane" ? " Edits here do not change them." : ""}`;
      const origin = { id: "files", about, unit, space, earthCentered, labels: { p: p.name, q: q.name } };
      sources.set(origin, { p, q });
      setText("files-note", aligned.notes.join("\n"));
      const { scene } = store.state;
      editor.commit({
        p: aligned.p,
        q: aligned.q,
        origin,
        direction: scene.origin.id === "files" ? scene.direction : "pq",
      });
    } catch (error) {
      if (outdated()) return;
      setText("files-error", messageOf(error));
      byId("files-error").scrollIntoView({ block: "nearest" });
    }
  };
  const slots = sides.map((side: Side): FileSlot => new FileSlot(side, combine));
  byId("slots").append(...slots.map((slot: FileSlot): HTMLElement => slot.element));
  acceptDrops(store, slots);

  for (const format of ["svg", "json"] as const) {
    const button = byId<HTMLButtonElement>(`export-${format}`);
    const exporter = new Lane();
    store.watch(["scene", "answer"], ({ scene, answer }: State): void => {
      button.disabled = answer?.scene !== scene;
    });
    button.addEventListener("click", async (): Promise<void> => {
      const { answer } = store.state;
      try {
        const blob =
          answer && (await exporter.run(format, { ...answer, files: sources.get(answer.scene.origin) }));
        if (blob) save(blob, `hausdorff-range.${format}`);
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
      const slot = under ?? slots.find(({ file }: FileSlot): boolean => !file);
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
