import { ANYWHERE, type SpotFinder } from "../seam/cells";
import { DeepestSpot } from "./deepest-spot";
import type { PlaneDiscs } from "./metric";
import { createPoints } from "./placer";

/** The deepest spot of the grown targets, measured from the picked one so that map coordinates lose no digits. */
class PlaneSpotFinder implements SpotFinder {
  readonly spot: PlaneDiscs = createPoints(1);
  private readonly targets: PlaneDiscs;
  private readonly hosts: PlaneDiscs;
  private readonly guess: number;
  private readonly deepest: DeepestSpot;
  private picked = 0;

  constructor(targets: PlaneDiscs, hosts: PlaneDiscs, guess: number, slack: number) {
    this.targets = targets;
    this.hosts = hosts;
    this.guess = guess;
    this.deepest = new DeepestSpot(slack);
  }

  begin(picked: number, host: number): void {
    const { hosts, deepest } = this;
    const { x, y, r } = this.targets;
    this.picked = picked;
    if (host === ANYWHERE) deepest.begin(0, 0, Infinity);
    else deepest.begin(hosts.x[host] - x[picked], hosts.y[host] - y[picked], hosts.r[host]);
    deepest.pick(0, 0, r[picked] + this.guess);
  }

  add(target: number, weight: number): void {
    const { x, y, r } = this.targets;
    this.deepest.add(x[target] - x[this.picked], y[target] - y[this.picked], r[target] + this.guess, weight);
  }

  solve(toBeat: number): number {
    const weight = this.deepest.solve(toBeat);
    this.spot.x[0] = this.targets.x[this.picked] + this.deepest.x;
    this.spot.y[0] = this.targets.y[this.picked] + this.deepest.y;
    return weight;
  }
}

export function planeSpotFinder(
  targets: PlaneDiscs,
  hosts: PlaneDiscs,
  guess: number,
  slack: number,
): SpotFinder {
  return new PlaneSpotFinder(targets, hosts, guess, slack);
}

export function planeOrthant(points: PlaneDiscs, i: number, others: PlaneDiscs, j: number): number {
  return (others.x[j] > points.x[i] ? 1 : 0) + (others.y[j] > points.y[i] ? 2 : 0);
}
