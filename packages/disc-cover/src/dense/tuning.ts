// The numbers that steer the methods for dense input. They decide how soon the bounds close, never whether they hold.
// Work is in the units of a `Budget`. Spacings, margins and radii are shares or multiples of the guess.

/** The work between two pauses. */
export const PAUSE_WORK = 5000;
/** The entries of cells that a pass visits for one unit of work. */
export const VISITS_PER_WORK = 600;

// Sharing the work

/** What a step of the exact search costs on dense input, unless it says otherwise. */
export const UNSTATED_WORK = 250;
/** With fewer targets than this for each host, the exact search gets most of the work. */
export const TARGETS_PER_HOST = 1.5;
/** Cores are of little use at a value this many times the bound, and of less during branching. Their work is charged so many times. */
export const WIDE_GAP = 1.05;
export const WIDE_HANDICAP = 6;
export const BRANCHING_HANDICAP = 20;
/** Under this many hosts a small core is likely. Wherever one is, the other methods are charged so many times. */
export const MANY_HOSTS = 15;
export const SMALL_CORE_HANDICAP = 4;
/** A round that closes less than this share of the gap raises its method's handicap by a factor, up to a limit. */
export const USEFUL_SHARE = 0.04;
export const HANDICAP_GROWTH = 1.3;
export const MAX_HANDICAP = 8;
/** A round of more work than this counts as several. */
export const USUAL_ROUND = 300_000;
/** The limit for placements is lower, since no proof can end until the best is found. */
export const PLACING_HANDICAP = 6;
/** The rounds that each method may take in a row until it first succeeds. */
export const OPENING_ROUNDS = 4;

// Tables of cells

/** Limits on a sample, on the rows that could share a spot with one row, and on the rows of all cells together. */
export const MAX_SAMPLE = 200_000;
export const MAX_NEIGHBORS = 300;
export const MAX_ENTRIES = 8_000_000;
/** Small blocks list their surroundings over and over, and large ones delay a pause. These make about 100 ms. */
export const BLOCK_NEIGHBORHOODS = 5;
export const BLOCK_PAIRS = 80_000;
export const BLOCK_ENTRIES = 300_000;
/** Hosts up to this radius get cells of their own, until so many of them reach the mean row. */
export const OWN_RADIUS = 4;
export const OWN_OVERLAP = 12;
/** The width of a patch as a share of the smaller hosts' radius, unless that makes too many links to hosts. */
export const PATCH_SHARE = 1 / 8;
export const MAX_LINKS = 400_000;

// Finding weights. A full cell weighs about 1.

/** The logarithm of the factor by which a step makes the rows heavier. */
export const STEP = 0.6;
/** A sweep makes only this share of each correction. Whole ones make the weights swing without end. */
export const DAMPING = 0.45;
/** With one sweep in a step they swing too, where the rows form a grid. */
export const SWEEPS = 2;
export const STEPS_PER_CHECK = 5;
export const CHECKS = 6;
/** Between checks, only cells that have a share or are this full are swept. */
export const NEARLY_FULL = 0.85;
/** The floor of all weights, the least with which a row starts a round, and that of the first sample's rows. */
export const LEAST_WEIGHT = 1e-3;
export const NEW_WEIGHT = 0.02;
export const FIRST_WEIGHT = 0.2;

// The bound's samples and guesses

/** The spacing of the first sample, and of the targets that one round adds. */
export const FIRST_SPACING = 0.7;
export const SPACING = 0.4;
/** A sample may double in a round, but grows only by this share once its table has so many entries. */
export const SLOW_GROWTH = 0.15;
export const LARGE_TABLE = 300_000;
/** Smaller shares of the fractional cover are ignored. A row of no weight that gets this much is dropped. */
export const LEAST_SHARE = 0.002;
export const WELL_SERVED = 1.1;
/** A ratio of weights counts as no more than this, since it is unbounded where no host reaches a row. */
export const MAX_RATIO = 4;
/** Each refutation in a row lengthens the next stride by this factor. */
export const STRIDE_GROWTH = 1.3;
/** Each earlier miss in a row lowers the next guess by at least this share of its height over the bound. */
export const DROP = 0.04;
/** The method ends after failing this often, with ever more steps, to raise the bound by this share. */
export const MAX_FAILURES = 4;
export const LEAST_GAIN = 0.0005;

