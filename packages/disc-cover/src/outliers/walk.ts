// Local search for points that leave few targets unserved. It makes the moves of the search without outliers, but
// weighs all targets alike, since weight would gather on those that are best left out. A move that serves fewer is
// taken back, so it walks on plateaus and never loses ground.
import { type Discs, NEAR_SIDE, subset } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { Coverage } from "../search/coverage";
import { MoveChooser } from "../search/move-chooser";
import type { Task } from "../task";
import { FEW_UNSERVED, FIRST_EFFORT } from "../tuning";
import type { Question } from "./part-counter";
import { WALK_NEIGHBORS, WALK_PATIENCE } from "./tuning";

/** Targets whose neighbors are counted to tell how dense all are. */
const PROBES = 8;

/** Moves `points` in place. */
export function* walk(
  whole: Instance,
  points: Discs,
  { guess, effort, allowed = 0 }: Question,
  random: () => number,
): Task<void> {
  const instance = thinned(whole, guess, random);
  const { placer } = instance.space;
  const weights = new Float64Array(instance.targets.size).fill(1);
  const coverage = new Coverage(instance, points, weights, guess + instance.precision.total / 2);
  const moves = new MoveChooser(instance, coverage, guess, random);
  const origin = placer.createPoints(1);
  yield* coverage.start(Infinity);
  const patience = (WALK_PATIENCE * effort) / FIRST_EFFORT;
  const hostCount = instance.hosts.size;
  for (let stalled = 0; coverage.unservedCount > (instance === whole ? allowed : 0); stalled++) {
    const before = coverage.unservedCount;
    if (stalled > patience * Math.min(before, Math.max(hostCount, FEW_UNSERVED))) return;
    const host = moves.choose(coverage.unserved[Math.floor(random() * before)]);
    yield;
    if (host < 0) continue;
    placer.copyPoint(origin, 0, points, host);
    coverage.move(host, moves.spot);
    if (coverage.unservedCount > before) coverage.move(host, origin);
    else if (coverage.unservedCount < before) stalled = 0;
    coverage.dropped.length = 0;
  }
}

/** A move costs the square of a target's neighbors, so dense targets are sampled. */
function thinned(instance: Instance, guess: number, random: () => number): Instance {
  const { space, targets } = instance;
  const near = new Int32Array(targets.size);
  let most = 0;
  for (let probe = 0; probe < PROBES; probe++) {
    const i = Math.floor(random() * targets.size);
    most = Math.max(most, targets.within(targets.discs, i, NEAR_SIDE, targets.discs.r[i] + 2 * guess, near));
  }
  if (most <= WALK_NEIGHBORS) return instance;
  const sample = [...near.keys()].filter((i) => i === 0 || random() * most < WALK_NEIGHBORS);
  return { ...instance, targets: subset(space, targets, sample).index };
}
