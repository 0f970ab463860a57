// Decides exactly whether some targets can all be served within a guess. They fall into parts that share no
// host, and each part is a set cover problem over the hosts' cells. A refutation is a proof about the whole input,
// since more targets are never easier to serve.
import {
  type Bound,
  type Cells,
  type Core,
  type Discs,
  NEAR_SIDE,
  type Star,
} from "@discgeom/spaces/internal";
import { type Budget, budgetOf, isOverdrawn } from "../budget";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { POOLING_OVERLAP, TRIM_SIZE, TRIM_WORK } from "../tuning";
import { type CellProgram, listCells, listPooledCells, oneCell, shareRows, splitCells } from "./cells";
import { type Part, splitIntoParts } from "./parts";
import { ProgramSolver } from "./program-solver";

/** The work of finding one target's hosts. */
const TARGET_COST = 5;

/** Points that serve a core, the hosts that they lie in, and their greatest distance to it. */
export interface Serving {
  hosts: number[];
  points: Discs;
  value: number;
}

/** The part of a core that cannot be served, or how all of it can, or undefined if the budget ran out. */
export type Decision = { refuted: Core } | { served: Serving } | undefined;

/** Targets for one point to serve, and equivalent hosts of which any could. */
export interface Job {
  targets: number[];
  hosts: ArrayLike<number>;
  /** Where from, if confirming the cell has already found that. */
  confirmed?: { spot: Discs; value: number };
}

export class CoreSolver {
  readonly programs: ProgramSolver;
  private readonly instance: Instance;
  private readonly current: Discs;
  protected readonly cells: Cells;
  private readonly star: Star;

  /** Of equivalent hosts, the one whose point in `current` is nearest gets each job. */
  constructor(instance: Instance, current: Discs, highsUrl: string | undefined) {
    const { space, targets, hosts } = instance;
    this.instance = instance;
    this.current = current;
    this.cells = space.cells(targets.discs, hosts.discs);
    this.star = space.star(targets.discs, hosts.discs);
    this.programs = new ProgramSolver(highsUrl);
  }

  *decide(targets: number[], guess: number, budget: Budget): Task<Decision> {
    // Rounding outward keeps a refutation safe.
    const growth = guess + this.instance.precision.gap;
    const { parts, easy } = yield* splitIntoParts(this.instance, targets, growth);
    budget.left -= TARGET_COST * targets.length;
    let jobs: Job[] | undefined = [];
    for (const part of parts) {
      const outcome = yield* this.decidePart(part, growth, budget);
      if (outcome === "refuted") return { refuted: { targets: part.targets, hosts: [...part.reach.keys()] } };
      if (outcome === "undecided") jobs = undefined;
      else for (const job of outcome) jobs?.push(job);
    }
    return jobs && { served: yield* this.place(jobs, easy, targets.length, growth) };
  }

  /** Drops from a small core the targets that its proof can do without, so that it names only those responsible. */
  *trim(bound: Bound): Task<Bound> {
    if (bound.targets.length > TRIM_SIZE) return bound;
    const budget = budgetOf(TRIM_WORK);
    let core: Core = bound;
    for (const target of Array.from(bound.targets)) {
      const others = Array.from(core.targets).filter((other) => other !== target);
      if (others.length < 2 || others.length === core.targets.length || budget.left < 0) continue;
      const decision = yield* this.decide(others, bound.value, budget);
      if (decision && "refuted" in decision) core = decision.refuted;
    }
    return core.hosts.length > 0 ? { ...core, value: bound.value } : bound;
  }

  private *decidePart(part: Part, growth: number, budget: Budget): Task<Job[] | "refuted" | "undecided"> {
    const { cells, programs } = this;
    if (isWorthPooling(part)) {
      const pooled = yield* programs.solve(listPooledCells(cells, part, growth), budget);
      if (typeof pooled === "string") return pooled;
    }
    if (isOverdrawn(budget)) return "undecided";
    const program =
      part.reach.size === 1 && cells.confirm ? oneCell(part) : yield* listCells(cells, part, growth);
    // Lazy constraints: a space may list false cells, and only those that a solution uses are checked and split.
    do {
      const answer = yield* programs.solve(program, budget);
      if (typeof answer === "string") return answer;
      const jobs = yield* this.confirm(part, program, answer, growth, budget);
      if (jobs) return jobs;
    } while (!isOverdrawn(budget));
    return "undecided";
  }

  /** The jobs of a solution, or undefined if one of its cells was false and has been split in the program. */
  protected *confirm(
    part: Part,
    program: CellProgram,
    chosen: number[],
    growth: number,
    budget: Budget,
  ): Task<Job[] | undefined> {
    const jobs: Job[] = [];
    const shares = shareRows(program, chosen);
    for (const { group, rows } of shares) {
      const targets = Array.from(rows, (row) => part.targets[row]);
      const hosts = program.hosts[group];
      const outcome = this.cells.confirm?.(targets, growth, hosts[0], budget);
      if (outcome && "conflict" in outcome) {
        splitCells(
          program,
          group,
          outcome.conflict.map((target) => rows[targets.indexOf(target)]),
        );
      } else jobs.push({ targets, hosts, confirmed: outcome });
      if (outcome) yield;
    }
    return jobs.length === shares.length ? jobs : undefined;
  }

  /** Gives each job a host of its own. An easy target reaches `choices` hosts, so one of those is still free. */
  *place(jobs: Job[], easy: number[], choices: number, growth: number): Task<Serving> {
    const { space, targets, hosts } = this.instance;
    const points = space.placer.createPoints(jobs.length + easy.length);
    const taken = new Set<number>();
    let value = 0;
    const assign = (job: Job): void => {
      const host = this.nearestFreeHost(job, taken);
      const served = job.confirmed ?? {
        value: this.star.solve(job.targets, job.targets.length, host),
        spot: this.star.center,
      };
      value = Math.max(value, served.value);
      // A confirmed spot was found in one of the equivalent hosts, and may miss this one by a rounding.
      if (job.confirmed)
        space.placer.placeNear(served.spot, space.metric.select(hosts.discs, [host]), 0, served.spot, 0);
      space.placer.copyPoint(points, taken.size, served.spot, 0);
      taken.add(host);
    };
    for (const job of jobs) {
      assign(job);
      if (taken.size % 256 === 0) yield;
    }
    const near = new Int32Array(choices);
    for (const target of easy) {
      hosts.within(targets.discs, target, NEAR_SIDE, targets.discs.r[target] + growth, near);
      assign({ targets: [target], hosts: near });
      yield;
    }
    return { hosts: [...taken], points, value };
  }

  private nearestFreeHost(job: Job, taken: Set<number>): number {
    const { space, targets } = this.instance;
    let nearest = -1;
    let least = Infinity;
    for (let k = 0; k < job.hosts.length; k++) {
      const host = job.hosts[k];
      const away = taken.has(host)
        ? Infinity
        : space.metric.distance(targets.discs, job.targets[0], this.current, host);
      if (away >= least) continue;
      nearest = host;
      least = away;
    }
    return nearest;
  }
}

/** Where every host reaches every target, the exact program pools them by itself as far as it may. */
function isWorthPooling({ targets, reach }: Part): boolean {
  const overlap = [...reach.values()].reduce((sum, rows) => sum + rows.length, 0) / targets.length;
  return overlap >= POOLING_OVERLAP && overlap < reach.size && reach.size < targets.length;
}
