import type { Edge } from "@discgeom/apollonius-diagram";
import {
  type Disc,
  DiscIndex,
  type DiscSet,
  discAt,
  nearestInDisc,
  norm,
  type Point,
} from "@discgeom/geom-primitives";

/** A point of a disc, with the value of f there. */
export interface Spot extends Point {
  height: number;
  disc: number;
}

const FEW_DISCS = 16;
const MAX_SPLITS = 30;

/**
 * Finds the highest point of a diagram edge that lies in some disc. That is a vertex inside a disc (the
 * paper's type 1) or a crossing with a rim (type 2). Unlike Corollary 1, it also sees an edge that cuts a
 * disc with no vertex inside.
 *
 * From an edge's apex f rises with |t| on either side, so each side is searched from the top down. Bisection
 * copes with up to four crossings a rim, and with tangency, where the roots of the quartic lose digits.
 */
export class EdgeClimb {
  private readonly discs: DiscSet;
  private readonly index: DiscIndex;
  private readonly sites: DiscSet;
  private readonly floor: number;
  private readonly ceiling: number;
  private readonly few: Int32Array = new Int32Array(FEW_DISCS + 1);
  private readonly all: Int32Array;
  private at: (t: number) => Point = () => ({ x: 0, y: 0 });
  private noise = 0;
  /** The greatest |t| found in a disc so far, or where the search starts. */
  private reached = 0;
  private holder = -1;

  constructor(discs: DiscSet, sites: DiscSet, floor: number, ceiling: number) {
    this.discs = discs;
    this.index = DiscIndex.from(discs);
    this.all = new Int32Array(discs.x.length);
    this.sites = sites;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  /** The highest spot above the floor on the side of the edge where t has the sign `side`. */
  highest(edge: Edge, side: number): Spot | undefined {
    const { x, y, r } = this.sites;
    const [i, j] = edge.sites;
    // f = √(half² + t²) + base along the edge.
    const half = norm(x[i] - x[j], y[i] - y[j]) / 2;
    const base = (r[i] + r[j]) / 2;
    const rise = this.floor - base;
    const start = rise > half ? Math.sqrt((rise - half) * (rise + half)) : 0;
    const low = Math.max(start, side > 0 ? edge.t0 : -edge.t1);
    const high = Math.min(this.ceiling, side > 0 ? edge.t1 : -edge.t0);
    if (!(low <= high)) return undefined;
    this.at = (t: number): Point => edge.pointAt(side * t);
    this.noise = Number.EPSILON * (Math.abs(x[i]) + Math.abs(y[i]) + 4 * half);
    this.reached = low;
    this.holder = -1;
    this.searchUnion(low, high, 0);
    if (this.holder < 0) return undefined;
    const top = this.at(this.reached);
    const point = nearestInDisc(discAt(this.discs, this.holder), top.x, top.y);
    return { x: point.x, y: point.y, height: edge.clearanceAt(side * this.reached), disc: this.holder };
  }

  private slack(t: number): number {
    return this.noise + 8 * Number.EPSILON * t;
  }

  // The edge moves at most as fast as t, so a piece lies within half its range of its middle.
  private searchUnion(from: number, high: number, depth: number): void {
    const low = Math.max(from, this.reached);
    if (low > high || (low === high && this.holder >= 0)) return;
    const middle = (low + high) / 2;
    const { x, y } = this.at(middle);
    const near = depth < MAX_SPLITS ? this.few : this.all;
    const count = this.index.within(x, y, -1, high - middle + this.slack(high), near);
    for (let k = 0; k < count && (this.holder < 0 || this.reached < high); k++) {
      const bottom = Math.max(low, this.reached);
      const t = this.searchDisc(discAt(this.discs, near[k]), bottom, this.at(bottom), high, this.at(high));
      if (t < this.reached) continue;
      this.reached = t;
      this.holder = near[k];
    }
    if (count <= FEW_DISCS || depth === MAX_SPLITS) return;
    this.searchUnion(middle, high, depth + 1);
    this.searchUnion(low, middle, depth + 1);
  }

  /** The greatest t in the range whose point is in the disc, or −1. */
  private searchDisc(disc: Disc, low: number, from: Point, high: number, to: Point): number {
    const slack = this.slack(high);
    if (norm(to.x - disc.x, to.y - disc.y) <= disc.r + slack) return high;
    const middle = (low + high) / 2;
    const point = this.at(middle);
    // A convex arc strays from its chord by at most twice as much as its middle does.
    const bulge = 2 * norm(point.x - (from.x + to.x) / 2, point.y - (from.y + to.y) / 2);
    if (distanceToSegment(disc, from, to) - bulge > disc.r + slack) return -1;
    if (high - low <= slack) return low;
    const upper = this.searchDisc(disc, middle, point, high, to);
    return upper >= 0 ? upper : this.searchDisc(disc, low, from, middle, point);
  }
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
  const share = along > 0 ? Math.min(along, 1) : 0;
  return norm(from.x - point.x + share * dx, from.y - point.y + share * dy);
}
