import { ApolloniusDiagram } from "@discgeom/apollonius-diagram";
import { DiscIndex, type DiscSet, discAt, farthestInDisc, selectDiscs } from "@discgeom/geom-primitives";
import type { Steps } from "../../seam/steps";
import { EdgeClimb, type Spot } from "./edge-climb";
import type { Peak } from "./peak";

/** The chosen sites about double each round. If they do not, all are taken after this many. */
const MAX_ROUNDS = 48;
const FIRST_SITES = 12;
/** Discs that share a diagram. A batch is mostly in spatial order, so a group needs only the sites of one area. */
const GROUP = 2048;
/** So few sites are carried over to the next group, since they may be the ones that decide everywhere. */
const KEPT_SITES = 512;

/**
 * Finds the peak in a batch of discs through the inverted Apollonius diagram (Section 2.1 of *The directed Hausdorff
 * distance between imprecise point sets*).
 *
 * The diagram holds only sites that turn out to matter. Fewer sites can only raise f, so once the highest
 * spot of their diagram has its true nearest site among them, it is the highest spot of f as well.
 */
export class DiagramSearch {
  private readonly discs: DiscSet;
  private readonly peak: Peak;
  private readonly chosen: Set<number> = new Set();

  constructor(discs: DiscSet, peak: Peak) {
    this.discs = discs;
    this.peak = peak;
  }

  *search(batch: number[]): Steps<void> {
    for (let start = 0; start < batch.length; start += GROUP) {
      if (this.chosen.size > KEPT_SITES) this.chosen.clear();
      yield* this.searchGroup(batch.slice(start, start + GROUP));
    }
  }

  private *searchGroup(batch: number[]): Steps<void> {
    const { peak, chosen } = this;
    this.chooseAround(batch[0]);
    let open = batch;
    for (let round = 0; ; round++) {
      if (round === MAX_ROUNDS) for (let site = 0; site < peak.sites.size; site++) chosen.add(site);
      yield;
      const known = new Set(chosen);
      const spots: Spot[] = [];
      open = this.collectSpots(open, spots);
      spots.sort((a, b) => b.height - a.height);
      for (const [rank, spot] of spots.entries()) {
        if (spot.height <= peak.threshold) break;
        const site = peak.offer(spot.disc, spot.x, spot.y);
        if (rank === 0 && known.has(site)) return;
        chosen.add(site);
      }
      if (spots.length === 0 || spots[0].height <= peak.threshold) return;
    }
  }

  private chooseAround(i: number): void {
    const { sites } = this.peak;
    const { x, y, r } = this.discs;
    this.chosen.add(sites.nearest(x[i], y[i], 1));
    const near = new Int32Array(FIRST_SITES);
    const count = sites.within(x[i], y[i], 1, sites.distance + 2 * r[i], near);
    for (let k = 0; k < count; k++) this.chosen.add(near[k]);
  }

  /** Lists the local maxima above the threshold, the highest for certain, and returns the discs still open. */
  private collectSpots(batch: number[], spots: Spot[]): number[] {
    const sites = selectDiscs(this.peak.sites.sorted, [...this.chosen]);
    const diagram = ApolloniusDiagram.inverted(sites);
    // A hidden site can tie at its own center, where it would give no direction to go in.
    const visible = [...sites.x.keys()].filter((site) => !diagram.isHidden(site));
    const index = DiscIndex.from(selectDiscs(sites, visible)).inSortedOrder();
    const { open, ceiling } = this.probeRims(batch, index, spots);
    if (open.length === 0) return open;
    const climb = new EdgeClimb(selectDiscs(this.discs, open), sites, this.peak.threshold, ceiling);
    for (const edge of diagram.edges()) {
      for (const side of [1, -1]) {
        const spot = climb.highest(edge, side);
        if (!spot) continue;
        spot.disc = open[spot.disc];
        spots.push(spot);
      }
    }
    return open;
  }

  // Type 3. Many discs would all ask for the same sites, so only the highest and an even sample are listed.
  private probeRims(batch: number[], index: DiscIndex, spots: Spot[]): { open: number[]; ceiling: number } {
    const { threshold } = this.peak;
    const every = Math.ceil(batch.length / (FIRST_SITES + index.size));
    const disc = { x: Number.NaN, y: Number.NaN, r: Number.NaN };
    const probe = { x: Number.NaN, y: Number.NaN };
    const top: Spot = { x: probe.x, y: probe.y, height: -Infinity, disc: 0 };
    const open: number[] = [];
    let ceiling = threshold;
    let above = 0;
    for (const i of batch) {
      discAt(this.discs, i, disc);
      const site = index.nearest(disc.x, disc.y, 1);
      if (index.distance + disc.r <= threshold) continue;
      open.push(i);
      ceiling = Math.max(ceiling, index.distance + disc.r);
      farthestInDisc(disc, index.sorted.x[site], index.sorted.y[site], probe);
      index.nearest(probe.x, probe.y, 1);
      const height = index.distance;
      if (height <= threshold) continue;
      if (above++ % every === 0) spots.push({ x: probe.x, y: probe.y, height, disc: i });
      if (height > top.height) Object.assign(top, probe, { height, disc: i });
    }
    if (above > 0) spots.push(top);
    return { open, ceiling };
  }
}
