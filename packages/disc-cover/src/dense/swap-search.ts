// Looks for points that serve all rows of a cell table, by tabu search with row weighting. Each step picks an unserved
// row, and makes the best swap: a point goes to a cell of that row, and another gives up its place. With the cells
// listed beforehand, weighing a swap takes no geometry. Failure proves nothing.
import { type Discs, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { Coverage } from "../search/coverage";
import type { Task } from "../task";
import type { CellTable } from "./cell-table";
import { Chains, START } from "./chain";
import type { FlatCells } from "./flat-cells";
import type { Guide } from "./guide";
import { Pace } from "./pace";
import type { Spots } from "./spots";
import * as tuning from "./tuning";

export class SwapSearch {
  private readonly coverage: Coverage;
  private readonly part: Instance;
  private readonly table: CellTable;
  private readonly points: Discs;
  private readonly random: () => number;
  private readonly spots: Spots;
  private readonly chains: Chains;
  /** For each host, the weight in the cell that was last weighed that only it serves. */
  private readonly kept: Float64Array;
  /** The hosts for which that is not 0. */
  private readonly keepers: Int32Array;
  private keeperCount = 0;
  /** For each host, the last step at which it may not move. */
  private readonly tabuUntil: Float64Array;
  /** One point each: the new spot, and a place that is taken over. */
  private readonly spot: Discs;
  private readonly place: Discs;
  /** The host that would be missed least, of those that the scan has passed. */
  private idlest = 0;
  private scanned = 0;
  private steps = 0;
  /** The best swap of the present step. */
  private readonly swap = { cell: -1, host: -1, gain: 0.5 };
  private work = 0;

  /** `part` has the table's rows for its targets. Moves `points` and raises `weights` in place. */
  constructor(
    part: Instance,
    table: CellTable,
    spots: Spots,
    points: Discs,
    weights: Float64Array,
    random: () => number,
  ) {
    const { space, hosts, precision } = part;
    this.part = part;
    this.table = table;
    this.points = points;
    this.random = random;
    this.coverage = new Coverage(part, points, weights, table.growth + precision.total / 4);
    this.spots = spots;
    this.chains = new Chains(part, points);
    this.kept = new Float64Array(hosts.size);
    this.keepers = new Int32Array(hosts.size);
    this.tabuUntil = new Float64Array(hosts.size);
    this.spot = space.placer.createPoints(1);
    this.place = space.placer.createPoints(1);
  }

  /** Whether it served all rows before `patience` units of work brought no progress. */
  *run(patience: number, { candidates, restingWeights }: Guide): Task<boolean> {
    const { coverage, swap } = this;
    const pace = new Pace();
    yield* coverage.start(Infinity);
    for (let aim = Infinity, left = patience; coverage.unservedCount > 0; left -= this.work) {
      if (coverage.unservedCount < aim) [aim, left] = [aimAfter(coverage.unservedCount), patience];
      if (left < 0) return false;
      this.steps++;
      this.work = 2;
      if (restingWeights && this.steps % tuning.FORGETTING_STEPS === 1) this.forget(restingWeights);
      const picked = this.pickUnserved();
      this.chooseSwap(picked, candidates);
      // Among many unserved rows, swaps that lose would spread faster than others mend them.
      const isFew = coverage.unservedCount <= tuning.FEW_UNSERVED;
      if (swap.cell >= 0 && (isFew || swap.gain >= 0)) this.makeSwap(picked);
      if (isFew) for (let k = 0; k < coverage.unservedCount; k++) coverage.weights[coverage.unserved[k]]++;
      else if (coverage.count[picked] === 0) coverage.weights[picked]++;
      if (pace.add(this.work)) yield pace.take();
    }
    return true;
  }

  /** Draws the weights toward their rest, so that they describe the present trouble and not that of long ago. */
  private forget(restingWeights: Float64Array): void {
    const { weights, count, owner, loss } = this.coverage;
    loss.fill(0);
    for (let row = 0; row < weights.length; row++) {
      weights[row] = Math.ceil(weights[row] + tuning.FORGETTING * (restingWeights[row] - weights[row]));
      if (count[row] === 1) loss[owner[row]] += weights[row];
    }
    this.work += weights.length / 100;
  }

  private pickUnserved(): number {
    const { unserved, unservedCount } = this.coverage;
    return unserved[Math.floor(this.random() * unservedCount)];
  }

  private chooseSwap(picked: number, { starts, entries }: FlatCells): void {
    const { kept, keepers, tabuUntil, steps, swap } = this;
    const { loss } = this.coverage;
    const idlest = this.findIdlest();
    const first = starts[picked];
    const count = starts[picked + 1] - first;
    const stride = Math.max(1, count / tuning.CANDIDATES);
    swap.cell = -1;
    swap.gain = -Infinity;
    let ties = 0;
    for (let at = this.random() * stride; at < count; at += stride) {
      const cell = entries[first + Math.floor(at)];
      const fresh = this.weigh(cell);
      let host = idlest;
      let change = kept[host] - loss[host];
      for (let k = 0; k < this.keeperCount; k++) {
        const keeper = keepers[k];
        if (kept[keeper] - loss[keeper] < change || tabuUntil[keeper] >= steps) continue;
        host = keeper;
        change = kept[keeper] - loss[keeper];
      }
      if (fresh + change < swap.gain) continue;
      ties = fresh + change > swap.gain ? 1 : ties + 1;
      if (ties > 1 && this.random() * ties >= 1) continue;
      swap.cell = cell;
      swap.host = host;
      swap.gain = fresh + change;
    }
  }

  /** Looks at the next few hosts in turn, since a pass over thousands would take most of the step. */
  private findIdlest(): number {
    const { tabuUntil, steps } = this;
    const { loss } = this.coverage;
    let least = tabuUntil[this.idlest] >= steps ? Infinity : loss[this.idlest];
    for (let left = Math.min(loss.length, tuning.SCANNED_HOSTS); left > 0; left--) {
      const host = this.scanned;
      this.scanned = host + 1 < loss.length ? host + 1 : 0;
      if (loss[host] >= least || tabuUntil[host] >= steps) continue;
      least = loss[host];
      this.idlest = host;
    }
    return this.idlest;
  }

  /** Returns the unserved weight in a cell, and sets {@link kept}. */
  private weigh(cell: number): number {
    const { kept, keepers } = this;
    const { count, owner, weights } = this.coverage;
    const { starts, entries } = this.table;
    for (let k = 0; k < this.keeperCount; k++) kept[keepers[k]] = 0;
    let found = 0;
    let fresh = 0;
    for (let k = starts[cell], end = starts[cell + 1]; k < end; k++) {
      const row = entries[k];
      if (count[row] === 0) fresh += weights[row];
      else if (count[row] === 1) {
        const host = owner[row];
        if (kept[host] === 0) keepers[found++] = host;
        kept[host] += weights[row];
      }
    }
    this.keeperCount = found;
    this.work += (8 + starts[cell + 1] - starts[cell]) / 200;
    return fresh;
  }

  private makeSwap(picked: number): void {
    const { coverage, chains, spot, points, swap } = this;
    const { space, targets, hosts } = this.part;
    this.spots.write(swap.cell, spot, 0);
    const before = chains.work;
    let host = chains.search(spot, swap.host) ? swap.host : this.idlestReached();
    this.work += (chains.work - before) / 10;
    if (host < 0) {
      // No host holds the spot, so the nearest goes as near to the row as it can.
      space.placer.copyPoint(spot, 0, targets.discs, picked);
      host = hosts.nearest(spot, 0, NEAR_SIDE);
      chains.previous[host] = START;
    }
    for (; chains.previous[host] !== START; host = chains.previous[host]) {
      space.placer.copyPoint(this.place, 0, points, chains.previous[host]);
      coverage.move(host, this.place);
      this.work += 4;
    }
    coverage.move(host, spot);
    coverage.dropped.length = 0;
    this.tabuUntil[host] = this.steps + 1 + Math.floor(2 * this.random());
    this.work += 4;
  }

  /** The best end of a chain among those that the search reached, or −1. */
  private idlestReached(): number {
    const { kept, tabuUntil, steps } = this;
    const { loss } = this.coverage;
    this.weigh(this.swap.cell);
    let idlest = -1;
    let least = Infinity;
    for (const host of this.chains.reached) {
      const lost = tabuUntil[host] >= steps ? Number.MAX_VALUE : loss[host] - kept[host];
      if (lost < least) [idlest, least] = [host, lost];
    }
    return idlest;
  }
}

/** The number of unserved rows under which the search has made progress. */
function aimAfter(unserved: number): number {
  return unserved <= tuning.FEW_UNSERVED ? unserved : tuning.PROGRESS * unserved;
}
