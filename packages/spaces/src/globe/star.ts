// The constrained 1-center on the globe, by majorization and minimization. The planar solution in the chart around
// the present spot is at least as good on the globe as it is there, and is the origin of the next chart. This ends
// at a local optimum, which is the optimum while distances stay under a quarter of the circumference.
import { type Disc, type DiscSet, Star as PlanarStar } from "@discgeom/geom-primitives";
import { allocateDiscs } from "@discgeom/geom-primitives/internal";
import type { Star } from "../seam/placer";
import { Chart } from "./chart";
import { allocate, copyPoint, type GlobeDiscs } from "./discs";
import type { Globe } from "./globe";

/** Small groups need two charts. Convergence is linear, and slow, only as distances near a quarter circle. */
const MAX_CHARTS = 40;
/** The most members in a working set. A group that is not far larger is solved whole. */
const MAX_WORKING = 16;

export class GlobeStar implements Star {
  readonly center: GlobeDiscs = allocate(1);
  private readonly globe: Globe;
  private readonly targets: GlobeDiscs;
  private readonly hosts: GlobeDiscs;
  private readonly chart: Chart;
  private readonly planar: PlanarStar = new PlanarStar();
  /** The present host as a set of its own, and the spot that is being tried in it. */
  private readonly host: GlobeDiscs = allocate(1);
  private readonly trial: GlobeDiscs = allocate(1);
  private readonly flatHost: Disc = { x: Number.NaN, y: Number.NaN, r: Number.NaN };
  private flat: DiscSet = allocateDiscs(0);
  private numbers: Int32Array = new Int32Array(0);
  private readonly working: Int32Array = new Int32Array(MAX_WORKING);

  constructor(globe: Globe, targets: GlobeDiscs, hosts: GlobeDiscs) {
    this.globe = globe;
    this.targets = targets;
    this.hosts = hosts;
    this.chart = new Chart(globe.surface);
  }

  solve(members: ArrayLike<number>, count: number, host: number): number {
    const { targets } = this;
    const { surface } = this.globe;
    const isCostly =
      count > 4 * MAX_WORKING &&
      (surface.roughError(targets, members[0], this.hosts, host) > 0 ||
        surface.roughError(targets, members[0], targets, members[count - 1]) > 0);
    const value = isCostly ? this.solveByFew(members, count, host) : undefined;
    return value ?? this.descend(members, count, host, targets, members[0]);
  }

  /**
   * A chart costs a general geodesic for each far member, and a few members decide. So this solves a working set, and
   * adds the worst served member until none is worse (constraint generation). Undefined if that does not end soon.
   */
  private solveByFew(members: ArrayLike<number>, count: number, host: number): number | undefined {
    const { working, targets, center } = this;
    const { surface } = this.globe;
    let worst = members[0];
    for (let size = 1; size <= MAX_WORKING; size++) {
      working[size - 1] = worst;
      const enough = this.descend(working, size, host, targets, working[0]) + surface.error;
      worst = this.roughlyWorst(members, count);
      let value = surface.distance(center, 0, targets, worst) - targets.r[worst];
      for (let k = 0; k < count && value <= enough; k++) {
        const member = members[k];
        if (surface.isWithin(center, 0, targets, member, value + targets.r[member])) continue;
        worst = member;
        value = surface.distance(center, 0, targets, member) - targets.r[member];
      }
      if (value <= enough) return value;
    }
    return undefined;
  }

  private roughlyWorst(members: ArrayLike<number>, count: number): number {
    const { targets, center } = this;
    const { surface } = this.globe;
    let worst = members[0];
    let greatest = -Infinity;
    for (let k = 0; k < count; k++) {
      const value = surface.roughDistance(center, 0, targets, members[k]) - targets.r[members[k]];
      if (value <= greatest) continue;
      worst = members[k];
      greatest = value;
    }
    return worst;
  }

  /** {@link solve}, starting from the spot of the host that is nearest to center j of `start`. */
  descend(members: ArrayLike<number>, count: number, host: number, start: GlobeDiscs, j: number): number {
    const { chart, trial, center, planar } = this;
    const { surface, placer } = this.globe;
    copyPoint(this.host, 0, this.hosts, host);
    this.host.r[0] = this.hosts.r[host];
    placer.placeNear(trial, this.host, 0, start, j);
    let best = Infinity;
    for (let round = 0; round < MAX_CHARTS; round++) {
      chart.moveTo(trial, 0);
      const value = this.flatten(members, count);
      if (!(value < best)) break;
      best = value;
      copyPoint(center, 0, trial, 0);
      if (this.host.r[0] <= surface.error) break;
      if (planar.solve(this.flat, this.numbers, count, this.flattenHost()) > best - surface.error / 4) break;
      chart.unproject(planar.center.x, planar.center.y, trial, 0);
      placer.placeNear(trial, this.host, 0, trial, 0);
    }
    return best;
  }

  /** Projects the members, and returns the value of the chart's origin. */
  private flatten(members: ArrayLike<number>, count: number): number {
    const { chart, targets } = this;
    if (this.numbers.length < count) {
      this.numbers = new Int32Array(2 * count).map((_, k) => k);
      this.flat = allocateDiscs(2 * count);
    }
    const { x, y, r } = this.flat;
    let value = -Infinity;
    for (let k = 0; k < count; k++) {
      r[k] = targets.r[members[k]];
      value = Math.max(value, chart.project(targets, members[k]) - r[k]);
      x[k] = chart.x;
      y[k] = chart.y;
    }
    return value;
  }

  private flattenHost(): Disc | undefined {
    const { chart, flatHost } = this;
    const { diameter, error } = this.globe.surface;
    if (this.host.r[0] > diameter) return undefined;
    chart.project(this.host, 0);
    flatHost.x = chart.x;
    flatHost.y = chart.y;
    flatHost.r = this.host.r[0] - error;
    return flatHost;
  }
}
