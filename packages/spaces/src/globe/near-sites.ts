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
  private level = Number.NaN;

  constructor(surface: Surface, discs: GlobeDiscs, sites: GlobeIndex) {
    this.surface = surface;
    this.discs = discs;
    this.sites = sites;
    this.chart = new Chart(surface);
    this.pair = new TwoSites(discs, sites, (i, site, out) => {
      out[3] = this.project(site, discs.r[i]);
      out[0] = this.chart.x;
      out[1] = this.chart.y;
      allowForCurvature(surface, discs.r[i], this.level, out);
    });
  }

  /** True only if no spot of disc i is above the level. The site `nearest` gives its center the `height`. */
  bound(i: number, nearest: number, height: number, level: number): boolean {
    const { discs, chart, cover, near } = this;
    if (!(height < level)) return false;
    chart.moveTo(discs, i);
    this.level = level;
    if (this.pair.bound(i, nearest, height, level)) return true;
    const count = this.sites.within(discs, i, FAR_SIDE, level + discs.r[i], near);
    if (count > MAX_SITES) return false;
    cover.begin(discs.r[i], level * (1 - 1e-12), level);
    for (let k = 0; k < count; k++) {
      const radius = this.project(near[k], discs.r[i]);
      cover.add(chart.x, chart.y, radius);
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

  /** Puts a site in the chart, and returns its radius plus all that the chart's position of it can be off. */
  private project(site: number, reach: number): number {
    const { chart, sites } = this;
    const distance = chart.project(sites.discs, site);
    return sites.discs.r[site] + chart.skew(distance, reach) + 2 * this.surface.error;
  }
}

/**
 * Changes a site of the chart (x, y, 0, radius) into one that covers more of the disc around the origin, and still
 * only what it covers on the globe. Otherwise the chart's error hides the ties among large discs.
 *
 * No distance is greater on the globe than on its least curved sphere (Toponogov's theorem). The stereographic
 * projection takes that sphere's circles to the plane's, and is scaled here to keep the disc's radius.
 */
export function allowForCurvature(surface: Surface, radius: number, level: number, site: Float64Array): void {
  const across = (2 * surface.a) / surface.ratio;
  const distance = Math.sqrt(site[0] * site[0] + site[1] * site[1]);
  const reach = level - site[3];
  // A tiny disc has nothing to gain, and far from the origin the projection magnifies rounding.
  if (!(radius > 1e-5 * across && distance > 0 && reach > 0 && Math.max(radius, distance + reach) < across))
    return;
  const scale = radius / Math.tan(radius / across);
  const far = scale * Math.tan((distance + reach) / across);
  const near = scale * Math.tan((distance - reach) / across);
  site[0] *= (far + near) / (2 * distance);
  site[1] *= (far + near) / (2 * distance);
  site[3] = level - (far - near) / 2 + 32 * Number.EPSILON * (far + level);
}
