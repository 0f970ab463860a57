import { type Disc, selectDiscs } from "@discgeom/geom-primitives";
import { type DiscRef, type Edits, type Scene, sides } from "./scene";

export const noEdits: Edits = { removed: [], changed: [], added: 0 };

export const isEdited = ({ edits }: Scene): boolean => sides.some((side) => edits?.[side]);

/** The index that a disc had before any edit, or `undefined` if it was added. */
export function originalIndex(scene: Scene, { side, index }: DiscRef): number | undefined {
  const { removed, added } = scene.edits?.[side] ?? noEdits;
  if (index >= scene[side].x.length - added) return undefined;
  return removed.reduce((at, gone) => (gone <= at ? at + 1 : at), index);
}

/** The index now of a disc that has not been removed. */
export function currentIndex({ removed }: Edits, original: number): number {
  return original - removed.filter((gone) => gone < original).length;
}

/** Whether a disc was added, moved or resized. */
export function isTouched(scene: Scene, ref: DiscRef): boolean {
  const original = originalIndex(scene, ref);
  return original === undefined || (scene.edits?.[ref.side] ?? noEdits).changed.includes(original);
}

const including = (indices: number[], index: number): number[] =>
  [...new Set(indices).add(index)].sort((a, b) => a - b);

/** Replaces a disc, or adds one when the index is the set's size. */
export function withDisc(scene: Scene, ref: DiscRef, disc: Disc): Scene {
  const { side, index } = ref;
  const size = scene[side].x.length;
  const column = (field: keyof Disc): Float64Array => {
    const values = new Float64Array(Math.max(size, index + 1));
    values.set(scene[side][field]);
    values[index] = disc[field];
    return values;
  };
  const edits = { ...(scene.edits?.[side] ?? noEdits) };
  const original = originalIndex(scene, ref);
  if (index === size) edits.added++;
  else if (original !== undefined) edits.changed = including(edits.changed, original);
  const discs = { x: column("x"), y: column("y"), r: column("r") };
  return { ...scene, [side]: discs, edits: { ...scene.edits, [side]: edits } };
}

export function withoutDisc(scene: Scene, ref: DiscRef): Scene {
  const { side, index } = ref;
  const kept = new Int32Array(scene[side].x.length - 1).map((_, i) => (i < index ? i : i + 1));
  const edits = { ...(scene.edits?.[side] ?? noEdits) };
  const original = originalIndex(scene, ref);
  if (original === undefined) edits.added--;
  else {
    edits.removed = including(edits.removed, original);
    edits.changed = edits.changed.filter((other) => other !== original);
  }
  return { ...scene, [side]: selectDiscs(scene[side], kept), edits: { ...scene.edits, [side]: edits } };
}
