import { type DiscIndex, type DiscSet, selectDiscs } from "@discgeom/geom-primitives";
import { CENTER, farthest, PlaneIndex, planeDiscs, planeMetric, runToEnd } from "@discgeom/spaces/internal";

const SAMPLE = 2048;
/** Cells per point of q beyond which the grid would be too large, or too empty to dismiss much. */
const CELLS_PER_POINT = 4;

/**
 * A planar filter for `hausdorff`: the points of p that may be the farthest from q, or undefined if that is likely to be most of them. A sample
 * gives a distance that the answer reaches, and a point that shares a cell of that diagonal with a point of q
 * is nearer. This costs far less than putting the dismissed points in spatial order.
 */
export function shortlist(p: DiscSet, q: DiscIndex): Int32Array | undefined {
  const { x, y } = p;
  const sample = new Int32Array(SAMPLE).map((_, k) => (k / SAMPLE) * x.length);
  const reached = runToEnd(
    farthest(planeMetric, planeDiscs(selectDiscs(p, sample)), CENTER, new PlaneIndex(q), CENTER),
  ).value;
  // Above √2, by far more than the rounding of a cell's number.
  const perUnit = 1.42 / reached;
  const { minX, minY, maxX, maxY } = q.bounds;
  const columns = Math.floor((maxX - minX) * perUnit) + 1;
  const rows = Math.floor((maxY - minY) * perUnit) + 1;
  if (!(columns * rows <= CELLS_PER_POINT * q.size)) return undefined;

  const occupied = new Uint8Array(columns * rows);
  const { x: qx, y: qy } = q.sorted;
  for (let j = 0; j < qx.length; j++) {
    occupied[Math.floor((qy[j] - minY) * perUnit) * columns + Math.floor((qx[j] - minX) * perUnit)] = 1;
  }
  const kept = new Int32Array(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    const column = Math.floor((x[i] - minX) * perUnit);
    const row = Math.floor((y[i] - minY) * perUnit);
    const inGrid = column >= 0 && column < columns && row >= 0 && row < rows;
    kept[count] = i;
    count += inGrid ? 1 - occupied[row * columns + column] : 1;
  }
  return count < 0.7 * x.length ? kept.subarray(0, count) : undefined;
}
