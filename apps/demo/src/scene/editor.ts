import type { Disc } from "@discgeom/geom-primitives";
import { type AppStore, isEditable, type State } from "../state";
import { withDisc, withoutDisc } from "./edits";
import { type DiscRef, discAt, discCount, type Scene, type Side } from "./scene";

// Undo holds whole scenes: at most 200, and about 120 MB of discs.
const maxUndoSteps: number = 200;
const maxUndoDiscs: number = 5_000_000;

/** Every change to the scene, with undo. */
export class Editor {
  private readonly store: AppStore;
  private gesture: unknown;

  constructor(store: AppStore) {
    this.store = store;
  }

  /** Changes in a row with the same `gesture`, such as the steps of one drag, undo together. */
  commit(next: Scene, patch: Partial<State> = {}, gesture?: unknown): void {
    const { scene, past, withheld } = this.store.state;
    const continues = gesture !== undefined && gesture === this.gesture;
    const steps = Math.max(1, Math.min(maxUndoSteps, Math.floor(maxUndoDiscs / discCount(scene))));
    const before = continues ? past : [...past, scene].slice(-steps);
    // Undo must not bring back a scene that was taken down.
    this.show(next, { past: withheld ? [] : before, future: [], ...patch });
    this.gesture = gesture;
  }

  undo(): void {
    const { scene, past, future } = this.store.state;
    const previous = past.at(-1);
    if (previous) this.show(previous, { past: past.slice(0, -1), future: [...future, scene] });
  }

  redo(): void {
    const { scene, past, future } = this.store.state;
    const next = future.at(-1);
    if (next) this.show(next, { past: [...past, scene], future: future.slice(0, -1) });
  }

  add(side: Side, disc: Disc): void {
    const { scene } = this.store.state;
    if (!isEditable(this.store.state)) return;
    const selection = { side, index: scene[side].x.length };
    this.commit(withDisc(scene, selection, disc), { selection });
  }

  change(ref: DiscRef, fields: Partial<Disc>, gesture?: unknown): void {
    const { scene } = this.store.state;
    if (!isEditable(this.store.state)) return;
    const before = discAt(scene, ref);
    const disc = { ...before, ...fields };
    if (disc.x === before.x && disc.y === before.y && disc.r === before.r) return;
    this.commit(withDisc(scene, ref, disc), {}, gesture);
  }

  removeSelected(): void {
    const { scene, selection } = this.store.state;
    if (!selection || !isEditable(this.store.state)) return;
    if (scene[selection.side].x.length > 1) this.commit(withoutDisc(scene, selection));
    else this.store.set({ notice: `${selection.side.toUpperCase()} needs at least one disc.` });
  }

  discardEdits(): void {
    const { scene } = this.store.state;
    this.commit({ ...scene, ...scene.origin.sets, edits: undefined }, { selection: undefined });
  }

  private show(next: Scene, patch: Partial<State>): void {
    const { scene, selection } = this.store.state;
    const sameOrigin = next.origin === scene.origin;
    const keeps = selection && sameOrigin && next[selection.side].x.length === scene[selection.side].x.length;
    this.gesture = undefined;
    this.store.set({
      scene: next,
      selection: keeps ? selection : undefined,
      notice: "",
      ...(sameOrigin ? {} : { method: "auto", guess: undefined, withheld: "" }),
      ...patch,
    });
  }
}
