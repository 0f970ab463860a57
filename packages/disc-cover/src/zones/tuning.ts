// The numbers that steer a contest. They decide how soon a proof is found, never whether it is right.

/** Looks at a link in one unit of work. */
export const STEPS_PER_UNIT = 200;
/** The steps that it takes to make a zone from one with so many open links, and to seek a spot among so many links. */
export function zoneSteps(openCount: number): number {
  return 300 + 15 * openCount;
}
export function seekSteps(linkCount: number): number {
  return 20_000 + 200 * linkCount;
}
/** The work that one part may take. One with few hosts will be solved, so it should not have to start again. */
export function partWork(effort: number, hostCount: number): number {
  return effort * (Math.max(20, 120 - 2 * hostCount) + hostCount / 32);
}
/** A host with no more sites than this needs no tiles. */
export const FEW_LINKS = 3;
/** A zone is refined a site at a time after so many splits that decided none, if no more sites than this are open. */
export const STALLS = 2;
export const FEW_OPEN = 4;
/** Among so many zones of one host, sites within this share of a tile's radius count as one. */
export const MANY_ZONES = 1000;
export const NEAR_COPY = 1 / 256;
/** Sweeps of coordinate ascent at one node, and the share of the gap that one must close to be followed by another. */
export const SWEEPS = 30;
export const LEAST_RISE = 0.01;
/** In units of the gap per host: the softness, the excess of a coarse zone's sample, and that of a cheap zone's cost. */
export const SOFTNESS = 0.2;
export const COARSE = 0.75;
export const CHEAP = 0.25;
/** The most links that the zones of one part may list, which bounds the memory. */
export const LARGEST_PART = 8e6;
/** The most levels of the tree, which bounds the stack. */
export const DEEPEST = 400;
