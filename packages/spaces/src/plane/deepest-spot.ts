// The deepest point of a few weighted discs in the plane: the one that the most weight covers. It is a center
// or a corner where two rims cross, and all of those are tried.
import { type DiscSet, norm } from "@discgeom/geom-primitives";
import { allocateDiscs, crossRims } from "@discgeom/geom-primitives/internal";

/** Discs weighed for one spot. The work is cubic in this, so beyond it only the heaviest count. */
const CAPACITY = 40;
/** The first two discs have no weight, and the spot must lie in both. */
const HOST = 0;
const PICKED = 1;

/** Works in coordinates of the caller's choice, which should be local so that no digits are lost. */
export class DeepestSpot {
  x = Number.NaN;
  y = Number.NaN;
  private readonly slack: number;
  private readonly discs: DiscSet = allocateDiscs(CAPACITY);
  private readonly outerSquared: Float64Array = new Float64Array(CAPACITY);
  private readonly weight: Float64Array = new Float64Array(CAPACITY);
  private readonly corners: Float64Array = new Float64Array(4);
  private count = 0;
  private total = 0;
  private best = 0;

  /** A spot counts as inside a disc that it misses by at most `slack`. */
  constructor(slack: number) {
    this.slack = slack;
  }

  /** Starts a search inside a disc, whose radius may be infinite. */
  begin(x: number, y: number, r: number): void {
    this.set(HOST, x, y, r);
    this.count = 2;
    this.total = 0;
  }

  /** Sets the second disc that must hold the spot. */
  pick(x: number, y: number, r: number): void {
    this.set(PICKED, x, y, r);
  }

  add(x: number, y: number, r: number, value: number): void {
    const { discs, weight } = this;
    if (norm(x - discs.x[HOST], y - discs.y[HOST]) > r + discs.r[HOST] + this.slack) return;
    let k = this.count;
    if (k < CAPACITY) this.count++;
    else {
      k = 2;
      for (let other = 3; other < CAPACITY; other++) if (weight[other] < weight[k]) k = other;
      if (weight[k] >= value) return;
      this.total -= weight[k];
    }
    this.set(k, x, y, r);
    weight[k] = value;
    this.total += value;
  }

  /** The most weight over any spot, if that exceeds `toBeat`; otherwise −∞. */
  solve(toBeat: number): number {
    const { count, total } = this;
    const { x, y, r } = this.discs;
    this.best = toBeat;
    for (let i = 0; i < count && this.best < total; i++) this.consider(x[i], y[i]);
    for (let i = 1; i < count && this.best < total; i++) {
      for (let j = 0; j < i; j++) {
        if (r[i] < r[j]) this.considerCorners(i, j);
        else this.considerCorners(j, i);
      }
    }
    return this.best > toBeat ? this.best : -Infinity;
  }

  private set(k: number, x: number, y: number, r: number): void {
    this.discs.x[k] = x;
    this.discs.y[k] = y;
    this.discs.r[k] = r;
    this.outerSquared[k] = (r + this.slack) * (r + this.slack);
  }

  private considerCorners(small: number, large: number): void {
    const { discs, corners } = this;
    const { x, y, r } = discs;
    const apart = norm(x[large] - x[small], y[large] - y[small]);
    if (apart > r[small] + r[large] + this.slack || apart + r[small] <= r[large]) return;
    crossRims(discs, small, large, apart, corners);
    this.consider(corners[0], corners[1]);
    this.consider(corners[2], corners[3]);
  }

  private consider(x: number, y: number): void {
    if (!this.isInside(PICKED, x, y) || !this.isInside(HOST, x, y)) return;
    const { weight, count, best } = this;
    let served = this.total;
    for (let k = 2; k < count && served > best; k++) if (!this.isInside(k, x, y)) served -= weight[k];
    if (served <= best) return;
    this.best = served;
    this.x = x;
    this.y = y;
  }

  private isInside(k: number, x: number, y: number): boolean {
    const dx = x - this.discs.x[k];
    const dy = y - this.discs.y[k];
    return dx * dx + dy * dy <= this.outerSquared[k];
  }
}
