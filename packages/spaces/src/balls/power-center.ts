// The power of a spot to a ball is distance² − radius², which is at most 0 just inside the ball. The power center of
// some balls is the spot whose greatest power is least, so they share a spot exactly if that one is in them all.
// It is a convex quadratic program, solved by an active-set method: at most four balls decide it, and it is the
// weighted mean of their centers at which their powers are equal.
import type { Balls } from "./balls";
import { Equations } from "./equations";

/** A handful is usual. Only rounding among many ties could go on, and any of those bases will do. */
const MAX_EXCHANGES = 48;

export class PowerCenter {
  x = 0;
  y = 0;
  z = 0;
  /** The center's power to the balls of the basis. */
  power = 0;
  /** The balls that decide it, the smallest first, and their weights, which are at least 0 and add up to 1. */
  readonly basis: Int32Array = new Int32Array(4);
  readonly weights: Float64Array = new Float64Array(4);
  size = 0;
  /** The basis and one more ball, by ascending radius. */
  private readonly pool: Int32Array = new Int32Array(5);
  private poolSize = 0;
  private readonly equations: Equations = new Equations();
  private readonly multipliers: Float64Array = new Float64Array(3);
  /** The greatest power to the pool of the best spot so far. */
  private least = 0;

  /** Makes the next {@link solve} start from one ball. Otherwise it starts from the last basis. */
  restart(ball: number): void {
    this.basis[0] = ball;
    this.size = 1;
  }

  /** For the first `count` balls, whose coordinates should be local so that no digits are lost. */
  solve(balls: Balls, count: number): void {
    this.exchange(balls, -1);
    for (let round = 0; round < MAX_EXCHANGES; round++) {
      let worst = -1;
      let greatest = this.power + 4 * Number.EPSILON * Math.abs(this.power);
      for (let i = 0; i < count; i++) {
        const power = leastPower(balls, i, this.x, this.y, this.z);
        if (power > greatest && !this.decides(i)) {
          greatest = power;
          worst = i;
        }
      }
      if (worst < 0) return;
      this.exchange(balls, worst);
    }
  }

  private decides(ball: number): boolean {
    for (let k = 0; k < this.size; k++) if (this.basis[k] === ball) return true;
    return false;
  }

  /** Finds the best basis among the present one and `entering`, which must be part of it unless it is −1. */
  private exchange(balls: Balls, entering: number): void {
    const { pool, basis, size } = this;
    this.poolSize = entering < 0 ? size : size + 1;
    for (let k = 0; k < this.poolSize; k++) {
      const ball = k < size ? basis[k] : entering;
      let at = k;
      for (; at > 0 && balls.r[pool[at - 1]] > balls.r[ball]; at--) pool[at] = pool[at - 1];
      pool[at] = ball;
    }
    const required = entering < 0 ? 0 : 1 << pool.indexOf(entering);
    const all = (1 << this.poolSize) - 1;
    this.least = Infinity;
    if (this.consider(balls, all)) return;
    for (let subset = 1; subset < all; subset++)
      if ((subset & required) === required) this.consider(balls, subset);
  }

  /** Takes a subset of the pool, given as bits, if it is a basis and the best so far. Says whether it did. */
  private consider(balls: Balls, subset: number): boolean {
    const { pool, poolSize, equations, multipliers } = this;
    const { x, y, z, r } = balls;
    // Measured from the smallest ball, each equation is off by no more than the rounding of its own ball.
    const lowest = 31 - Math.clz32(subset & -subset);
    const first = pool[lowest];
    equations.clear();
    for (let k = lowest + 1; k < poolSize; k++) {
      if (!(subset & (1 << k))) continue;
      const i = pool[k];
      const dx = x[i] - x[first];
      const dy = y[i] - y[first];
      const dz = z[i] - z[first];
      const value = (dx * dx + dy * dy + dz * dz - (r[i] - r[first]) * (r[i] + r[first])) / 2;
      if (!equations.add(dx, dy, dz, value)) return false;
    }
    equations.multipliers(multipliers);
    let firstWeight = 1;
    for (let k = 0; k < equations.count; k++) {
      if (!(multipliers[k] >= 0)) return false;
      firstWeight -= multipliers[k];
    }
    if (firstWeight < 0) return false;

    const px = x[first] + equations.x;
    const py = y[first] + equations.y;
    const pz = z[first] + equations.z;
    const power = equations.x ** 2 + equations.y ** 2 + equations.z ** 2 - r[first] ** 2;
    let greatest = power;
    for (let k = 0; k < poolSize; k++) {
      if (!(subset & (1 << k))) greatest = Math.max(greatest, leastPower(balls, pool[k], px, py, pz));
    }
    if (!(greatest < this.least)) return false;
    this.least = greatest;
    this.power = power;
    this.x = px;
    this.y = py;
    this.z = pz;
    this.size = 0;
    for (let k = lowest; k < poolSize; k++) {
      if (!(subset & (1 << k))) continue;
      this.weights[this.size] = this.size === 0 ? firstWeight : multipliers[this.size - 1];
      this.basis[this.size++] = pool[k];
    }
    return true;
  }
}

/** A power less its rounding, so that the noise of a giant cannot outweigh a small ball. */
function leastPower({ x, y, z, r }: Balls, i: number, px: number, py: number, pz: number): number {
  const dx = px - x[i];
  const dy = py - y[i];
  const dz = pz - z[i];
  const squared = dx * dx + dy * dy + dz * dz;
  const noise = 2 * squared + Math.abs(dx * px) + Math.abs(dy * py) + Math.abs(dz * pz);
  return squared - r[i] * r[i] - 2 * Number.EPSILON * noise;
}
