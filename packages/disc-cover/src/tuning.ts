// The numbers that steer the exact search. They decide how soon a proof is found, never whether it is right.
// Work is in the units of a `Budget`. The effort is the work that one guess gets; it grows until guesses are settled.

export const FIRST_EFFORT = 4000;
export const EFFORT_GROWTH = 3;

/**
 * The pauses for which the exact search runs alone, before the methods for dense input join it. Passes over many discs
 * pause often. With few hosts a small core is likely, so more passes over the targets are worth waiting for.
 */
export function headStart(targets: number, hosts: number): number {
  // Weights add nothing to what the cells of a single host show.
  if (hosts === 1) return Infinity;
  // Cores prove small input within a few seconds.
  if (targets < 400) return 20_000;
  return 1500 + hosts / 15 + targets / (30 + hosts);
}

// Choosing guesses

/** A relative gap this small is closed by one refutation just under the value, not by bisection. */
export const NARROW_GAP = 0.02;
/** After this many served guesses in a row the optimum is probably near the bound, so the next guess is low. */
export const RUN_OF_SUCCESSES = 2;
export const LOW_SHARE = 1 / 8;
/** Room under the undecided guesses is worth a guess if it is this share of the gap, and this share of the value. */
export const ROOM_OF_GAP = 0.25;
export const ROOM_OF_VALUE = 0.002;
/** A bound this many times under the value is seldom the optimum, so a few bisection steps go before trying it. */
export const FAR_BOUND_RATIO = 2;
export const FAR_BOUND_DELAY = 2;

// Local search. Its patience is the number of steps that it may take without progress.

export const STEP_COST = 10;
/** Shares of the full patience: where it runs only to weigh the targets, and where a solved core has seeded it. */
export const WEIGHING_PATIENCE = 1 / 8;
export const SEEDED_PATIENCE = 1 / 4;
/** Extra steps for each unserved target, and for each of the working set, which a restart must pass over. */
export const PATIENCE_PER_UNSERVED = 20;
export const PATIENCE_PER_TARGET = 1 / 16;
/** Up to this many unserved targets are worked on together. A search that fails by no more has mended the rest. */
export const FEW_UNSERVED = 32;
/** Hosts that one step lists, and those of them whose best spot it works out, most promising first. */
export const MAX_HOSTS = 512;
export const MAX_TRIED = 24;
/** Weights are divided by this between guesses, so that they come to describe the new one. */
export const WEIGHT_SMOOTHING = 4;
/** Rounds of Lloyd's iteration on a new placement. */
export const RECENTER_ROUNDS = 8;
/** A group above the first size is centered by a sample of the second, which takes in so many missed targets at most. */
export const LARGE_GROUP = 20_000;
export const GROUP_SAMPLE = 256;
export const GROUP_ROUNDS = 30;
/** Targets between two pauses of a pass that does little for each. */
export const PASS_CHUNK = 8192;

// Beyond any of these, most targets lie deep inside a group and decide nothing, so a working set is used.

export const CROWDED_TARGETS_PER_HOST = 12;
export const CROWDED_POINTS_PER_TARGET = 40;
export const CROWDED_NEIGHBORS = 600;

// Cores

export const FIRST_CORE = 8;
export const CORE_GROWTH = 1.5;
/** Between this size and the one that was last refuted, cores are costly to solve and seldom refuted. */
export const QUICK_CORE = 30;
/** A core within this factor of the whole working set is rounded up to it. */
export const NEARLY_WHOLE = 1.2;
/** The solution of a core below this share of the working set would only undo the local search's work. */
export const SEEDING_SHARE = 1 / 2;
/** Multiples of the effort: for all the cores of one guess, and for each that is not the whole working set. */
export const ALL_CORES_EFFORT = 4;
export const ONE_CORE_EFFORT = 1 / 8;
/** Hosts per target from which it pays to try a part first as if all its hosts were free to go anywhere. */
export const POOLING_OVERLAP = 8;
/** The final core is trimmed if it is no larger than this, as far as this much work allows. */
export const TRIM_SIZE = 18;
export const TRIM_WORK = 30_000;

// The neighborhood of the worst served targets, which is searched before the whole

/** With fewer hosts than this, passes over the whole cost little. */
export const NEIGHBORHOOD_FROM = 5000;
/** The greatest share of the hosts that still makes a neighborhood much cheaper than the whole. */
export const NEIGHBORHOOD_SHARE = 1 / 8;
/** The first ring holds the hosts that could mend a spot, and each further one those that could make room for that. */
export const NEIGHBORHOOD_RINGS = 2;
/** Pauses of its search, about a second's worth, after which the trouble is not local after all. */
export const NEIGHBORHOOD_STEPS = 5000;
