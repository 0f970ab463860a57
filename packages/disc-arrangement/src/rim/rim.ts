import type { DiscSet } from "@discgeom/geom-primitives";
import { Crossing, pseudoAngle } from "./crossing";
import { type ChordEnd, compareClose, exactCrossing, linearSign } from "./exact";

/** Orders two events at the same point of circle i: that of circle j on `sideJ`, and that of k on `sideK`. */
export type TieBreak = (
  discs: DiscSet,
  i: number,
  j: number,
  sideJ: number,
  k: number,
  sideK: number,
) => number;

/**
 * The points where other circles meet one circle, in exact counterclockwise order from its rightmost point.
 * Each is an event, numbered in the order in which it was added.
 */
export class Rim {
  count = 0;
  /** The other circle of each event. */
  readonly others: Int32Array;
  /** −1 where the walk enters the other disc, and 1 where it leaves. */
  readonly sides: Int8Array;
  /** The pseudo-angle of each event. */
  readonly keys: Float64Array;
  /** The events in order, after {@link sort}. */
  readonly order: Int32Array;
  private discs!: DiscSet;
  private circle = 0;
  private readonly errors: Float64Array;
  private readonly buckets: Int32Array;
  private readonly crossing: Crossing;
  /** The exact points of the events that were too close to tell apart. A sort asks for each many times. */
  private readonly exactPoints: Map<number, ChordEnd> = new Map();
  private readonly breakTie: TieBreak | undefined;

  /** `accuracy` bounds the error of the keys, in radians, and must be well under 1. */
  constructor(capacity: number, accuracy: number, breakTie?: TieBreak) {
    this.others = new Int32Array(capacity);
    this.sides = new Int8Array(capacity);
    this.keys = new Float64Array(capacity);
    this.order = new Int32Array(capacity);
    this.errors = new Float64Array(capacity);
    this.buckets = new Int32Array(2 * capacity + 1);
    this.crossing = new Crossing(accuracy);
    this.breakTie = breakTie;
  }

  reset(discs: DiscSet, circle: number): void {
    this.discs = discs;
    this.circle = circle;
    this.count = 0;
    if (this.exactPoints.size > 0) this.exactPoints.clear();
  }

  /** Adds the event that enters `other`, then the one that leaves it. */
  addCrossing(other: number): void {
    this.crossing.measure(this.discs, this.circle, other);
    this.push(other, -1);
    this.push(other, 1);
  }

  /** Adds one event, for a circle that only touches. */
  addTouch(other: number): void {
    this.crossing.measure(this.discs, this.circle, other);
    this.push(other, 1);
  }

  /** Negative if event a comes before b. Without a tie-break, 0 if they are the same point. */
  compare(a: number, b: number): number {
    const gap = this.keys[a] - this.keys[b];
    if (Math.abs(gap) > this.errors[a] + this.errors[b]) return gap > 0 ? 1 : -1;
    return this.compareExactly(a, b);
  }

  sort(): void {
    const { count, order } = this;
    this.distribute();
    // Insertion finishes the job in a few moves an event, unless the events are bunched.
    let moves = 2 * count + 32;
    for (let next = 1; next < count; next++) {
      const event = order[next];
      let at = next;
      for (; at > 0 && this.compare(order[at - 1], event) > 0; at--) order[at] = order[at - 1];
      order[at] = event;
      moves -= next - at;
      if (moves < 0) {
        this.sortBunched();
        return;
      }
    }
  }

  /** A counting sort on the keys, with two buckets an event. */
  private distribute(): void {
    const { count, order, keys, buckets } = this;
    const scale = count / 2;
    for (let bucket = 0; bucket <= 2 * count; bucket++) buckets[bucket] = 0;
    for (let event = 0; event < count; event++) buckets[(keys[event] * scale) | 0]++;
    for (let bucket = 0; bucket < 2 * count; bucket++) buckets[bucket + 1] += buckets[bucket];
    for (let event = count - 1; event >= 0; event--) order[--buckets[(keys[event] * scale) | 0]] = event;
  }

  // The sort of plain arrays is linear on a run of ties, where each comparison is costly.
  private sortBunched(): void {
    const events = this.order.subarray(0, this.count);
    events.set(Array.from(events).sort((a, b) => this.compare(a, b)));
  }

  private push(other: number, side: number): void {
    const { crossing } = this;
    const x = crossing.x(side);
    const y = crossing.y(side);
    // The key jumps from 4 to 0 at the rightmost point, so there the half must be exact.
    const unsure = x > 0 && Math.abs(y) <= crossing.error;
    const upper = unsure
      ? linearSign(exactCrossing(this.discs, this.circle, other, side), 0n, 1n, 0n) >= 0
      : y >= 0;
    const event = this.count++;
    this.others[event] = other;
    this.sides[event] = side;
    this.keys[event] = pseudoAngle(x, y, upper);
    this.errors[event] = crossing.error;
  }

  private compareExactly(a: number, b: number): number {
    const { discs, circle, sides } = this;
    const j = this.others[a];
    const k = this.others[b];
    const twins = sides[a] === sides[b] && areEqual(discs, j, k);
    const order = twins ? 0 : compareClose(this.exactPoint(a), this.exactPoint(b));
    return order || (this.breakTie?.(discs, circle, j, sides[a], k, sides[b]) ?? 0);
  }

  private exactPoint(event: number): ChordEnd {
    const known = this.exactPoints.get(event);
    if (known) return known;
    const point = exactCrossing(this.discs, this.circle, this.others[event], this.sides[event]);
    this.exactPoints.set(event, point);
    return point;
  }
}

/** Whether discs j and k are the same disc. */
export function areEqual({ x, y, r }: DiscSet, j: number, k: number): boolean {
  return x[j] === x[k] && y[j] === y[k] && r[j] === r[k];
}
