// Settles a disc of the globe with the plane's tests, in the chart around its center. No distance is less there than on
// the globe, so heights that stay under a level in the chart do so on the globe.

import { CircleCover, isTooLarge } from "../peak/circle-cover";
import { TwoSites } from "../peak/two-sites";
import { FAR_SIDE } from "../seam/metric";
import type { Steps } from "../seam/steps";
import { Chart } from "./chart";
import { allocate, type GlobeDiscs } from "./discs";
import type { GlobeIndex } from "./metric";
import type { Surface } from "./surface";

/** The cover test takes cubic time in the sites, and up to this many it is still quicker than patches. */
const MAX_SITES = 96;

export class NearSites {
  private readonly surface: Surface;
  private readonly discs: GlobeDiscs;
  private readonly sites: GlobeIndex;
  private readonly chart: Chart;
  private readonly pair: TwoSites;
  private readonly cover: CircleCover = new CircleCover(MAX_SITES);
  private readonly near: Int32Array = new Int32Array(MAX_SITES + 1);
  private readonly located: Float64Array = new Float64Array(4);
  private level = Number.NaN;

  constructor(surface: Surface, discs: GlobeDiscs, sites: GlobeIndex) {
    this.surface = surface;
    this.discs = discs;
    this.sites = sites;
    this.chart = new Chart(surface);
    this.pair = new TwoSites(discs, sites, (i, site, out) => this.locate(i, site, out));
  }

  /** True only if no spot of disc i is above the level. The site `nearest` gives its center the `height`. */
  bound(i: number, nearest: number, height: number, level: number): boolean {
    const { discs, near } = this;
    if (!(height < level)) return false;
    this.chart.moveTo(discs, i);
    this.level = level;
    if (this.pair.bound(i, nearest, height, level)) return true;
    const count = this.sites.within(discs, i, FAR_SIDE, level + discs.r[i], near);
    return count <= MAX_SITES && this.boundBy(i, near, count, level);
  }

  /** The same by the first `count` of some sites, with no query. */
  boundBy(i: number, sites: ArrayLike<number>, count: number, level: number): boolean {
    const { discs, cover, located } = this;
    this.chart.moveTo(discs, i);
    this.level = level;
    cover.begin(discs.r[i], level * (1 - 1e-12), level);
    for (let k = 0; k < count; k++) {
      this.locate(i, sites[k], located);
      cover.add(located[0], located[1], located[3]);
    }
    return cover.isComplete();
  }

  /**
   * The same for any disc around one point, however many sites are near. It adds the nearest site of each spot that
   * is left uncovered.
   */
  *boundAround(point: GlobeDiscs, radius: number, level: number): Steps<boolean> {
    const { chart, cover } = this;
    const gap = allocate(1);
    const used = new Set<number>();
    chart.moveTo(point, 0);
    cover.begin(radius, level * (1 - 1e-12), level);
    if (isTooLarge(radius, level / 2)) return false;
    while (!cover.isComplete()) {
      yield;
      chart.unproject(cover.gapX, cover.gapY, gap, 0);
      const site = this.sites.nearest(gap, 0, FAR_SIDE);
      if (used.has(site) || used.size === MAX_SITES) return false;
      used.add(site);
      // The skew of a wide disc would exceed the margin of a tie.
      chart.projectExactly(this.sites.discs, site);
      cover.add(chart.x, chart.y, this.sites.discs.r[site] + 2 * this.surface.error);
    }
    return true;
  }

  /** Puts a site in the chart around disc i. Its radius grows by all that the chart's position of it can be off. */
  private locate(i: number, site: number, out: Float64Array): void {
    const { chart, sites, surface } = this;
    const radius = this.discs.r[i];
    const distance = chart.project(sites.discs, site);
    out[0] = chart.x;
    out[1] = chart.y;
    out[3] = sites.discs.r[site] + chart.skew(distance, radius) + 2 * surface.error;
    allowForCurvature(surface, radius, this.level, sites.minRadius, out);
  }
}

/**
 * Moves a site (x, y, 0, radius) from the chart to a stereographic projection, where it covers more of the disc around
 * the origin. Otherwise the chart's error hides the ties among large discs. No distance is greater on the globe than on
 * its least curved sphere (Toponogov's theorem), and that projection takes the sphere's circles to the plane's.
 *
 * The two planes agree only at the origin and on the disc's rim, so sites that touch the disc must move all or none.
 * `leastRadius` is that of all sites, and decides for them all.
 */
export function allowForCurvature(
  surface: Surface,
  radius: number,
  level: number,
  leastRadius: number,
  site: Float64Array,
): void {
  const across = (2 * surface.a) / surface.ratio;
  // A tiny disc has nothing to gain, and far from the origin the projection magnifies rounding.
  if (!(radius > 1e-5 * across && radius + 2 * (level - leastRadius) < across)) return;
  const distance = Math.sqrt(site[0] * site[0] + site[1] * site[1]);
  const reach = level - site[3];
  // Such a site misses the disc in both planes.
  if (!(reach > 0 && distance + reach < across)) return;
  const scale = radius / Math.tan(radius / across);
  const far = scale * Math.tan((distance + reach) / across);
  const near = scale * Math.tan((distance - reach) / across);
  const stretch = distance > 0 ? (far + near) / (2 * distance) : 0;
  site[0] *= stretch;
  site[1] *= stretch;
  site[3] = level - (far - near) / 2 + 32 * Number.EPSILON * (far + level);
}
