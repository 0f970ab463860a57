// The seam between the searches and geometry. A search names discs by number and asks a space about them. It
// relies on nothing but the triangle inequality and the contracts in this folder.
import type { Cells, SpotFinder } from "./cells";
import type { Discs, Index, Metric } from "./metric";
import type { Peaks } from "./peaks";
import type { FreeCenters, Placer, Star } from "./placer";
import type { Tiling } from "./tiling";

/**
 * All that the searches ask of geometry. It comes in parts, and each search takes only those that it needs, so
 * that a bundler can drop the rest.
 */
export interface Space {
  readonly metric: Metric;
  readonly placer: Placer;
  readonly peaks: Peaks;
  readonly kCenter: FreeCenters;
  /** Whether point i lies in disc i. The last check of a placement rests on this. */
  contains(discs: Discs, points: Discs, i: number): boolean;
  star(targets: Discs, hosts: Discs): Star;
  cells(targets: Discs, hosts: Discs): Cells;
  tiling(discs: Discs): Tiling;
  /** The quadrant or octant, from 0 to 7, in which center j of `others` lies as seen from point i. */
  orthant(points: Discs, i: number, others: Discs, j: number): number;
  /** `slack` is the distance by which a spot may miss a disc and still count as inside it. */
  spotFinder(targets: Discs, hosts: Discs, guess: number, slack: number): SpotFinder;
}

/** The parts that measure and place points, which nearly every search needs. */
export type Geometry = Pick<Space, "metric" | "placer">;

/** The two sets of a comparison. */
export interface Sets<Parts = Geometry> {
  readonly space: Parts;
  readonly p: Index;
  readonly q: Index;
}
