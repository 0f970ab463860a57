// Cells on the globe. They are listed in charts that err outward, so that none is missed but a few may be false.
// The search confirms those that it wants to use. A false one is refuted by branch and bound over patches, until
// each is small enough for its chart to show that the targets share no spot there.
import { Star as PlanarStar, toDiscSet } from "@discgeom/geom-primitives";
import { ANYWHERE, type Cells, type Confirmation, type Work } from "../seam/cells";
import { SMALL_REACH } from "./chart";
import { allocate, type GlobeDiscs } from "./discs";
import type { Globe } from "./globe";
import { type Circle, cellsOf, type Drawing, draw } from "./outer-discs";
import { type Patch, Patches } from "./patches";
import { GlobeStar } from "./star";

/** A patch is split while it enlarges circles by more than this share, and has more rims than are cheap to confirm. */
const LOOSE = 0.01;
const FEW_RIMS = 3;
/** The sizes of the subsets in which a conflict is looked for first. Three discs decide any convex case. */
const CONFLICT_SIZES: readonly number[] = [2, 3, 4, 6];
/** Up to this many circles are first compared in pairs. */
const FEW_CIRCLES = 32;
/** The work of one patch, and the patches that a proof gets even with no work left. */
const PATCH_COST = 40;
const FREE_PATCHES = 400;

export class GlobeCells implements Cells {
  private readonly globe: Globe;
  private readonly targets: GlobeDiscs;
  private readonly hosts: GlobeDiscs;
  private readonly patches: Patches;
  private readonly star: GlobeStar;
  private readonly planar: PlanarStar = new PlanarStar();
  private readonly trial: GlobeDiscs = allocate(1);

  constructor(globe: Globe, targets: GlobeDiscs, hosts: GlobeDiscs) {
    this.globe = globe;
    this.targets = targets;
    this.hosts = hosts;
    this.patches = new Patches(globe.surface);
    this.star = new GlobeStar(globe, targets, hosts);
  }

  list(members: number[], growth: number, host: number): Int32Array[] {
    const circles = this.circles(members, growth, host);
    const region = this.region(members, growth, host);
    const roots = this.patches.begin(region.discs, region.i, region.radius);
    const hostNumber = members.length;
    const found = new Map<string, Int32Array>();
    const pending = roots.map((patch) => ({ patch, among: [...circles.keys()] }));
    for (let next = pending.pop(); next; next = pending.pop()) {
      const drawing = this.draw(next.patch, circles, next.among);
      const among = [...drawing.around, ...drawing.crossing];
      if (host !== ANYWHERE && !among.includes(hostNumber)) continue;
      if (this.isTooLoose(drawing)) {
        for (const patch of this.patches.split(next.patch)) pending.push({ patch, among });
        continue;
      }
      for (const cell of cellsOf(drawing)) {
        const rows = Int32Array.from(cell.filter((k) => k !== hostNumber)).sort();
        if (rows.length > 0 && (host === ANYWHERE || rows.length < cell.length)) found.set(rows.join(), rows);
      }
    }
    return [...found.values()];
  }

  confines(members: number[], growth: number, host: number): boolean {
    const { targets, hosts } = this;
    const { surface } = this.globe;
    if (hosts.r[host] >= surface.diameter) return false;
    return !members.every((i) =>
      surface.isWithin(targets, i, hosts, host, hosts.r[host] - targets.r[i] - growth),
    );
  }

  identify(host: number): string {
    const { x, y, z, r } = this.hosts;
    return `${x[host]} ${y[host]} ${z[host]} ${r[host]}`;
  }

  confirm(members: number[], growth: number, host: number, work: Work): Confirmation {
    const { star, targets, trial } = this;
    const { surface, placer } = this.globe;
    let value = star.solve(members, members.length, host);
    if (value > growth + this.slack) {
      const gap = (i: number): number => surface.distance(star.center, 0, targets, i) - targets.r[i];
      const worstFirst = members
        .map((i) => [i, gap(i)])
        .sort((a, b) => b[1] - a[1])
        .map(([i]) => i);
      for (const size of [...CONFLICT_SIZES.filter((size) => size < members.length), members.length]) {
        const suspects = worstFirst.slice(0, size);
        const outcome = this.findSharedSpot(suspects, growth, host, work);
        if (outcome === "none") return { conflict: suspects };
        // The first star was a local optimum.
        if (outcome === "found" && size === members.length)
          value = star.descend(members, size, host, trial, 0);
      }
    }
    return { spot: placer.centers(star.center), value };
  }

