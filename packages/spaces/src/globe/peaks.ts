// Peaks on the globe, by branch and bound over patches. A patch is settled when the envelope of its heights stays
// under the threshold. Otherwise the top of the envelope is a good spot to try, and the patch is split.

import { FAR_SIDE } from "../seam/metric";
import type { PeakSearch, Peaks } from "../seam/peaks";
import { runToEnd, type Steps } from "../seam/steps";
import { allocate, copyPoint, type GlobeDiscs, writeAntipode } from "./discs";
import { Envelope } from "./envelope";
import type { Globe } from "./globe";
import type { GlobeIndex } from "./metric";
import { NearSites } from "./near-sites";
import { type Patch, Patches } from "./patches";

/** Patches for one disc. Only a long ridge of nearly equal heights needs more, and what is left counts in the bound. */
const MAX_PATCHES = 20_000;
/** A search that takes this many patches refines its best spot, and again whenever the count has doubled. */
const FIRST_REFINEMENT = 32;

/**
 * Heights that differ by this many distance errors count as tied. A spot is kept inside its rim, and a chart's rim
 * outside, by margins that no search can make up.
 */
const PEAK_ERRORS = 6;

class GlobePeakSearch implements PeakSearch {
  readonly spot: GlobeDiscs = allocate(1);
  disc = 0;
  value = -Infinity;
  threshold = -Infinity;
  /** The most that any patch which was given up on can hold. */
  private unsettled = -Infinity;
  /** The height of {@link spot} by the formula, which may exceed the greatest distance on the globe. */
  private record = -Infinity;
  private readonly globe: Globe;
  private readonly discs: GlobeDiscs;
  private readonly sites: GlobeIndex;
  private readonly patches: Patches;
  private readonly nearSites: NearSites;
  private readonly envelope: Envelope;
  /** The present disc as a set of its own, and a spot in it. */
  private readonly present: GlobeDiscs = allocate(1);
  private readonly trial: GlobeDiscs = allocate(1);
  private readonly antipode: GlobeDiscs = allocate(1);
  private presentNumber = 0;
  /** The widest disc that took patches to settle, or −1. The discs inside it need none. */
  private widest = -1;
  /** One disc around a former spot, with no spot above the threshold. Its radius is −1 until there is one. */
  private readonly zone: GlobeDiscs = allocate(1);
  /** The searches until the next try at a zone. */
  private zoneWait = 2;
  /** The last such wait. Each failure doubles it (exponential backoff). */
  private zoneBackoff = 2;

  constructor(globe: Globe, discs: GlobeDiscs, sites: GlobeIndex) {
    this.globe = globe;
    this.discs = discs;
    this.sites = sites;
    this.patches = new Patches(globe.surface);
    this.nearSites = new NearSites(globe.surface, discs, sites);
    this.envelope = new Envelope(globe.surface, this.patches.chart, sites);
    this.reset();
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
    this.value = this.record = this.threshold = this.unsettled = -Infinity;
    this.widest = this.zone.r[0] = -1;
  }

  /** Failing the nearest few sites, tries the rim point opposite the nearest site, which meets the Lipschitz bound unless another site is nearer. */
  trySettle(i: number): boolean {
    const { present, trial, sites } = this;
    copyPoint(present, 0, this.discs, i);
    present.r[0] = this.discs.r[i];
    this.presentNumber = i;
    const site = sites.nearest(present, 0, FAR_SIDE);
    const height = this.heightBy(site, present);
    if (this.nearSites.bound(i, site, height, this.threshold)) return true;
    this.globe.placer.placeFar(trial, present, 0, sites.discs, site);
    this.offer();
    return height + present.r[0] <= this.threshold;
  }

  *settle(batch: number[]): Steps<void> {
    const { discs, sites } = this;
    const { recent } = this.envelope;
    for (const i of [...batch].sort((a, b) => discs.r[b] - discs.r[a])) {
      yield;
      if (this.isInside(i, this.zone, 0) || (this.widest >= 0 && this.isInside(i, discs, this.widest)))
        continue;
      const before = sites.costlyWork;
      // Where queries are slow, the sites that decided the last discs are worth a try first.
      if (before > 0 && this.nearSites.boundBy(i, recent, recent.length, this.threshold)) continue;
      if (sites.some(discs, i, FAR_SIDE, this.threshold - discs.r[i]) >= 0) continue;
      if (this.trySettle(i)) continue;
      yield* this.searchPatches();
      if (this.widest < 0 || discs.r[i] > discs.r[this.widest]) this.widest = i;
      if (batch.length > 1 && (sites.costlyWork > before || --this.zoneWait <= 0)) yield* this.widenZone(i);
    }
  }

