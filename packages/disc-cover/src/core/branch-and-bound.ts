// Decides a set cover program by depth-first branch and bound. A node is cut by unit propagation or by a Lagrangian
// bound, both checked in `Node`. The linear relaxation only suggests the weights for that bound and, by strong
// branching, where to split; the search is complete without it.

import type { Budget } from "../budget";
import type { Task } from "../task";
import { Node } from "./node";
import { type Answer, columnsByRow, entryCount, type Program } from "./program";
import type { Fractional, Relaxation } from "./relaxation";
import { fractionalSplits, roundShares, type Split, splitScarcestRow } from "./splits";

/** Splits whose two sides are solved before one is taken. */
const TRIALS = 5;

export class BranchAndBound {
  private readonly program: Program;
  private readonly budget: Budget;
  private readonly relaxation: Relaxation | undefined;
  private readonly byRow: number[][];
  private readonly nodeCost: number;
  /** How much each split raised the objective when it was last tried. */
  private readonly scores: Map<number, number> = new Map();

  constructor(program: Program, budget: Budget, relaxation?: Relaxation) {
    this.program = program;
    this.budget = budget;
    this.relaxation = relaxation;
    this.byRow = columnsByRow(program);
    this.nodeCost = 5 + entryCount(program) / 100;
  }

  /** The root is always examined, since its relaxation alone often settles the matter. */
  *run(): Task<Answer> {
    const { program, budget, relaxation } = this;
    const stack: Uint8Array[] = [new Uint8Array(program.columns.length)];
    for (let visited = 0; stack.length > 0; visited++) {
      if (visited > 0 && budget.left < 0) return "undecided";
      yield;
      budget.left -= this.nodeCost;
      const node = new Node(program, stack.pop() as Uint8Array);
      if (!node.propagate()) continue;
      if (node.isSolved) return node.chosen;
      const fractional = yield* relaxation?.solve(node.states, budget) ?? [];
      if (!node.survives(fractional?.weights ?? Float64Array.from(node.degrees, (degree) => 1 / degree)))
        continue;
      if (!node.propagate()) continue;
      const rounded = fractional ? new Node(program, roundShares(program, node, fractional.shares)) : node;
      if (rounded.propagate() && rounded.isSolved) return rounded.chosen;
      const sides = fractional && budget.left > 0 ? yield* this.bestSplit(node, fractional) : undefined;
      stack.push(...(sides ?? splitScarcestRow(program, this.byRow, node)).reverse());
    }
    return "refuted";
  }

  /** Strong branching: the sides still to search of the split that raises the objective most on both. */
  private *bestSplit(node: Node, fractional: Fractional): Task<Uint8Array[] | undefined> {
    const { scores } = this;
    const splits = fractionalSplits(this.program, node, fractional.shares);
    const known = splits.filter(({ key }) => scores.has(key));
    known.sort((a, b) => (scores.get(b.key) ?? 0) - (scores.get(a.key) ?? 0));
    const fresh = splits.filter(({ key }) => !scores.has(key));
    const trials: Split[] = [...known.slice(0, 2), ...fresh, ...known.slice(2)].slice(0, TRIALS);
    let best: Uint8Array[] | undefined;
    let bestScore = -1;
    for (const { key, sides } of trials) {
      const open: Uint8Array[] = [];
      let score = 1;
      for (const states of sides()) {
        const objective = yield* this.trial(states);
        if (objective === "refuted") continue;
        open.push(states);
        score *= 1e-4 + Math.max(0, objective - fractional.objective);
      }
      scores.set(key, score);
      if (open.length < 2) return open;
      if (score > bestScore) [best, bestScore] = [open, score];
      if (this.budget.left < 0) break;
    }
    return best;
  }

  /** The objective of a side, unless it is refuted. The states gain whatever that shows. */
  private *trial(states: Uint8Array): Task<number | "refuted"> {
    const node = new Node(this.program, states);
    this.budget.left -= this.nodeCost;
    if (!node.propagate()) return "refuted";
    const fractional = yield* this.relaxation?.solve(states, this.budget) ?? [];
    if (!fractional) return 0;
    return node.survives(fractional.weights) ? fractional.objective : "refuted";
  }
}
