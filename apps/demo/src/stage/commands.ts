import { snap } from "../numbers";
import type { Editor } from "../scene/editor";
import { discAt, discCount, type Side } from "../scene/scene";
import { type AppStore, isEditable, type State } from "../state";
import { byId } from "../ui/dom";
import type { Stage } from "./stage";

/** The toolbar and the keyboard, which give the same commands. */
export function connectCommands(store: AppStore, editor: Editor, stage: Stage): void {
  const { camera, canvas } = stage;
  const round = (value: number): number => snap(value, 1 / camera.scale);

  const add = (side: Side): void => {
    // New discs spiral about the middle by the golden angle, so that they do not hide each other.
    const angle = discCount(store.state.scene) * 2.4;
    const [x, y] = [
      camera.x + (40 * Math.cos(angle)) / camera.scale,
      camera.y + (40 * Math.sin(angle)) / camera.scale,
    ];
    editor.add(side, { x: round(x), y: round(y), r: round(32 / camera.scale) });
  };

  const selectNext = (step: number): void => {
    const { scene, selection } = store.state;
    const [inP, total] = [scene.p.x.length, discCount(scene)];
    const current = selection ? selection.index + (selection.side === "q" ? inP : 0) : step > 0 ? -1 : 0;
    const next = (current + step + total) % total;
    store.set({ selection: next < inP ? { side: "p", index: next } : { side: "q", index: next - inP } });
    stage.showSelection();
  };

  // A held key is one gesture, and so one step to undo.
  let gesture = {};
  const move = (dx: number, dy: number, pixels: number): void => {
    const { scene, selection } = store.state;
    if (!selection || !isEditable(store.state)) {
      stage.lens.pan(-dx * pixels * 8, dy * pixels * 8);
      stage.redraw();
      return;
    }
    const { x, y } = discAt(scene, selection);
    const step = round(pixels / camera.scale);
    editor.change(selection, dx ? { x: round(x + dx * step) } : { y: round(y + dy * step) }, gesture);
    stage.showSelection();
  };

  const grow = (sign: number): void => {
    const { scene, selection } = store.state;
    if (!selection || !isEditable(store.state)) stage.zoom(1.5 ** sign);
    else {
      const r = Math.max(0, round(discAt(scene, selection).r + sign * round(5 / camera.scale)));
      editor.change(selection, { r }, gesture);
    }
  };

  const keys: Record<string, (event: KeyboardEvent) => void> = {
    arrowleft: ({ shiftKey }) => move(-1, 0, shiftKey ? 25 : 5),
    arrowright: ({ shiftKey }) => move(1, 0, shiftKey ? 25 : 5),
    arrowup: ({ shiftKey }) => move(0, 1, shiftKey ? 25 : 5),
    arrowdown: ({ shiftKey }) => move(0, -1, shiftKey ? 25 : 5),
    "+": () => grow(1),
    "=": () => grow(1),
    "-": () => grow(-1),
    n: ({ shiftKey }) => selectNext(shiftKey ? -1 : 1),
    p: () => add("p"),
    q: () => add("q"),
    f: () => stage.fit(),
    w: () => stage.showWitness(),
    delete: () => editor.removeSelected(),
    backspace: () => editor.removeSelected(),
    escape: () => store.set({ selection: undefined }),
  };
  canvas.addEventListener("keydown", (event: KeyboardEvent): void => {
    const command = keys[event.key.toLowerCase()];
    if (!command || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (!event.repeat) gesture = {};
    command(event);
  });

  document.addEventListener("keydown", (event: KeyboardEvent): void => {
    const typing = (event.target as Element).matches?.("input:read-write");
    const key = (event.ctrlKey || event.metaKey) && !typing ? event.key.toLowerCase() : "";
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) editor.redo();
    else editor.undo();
  });

  const buttons: Record<string, () => void> = {
    "add-p": () => add("p"),
    "add-q": () => add("q"),
    undo: () => editor.undo(),
    redo: () => editor.redo(),
    "zoom-in": () => stage.zoom(1.5),
    "zoom-out": () => stage.zoom(1 / 1.5),
    fit: () => stage.fit(),
    "show-witness": () => stage.showWitness(),
  };
  for (const [id, command] of Object.entries(buttons)) byId(id).addEventListener("click", command);
  // The keys then act on the new disc.
  for (const id of ["add-p", "add-q"])
    byId(id).addEventListener("click", () => canvas.focus({ preventScroll: true }));
  store.watch(["past", "future"], ({ past, future }: State): void => {
    byId<HTMLButtonElement>("undo").disabled = past.length === 0;
    byId<HTMLButtonElement>("redo").disabled = future.length === 0;
  });
}