  private isInside(i: number, others: GlobeDiscs, j: number): boolean {
    const { discs } = this;
    const { surface } = this.globe;
    return others.r[j] >= surface.diameter || surface.isWithin(discs, i, others, j, others.r[j] - discs.r[i]);
  }

  /**
   * Many discs may hold the one peak, as in a stationary log or amid a ring of sites. A chart around the peak is exact
   * just where heights tie, so one cover there settles disc i and all that are as near.
   */
  private *widenZone(i: number): Steps<void> {
    const { spot, discs, zone } = this;
    const least = this.globe.surface.distance(spot, 0, discs, i) + discs.r[i];
    // A wider zone spares more discs, but is more likely to hold a higher spot.
    for (const radius of [2 * least, 1.1 * least]) {
      if (!(yield* this.nearSites.boundAround(spot, radius, this.threshold))) continue;
      copyPoint(zone, 0, spot, 0);
      zone.r[0] = radius;
      return;
    }
    this.zoneWait = this.zoneBackoff *= 2;
  }

  /** Breadth first, so that patches which are given up on are all small. */
  private *searchPatches(): Steps<void> {
    const { patches, present, sites, envelope } = this;
    const ceiling = this.heightBy(sites.nearest(present, 0, FAR_SIDE), present) + present.r[0];
    const queue: Patch[] = patches.begin(present, 0, present.r[0]);
    for (let head = 0; head < queue.length && ceiling > this.threshold; head++) {
      if (head >= FIRST_REFINEMENT && (head & (head - 1)) === 0) this.refine(queue[head].half);
      yield;
      const reach = patches.enter(queue[head]);
      if (!this.isPromising(reach)) continue;
      this.tryTop(reach);
      if (this.threshold >= ceiling || !envelope.reaches(this.threshold)) continue;
      if (queue.length < MAX_PATCHES && reach > 2 * this.globe.surface.error)
        queue.push(...patches.split(queue[head]));
      else this.unsettled = Math.max(this.unsettled, envelope.top(this.threshold, ceiling));
    }
  }

  /** Climbs from the best spot in ever smaller charts. On a ridge, that finds the height long before the patches do. */
  private refine(firstReach: number): void {
    if (this.disc !== this.presentNumber) return;
    for (let reach = firstReach; reach > this.globe.surface.error; reach /= 4) {
      this.patches.chart.moveTo(this.spot, 0);
      if (!this.isPromising(reach)) return;
      this.tryTop(reach);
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
    const nearest = this.sites.nearest(trial, 0, FAR_SIDE);
    this.envelope.remember(nearest);
    const height = this.heightBy(nearest, trial);
    if (height <= this.record || this.threshold === Infinity) return;
    this.record = height;
    this.value = Math.min(diameter, height);
    this.disc = this.presentNumber;
    copyPoint(this.spot, 0, trial, 0);
    this.threshold = height * (1 + 1e-12) + PEAK_ERRORS * error;
    if (this.threshold >= diameter && this.isOppositeAllSites()) this.threshold = Infinity;
  }

  /**
   * Whether every site holds the spot's antipode, so that no spot can be higher. On an ellipsoid a height that reaches
   * the greatest distance does not imply that, as the way to the antipode through a site's center is not the shortest.
   */
  private isOppositeAllSites(): boolean {
    const { surface } = this.globe;
    const { antipode } = this;
    const { discs, size } = this.sites;
    if (!surface.geodesics) return true;
    writeAntipode(antipode, this.spot, 0);
    for (let j = 0; j < size; j++)
      if (!surface.isWithin(antipode, 0, discs, j, discs.r[j] + surface.error)) return false;
    return true;
  }
}

export function globePeaks(globe: Globe): Peaks {
  return {
    search: (discs: GlobeDiscs, sites: GlobeIndex) => new GlobePeakSearch(globe, discs, sites),
    heights(discs: GlobeDiscs, sites: GlobeIndex): (i: number) => number {
      const search = new GlobePeakSearch(globe, discs, sites);
      const heightOf = (i: number): number => {
        search.reset();
        if (!search.trySettle(i)) runToEnd(search.settle([i]));
        return search.height;
      };
      let ofGlobe: number | undefined;
      return (i: number): number => {
        if (discs.r[i] < globe.surface.diameter) return heightOf(i);
        ofGlobe ??= heightOf(i);
        return ofGlobe;
      };
    },
  };
}
