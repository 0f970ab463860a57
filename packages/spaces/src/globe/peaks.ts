// Peaks on the globe, by branch and bound over patches. A patch is settled when the envelope of its heights stays
// under the threshold. Otherwise the top of the envelope is a good spot to try, and the patch is split.
import { FAR_SIDE } from "../seam/metric";
import type { PeakSearch, Peaks } from "../seam/peaks";
import { allocate, copyPoint, type GlobeDiscs } from "./discs";
import { Envelope } from "./envelope";
import type { Globe } from "./globe";
import type { GlobeIndex } from "./metric";
import { type Patch, Patches } from "./patches";

/** Patches for one disc. Only a long ridge of nearly equal heights needs more, and what is left counts in the bound. */
const MAX_PATCHES = 20_000;

class GlobePeakSearch implements PeakSearch {
  readonly spot: GlobeDiscs = allocate(1);
  disc = 0;
  value = -Infinity;
  threshold = -Infinity;
  /** The most that any patch which was given up on can hold. */
  private unsettled = -Infinity;
  private readonly globe: Globe;
  private readonly discs: GlobeDiscs;
  private readonly sites: GlobeIndex;
  private readonly patches: Patches;
  private readonly envelope: Envelope;
  /** The present disc as a set of its own, and a spot in it. */
  private readonly present: GlobeDiscs = allocate(1);
  private readonly trial: GlobeDiscs = allocate(1);
  private presentNumber = 0;

  constructor(globe: Globe, discs: GlobeDiscs, sites: GlobeIndex) {
    this.globe = globe;
    this.discs = discs;
    this.sites = sites;
    this.patches = new Patches(globe.surface);
    this.envelope = new Envelope(globe.surface, this.patches.chart, sites);
  }

  get upperBound(): number {
    const { diameter, error } = this.globe.surface;
    return Math.min(diameter, Math.max(this.threshold, this.unsettled)) + error;
  }

  /** The height of the peak, or a bound on it if the search had to give up. */
  get height(): number {
    return this.unsettled > this.threshold ? this.upperBound : this.value;
  }

  /** Forgets all that was found. */
  reset(): void {
    this.value = this.threshold = this.unsettled = -Infinity;
  }

  /** Tries the rim point opposite the nearest site, which meets the Lipschitz bound unless another site is nearer. */
  trySettle(i: number): boolean {
    const { present, trial, sites } = this;
    copyPoint(present, 0, this.discs, i);
    present.r[0] = this.discs.r[i];
    this.presentNumber = i;
    const site = sites.nearest(present, 0, FAR_SIDE);
    this.globe.placer.placeFar(trial, present, 0, sites.discs, site);
    this.offer();
    return this.heightBy(site, present) + present.r[0] <= this.threshold;
  }

  settle(batch: number[]): void {
    for (const i of batch) {
      if (this.sites.some(this.discs, i, FAR_SIDE, this.threshold - this.discs.r[i]) >= 0) continue;
      if (!this.trySettle(i)) this.searchPatches();
    }
  }

  /** Breadth first, so that patches which are given up on are all small. */
  private searchPatches(): void {
    const { patches, present, sites, envelope } = this;
    const ceiling = this.heightBy(sites.nearest(present, 0, FAR_SIDE), present) + present.r[0];
    const queue: Patch[] = [patches.begin(present, 0, present.r[0])];
    for (let head = 0; head < queue.length && ceiling > this.threshold; head++) {
      const reach = patches.enter(queue[head]);
      if (!this.isPromising(reach)) continue;
      this.tryTop(reach);
      if (this.threshold >= ceiling || !envelope.reaches(this.threshold)) continue;
      if (queue.length < MAX_PATCHES && reach > 2 * this.globe.surface.error)
        queue.push(...patches.split(queue[head]));
      else this.unsettled = Math.max(this.unsettled, envelope.top(this.threshold, ceiling));
    }
  }

  /** Whether the patch that was entered may have a spot above the threshold. If so, the envelope is fitted to it. */
  private isPromising(reach: number): boolean {
    const { origin } = this.patches.chart;
    const nearest = this.sites.nearest(origin, 0, FAR_SIDE);
    const height = this.heightBy(nearest, origin);
    if (height + reach <= this.threshold) return false;
    this.envelope.fit(this.present, reach, nearest, height);
    return this.envelope.reaches(this.threshold);
  }

  private tryTop(reach: number): void {
    const { envelope, present, trial } = this;
    const { surface, placer } = this.globe;
    envelope.climb();
    this.patches.chart.unproject(envelope.x, envelope.y, trial, 0);
    placer.placeNear(trial, present, 0, trial, 0);
    this.offer();
    // Where a site is at the disc's own center the whole rim ties, and the envelope does not lead out to it.
    if (surface.distance(present, 0, trial, 0) + reach < present.r[0]) return;
    placer.placeOnRim(trial, present, 0, trial, 0, 1);
    this.offer();
  }

  private heightBy(site: number, points: GlobeDiscs): number {
    return this.globe.surface.distance(points, 0, this.sites.discs, site) + this.sites.discs.r[site];
  }

  /** Measures the trial spot against all sites. */
  private offer(): void {
    const { trial } = this;
    const { diameter, error } = this.globe.surface;
    const value = Math.min(diameter, this.heightBy(this.sites.nearest(trial, 0, FAR_SIDE), trial));
    if (value <= this.value) return;
    this.value = value;
    // A spot is kept inside its rim, and a chart's rim outside, by a few errors that no search can make up.
    const threshold = value * (1 + 1e-12) + 6 * error;
    this.threshold = threshold >= diameter ? Infinity : threshold;
    this.disc = this.presentNumber;
    copyPoint(this.spot, 0, trial, 0);
  }
}

export function globePeaks(globe: Globe): Peaks {
  return {
    search: (discs: GlobeDiscs, sites: GlobeIndex) => new GlobePeakSearch(globe, discs, sites),
    heights(discs: GlobeDiscs, sites: GlobeIndex): (i: number) => number {
      const search = new GlobePeakSearch(globe, discs, sites);
      return (i: number): number => {
        search.reset();
        if (!search.trySettle(i)) search.settle([i]);
        return search.height;
      };
    },
  };
}
