// The constrained 1-center of balls: the least growth at which the grown targets and the host share a spot. While
// they share none, the weights of their power center show how much more growth is needed at the least. That is
// Dinkelbach's iteration, which rises to the optimum about as fast as Newton's method.
import type { Star } from "../seam/placer";
import { allocate, type Balls, copyPoint, distance, length, setPoint } from "./balls";
import { placeInside } from "./placer";
import { PowerCenter } from "./power-center";

/** Five or so are usual. Where balls only touch, each round may do no more than halve the error. */
const MAX_ROUNDS = 80;

/** Targets, by their numbers, and the weights that suggest that they share no spot in a host. */
export interface Obstacle {
  targets: number[];
  weights: number[];
  hostWeight: number;
}

export class BallStar implements Star {
  readonly center: Balls = allocate(1);
  private readonly targets: Balls;
  private readonly hosts: Balls;
  private readonly power: PowerCenter = new PowerCenter();
  private readonly trial: Balls = allocate(1);
  /** The grown members and then the host, measured from the first member so that large coordinates lose no digits. */
  private local: Balls = allocate(0);

  constructor(targets: Balls, hosts: Balls) {
    this.targets = targets;
    this.hosts = hosts;
  }

  solve(members: ArrayLike<number>, count: number, host: number): number {
    const { targets, hosts, power, center, trial } = this;
    // No spot does better than the best one for the target that is farthest from the host.
    let growth = -Infinity;
    let farthest = 0;
    for (let k = 0; k < count; k++) {
      const gap =
        Math.max(0, distance(targets, members[k], hosts, host) - hosts.r[host]) - targets.r[members[k]];
      if (gap <= growth) continue;
      growth = gap;
      farthest = k;
    }
    const { x, y, z } = targets;
    const [first, alone] = [members[0], members[farthest]];
    placeInside(center, 0, hosts, host, x[alone], y[alone], z[alone]);
    const value = this.measure(center, members, count);
    if (count === 1 || value <= growth || hosts.r[host] === 0) return value;

    this.load(members, count, host);
    power.restart(farthest);
    for (let round = 0; round < MAX_ROUNDS && growth < value; round++) {
      this.solveAt(members, count, growth);
      if (power.power <= 0) break;
      growth += this.neededGrowth(count, growth);
    }
    placeInside(trial, 0, hosts, host, x[first] + power.x, y[first] + power.y, z[first] + power.z);
    const improved = this.measure(trial, members, count);
    if (!(improved < value)) return value;
    copyPoint(center, 0, trial, 0);
    return improved;
  }

  /** The at most four balls that come nearest to showing that the grown members share no spot in the host. */
  obstacle(members: number[], growth: number, host: number): Obstacle {
    const { power } = this;
    this.load(members, members.length, host);
    power.restart(0);
    this.solveAt(members, members.length, growth);
    const obstacle: Obstacle = { targets: [], weights: [], hostWeight: 0 };
    for (let k = 0; k < power.size; k++) {
      if (power.basis[k] === members.length) obstacle.hostWeight = power.weights[k];
      else {
        obstacle.targets.push(members[power.basis[k]]);
        obstacle.weights.push(power.weights[k]);
      }
    }
    return obstacle;
  }

  private load(members: ArrayLike<number>, count: number, host: number): void {
    if (this.local.r.length <= count) this.local = allocate(2 * count + 2);
    const { local, hosts } = this;
    const { x, y, z } = this.targets;
    const first = members[0];
    for (let k = 0; k < count; k++) {
      const i = members[k];
      setPoint(local, k, x[i] - x[first], y[i] - y[first], z[i] - z[first]);
    }
    setPoint(local, count, hosts.x[host] - x[first], hosts.y[host] - y[first], hosts.z[host] - z[first]);
    local.r[count] = hosts.r[host];
  }

  private solveAt(members: ArrayLike<number>, count: number, growth: number): void {
    const { local, targets } = this;
    for (let k = 0; k < count; k++) local.r[k] = Math.max(0, targets.r[members[k]] + growth);
    this.power.solve(local, count + 1);
  }

  /** The step s at which the weighted powers could add up to 0: Σ weight · (2 · radius · s + s²) = power. */
  private neededGrowth(count: number, growth: number): number {
    const { basis, weights, size, power, x, y, z } = this.power;
    const { r } = this.local;
    let weight = 0;
    let meanRadius = 0;
    for (let k = 0; k < size; k++) {
      if (basis[k] === count) continue;
      weight += weights[k];
      meanRadius += weights[k] * r[basis[k]];
    }
    const step = weight > 0 ? power / (meanRadius + Math.sqrt(meanRadius * meanRadius + weight * power)) : 0;
    // The last step overshoots by a rounding, which puts the spot inside even the smallest ball.
    return Math.max(step, Number.EPSILON * Math.max(r[basis[size - 1]], Math.abs(growth), length(x, y, z)));
  }

  private measure(point: Balls, members: ArrayLike<number>, count: number): number {
    const { targets } = this;
    let value = -Infinity;
    for (let k = 0; k < count; k++)
      value = Math.max(value, distance(point, 0, targets, members[k]) - targets.r[members[k]]);
    return value;
  }
}
