// The numbers that trade time for quality in the approximation. No bound or guarantee depends on them.

/** From this many targets on, matchings near the optimum cost too much for the little that they add. */
export const LARGE = 10_000;
/** The relative gap at which bisection first stops. Local improvement usually does the rest. */
export const FIRST_GAP = 0.1;
export const FIRST_GAP_IF_LARGE = 0.6;
/** For large input, guesses at just the bound that would prove the factor come before any finer bisection. */
export const TRIES_AT_NEEDED_BOUND = 10;
/** Ever finer gaps, for as long as the factor is unproven. The last proves it wherever it is tight. */
export const FINER_GAPS: readonly number[] = [0.3, 0.05, 1e-12];
/** A guess is the geometric mean of the two ends, with the low one taken as at least this share of the high one. */
export const LOWEST_SHARE = 1 / 16;

/** Pairing off aims at the lower bound, which is seldom the minimum if the value is this many times more. */
export const PAIRING_MAX_RATIO = 2;
/** For large input it is not worth a matching to gain less than this. */
export const PAIRING_MIN_RATIO_IF_LARGE = 1.01;
/** Up to this many targets, pairing off may follow long augmenting paths. */
export const PAIRING_LONG_PATHS = 50_000;

/** Hall violators up to this size are checked pair by pair for the greatest guess that they refute. */
export const EXTEND_LIMIT = 64;

/** Idle hosts are handed out greedily only if there are this many for each target in need. Scarce ones go to the worst. */
export const IDLE_HOSTS_PER_TARGET = 0.5;
/** The share of the targets that may be badly served by the centers, if mending those is to be quicker than bisection. */
export const MENDABLE_SHARE = 0.1;
/** That share is estimated from so many targets, unless their queries open this many index nodes for each host. */
export const MENDING_SAMPLE = 256;
export const MENDING_SAMPLE_WORK = 1 / 8;
/** A target within this share of the value need not move. It is under 1, so that rounding cannot make it the worst. */
export const RESTING_SHARE = 0.99;
/** The exact search mends this share of a large input's targets sooner than another pass over all of them would. */
export const LEFT_TO_SEARCH = 1 / 5000;

/** Rounds of local improvement: each is a pass over all discs, so small input gets more of them. */
export function improvementRounds(discCount: number): number {
  return Math.min(12, 3 + Math.floor(1e6 / discCount));
}
/** A round that lowers the value by less than this share is the last. */
export const LEAST_GAIN = 1e-4;
/** The work of a round, in targets looked at: linear, but enough for small input to converge. */
export function roundBudget(targetCount: number): number {
  return 2 * targetCount + 50_000;
}
/** In that unit: the fixed cost of a 1-center, and the cost of opening an index node. */
export const STAR_COST = 8;
export const NODE_COST = 1 / 8;
/** Hosts tried for one target, from each of two neighborhoods. */
export const CANDIDATES = 10;
/** Targets of one host that are offered to others. Three decide a planar 1-center, so more would repeat ties. */
export const OFFERS = 3;
/** To help a host that is stuck, others may be loaded up to this share of its load. */
export const STUCK_SHARE = 0.9;
/**
 * The share of the hosts that may be stuck before a round ends. Mending the rest does not lower the value, but it
 * leaves the exact search a few spots to work on instead of the whole input.
 */
export const STUCK_HOSTS = 1 / 5000;
