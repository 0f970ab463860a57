// The circle in which two spheres meet, and the arc of it that lies in a third ball.
import { type Balls, length, perpendiculars, setPoint } from "./balls";

export class Circle {
  /** No point of the true circle is farther than this from the computed one. */
  error = 0;
  /** After {@link cutBy}: the point at angle t is in the ball if a · cos t + b · sin t ≥ c. */
  a = 0;
  b = 0;
  c = 0;
  /** The distance from that ball's center to the farthest point of the circle, or somewhat more. */
  span = 0;
  private radius = 0;
  /** The smaller ball, and the circle's center as measured from its center. */
  private origin = 0;
  private x = 0;
  private y = 0;
  private z = 0;
  private readonly axes: Float64Array = new Float64Array(6);

  /** False only if the spheres share a center, or miss each other by more than `slack`. */
  meet(balls: Balls, i: number, j: number, slack: number): boolean {
    const { x, y, z, r } = balls;
    const small = r[i] <= r[j] ? i : j;
    const large = i + j - small;
    const dx = x[large] - x[small];
    const dy = y[large] - y[small];
    const dz = z[large] - z[small];
    const apart = length(dx, dy, dz);
    const sum = r[large] + r[small];
    const difference = r[large] - r[small];
    // With u = 2⁻⁵³, `apart` is off by at most 3.5u of itself, and the sum and the difference by u.
    const margin = 4 * Number.EPSILON * apart + slack;
    if (apart === 0 || apart > sum + margin || apart < difference - margin) return false;
    // The difference is at most `apart`, which is at most the sum. So this is off by at most 6u of the sum.
    const offset = Math.max(-r[small], Math.min(r[small], (apart - (difference / apart) * sum) / 2));
    const offsetError = 4 * Number.EPSILON * sum;
    const squared = (r[small] - offset) * (r[small] + offset);
    const squaredError = 4 * offsetError * r[small];
    this.radius = Math.sqrt(squared);
    // Where the spheres barely meet, the radius keeps only half its digits.
    const radiusError = Math.sqrt(squared + squaredError) - Math.sqrt(Math.max(0, squared - squaredError));
    this.error = radiusError + 4 * offsetError;
    this.origin = small;
    this.x = (dx / apart) * offset;
    this.y = (dy / apart) * offset;
    this.z = (dz / apart) * offset;
    perpendiculars(dx / apart, dy / apart, dz / apart, this.axes);
    return true;
  }

  /** Finds the arc within a radius of center k. */
  cutBy({ x, y, z }: Balls, k: number, reach: number): void {
    const { origin, axes, radius } = this;
    const dx = x[k] - x[origin] - this.x;
    const dy = y[k] - y[origin] - this.y;
    const dz = z[k] - z[origin] - this.z;
    this.a = radius * (dx * axes[0] + dy * axes[1] + dz * axes[2]);
    this.b = radius * (dx * axes[3] + dy * axes[4] + dz * axes[5]);
    this.c = (dx * dx + dy * dy + dz * dz + radius * radius - reach * reach) / 2;
    this.span = Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + radius;
  }

  /** Writes the point at the angle with this cosine and sine. */
  pointAt({ x, y, z }: Balls, cos: number, sin: number, point: Balls): void {
    const { origin, axes, radius } = this;
    setPoint(
      point,
      0,
      x[origin] + this.x + radius * (cos * axes[0] + sin * axes[3]),
      y[origin] + this.y + radius * (cos * axes[1] + sin * axes[4]),
      z[origin] + this.z + radius * (cos * axes[2] + sin * axes[5]),
    );
  }
}

/** The length of a vector whose parts are areas, so that their squares could overflow. */
export function amplitudeOf(a: number, b: number): number {
  const sum = Math.abs(a) + Math.abs(b);
  return sum === 0 ? 0 : sum * Math.sqrt((a / sum) ** 2 + (b / sum) ** 2);
}
