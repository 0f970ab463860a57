import type { Disc, DiscIndex } from "@discgeom/geom-primitives";
import { CircleCover, isTooLarge } from "../../peak/circle-cover";

const MAX_SITES = 16;

/** On regular data every disc ties with the best one, and this test drops them without a diagram. */
export class BallCover {
  private readonly sites: DiscIndex;
  private readonly near: Int32Array = new Int32Array(MAX_SITES + 1);
  private readonly cover: CircleCover = new CircleCover(MAX_SITES);
  private found = 0;

  constructor(sites: DiscIndex) {
    this.sites = sites;
  }

  /** Whether few enough sites are near for {@link covers} to decide, at every level from low to high. */
  suits(disc: Disc, low: number, high: number): boolean {
    this.found = this.sites.within(disc.x, disc.y, 1, high + disc.r, this.near);
    return this.found <= MAX_SITES && !isTooLarge(disc.r, low);
  }

  /** For the disc that last suited: true only if f ≤ high in it, and true if f ≤ low. They must differ by 1e-12 of that. */
  covers(disc: Disc, low: number, high: number): boolean {
    const { near, cover } = this;
    const { x, y, r } = this.sites.sorted;
    cover.begin(disc.r, low, high);
    for (let k = 0; k < this.found; k++) cover.add(x[near[k]] - disc.x, y[near[k]] - disc.y, r[near[k]]);
    return cover.isComplete();
  }
}
