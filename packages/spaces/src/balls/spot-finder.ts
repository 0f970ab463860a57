// The deepest spot of a few weighted balls: the one that the most weight covers. It is a center, or lies on a circle
// where two spheres meet, at the start of the arc that a third ball holds. All of those are tried.
import { ANYWHERE, type SpotFinder } from "../seam/cells";
import { allocate, type Balls, copyPoint, distance, setPoint } from "./balls";
import { amplitudeOf, Circle } from "./circle";

/** Balls weighed for one spot. The work is up to quartic in this, so beyond it only the heaviest count. */
const CAPACITY = 32;
/** The first two balls have no weight, and the spot must lie in both. */
const HOST = 0;
const PICKED = 1;

export class BallSpotFinder implements SpotFinder {
  readonly spot: Balls = allocate(1);
  private readonly targets: Balls;
  private readonly hosts: Balls;
  private readonly guess: number;
  private readonly slack: number;
  /** Measured from the picked target, so that large coordinates lose no digits. */
  private readonly balls: Balls = allocate(CAPACITY + 1);
  /** What a spot loses by lying outside each ball. */
  private readonly weights: Float64Array = new Float64Array(CAPACITY).fill(Infinity);
  private readonly circle: Circle = new Circle();
  /** For each ball that holds only part of the circle: a, b and c of its arc, c with slack, and its weight. */
  private readonly arcs: Float64Array = new Float64Array(5 * CAPACITY);
  private picked = 0;
  private count = 0;
  private total = 0;
  private best = 0;

  constructor(targets: Balls, hosts: Balls, guess: number, slack: number) {
    this.targets = targets;
    this.hosts = hosts;
    this.guess = guess;
    this.slack = slack;
  }

  begin(picked: number, host: number): void {
    const { targets, hosts } = this;
    this.picked = picked;
    this.set(PICKED, targets, picked, targets.r[picked] + this.guess);
    if (host === ANYWHERE) this.set(HOST, targets, picked, Infinity);
    else this.set(HOST, hosts, host, hosts.r[host]);
    this.count = 2;
    this.total = 0;
  }

  add(target: number, weight: number): void {
    const { balls, weights, targets } = this;
    const radius = targets.r[target] + this.guess;
    this.set(CAPACITY, targets, target, radius);
    if (distance(balls, CAPACITY, balls, HOST) > radius + balls.r[HOST] + this.slack) return;
    let k = this.count;
    if (k < CAPACITY) this.count++;
    else {
      k = 2;
      for (let other = 3; other < CAPACITY; other++) if (weights[other] < weights[k]) k = other;
      if (weights[k] >= weight) return;
      this.total -= weights[k];
    }
    this.set(k, targets, target, radius);
    weights[k] = weight;
    this.total += weight;
  }

  solve(toBeat: number): number {
    const { count, total, spot, targets, picked } = this;
    this.best = toBeat;
    for (let i = 0; i < count && this.best < total; i++) this.tryCenter(i);
    for (let i = 1; i < count; i++) for (let j = 0; j < i && this.best < total; j++) this.tryCircle(i, j);
    if (!(this.best > toBeat)) return -Infinity;
    setPoint(
      spot,
      0,
      targets.x[picked] + spot.x[0],
      targets.y[picked] + spot.y[0],
      targets.z[picked] + spot.z[0],
    );
    return this.best;
  }

  private set(k: number, from: Balls, i: number, radius: number): void {
    const { targets, picked, balls } = this;
    setPoint(
      balls,
      k,
      from.x[i] - targets.x[picked],
      from.y[i] - targets.y[picked],
      from.z[i] - targets.z[picked],
    );
    balls.r[k] = radius;
  }

  private tryCenter(i: number): void {
    const { balls, weights, count, best, slack } = this;
    let served = this.total;
    for (let k = 0; k < count && served > best; k++)
      if (distance(balls, i, balls, k) > balls.r[k] + slack) served -= weights[k];
    if (!(served > best)) return;
    this.best = served;
    copyPoint(this.spot, 0, balls, i);
  }

  private tryCircle(i: number, j: number): void {
    const { balls, weights, circle, arcs, count, slack } = this;
    if (!circle.meet(balls, i, j, slack)) return;
    let most = this.total;
    let end = 0;
    for (let k = 0; k < count; k++) {
      if (k === i || k === j) continue;
      circle.cutBy(balls, k, balls.r[k]);
      const least = circle.c - slack * (balls.r[k] + slack);
      const amplitude = amplitudeOf(circle.a, circle.b);
      if (least > amplitude) most -= weights[k];
      else if (least > -amplitude) {
        arcs[end++] = circle.a / amplitude;
        arcs[end++] = circle.b / amplitude;
        arcs[end++] = Math.min(1, circle.c / amplitude);
        arcs[end++] = least / amplitude;
        arcs[end++] = weights[k];
      }
      if (!(most > this.best)) return;
    }
    if (end === 0) this.tryAngle(1, 0, most, end, -1);
    for (let at = 0; at < end; at += 5) {
      const along = arcs[at + 2];
      const across = Math.sqrt((1 - along) * (1 + along));
      this.tryAngle(
        along * arcs[at] + across * arcs[at + 1],
        along * arcs[at + 1] - across * arcs[at],
        most,
        end,
        at,
      );
    }
  }

  /** The angle starts the arc at position `own`, and so is in it whatever the rounding. */
  private tryAngle(cos: number, sin: number, most: number, end: number, own: number): void {
    const { arcs, best } = this;
    let served = most;
    for (let at = 0; at < end && served > best; at += 5)
      if (arcs[at] * cos + arcs[at + 1] * sin < arcs[at + 3] && at !== own) served -= arcs[at + 4];
    if (!(served > best)) return;
    this.best = served;
    this.circle.pointAt(this.balls, cos, sin, this.spot);
  }
}

export function ballOrthant(points: Balls, i: number, { x, y, z }: Balls, j: number): number {
  return (x[j] > points.x[i] ? 1 : 0) + (y[j] > points.y[i] ? 2 : 0) + (z[j] > points.z[i] ? 4 : 0);
}
