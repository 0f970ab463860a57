import {
  type Disc,
  type DiscSet,
  discAt,
  norm,
  type Point,
  type PointSet,
  Star,
} from "@discgeom/geom-primitives";

export const NO_POINTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/**
 * For each disc, the part within d of all its children: the points that only it can serve. A region is never
 * built. It meets the discs of radius d around some more points exactly if the best spot for those and the
 * children is within d of them all.
 */
export class FeasibleRegions {
  readonly p: DiscSet;
  readonly d: number;
  readonly children: Int32Array[];
  /** A point of each region. */
  readonly points: PointSet;
  private readonly q: DiscSet;
  private readonly star: Star = new Star();
  private readonly members: Int32Array;
  private readonly disc: Disc = { x: Number.NaN, y: Number.NaN, r: Number.NaN };

  constructor(p: DiscSet, q: DiscSet, d: number) {
    this.p = p;
    this.q = q;
    this.d = d;
    this.children = new Array(q.x.length).fill(NO_POINTS);
    this.points = { x: q.x.slice(), y: q.y.slice() };
    this.members = new Int32Array(p.x.length);
  }

  /** The best spot of a region for the points, if it stabs the discs of radius d around them all. */
  stab(host: number, points: ArrayLike<number>): Point | undefined {
    const { members, star } = this;
    const children = this.children[host];
    const disc = discAt(this.q, host, this.disc);
    const count = children.length + points.length;
    if (count === 0) return { x: disc.x, y: disc.y };
    members.set(children);
    members.set(points, children.length);
    return star.solve(this.p, members, count, disc) <= this.d ? { ...star.center } : undefined;
  }

  place(host: number, { x, y }: Point): void {
    this.points.x[host] = x;
    this.points.y[host] = y;
  }

  /** Of the children of an empty region, those that empty it: three or fewer, barring ties. */
  blame(host: number): Int32Array {
    const { p, star, d } = this;
    const children = this.children[host];
    const disc = discAt(this.q, host, this.disc);
    const level = star.solve(p, children, children.length, disc) * (1 - 1e-6);
    const farthest = children.filter((i) => norm(p.x[i] - star.center.x, p.y[i] - star.center.y) >= level);
    return star.solve(p, farthest, farthest.length, disc) > d ? farthest : children;
  }
}
