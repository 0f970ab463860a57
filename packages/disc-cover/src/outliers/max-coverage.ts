// The fewest rows that a program must leave uncovered: the maximum coverage problem with group budgets. Subgradient
// ascent on the Lagrangian bound settles nearly every program, and rounding its choices gives the solutions. What
// is left goes to the branch and bound, with a column for each row in a group whose capacity is the count.
import type { Budget } from "../budget";
import { entryCount, type Program } from "../core/program";
import type { ProgramSolver } from "../core/program-solver";
import type { Task } from "../task";
import { type Count, leastCapacity, type Programs } from "./least-capacity";
import * as tuning from "./tuning";

/** How far to go. */
export interface Demand {
  effort: number;
  /** If given, it is enough to know whether more rows than this stay uncovered. */
  allowed?: number;
}

export function isAnswered({ least, most }: Omit<Count, "chosen">, { allowed }: Demand): boolean {
  return least >= most || (allowed !== undefined && (least > allowed || most <= allowed));
}

export function* coverMost(
  solver: ProgramSolver,
  program: Program,
  demand: Demand,
  budget: Budget,
): Task<Count> {
  const start = yield* new Ascent(program).run(demand);
  if (isAnswered(start, demand) || start.most - start.least > tuning.branchingGap(demand.effort))
    return start;
  const count = yield* leastCapacity(solver, withOutliers(program), start, budget);
  return { ...count, chosen: count.chosen.filter((column) => column < program.columns.length) };
}

function withOutliers(program: Program): Programs {
  const { rowCount, capacities, columns } = program;
  const alone = Array.from({ length: rowCount }, (_, row) => ({
    group: capacities.length,
    rows: Int32Array.of(row),
  }));
  const extended = columns.concat(alone);
  return {
    allowing: (count) =>
      count === 0 ? program : { rowCount, capacities: [...capacities, count], columns: extended },
    countOf: (chosen) =>
      rowCount - new Set(chosen.flatMap((column) => [...(columns[column]?.rows ?? [])])).size,
  };
}

/**
 * Give each row a weight from 0 to 1. No solution covers more weight than the groups' heaviest columns do, so at
 * least the rest stays uncovered, and that takes as many rows. Any weights are sound.
 */
class Ascent {
  private readonly program: Program;
  private readonly weights: number[];
  /** For each row, how many of the columns in hand hold it. */
  private readonly covers: number[];
  /** Where each group's columns start. */
  private readonly starts: number[] = [0];
  /** Each group's heaviest column, or −1 if it has none. */
  private readonly heaviest: number[];

  constructor(program: Program) {
    const { rowCount, capacities, columns } = program;
    this.program = program;
    this.weights = new Array(rowCount).fill(1);
    this.covers = new Array(rowCount).fill(0);
    this.heaviest = new Array(capacities.length).fill(-1);
    for (let group = 0, column = 0; group < capacities.length; group++) {
      while (column < columns.length && columns[column].group === group) column++;
      this.starts.push(column);
    }
  }

  *run(demand: Demand): Task<Count> {
    const { rowCount } = this.program;
    const cost = entryCount(this.program) / 100;
    const count: Count = { least: 0, most: rowCount, chosen: [] };
    const period = tuning.roundingPeriod(rowCount);
    let best = -Infinity;
    let length = 1;
    for (
      let step = 0, stalled = 0;
      step < tuning.ascentSteps(rowCount) && !isAnswered(count, demand);
      step++
    ) {
      const bound = this.bound();
      count.least = Math.max(count.least, Math.ceil(bound));
      if (step % period === 0) this.round(count);
      stalled = bound > best ? 0 : stalled + 1;
      best = Math.max(best, bound);
      if (stalled > 0 && stalled % tuning.ASCENT_PATIENCE === 0) length /= 2;
      if (length < tuning.SHORTEST_STEP) break;
      this.climb(length * (count.most - bound));
      if (cost > 1) yield cost;
    }
    return count;
  }

  private bound(): number {
    const { weights, starts, heaviest } = this;
    const { capacities, columns } = this.program;
    let supply = 0;
    for (let group = 0; group < capacities.length; group++) {
      let most = 0;
      for (let column = starts[group]; column < starts[group + 1]; column++) {
        const { rows } = columns[column];
        let weight = 0;
        for (let k = 0; k < rows.length; k++) weight += weights[rows[k]];
        if (weight < most) continue;
        most = weight;
        heaviest[group] = column;
      }
      supply += capacities[group] * most;
    }
    // The margin is far above the rounding of these sums of positive terms.
    return weights.reduce((sum, weight) => sum + weight, 0) * (1 - 1e-9) - supply;
  }

  /** Polyak's step, toward a bound that is higher by `rise`. */
  private climb(rise: number): void {
    const { weights, covers, heaviest } = this;
    covers.fill(0);
    for (let group = 0; group < heaviest.length; group++)
      this.cover(heaviest[group], this.program.capacities[group]);
    let norm = 0;
    for (let row = 0; row < covers.length; row++)
      if (covers[row] === 0 ? weights[row] < 1 : weights[row] > 0) norm += (1 - covers[row]) ** 2;
    for (let row = 0; row < covers.length && norm > 0; row++)
      weights[row] = Math.min(1, Math.max(0, weights[row] + (rise / norm) * (1 - covers[row])));
  }

  /** Starts from the heaviest columns, and lets each host in turn take its best for as long as that covers more. */
  private round(count: Count): void {
    const { covers } = this;
    const { capacities, columns } = this.program;
    const chosen: number[] = [];
    covers.fill(0);
    this.heaviest.forEach((column, group) => {
      for (let k = 0; column >= 0 && k < capacities[group]; k++) chosen.push(column);
      this.cover(column, capacities[group]);
    });
    let uncovered = Infinity;
    for (let before = Number.NaN; uncovered !== before; ) {
      for (let k = 0; k < chosen.length; k++) {
        this.cover(chosen[k], -1);
        chosen[k] = this.mostUseful(columns[chosen[k]].group);
        this.cover(chosen[k], 1);
      }
      before = uncovered;
      uncovered = covers.reduce((sum, times) => sum + Number(times === 0), 0);
    }
    if (uncovered < count.most) Object.assign(count, { most: uncovered, chosen });
  }

  /** The column with the most uncovered rows. Weights break ties, since heavy rows are hard for others to cover. */
  private mostUseful(group: number): number {
    const { covers, weights, starts } = this;
    const share = 1 / (covers.length + 1);
    let best = starts[group];
    let most = 0;
    for (let column = best; column < starts[group + 1]; column++) {
      const { rows } = this.program.columns[column];
      let gain = 0;
      for (let k = 0; k < rows.length; k++) if (covers[rows[k]] === 0) gain += 1 + share * weights[rows[k]];
      if (gain <= most) continue;
      most = gain;
      best = column;
    }
    return best;
  }

  private cover(column: number, times: number): void {
    if (column < 0) return;
    const { rows } = this.program.columns[column];
    for (let k = 0; k < rows.length; k++) this.covers[rows[k]] += times;
  }
}
