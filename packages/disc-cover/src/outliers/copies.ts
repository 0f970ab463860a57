import { CENTER, type Index } from "@discgeom/spaces/internal";
import type { Task } from "../task";

/** Discs between pauses. Their work is about as many units. */
const PAUSE = 1024;

/**
 * For each disc of an index, how many it stands for. The first of some copies stands for all, and the rest for none.
 * Copies have the same radius, and centers within `blur` of the first.
 */
export function* countCopies(index: Index, blur: number): Task<Int32Array> {
  const { discs, size } = index;
  const counts = new Int32Array(size).fill(1);
  const near = new Int32Array(size);
  for (let i = 0, work = 0; i < size; i++) {
    if (counts[i] === 0) continue;
    const found = index.within(discs, i, CENTER, blur, near);
    for (let k = 0; k < found; k++) {
      const j = near[k];
      if (j <= i || discs.r[j] !== discs.r[i]) continue;
      counts[i] += counts[j];
      counts[j] = 0;
    }
    work += found;
    if (work < PAUSE) continue;
    work = 0;
    yield PAUSE;
  }
  return counts;
}
