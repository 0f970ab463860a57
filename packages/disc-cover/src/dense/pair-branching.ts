// Refutes a set cover problem whose fractional cover is a little too small to, by depth-first branch and bound. Among
// free points, barring one cell only moves its share to a neighbor, so it branches on whether two rows share a point.
// It finds no covers, and gives up where the fractional one leaves nothing to branch on.
import type { Program } from "../core/program";
import type { Task } from "../task";
import { type Branch, CoverNode } from "./cover-node";
import * as tuning from "./tuning";

/** Two rows, and how promising a branch on them looks: high if both are heavy, and together about half of the time. */
interface Pair {
  first: number;
  second: number;
  key: number;
  promise: number;
}

const SIDES: readonly Branch["side"][] = ["together", "apart"];
const VISITS_PER_WORK = 600;

export class PairBranching {
  private readonly capacity: number;
  /** The nodes that are yet to be refuted. */
  private readonly open: CoverNode[];
  /** For the pairs that have been tried, the gain over the promise (pseudocosts), and the total of all trials. */
  private readonly yields: Map<number, number> = new Map();
  private totalYield = 0;
  private trials = 0;
  private batches: number = tuning.ROOT_BATCHES;

  /** The program has one group. */
  constructor(program: Program) {
    this.capacity = program.capacities[0];
    this.open = [CoverNode.of(program)];
  }

  /** Searches on for about so much work. It is "open" if that was not enough. */
  *run(work: number): Task<"refuted" | "open" | "stuck"> {
    for (let left = work; left > 0; ) {
      const node = this.open.pop();
      if (!node) return "refuted";
      const usable = yield* this.bound(node);
      if (usable) {
        const pair = this.choosePair(node, usable);
        if (pair) for (const side of SIDES) this.open.push(node.child(usable, { ...pair, side }));
        else if (++node.retries > tuning.NODE_RETRIES) return "stuck";
        else this.open.push(node);
      }
      const spent = node.visited / VISITS_PER_WORK;
      node.visited = 0;
      left -= spent;
      yield spent;
    }
    return this.open.length > 0 ? "open" : "refuted";
  }

  /** The cells that are left, unless the node is refuted. It gets more steps while it is close to that. */
  private *bound(node: CoverNode): Task<Int32Array | undefined> {
    const { capacity, batches } = this;
    this.batches = tuning.NODE_BATCHES;
    for (let batch = 1; ; batch++) {
      node.improve(node.heavyCells(tuning.NODE_NEARLY_FULL), tuning.BATCH_STEPS);
      const isClose = node.estimate > capacity;
      if (batch < batches && !isClose) {
        yield 0;
        continue;
      }
      const usable = node.usableCells(capacity);
      if (!usable || !isClose || batch >= batches + tuning.EXTRA_BATCHES) return usable;
    }
  }

  /** Strong branching: tries the likeliest pairs on the heavy cells alone, and takes the one that gains most on both sides. */
  private choosePair(node: CoverNode, usable: Int32Array): Pair | undefined {
    const { yields, capacity } = this;
    const usual = this.trials > 0 ? this.totalYield / this.trials : 1;
    const pairs = fractionalPairs(node, usable).map((pair) => ({
      pair,
      hope: pair.promise * (yields.get(pair.key) ?? usual),
    }));
    const heavy = node.heavyCells(tuning.TRIAL_NEARLY_FULL);
    const { estimate } = node;
    const tried = new Set<number>();
    let best: Pair | undefined;
    let bestGain = 0;
    let left = Math.ceil(tuning.TRIALS + tuning.TRIALS_PER_GAP * Math.max(0, capacity - estimate));
    for (const { pair } of pairs.sort((a, b) => b.hope - a.hope)) {
      if (tried.has(pair.first) && tried.has(pair.second)) continue;
      tried.add(pair.first).add(pair.second);
      const [together, apart] = SIDES.map((side) => {
        const trial = node.child(heavy, { ...pair, side });
        trial.improve(trial.heavyCells(-1), tuning.TRIAL_STEPS);
        node.visited += trial.visited;
        return Math.max(
          tuning.LEAST_TRIAL_GAIN,
          Math.min(trial.estimate, capacity + tuning.TRIAL_EXCESS) - estimate,
        );
      });
      const gain = Math.sqrt(together * apart);
      const found = gain / pair.promise;
      yields.set(pair.key, (found + (yields.get(pair.key) ?? found)) / 2);
      this.totalYield += found;
      this.trials++;
      if (gain > bestGain) [best, bestGain] = [pair, gain];
      if (--left === 0) break;
    }
    return best;
  }
}

/** The pairs of heavy rows that the fractional cover has together only in part. */
function fractionalPairs(node: CoverNode, usable: Int32Array): Pair[] {
  const { weights } = node;
  const { starts, entries, divisors } = node.cells;
  const most = node.retries > 0 ? tuning.RETRIED_ROWS : tuning.PAIRED_ROWS;
  const least = weights.slice().sort()[Math.max(0, weights.length - most)];
  const rows: number[] = [];
  const places = new Int32Array(weights.length).fill(-1);
  for (let row = 0; row < weights.length && rows.length < most; row++)
    if (weights[row] >= least && weights[row] > 0) places[row] = rows.push(row) - 1;
  const shares = new Float32Array(rows.length * rows.length);
  const held = new Int32Array(rows.length);
  for (const cell of usable) {
    if (divisors[cell] === 1) continue;
    const share = node.share(cell);
    let count = 0;
    for (let k = starts[cell]; k < starts[cell + 1]; k++) {
      const place = places[entries[k]];
      if (place < 0) continue;
      for (let n = 0; n < count; n++)
        shares[Math.min(place, held[n]) * rows.length + Math.max(place, held[n])] += share;
      held[count++] = place;
    }
  }
  node.visited += 4 * shares.length + 50 * weights.length;
  const pairs: Pair[] = [];
  for (let k = 0; k < shares.length; k++) {
    const balance = shares[k] * (1 - shares[k]);
    if (!(balance > tuning.LEAST_BALANCE)) continue;
    const [first, second] = [rows[Math.floor(k / rows.length)], rows[k % rows.length]];
    pairs.push({
      first,
      second,
      key: first * weights.length + second,
      promise: balance * Math.sqrt(weights[first] * weights[second]),
    });
  }
  return pairs;
}