// The samples and guesses for placements

/** The spacing of the first sample, and of the missed targets that one round adds. */
export const PLACING_SPACING = 0.35;
export const MISSED_SPACING = 0.15;
/** The spacing grows by this factor while the mean row could share a spot with more rows, as in three dimensions. */
export const COARSENING = 1.25;
export const PLACING_NEIGHBORS = 110;
/** The same as a share of what the space allows. */
export const PLACING_SHARE = 2 / 3;
/** Among so few targets the missed ones soon fill the holes, so samples are coarser and need no margin. */
export const FEW_TARGETS = 3000;
export const FEW_SPACING = 0.8;
export const FEW_MISSED_SPACING = 0.6;
/** A net of this share of the targets is rounded up to all of them. */
export const NEARLY_ALL = 0.6;
/** The first margin as a share of the spacing. Each stall shrinks it, and under the least it is dropped. */
export const MARGIN_OF_SPACING = 0.2;
export const MARGIN_DECAY = 0.7;
export const LEAST_MARGIN = 0.03;
/** The first guess is this far above the bound, and the next this far above a stall. Further stalls double that. */
export const FIRST_RISE = 0.2;
export const SECOND_RISE = 0.04;
/** A margin makes a guess harder, so this multiple of it is added to the first rise. */
export const RISE_OF_MARGIN = 0.5;
/** A stall costs more than a success, so the bisection leans toward the value. */
export const SHARE_OF_GAP = 0.6;
/** Among many targets it leans further until the first stall, since the bound may still be far too low. */
export const FIRST_SHARE_OF_GAP = 0.8;
/** Within this share of the value, any improvement will do. */
export const NARROW_GAP = 0.003;

// Closing the holes that a sample leaves

/** The first guess is at most this far above the sample's, and each is this far under the value. */
export const REPAIR_RISE = 0.03;
export const REPAIR_STEP = 0.015;
/** The steps that the local search may take without progress, and the work between two of its pauses. */
export const REPAIR_PATIENCE = 1000;
export const REPAIR_WORK = 600;
/** It is given up for good at a target that could share a point with more others than this. */
export const REPAIR_NEIGHBORS = 6000;

// The swap search. Its patience is the work that it may do without progress.

export const FIRST_PATIENCE = 20_000;
export const PATIENCE_PER_HOST = 30;
/** Listing the cells is wasted on a search that gives up sooner than that took. */
export const PATIENCE_PER_ENTRY = 0.3;
export const PATIENCE_GROWTH = 1.5;
/** Among many unserved rows, progress is to bring them under this share. A search that creeps on is seldom worth its time. */
export const PROGRESS = 0.5;
/** A guide is for at most so many hosts, of which the fractional cover needs at least this share. */
export const GUIDED_HOSTS = 300;
export const SCARCE_HOSTS = 0.8;
/** The slacks of the guides, one for each stall in turn. The first turn has no guide. */
export const SLACKS: readonly (number | undefined)[] = [undefined, 0.06, 0.1, 0.05, 0.15, 0.07];
/** The mean resting weight. Every so many steps, the weights go this share of the way to their rest. */
export const RESTING_WEIGHT = 5;
export const FORGETTING_STEPS = 30;
export const FORGETTING = 0.3;
/** Weights are divided by this between rounds. */
export const WEIGHT_SMOOTHING = 2;
/** The cells that a step weighs, and the hosts among which it looks for the idlest. */
export const CANDIDATES = 128;
export const SCANNED_HOSTS = 128;
/** With no more unserved rows than this, a step makes its best swap even at a loss. */
export const FEW_UNSERVED = 16;
/** The places that the search for a chain goes through, and the hosts that it lists for each. */
export const CHAIN_LENGTH = 64;
export const CHAIN_HOSTS = 256;
/** A greedy cover is tried if it needs at most this many points for each host. Its matching gets so many edges. */
export const GREEDY_EXCESS = 1.01;
export const MATCHING_EDGES = 500_000;

