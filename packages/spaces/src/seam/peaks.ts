// The maximum's geometry. The height of a spot x is f(x) = min over the sites of distance(x, center) + radius:
// the distance that all the sites' points can keep from x. The peak of a disc is its highest spot.

import type { Discs, Index } from "./metric";
import type { Steps } from "./steps";

/** Finds peaks in one space. */
export interface Peaks {
  /** Starts a search for the highest spot in any of the discs. Its queries count toward the work of `sites`. */
  search(discs: Discs, sites: Index): PeakSearch;
  /** A function from a disc's number to the height of its own peak. */
  heights(discs: Discs, sites: Index): (i: number) => number;
}

/** Holds the highest spot found so far. A disc is settled once no spot of it can be above the threshold. */
export interface PeakSearch {
  /** One point: the spot. */
  readonly spot: Discs;
  /** The disc that holds it. */
  readonly disc: number;
  /** Its height, measured against all sites; −∞ before the first disc is settled. */
  readonly value: number;
  /** A hair above `value`, so that discs which only tie with it can be dropped. */
  readonly threshold: number;
  /** No spot of a settled disc is higher. It is `threshold` but for rounding, unless the space had to give up. */
  readonly upperBound: number;
  /** Settles a disc if that takes only a few queries, and says whether it did. */
  trySettle(i: number): boolean;
  /** Settles any discs. They may share the work, so a large batch can be cheaper than several small ones. */
  settle(batch: number[]): Steps<void>;
}
