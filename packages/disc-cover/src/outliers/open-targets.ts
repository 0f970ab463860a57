// The targets that still decide something. The count of unserved targets only falls as the guess grows, so a part
// that leaves as many at the lower bound as it must at the upper bound is settled for every guess between. Its
// points and its obstacles are kept, and it is not looked at again. So each guess costs less than the one before.
import type { Discs } from "@discgeom/spaces/internal";
import { splitIntoParts } from "../core/parts";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { leastUnserved, type Obstacle } from "./part-counter";
import { peel } from "./peel";
import { outOfReach, type Tally } from "./tally";

export class OpenTargets {
  targets: number[];
  /** One point for each host. Those that reach no open target are final. */
  readonly points: Discs;
  /** Of the settled targets. The points leave no more of them unserved than these prove, within {@link value}. */
  readonly obstacles: Obstacle[] = [];
  value = 0;
  private readonly instance: Instance;

  constructor(instance: Instance, points: Discs) {
    this.instance = instance;
    this.targets = Array.from({ length: instance.targets.size }, (_, target) => target);
    this.points = instance.space.placer.centers(points);
  }

  /** Settles what two tallies agree on. All later guesses must lie between theirs. */
  *narrow(low: Tally, high: Tally): Task<void> {
    const { instance, points } = this;
    const { placer } = instance.space;
    if (low.value > low.guess + instance.precision.total) return;
    const kernel = yield* peel(instance, this.targets, { low: low.guess, high: high.guess }, points);
    for (const target of kernel.unreached) this.obstacles.push(outOfReach(target));
    this.value = Math.max(this.value, kernel.value, low.value);
    this.targets = kernel.remaining;
    if (kernel.isDense) return;
    const { parts, easy } = yield* splitIntoParts(
      instance,
      kernel.remaining,
      high.guess + instance.precision.gap,
    );
    // An easy target may need a host of any part.
    if (easy.length > 0) return;

    const partOf = new Int32Array(instance.targets.size).fill(-1);
    for (const [k, part] of parts.entries()) for (const target of part.targets) partOf[target] = k;
    const unserved = new Int32Array(parts.length);
    for (const target of low.unserved) if (partOf[target] >= 0) unserved[partOf[target]]++;
    const obstacles = parts.map((): Obstacle[] => []);
    for (const obstacle of high.obstacles) {
      const k = partOf[obstacle.targets[0]];
      if (k >= 0 && obstacle.targets.every((target) => partOf[target] === k)) obstacles[k].push(obstacle);
    }
    const isOpen = parts.map((_, k) => unserved[k] > leastUnserved(obstacles[k]));
    for (const [k, { reach }] of parts.entries()) {
      if (isOpen[k]) continue;
      for (const obstacle of obstacles[k]) this.obstacles.push(obstacle);
      for (const host of reach.keys()) placer.copyPoint(points, host, low.points, host);
    }
    this.targets = kernel.remaining.filter((target) => isOpen[partOf[target]]);
  }
}