// Branching on pairs. Its strides are in hosts: the rise of the guess that makes the fractional cover one host smaller.

/** It begins once the value is within this factor of the bound, for no more than so many hosts, rows and entries. */
export const BRANCHING_GAP = 1.05;
export const BRANCHING_HOSTS = 200;
export const BRANCHING_ROWS = 3000;
export const BRANCHING_ENTRIES = 1_500_000;
export const BRANCHING_ROUND = 100_000;
/** One host is worth this share of the guess over the number of hosts. Many hosts get a little more, as their nodes are cheap. */
export const HOST_WORTH = 0.7;
export const EXTRA_WORTH = 0.002;
export const FIRST_STRIDE = 0.4;
/** A stride of this length doubles the work. Each search is to take so many times the last, and at least so much. */
export const DOUBLING_STRIDE = 0.11;
export const SEARCH_GROWTH = 2;
export const LEAST_SEARCH = 300_000;
/** The value is tried if it is no more than this beyond the stride. */
export const LEAP = 0.15;
/** A search gives way to one for the value, if that comes this near to its guess. */
export const SWITCH_LEAP = 0.1;
/** Strides shrink by this factor when a search finds nothing to branch on, as happens where the guess can be served. */
export const BACK_OFF = 0.7;
/** The step, damping and floor of a node's weights, and the weight from which a cell is swept. */
export const NODE_STEP = 0.5;
export const NODE_DAMPING = 0.5;
export const LEAST_NODE_WEIGHT = 1e-5;
export const NODE_NEARLY_FULL = 0.975;
/** A batch is some steps on the same cells. Accurate nodes save more branches than they cost. */
export const BATCH_STEPS = 8;
export const NODE_BATCHES = 4;
/** The weights from which cells are swept in the batches that start from nothing. */
export const FIRST_BATCHES: readonly number[] = [-1, 0.5, 0.7, 0.8, 0.85, 0.85, 0.9, 0.9, 0.9, 0.9];
/** A node whose estimate is this far over the hosts is checked at once, and again after so many more batches. */
export const CLEAR_EXCESS = 0.04;
export const EXTRA_BATCHES = 2;
/** One that is less than this under them is checked with settled weights: so many steps after each halving of the step. */
export const SETTLING_DEFICIT = 0.1;
export const HALVINGS = 5;
export const HALVING_STEPS = 3;
/** Pairs are formed of so many of the heaviest rows, and of more when a node has had none, so many times at most. */
export const PAIRED_ROWS = 128;
export const RETRIED_ROWS = 512;
export const NODE_RETRIES = 10;
/** The least product of the shares in which a pair is together and apart. */
export const LEAST_BALANCE = 0.05;

// Cuts

/** Cuts gain in proportion to the hosts, and slow every sweep. They pay from so many hosts, up to so many entries. */
export const CUT_HOSTS = 45;
export const CUT_ENTRIES = 500_000;
/** The root gets so many rounds, and other nodes one, unless the fractional cover lacks fewer hosts than this. */
export const ROOT_CUTS = 10;
export const CUT_DEFICIT = 0.45;
/** The batches after a round. */
export const CUT_BATCHES = 3;
/** A cut starts with this weight, and is dropped at the next round unless it has gained. */
export const CUT_WEIGHT = 3e-3;
/** The search for a set starts from each row that is covered once to within this, and flips so many rows. */
export const CUT_EXCESS = 0.3;
export const CUT_FLIPS = 8;
/** What each row takes off a set's merit, and the least merit of a cut. */
export const CUT_TOLL = 0.03;
export const LEAST_MERIT = 0.04;
/** A set is passed over if its mean row is in more of the round's better sets than this. */
export const CUT_OVERLAP = 0.5;
