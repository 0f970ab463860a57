// The exact search's geometry. Grow each target by a distance d. A cell is a set of grown targets that share a
// spot, so that one point there serves them all within d. It is maximal if no target can be added.
import type { Discs } from "./metric";

/** In place of a host's number: the spot may be anywhere. */
export const ANYWHERE = -1;

/** Lists cells. Refutations rest on these answers, so they must hold in exact arithmetic. */
export interface Cells {
  /**
   * The maximal cells, within a host, of the targets `members` grown by `growth`, each as positions in
   * `members`. Every set of them that shares a spot in the host must be part of one.
   */
  list(members: number[], growth: number, host: number): Int32Array[];
  /** False only if the host has the same cells as {@link ANYWHERE}. */
  confines(members: number[], growth: number, host: number): boolean;
  /** A text that two hosts share only if they are the same disc. */
  identify(host: number): string;
}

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
