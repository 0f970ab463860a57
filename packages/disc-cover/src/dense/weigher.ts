// Looks for weights on the rows that the hosts cannot carry. That is the dual of the fractional set cover problem:
// make the rows heavy, while no cell outweighs the cap of its patch, and no cap exceeds the price of a team that may
// use the patch. It is solved by the exponential method of multipliers, whose updates are multiplicative. A step
// makes all rows heavier. Sweeps then scale down the rows of each cell that is too heavy, and give back what earlier
// sweeps took if it has become too light (damped Bregman projections with Dykstra's correction). What a cell takes in
// each step is its share in a fractional cover.
import type { Task } from "../task";
import type { CellTable } from "./cell-table";
import { weigh } from "./flat-cells";
import { Pace } from "./pace";
import type { Supply } from "./supply";
import * as tuning from "./tuning";

/** Weights, and their total over what the hosts can carry of them, as far as the search can tell. */
export interface Weighing {
  weights: Float64Array;
  ratio: number;
}

/** Positive numbers that each step multiplies by the factor by which the last step and its sweeps changed them. */
class Drifting {
  readonly values: Float64Array;
  private readonly before: Float64Array;

  constructor(values: Float64Array, factor: number) {
    this.values = values;
    this.before = values.map((value) => value / factor);
  }

  /** Also divides the values by `unit`, and the factors by `drift`. The floor lets a value come back soon. */
  step(unit: number, drift: number): void {
    const { values, before } = this;
    for (let k = 0; k < values.length; k++) {
      const factor = values[k] / before[k] / drift;
      before[k] = Math.max(values[k] / unit, tuning.LEAST_WEIGHT);
      values[k] = before[k] * factor;
    }
  }
}

export class Weigher {
  /** For each cell, the logarithm of what it takes from its rows in a step. */
  private readonly taken: Float64Array;
  private readonly table: CellTable;
  private readonly supply: Supply;
  private readonly weights: Drifting;
  private readonly caps: Drifting;
  private readonly prices: Drifting;
  /** About how many hosts each patch gets. A cap that many hosts pay for moves little. */
  private readonly masses: Float64Array;
  /** For each link of a team to a patch, what it takes from the cap in a step. */
  private readonly flows: Float64Array;
  private readonly hostCount: number;
  /** The cells that are worth sweeping. */
  private readonly active: Int32Array;
  private activeCount = 0;

  /** Starts from weights that are about right if the heaviest cells weigh 1. There must be a host. */
  constructor(table: CellTable, supply: Supply, weights: Float64Array) {
    const { owners, teams } = supply;
    this.table = table;
    this.supply = supply;
    this.taken = new Float64Array(table.size);
    this.active = new Int32Array(table.size);
    this.weights = new Drifting(weights, Math.exp(tuning.STEP));
    this.caps = new Drifting(new Float64Array(owners.length).fill(1), 1);
    this.prices = new Drifting(new Float64Array(teams.length).fill(1), 1);
    this.masses = new Float64Array(owners.length);
    for (const { size, patches } of teams)
      for (const patch of patches) this.masses[patch] += size / patches.length;
    this.masses = this.masses.map((mass) => Math.max(1, mass));
    this.flows = new Float64Array(teams.reduce((sum, { patches }) => sum + patches.length, 0));
    this.hostCount = teams.reduce((sum, { size }) => sum + size, 0);
  }

  /** A cell's share in the fractional cover. */
  share(cell: number): number {
    return this.taken[cell] / tuning.STEP;
  }