  private isTooLoose({ looseness, crossing, reach }: Drawing): boolean {
    return looseness > LOOSE && crossing.length > FEW_RIMS && reach > SMALL_REACH * this.globe.surface.a;
  }

  /** A spot this far outside a circle counts as inside, since an enlarged image could not tell. */
  private get slack(): number {
    return 3 * this.globe.surface.error;
  }

  /** Whether the grown targets share a spot of the host. One that is found is left in `trial`. */
  private findSharedSpot(
    members: number[],
    growth: number,
    host: number,
    work: Work,
  ): "found" | "none" | "unknown" {
    const circles = this.circles(members, growth, host);
    if (circles.length <= FEW_CIRCLES && this.haveDisjointPair(circles)) return "none";
    const all = [...circles.keys()];
    const smallest = circles.reduce((a, b) => (b.radius < a.radius ? b : a));
    const queue = this.patches.begin(smallest.discs, smallest.i, smallest.radius);
    for (let head = 0; head < queue.length; head++) {
      work.left -= PATCH_COST;
      if (head > FREE_PATCHES && work.left < 0) return "unknown";
      const drawing = this.draw(queue[head], circles, all);
      if (drawing.around.length + drawing.crossing.length < circles.length) continue;
      if (!this.isTooLoose(drawing)) {
        if (!cellsOf(drawing).some((cell) => cell.length === circles.length)) continue;
        if (this.trySpot(drawing, circles)) return "found";
      }
      if (drawing.reach <= 2 * this.globe.surface.error) return "unknown";
      queue.push(...this.patches.split(queue[head]));
    }
    return "none";
  }

  /** Circles around two antipodes run side by side all the way round, and patches would have to follow them. */
  private haveDisjointPair(circles: Circle[]): boolean {
    const { surface } = this.globe;
    const meet = (a: Circle, b: Circle): boolean =>
      surface.isWithin(a.discs, a.i, b.discs, b.i, a.radius + b.radius + surface.error);
    return circles.some((a, k) => circles.slice(0, k).some((b) => !meet(a, b)));
  }

  /** Whether the spot of the patch that is deepest inside the images is inside the circles themselves. */
  private trySpot({ images, crossing, reach }: Drawing, circles: Circle[]): boolean {
    const { planar, trial } = this;
    const { surface } = this.globe;
    const discs = images.map(({ x, y }, k) => ({ x, y, r: circles[crossing[k]].radius }));
    planar.center.x = planar.center.y = 0;
    if (discs.length > 0)
      planar.solve(toDiscSet(discs), [...discs.keys()], discs.length, { x: 0, y: 0, r: reach });
    this.patches.chart.unproject(planar.center.x, planar.center.y, trial, 0);
    return circles.every(({ discs, i, radius }) => surface.isWithin(trial, 0, discs, i, radius + this.slack));
  }

  private draw(patch: Patch, circles: Circle[], among: number[]): Drawing {
    return draw(this.globe.surface, this.patches.chart, this.patches.enter(patch), circles, among);
  }

  /** The grown targets, and after them the host if there is one. */
  private circles(members: number[], growth: number, host: number): Circle[] {
    const { targets, hosts } = this;
    const circles = members.map((i) => ({ discs: targets, i, radius: targets.r[i] + growth }));
    return host === ANYWHERE ? circles : [...circles, { discs: hosts, i: host, radius: hosts.r[host] }];
  }

  /** The smaller of the host and a circle around all the grown targets. */
  private region(members: number[], growth: number, host: number): Circle {
    const { targets, hosts } = this;
    const [i] = members;
    let radius = 0;
    for (const j of members)
      radius = Math.max(radius, this.globe.surface.distance(targets, i, targets, j) + targets.r[j] + growth);
    return host !== ANYWHERE && hosts.r[host] < radius
      ? { discs: hosts, i: host, radius: hosts.r[host] }
      : { discs: targets, i, radius };
  }
}
