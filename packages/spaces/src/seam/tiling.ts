// The geometry of branch and bound over a point's position: a quadtree or octree over each disc.
import type { Discs } from "./metric";

/** A piece of a disc. Only its space knows where it is. */
export interface Tile {
  /** Half its side, in a unit that its space chooses. */
  readonly half: number;
}

export interface Span {
  least: number;
  most: number;
}

/** Cuts discs into ever smaller tiles. Proofs rest on the tiles' leaving out no spot. */
export interface Tiling {
  /** One point: about the middle of the last tile entered. The disc's nearest spot to it is within each span, but for rounding. */
  readonly middle: Discs;
  /** Tiles that cover disc i. */
  cover(i: number): Tile[];
  /**
   * Smaller tiles that cover a tile's part of disc i, or undefined if it is as small as rounding allows. The next tile
   * must be entered anew.
   */
  split(i: number, tile: Tile): Tile[] | undefined;
  /** Moves {@link middle} to a tile of disc i, and returns about half the tile's width. */
  enter(i: number, tile: Tile): number;
  /** Bounds on the true distances from center j of `others` to the disc's spots in that tile. The next call overwrites them. */
  span(others: Discs, j: number): Span;
}