  /** The best weights of so many checks. */
  *improve(checks: number): Task<Weighing> {
    const { weights, caps, prices } = this;
    const pace = new Pace();
    let best = this.check();
    for (let check = 0; check < checks; check++) {
      for (let step = 0; step < tuning.STEPS_PER_CHECK; step++) {
        // The mean price is kept at 1, since only ratios matter.
        const unit = this.meanPrice();
        weights.step(unit, 1);
        caps.step(unit, 1);
        prices.step(unit, unit);
        for (let sweep = 0; sweep < tuning.SWEEPS; sweep++)
          if (pace.add(this.sweepCells() + this.sweepLinks())) yield pace.take();
      }
      const found = this.check();
      if (pace.add(this.table.entryCount / 500)) yield pace.take();
      if (found.ratio > best.ratio) best = found;
    }
    yield pace.take();
    return best;
  }

  private meanPrice(): number {
    const { values } = this.prices;
    return this.supply.teams.reduce((sum, { size }, team) => sum + size * values[team], 0) / this.hostCount;
  }

  /** Returns its work. */
  private sweepCells(): number {
    const { taken, active, masses } = this;
    const { starts, entries } = this.table;
    const { patchOf } = this.supply;
    const weights = this.weights.values;
    const caps = this.caps.values;
    let visited = 0;
    for (let n = 0; n < this.activeCount; n++) {
      const cell = active[n];
      const start = starts[cell];
      const end = starts[cell + 1];
      const patch = patchOf[cell];
      const weight = weigh(weights, entries, start, end);
      visited += 8 + end - start;
      if (weight <= caps[patch] && taken[cell] === 0) continue;
      const mass = masses[patch];
      const change = Math.max(
        -taken[cell],
        (tuning.DAMPING * Math.log(weight / caps[patch]) * mass) / (mass + 1),
      );
      taken[cell] += change;
      caps[patch] *= Math.exp(change / mass);
      const factor = Math.exp(-change);
      for (let k = start; k < end; k++) weights[entries[k]] *= factor;
      visited += 40 + end - start;
    }
    return visited / tuning.VISITS_PER_WORK;
  }

  private sweepLinks(): number {
    const { flows, masses } = this;
    const caps = this.caps.values;
    const prices = this.prices.values;
    let link = 0;
    this.supply.teams.forEach(({ size, patches }, team) => {
      for (let k = 0; k < patches.length; k++, link++) {
        const patch = patches[k];
        if (caps[patch] <= prices[team] && flows[link] === 0) continue;
        const mass = masses[patch];
        const change = Math.max(
          -flows[link],
          (tuning.DAMPING * Math.log(caps[patch] / prices[team]) * mass * size) / (mass + size),
        );
        flows[link] += change;
        caps[patch] *= Math.exp(-change / mass);
        prices[team] *= Math.exp(change / size);
      }
    });
    return link / 50;
  }

  /** Passes over all cells: chooses the active ones anew, and scales a copy of the weights down until none is too heavy. */
  private check(): Weighing {
    const { taken, active } = this;
    const { size, starts, entries } = this.table;
    const { patchOf, teams } = this.supply;
    const caps = this.caps.values;
    const current = this.weights.values;
    const limits = new Float64Array(caps.length).fill(Infinity);
    teams.forEach(({ patches }, team) => {
      for (const patch of patches) limits[patch] = Math.min(limits[patch], this.prices.values[team]);
    });
    const weights = current.map((weight) => (weight > 2 * tuning.LEAST_WEIGHT ? weight : 0));
    let count = 0;
    for (let cell = 0; cell < size; cell++) {
      const start = starts[cell];
      const end = starts[cell + 1];
      const limit = limits[patchOf[cell]];
      let weight = weigh(current, entries, start, end);
      if (taken[cell] > 0 || weight > tuning.NEARLY_FULL * caps[patchOf[cell]]) active[count++] = cell;
      if (weight <= limit) continue;
      weight = weigh(weights, entries, start, end);
      for (let k = start; k < end && weight > limit; k++) weights[entries[k]] *= limit / weight;
    }
    this.activeCount = count;
    return {
      weights,
      ratio: weights.reduce((sum, weight) => sum + weight, 0) / (this.hostCount * this.meanPrice()),
    };
  }
}
