// The numbers that steer the searches with outliers. They decide how soon a proof is found, never whether it is right.
import { FIRST_EFFORT } from "../tuning";

// Ranking

/** Discs in the sample, and the standard deviations by which its floor stays under the value. */
export const RANK_SAMPLE = 2048;
export const RANK_MARGIN = 4;

// Choosing guesses for the minimum

/** From this many targets on, a pass over all is dear: a sample aims the guesses, and served points are not measured. */
export const LARGE = 20_000;
/** The sample is blocks of neighboring targets, so that they compete as in the whole. */
export const SAMPLE_BLOCKS = 16;
export function blockSize(targetCount: number): number {
  return Math.max(512, targetCount / 512);
}
export const SAMPLE_GUESSES = 7;
/** Multiples of the sample's optimum, tried while they lie between the bounds. */
export const AIMS: readonly number[] = [1.015, 0.985, 1.06, 0.94, 1.2, 0.8];
/** Steps of bisection by local search alone, before any count. */
export const DESCENTS = 6;
/** While the counts at the two bounds differ by more than this, many values lie between, and bisection is best. */
export const FEW_STEPS = 4;

// Counting

/** Pairs of a target and a host that peeling may list. With more, discs overlap so much that none would peel. */
export function mostEdges(discCount: number): number {
  return 8 * discCount + 500_000;
}
/** A part with more targets is counted only as exactly as the guess needs. Exact counts let smaller ones be settled. */
export const LARGE_PART = 300;
/** The work that a part gets for each target, beyond the effort. */
export const WORK_PER_TARGET = 200;
/** Steps of subgradient ascent, the steps without gain that halve their length, the least length, and how often one is rounded. */
export function ascentSteps(rowCount: number): number {
  return Math.min(200, 20 + rowCount);
}
export const ASCENT_PATIENCE = 5;
export const SHORTEST_STEP = 1 / 64;
export function roundingPeriod(rowCount: number): number {
  return rowCount > LARGE_PART ? 16 : 4;
}
/** Branch and bound is not tried on a part whose counts differ by more than this, at the first effort. */
export function branchingGap(effort: number): number {
  return 4 * Math.sqrt(effort / FIRST_EFFORT);
}

// Crowded parts

/** The most targets of one host whose cells are listed. Their number grows with its square. */
export function mostRows(effort: number): number {
  return Math.ceil(64 * (effort / FIRST_EFFORT) ** 0.3);
}
/** A whole part may have this many times more, since it is solved once and not in rounds. */
export const WHOLE_PART_ROWS = 3;
/** A working set takes in this share of its size at a time, and at least so many. */
export const INTAKE_SHARE = 1 / 4;
export const LEAST_INTAKE = 6;
/** The local search sees a sample in which a target has about this many neighbors at most. */
export const WALK_NEIGHBORS = 200;
/** Its steps without gain, for each unserved target and each unit of the first effort. */
export const WALK_PATIENCE = 4;
/**
 * Zones are tried on a part with few hosts and many targets for each, unless their links would take too much memory.
 * With very few hosts, it takes fewer targets once cells have left guesses undecided.
 */
export function suitsZones(targetCount: number, hostCount: number, effort: number): boolean {
  const growth = effort / FIRST_EFFORT;
  const least = 24 + (12 * hostCount ** 2) / (hostCount <= 5 ? growth ** 2 : 1);
  return hostCount <= 12 * Math.sqrt(growth) && targetCount > least && targetCount * hostCount <= MOST_LINKS;
}
/** The work that a space may take to confirm that a few targets share no spot. */
export const CONFIRM_WORK = 20_000;
/** The most links of a contest. */
export const MOST_LINKS = 1e6;

// The maximum

/** The first candidates are this many times the targets that must escape, and a few more. Later ones grow alike. */
export const CANDIDATE_GROWTH = 2;
export const SPARE_CANDIDATES = 64;
/** The candidates' own peaks are sought for this long outside the time limit, since precise hosts need nothing else. */
export const SURVEY_MS = 1000;
/** Other hosts need a search anyway, so their survey pauses for it after so many steps, which is repeatable. */
export const SURVEY_STEPS = 4000;
/** A first value under this share of the bound shows that hosts overlap, and may do better by sharing spots. */
export const GATHER_BELOW = 2 / 3;
/** Where between the bounds to guess. Each undecided guess moves on to the next, and the last raises the effort. */
export const SHARES: readonly number[] = [1 / 2, 1 / 5, 4 / 5];
/** A guess just above the value is worth trying once no more peaks than this lie between the bounds. */
export const FEW_PEAKS = 16;
/** Turns in which targets and hosts answer each other. Each is a search, so many candidates get one. */
export function turns(candidateCount: number): number {
  return candidateCount > 2000 ? 1 : 8;
}
/** The first upper bound is far nearer than the first value, so placing gets this much work a candidate first. */
export const HEAD_START = 50;
/** A turn that gains less than this share is the last. */
export const LEAST_GAIN = 1e-7;
/** The work of one peak, in the units of a budget. */
export const PEAK_COST = 50;
/** Peaks are found to half this share of their height, so no search can close a smaller gap. */
export const PEAK_MARGIN = 2e-12;
/** So a guess must be this far above a peak to be refuted. */
export const PROBE_MARGIN = 1.5e-12;
/** Sites that are closer than this share of the tolerance count as copies. */
export const BLUR_SHARE = 1 / 8;
/** The first points back away from this many of the highest peaks for each outlier, since some lose to a neighbor. */
export const FAVORED = 1.3;
