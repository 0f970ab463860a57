// Looks for points that serve all targets within a guess, by tabu search with clause weighting (the breakout
// method of SAT solvers). Each step picks an unserved target and makes the move that serves it at the least loss of
// weight. What stays unserved grows heavier, so the search cannot cycle for long, and when there is no solution the
// weights point to the obstacle. Failure proves nothing.
import type { Discs } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { FEW_UNSERVED, PATIENCE_PER_UNSERVED } from "../tuning";
import { Coverage } from "./coverage";
import { MoveChooser } from "./move-chooser";

/** How dense the targets may be before a run gives up, since a sample of them would do better. */
export interface Crowding {
  /** The mean number of points that serve a target at the start. */
  pointsPerTarget: number;
  /** The targets that could share a point with a picked one. */
  neighbors: number;
}

/** How a run ended. */
export type Outcome = "served" | "stalled" | "crowded";

export class LocalSearch {
  readonly coverage: Coverage;
  private readonly moves: MoveChooser;
  private readonly random: () => number;
  /** The unserved targets that are being worked on. */
  private readonly focus: number[] = [];
  private readonly inFocus: Uint8Array;

  /** Moves `points` and raises `weights` in place. */
  constructor(instance: Instance, points: Discs, weights: Float64Array, guess: number, random: () => number) {
    this.coverage = new Coverage(instance, points, weights, guess + instance.precision.total / 2);
    this.moves = new MoveChooser(instance, this.coverage, guess, random);
    this.random = random;
    this.inFocus = new Uint8Array(instance.targets.size);
  }

  /**
   * Searches until no more than `outliers` targets are unserved, or until `patience` steps, and some more for each
   * unserved target, bring no fewer.
   */
  *run(patience: number, crowding: Crowding, outliers: number): Task<Outcome> {
    const { coverage, moves, focus } = this;
    if (!(yield* coverage.start(crowding.pointsPerTarget))) return "crowded";
    let fewest = Infinity;
    for (let step = 1, lastStep = Infinity; coverage.unservedCount > outliers; step++) {
      if (coverage.unservedCount < fewest) {
        fewest = coverage.unservedCount;
        lastStep = step - 1 + patience + PATIENCE_PER_UNSERVED * Math.min(fewest, FEW_UNSERVED);
      }
      if (step > lastStep) return "stalled";
      this.widenFocus();
      const host = moves.choose(focus[Math.floor(this.random() * focus.length)]);
      if (host >= 0) coverage.move(host, moves.spot);
      if (moves.neighborCount > crowding.neighbors) return "crowded";
      this.updateFocus();
      for (let k = 0; k < focus.length; k++) coverage.weights[focus[k]]++;
      if (step % 4 === 0) yield;
    }
    return "served";
  }

  /** With many unserved it follows the consequences of one at a time, so that weight gathers on a single obstacle. */
  private widenFocus(): void {
    const { unserved, unservedCount, dropped } = this.coverage;
    const intake = unservedCount <= FEW_UNSERVED ? unservedCount : this.focus.length === 0 ? 1 : 0;
    for (let k = 1; k <= intake; k++) dropped.push(unserved[unservedCount - k]);
    this.updateFocus();
  }

  /** Adds the targets that moves have dropped, and removes those that are served. */
  private updateFocus(): void {
    const { focus, inFocus } = this;
    const { count, dropped } = this.coverage;
    for (let target = dropped.pop(); target !== undefined; target = dropped.pop()) {
      if (!inFocus[target]) focus.push(target);
      inFocus[target] = 1;
    }
    for (let k = focus.length - 1; k >= 0; k--) {
      if (count[focus[k]] === 0) continue;
      inFocus[focus[k]] = 0;
      focus[k] = focus[focus.length - 1];
      focus.pop();
    }
  }
}
