// Walks around the circle in which two spheres meet, and reports the sets of balls that hold a point of it. Arcs are
// rounded outward.
import type { Balls } from "./balls";
import { amplitudeOf, Circle } from "./circle";
import { has, type MaximalSets, toggle } from "./maximal-sets";

export class CircleSweep {
  private readonly balls: Balls;
  private readonly required: number;
  private readonly found: MaximalSets;
  private readonly circle: Circle = new Circle();
  /** The balls that hold the point which the sweep has reached. */
  private readonly inside: Int32Array;
  /** The ends of arcs, each one integer so that they sort quickly: the angle in steps, then 1 for an exit, then the ball. */
  private readonly events: Float64Array;
  private count = 0;
  private readonly ballCodes: number;
  private readonly steps: number;

  constructor(balls: Balls, required: number, found: MaximalSets) {
    this.balls = balls;
    this.required = required;
    this.found = found;
    this.inside = found.create();
    this.events = new Float64Array(2 * balls.r.length);
    this.ballCodes = 2 ** Math.max(6, 32 - Math.clz32(balls.r.length));
    this.steps = 2 ** 51 / this.ballCodes;
  }

  /** Sweeps the circle of balls i and j. Only `neighbors` can meet ball i. */
  run(i: number, j: number, neighbors: number[]): void {
    const { inside, required, ballCodes } = this;
    if (!this.circle.meet(this.balls, i, j, 0)) return;
    inside.fill(0);
    toggle(inside, i);
    toggle(inside, j);
    this.count = 0;
    if (required >= 0 && required !== i && required !== j && !this.addArc(required)) return;
    for (const k of neighbors) if (k !== j && k !== required) this.addArc(k);

    // A set can be maximal only where an exit follows an entry. The sweep starts as if one had just been passed.
    let hasGrown = true;
    for (const event of this.events.subarray(0, this.count).sort()) {
      const code = event - 2 * ballCodes * Math.floor(event / (2 * ballCodes));
      const isExit = code >= ballCodes;
      if (isExit && hasGrown) this.report(i);
      hasGrown = !isExit;
      toggle(inside, isExit ? code - ballCodes : code);
    }
    if (this.count === 0) this.report(i);
  }

  private report(member: number): void {
    if (this.required < 0 || has(this.inside, this.required)) this.found.add(this.inside, member);
  }

  /** Notes the arc that lies in a ball, and says whether there is one. */
  private addArc(k: number): boolean {
    const { circle, balls, steps, ballCodes } = this;
    const reach = balls.r[k] + circle.error;
    circle.cutBy(balls, k, reach);
    // Each of a, b and c is a few products of lengths up to these.
    const least = circle.c - 8 * Number.EPSILON * (circle.span * circle.span + reach * reach);
    const amplitude = amplitudeOf(circle.a, circle.b);
    if (least > amplitude) return false;
    const half = least <= -amplitude ? 0.5 : Math.acos(least / amplitude) / (2 * Math.PI);
    const middle = Math.atan2(circle.b, circle.a) / (2 * Math.PI);
    // A step is far more than the rounding of an angle.
    const from = Math.floor((middle - half) * steps) - 1;
    const width = Math.ceil((middle + half) * steps) + 1 - from;
    const entry = from < 0 ? from + steps : from;
    const wraps = entry + width >= steps;
    if (wraps || width >= steps) toggle(this.inside, k);
    if (width >= steps) return true;
    this.events[this.count++] = 2 * ballCodes * entry + k;
    this.events[this.count++] = 2 * ballCodes * (entry + width - (wraps ? steps : 0)) + ballCodes + k;
    return true;
  }
}
