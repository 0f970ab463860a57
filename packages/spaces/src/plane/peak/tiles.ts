// Large discs overlap over many sites, so they share one subdivision into tiles. A tile is dropped if it meets no disc,
// or if a few sites keep all of it at or below the threshold. Only discs that meet any other tile need a diagram.
import { DiscIndex, type DiscSet, discAt, nearestInDisc, norm, selectDiscs } from "@discgeom/geom-primitives";
import type { Steps } from "../../seam/steps";
import { BallCover } from "./ball-cover";
import { DiagramSearch } from "./diagram-search";
import type { Peak } from "./peak";

/** A tile that is still crowded with sites is not split below this share of the widest gap between sites. */
const SMALLEST = 1 / 4;

/** The least x and y, and the greatest. */
type Tile = [number, number, number, number];

/** Returns the discs of a batch that are not settled. */
export function* settleByTiles(discs: DiscSet, batch: number[], peak: Peak): Steps<number[]> {
  if (batch.length === 0) return batch;
  const { sites } = peak;
  const index = DiscIndex.from(selectDiscs(discs, batch));
  const unopened = index.pool();
  const open = new Int32Array(batch.length);
  let openCount = 0;
  const cover = new BallCover(sites);
  const { minX, minY, maxX, maxY, maxR } = index.bounds;
  const pad = 2 * maxR;
  const tiles: Tile[] = [[minX - pad, minY - pad, maxX + pad, maxY + pad]];
  for (let tile = tiles.pop(), step = 1; tile && openCount < batch.length; tile = tiles.pop(), step++) {
    if (step % 16 === 0) yield;
    const [left, bottom, right, top] = tile;
    const x = (left + right) / 2;
    const y = (bottom + top) / 2;
    const r = norm(Math.max(x - left, right - x), Math.max(y - bottom, top - y)) * (1 + 4 * Number.EPSILON);
    const rounding = 8 * Number.EPSILON * (r + maxR);
    const met = index.some(x, y, -1, r + rounding);
    if (met < 0 || sites.some(x, y, 1, peak.threshold - r) >= 0) continue;
    // Even a tile that only touches a disc offers a spot, or it could be split down to a gap that is far too small.
    const spot = nearestInDisc(discAt(discs, batch[met]), x, y);
    peak.offer(batch[met], spot.x, spot.y);
    const circle = { x, y, r };
    const isSimple = cover.suits(circle, peak.value, peak.threshold);
    if (isSimple && cover.covers(circle, peak.value, peak.threshold)) continue;

    const isWide = right - left > top - bottom;
    const canSplit = isWide ? left < x && x < right : bottom < y && y < top;
    if (canSplit && r > rounding && r > (isSimple ? 1 : SMALLEST) * peak.widestGap) {
      tiles.push(isWide ? [left, bottom, x, top] : [left, bottom, right, y]);
      tiles.push(isWide ? [x, bottom, right, top] : [left, y, right, top]);
      continue;
    }
    const holder = index.some(x, y, -1, -r - rounding);
    if (holder < 0) openCount += unopened.takeWithin(x, y, r + rounding, open.subarray(openCount));
    else {
      // The tile's own peak is a spot of that disc.
      const before = peak.value;
      const alone = { x: Float64Array.of(x), y: Float64Array.of(y), r: Float64Array.of(r) };
      yield* new DiagramSearch(alone, peak).search([0]);
      if (peak.value > before) peak.disc = batch[holder];
    }
  }
  return Array.from(open.subarray(0, openCount).sort(), (k) => batch[k]);
}
