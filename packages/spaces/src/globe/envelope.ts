// An upper bound on the heights in one patch. Each site's distance lies under a plane: its tangent plane at the
// chart's origin, raised by a bound on its second derivative. Spots above a level must lie where all those planes
// are above it, which is a convex polygon. The planes' error shrinks with the square of the patch's size.
import { FAR_SIDE } from "../seam/metric";
import type { Chart } from "./chart";
import type { GlobeDiscs } from "./discs";
import type { GlobeIndex } from "./metric";
import { Polygon } from "./polygon";
import type { Surface } from "./surface";

/** The planes are those of the nearest site, of others nearby, and of the last to be nearest. Any give a valid bound. */
const MAX_SITES = 16;
const MAX_RECENT = 8;
/** Cuts through the polygon's middle. Each leaves about a third of the way to the top. */
const CLIMBS = 4;

export class Envelope {
  /** Where {@link climb} ended, in the chart. */
  x = Number.NaN;
  y = Number.NaN;
  /** The last sites to be nearest to some spot. */
  readonly recent: number[] = [];
  private readonly surface: Surface;
  private readonly chart: Chart;
  private readonly sites: GlobeIndex;
  private readonly polygon: Polygon = new Polygon();
  private readonly near: Int32Array = new Int32Array(MAX_SITES);
  /** Three numbers a plane: its height at the origin and its two slopes. */
  private readonly planes: Float64Array = new Float64Array(3 * (1 + MAX_SITES + MAX_RECENT));
  /** The same three numbers for a plane that is at least 0 all over the disc, and so cuts off spots beyond its rim. */
  private readonly rim: Float64Array = new Float64Array(3);
  private size = 0;
  private reach = 0;
  /** A height that no spot of the whole globe exceeds. */
  private cap = Infinity;

  constructor(surface: Surface, chart: Chart, sites: GlobeIndex) {
    this.surface = surface;
    this.chart = chart;
    this.sites = sites;
  }

  /** Bounds the part of one disc that is within `reach` of the chart's origin. The site `nearest` gives the origin its `height`. */
  fit(disc: GlobeDiscs, reach: number, nearest: number, height: number): void {
    const { chart, near, rim } = this;
    this.reach = reach;
    this.size = 0;
    this.cap = Infinity;
    this.addPlane(nearest);
    const limit = height + 2 * reach;
    const { discs } = this.sites;
    const used = [nearest];
    const count = this.sites.within(chart.origin, 0, FAR_SIDE, limit, near);
    // A full list may lack the sites that matter, as when it is filled by copies of one.
    const recent = count < MAX_SITES ? [] : this.recent;
    for (const site of [...recent, ...near.subarray(0, count)]) {
      if (used.some((other) => isSame(discs, site, other))) continue;
      used.push(site);
      this.addPlane(site);
      this.cap = Math.min(this.cap, this.topOfPair(nearest, site));
    }
    this.remember(nearest);
    const distance = chart.project(disc, 0);
    rim[0] = chart.outerRadius(disc.r[0], distance, reach) - distance;
    rim[1] = distance > 0 ? chart.x / distance : 0;
    rim[2] = distance > 0 ? chart.y / distance : 0;
  }

  /** Notes a site that was nearest to some spot, as it may well bound the patches that come next. */
  remember(site: number): void {
    const { recent } = this;
    if (recent.some((other) => isSame(this.sites.discs, site, other))) return;
    if (recent.push(site) > MAX_RECENT) recent.shift();
  }

  /** False only if no spot is above the level. */
  reaches(level: number): boolean {
    const { polygon, rim } = this;
    polygon.reset(this.reach);
    return level < this.cap && polygon.clip(rim[0], rim[1], rim[2]) && this.clipAbove(level);
  }

  /** After {@link reaches} was true: goes toward the top of the planes, by the center-of-gravity method. */
  climb(): void {
    const { polygon, planes } = this;
    for (let climb = 0; climb < CLIMBS; climb++) {
      polygon.findMiddle();
      this.x = polygon.x;
      this.y = polygon.y;
      let level = Infinity;
      for (let k = 0; k < this.size; k += 3)
        level = Math.min(level, planes[k] + planes[k + 1] * this.x + planes[k + 2] * this.y);
      if (!this.clipAbove(level)) return;
    }
  }

  /** A level above `floor` that no spot reaches, and at most twice as far above it as need be. */
  top(floor: number, ceiling: number): number {
    let excess = ceiling - floor;
    while (floor + excess / 2 > floor && !this.reaches(floor + excess / 2)) excess /= 2;
    return floor + excess;
  }

  /**
   * No triangle on a sphere is longer than a great circle, which bounds the sum of a spot's distances from two sites.
   * Between antipodes that bound is met all the way round, on a ridge that planes would have to follow. On an
   * ellipsoid it holds if one site is a pole.
   */
  private topOfPair(i: number, j: number): number {
    const { surface } = this;
    const { discs } = this.sites;
    const isPole = (k: number): boolean => discs.x[k] === 0 && discs.y[k] === 0;
    if (surface.geodesics && !isPole(i) && !isPole(j)) return Infinity;
    return surface.diameter + (discs.r[i] + discs.r[j] - surface.distance(discs, i, discs, j)) / 2;
  }

  private clipAbove(level: number): boolean {
    const { planes, polygon } = this;
    for (let k = 0; k < this.size; k += 3)
      if (!polygon.clip(planes[k] - level, planes[k + 1], planes[k + 2])) return false;
    return true;
  }

  private addPlane(site: number): void {
    const { chart, planes, reach } = this;
    const { discs } = this.sites;
    const distance = chart.project(discs, site);
    // A distance s rises over its tangent by at most reach²/2s, as in the plane. Its second derivative is also at most
    // cot(s/R)/R, where 1/R² is the least curvature, and that is 0 from a quarter circle on.
    const radius = this.surface.a / this.surface.ratio;
    const curved =
      distance > reach ? Math.max(0, 1 / (radius * Math.tan((distance - reach) / radius))) : Infinity;
    const rise = (reach * reach * Math.min(1 / distance, curved)) / 2;
    // Close to the site the Lipschitz bound, a level plane, is the better one.
    const isLevel = !(rise < 2 * reach);
    planes[this.size++] = distance + discs.r[site] + (isLevel ? reach : rise + chart.skew(distance, reach));
    planes[this.size++] = isLevel ? 0 : -chart.x / distance;
    planes[this.size++] = isLevel ? 0 : -chart.y / distance;
  }
}

function isSame({ x, y, z, r }: GlobeDiscs, i: number, j: number): boolean {
  return x[i] === x[j] && y[i] === y[j] && z[i] === z[j] && r[i] === r[j];
}
