// Samples of the targets. What a sample cannot do, all the targets cannot, so any choice here is sound.
import { type Index, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { Pace } from "./pace";
import { MAX_NEIGHBORS } from "./tuning";

const PROBES = 64;

/** Some of the targets, in an index of their own. Its discs are called rows. */
export interface Sample {
  rows: Index;
  /** The target behind each row. */
  targets: Int32Array;
}

/** `widening` is added to a target's radius. */
export function sampleOf(
  { space: { metric }, targets }: Instance,
  chosen: number[],
  widening: (target: number) => number = () => 0,
): Sample {
  const discs = metric.select(targets.discs, chosen);
  for (const [k, target] of chosen.entries()) discs.r[k] += widening(target);
  const rows = metric.index(discs);
  return { rows, targets: Int32Array.from(chosen, (_, row) => chosen[rows.source(row)]) };
}

/**
 * A greedy net of the candidates, the earlier first, of at most `most`. A target is left out if every point that
 * serves a chosen one within d serves it within d + `spacing`. Each chosen one comes with the number that it stands for.
 */
export function* thin(
  { targets }: Instance,
  candidates: Iterable<number>,
  spacing: number,
  most: number,
): Task<Map<number, number>> {
  const pool = targets.pool();
  const isTaken = new Uint8Array(targets.size);
  const near = new Int32Array(1024);
  const pace = new Pace();
  const net = new Map<number, number>();
  for (const target of candidates) {
    if (isTaken[target]) continue;
    if (net.size >= most) break;
    let taken = 0;
    for (let count = near.length; count === near.length; ) {
      count = pool.takeWithin(targets.discs, target, spacing - targets.discs.r[target], near);
      for (let k = 0; k < count; k++) isTaken[near[k]] = 1;
      taken += count;
      if (pace.add(1 + count / 16)) yield pace.take();
    }
    net.set(target, taken);
  }
  yield pace.take();
  return net;
}

/** The most rows that may be able to share a spot with one row. */
export function maxNeighbors({ space, targets, hosts }: Instance): number {
  return space.cells(targets.discs, hosts.discs).maxNeighbors ?? MAX_NEIGHBORS;
}

/** Drops targets, the lightest first, until none could share a spot with more others than that. */
export function* uncrowd(
  instance: Instance,
  chosen: number[],
  guess: number,
  weights: Float64Array,
): Task<number[]> {
  const { rows, targets } = sampleOf(instance, chosen);
  const most = maxNeighbors(instance);
  const near = new Int32Array(rows.size);
  const isDropped = new Uint8Array(rows.size);
  const pace = new Pace();
  // Ties are broken by a hash, since in spatial order a whole region would go.
  const hash = (row: number): number => Math.imul(row, 0x9e3779b9);
  const order = [...targets.keys()].sort(
    (a, b) => weights[targets[a]] - weights[targets[b]] || hash(a) - hash(b),
  );
  yield rows.size;
  for (const row of order) {
    const count = rows.within(rows.discs, row, NEAR_SIDE, rows.discs.r[row] + 2 * guess, near);
    let left = count;
    for (let k = 0; k < count && left > most; k++) left -= isDropped[near[k]];
    if (left > most) isDropped[row] = 1;
    if (pace.add(1 + count / 32)) yield pace.take();
  }
  return [...targets.filter((_, row) => !isDropped[row])];
}

/** About how many rows could share a spot with the mean row. The number of cells grows as a power of this. */
export function meanNeighbors(rows: Index, guess: number): number {
  const near = new Int32Array(rows.size);
  let total = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const row = Math.floor((probe * rows.size) / PROBES);
    total += rows.within(rows.discs, row, NEAR_SIDE, rows.discs.r[row] + 2 * guess, near);
  }
  return total / PROBES;
}

/** The numbers whose score is under the last of some rising levels: first those under the first, and so on. */
export function* byLevels(scores: ArrayLike<number>, levels: readonly number[]): Generator<number> {
  let from = -Infinity;
  for (const to of levels) {
    for (let k = 0; k < scores.length; k++) if (scores[k] >= from && scores[k] < to) yield k;
    from = to;
  }
}
