// The tab's history entry holds what is on screen, so that a reload loses nothing.
import type { Editor } from "../scene/editor";
import { isEdited } from "../scene/edits";
import { linkSize, maxLinkDiscs, readLink, readView, writeLink } from "../scene/link";
import { presetScene, presets } from "../scene/presets";
import { discCount, type Scene } from "../scene/scene";
import { defaultView, type View, viewKeys, viewOf } from "../scene/view";
import type { AppStore } from "../state";
import { messageOf } from "./dom";

// Browsers limit how often an entry is rewritten, and Firefox limits its state to 16 MiB.
const pauseMs: number = 350;
const maxKeptDiscs: number = 150_000;
/** Raise it when `Scene` or `View` changes shape, so that a reload after an update ignores the old state. */
const stateFormat: number = 2;

export interface Visit {
  scene: Scene;
  view: View;
  notice: string;
}

/** What the history entry holds, or else the usual scene, with what is wrong with the link if there is one. */
export function currentVisit(): Visit {
  const kept: (Visit & { format: number }) | null = history.state;
  if (kept?.format === stateFormat) return kept;
  const usual = (notice: string): Visit => ({ scene: presetScene(presets[0]), view: defaultView, notice });
  const fragment = location.hash.slice(1);
  try {
    return fragment ? { scene: readLink(fragment), view: readView(fragment), notice: "" } : usual("");
  } catch (error) {
    return usual(messageOf(error));
  }
}

/** Returns whether a reload will bring the scene back. */
function remember(scene: Scene, view: View): boolean {
  const bare = location.pathname + location.search;
  // Addresses are logged and synced, so a visitor's files go into one only when they ask for a link.
  if (scene.origin.id !== "files" && linkSize(scene) <= maxLinkDiscs) {
    history.replaceState(null, "", `#${writeLink(scene, view)}`);
    return true;
  }
  const fits = discCount(scene) <= maxKeptDiscs;
  history.replaceState(fits ? { format: stateFormat, scene, view, notice: "" } : null, "", bare);
  return fits;
}

export function connectAddress(store: AppStore, editor: Editor): void {
  const opened = store.state;
  let pausing = false;
  let behind = false;
  let remembered = true;

  const write = (): void => {
    behind = pausing;
    if (pausing) return;
    pausing = true;
    setTimeout((): void => {
      pausing = false;
      if (behind) write();
    }, pauseMs);
    const { scene, withheld } = store.state;
    try {
      // A reload must not bring back the result that a file's error took down.
      if (withheld) history.replaceState(null, "", location.pathname + location.search);
      else remembered = remember(scene, viewOf(store.state));
    } catch {
      remembered = false;
    }
  };
  store.watch(["scene", "withheld", "playing", ...viewKeys], (state): void => {
    if (state !== opened && !state.playing) write();
  });

  window.addEventListener("beforeunload", (event: BeforeUnloadEvent): void => {
    pausing = false;
    if (behind) write();
    if (!remembered && isEdited(store.state.scene)) event.preventDefault();
  });
  window.addEventListener("popstate", (): void => {
    const { scene, view, notice } = currentVisit();
    if (notice) store.set({ notice });
    else editor.commit(scene, { ...view, playing: false });
  });
}
