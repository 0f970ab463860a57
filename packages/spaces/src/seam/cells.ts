// The exact search's geometry. Grow each target by a distance d. A cell is a set of grown targets that share a
// spot, so that one point there serves them all within d. It is maximal if no target can be added.
import type { Discs } from "./metric";

/** In place of a host's number: the spot may be anywhere. */
export const ANYWHERE = -1;

/** Lists cells. Refutations rest on these answers, so they must hold in exact arithmetic. */
export interface Cells {
  /** How many others a member may overlap, if lists are to stay quick. Default: as many as in the plane. */
  readonly maxNeighbors?: number;
  /**
   * The maximal cells, within a host, of the targets `members` grown by `growth`, each as positions in
   * `members`. Every set of them that shares a spot in the host must be part of one. A space that has
   * {@link confirm} may also list sets that share none.
   */
  list(members: number[], growth: number, host: number): Int32Array[];
  /** False only if the host has the same cells as {@link ANYWHERE}. */
  confines(members: number[], growth: number, host: number): boolean;
  /** A text that two hosts share only if they are the same disc. */
  identify(host: number): string;
  /** Checks part of a listed cell. A space whose lists are exact needs none. */
  confirm?(members: number[], growth: number, host: number, work: Work): Confirmation;
}

/** Work that may still be done, in about microseconds. It may end below 0. */
export interface Work {
  left: number;
}

/**
 * Some of the members that are proven to share no spot in the host. Or else the best spot found, as one point, and
 * its greatest distance to them, which exceeds the growth by more than rounding only if work ran out.
 */
export type Confirmation = { conflict: number[] } | { spot: Discs; value: number };

/**
 * Finds the spot in a host that serves one picked target within a guess, and the most weight among others.
 * It only suggests moves, so it may miss the best spot.
 */
export interface SpotFinder {
  /** One point: the spot of the last {@link solve} that found one. It may be outside the host by a rounding. */
  readonly spot: Discs;
  begin(picked: number, host: number): void;
  add(target: number, weight: number): void;
  /** The most weight that a spot serves, if that exceeds `toBeat`; otherwise −∞. */
  solve(toBeat: number): number;
}
