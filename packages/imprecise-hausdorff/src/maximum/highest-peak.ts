// Finds the highest peak of any disc, by branch and bound. The height f(x) of a spot is the distance that the
// sites' points can keep from it. It is 1-Lipschitz, so no spot of a disc is above f(center) + radius, and that
// bound drops nearly every disc. The space settles those that are left.
import {
  coarseToFine,
  type Discs,
  FAR_SIDE,
  type Index,
  type PeakSearch,
  type Space,
  type Steps,
  type Stretch,
} from "@discgeom/spaces/internal";

/** The first batch is small, so that the threshold rises early. Later ones grow, so that they share their work. */
const FIRST_BATCH = 16;
const BATCH_GROWTH = 8;

/** A finished search, in which every disc is settled. */
export interface HighestPeak {
  peak: PeakSearch;
  /** For most discs, a site that is within the peak's height wherever the points of the two lie. */
  servers: Int32Array;
}

export function* highestPeak(
  space: Pick<Space, "metric" | "peaks">,
  discs: Discs,
  sites: Index,
): Steps<HighestPeak> {
  const sieve = new Sieve(space, discs, sites.view());
  for (const stretch of coarseToFine(discs.r.length)) {
    sieve.sweep(stretch);
    if (sieve.isBatchFull) yield* sieve.settleBatch();
    yield;
  }
  yield* sieve.settleBatch();
  return { peak: sieve.search, servers: sieve.servers };
}

class Sieve {
  readonly search: PeakSearch;
  readonly servers: Int32Array;
  private readonly metric: Space["metric"];
  private readonly discs: Discs;
  private readonly sites: Index;
  private readonly batched: Uint8Array;
  private batch: number[] = [];
  private batchSize: number = FIRST_BATCH;
  /** The costly work that tests of single discs may do before batches are the cheaper way. */
  private allowance: number;

  constructor({ metric, peaks }: Pick<Space, "metric" | "peaks">, discs: Discs, sites: Index) {
    this.metric = metric;
    this.discs = discs;
    this.sites = sites;
    this.search = peaks.search(discs, sites);
    this.servers = new Int32Array(discs.r.length);
    this.batched = new Uint8Array(discs.r.length);
    this.allowance = sites.size + discs.r.length;
  }

  get isBatchFull(): boolean {
    return this.batch.length >= this.batchSize;
  }

  sweep({ start, end, stride }: Stretch): void {
    const { metric, discs, sites, search, batched, servers } = this;
    const { r } = discs;
    const siteDiscs = sites.discs;
    const siteRadii = siteDiscs.r;
    let last = servers[Math.max(0, start - stride)];
    for (let i = start; i < end; i += stride) {
      servers[i] = last;
      const limit = search.threshold - r[i];
      if (metric.isWithin(discs, i, siteDiscs, last, limit - siteRadii[last]) || batched[i]) continue;
      // Queries take linear time where many sites are about equally far, as from the middle of a ring.
      if (sites.costlyWork <= this.allowance) {
        const site = sites.some(discs, i, FAR_SIDE, limit);
        if (site >= 0) servers[i] = last = site;
        if (site >= 0 || search.trySettle(i)) continue;
      }
      batched[i] = 1;
      this.batch.push(i);
    }
  }

  *settleBatch(): Steps<void> {
    const before = this.sites.costlyWork;
    yield* this.search.settle(this.batch);
    this.allowance += this.sites.costlyWork - before;
    this.batch = [];
    this.batchSize *= BATCH_GROWTH;
  }
}
