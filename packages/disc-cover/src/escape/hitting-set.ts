// The fewest targets that meet every conflict: a minimum hitting set. Conflicts fall into connected components, and
// each is a set cover program with a row for each conflict and a column for each target.
import { budgetOf } from "../budget";
import type { Column } from "../core/program";
import type { ProgramSolver } from "../core/program-solver";
import { type Count, leastCapacity } from "../outliers/least-capacity";
import type { Task } from "../task";
import { ALL_CORES_EFFORT } from "../tuning";

/** Targets that one host cannot keep farther away than `height` all at once. */
export interface Conflict {
  /** Its position among all that were found. */
  id: number;
  targets: number[];
  height: number;
}

/** Remembers the components that it has solved, since few change from one call to the next. */
export class HittingSets {
  private readonly solver: ProgramSolver;
  private known: Map<string, Count & { effort: number }> = new Map();

  constructor(solver: ProgramSolver) {
    this.solver = solver;
  }

  /** `chosen` are targets. With no effort, they are chosen greedily. */
  *solve(conflicts: Conflict[], effort: number): Task<Count> {
    const total: Count = { least: 0, most: 0, chosen: [] };
    for (const component of components(conflicts)) {
      const key = component.map(({ id }) => id).join();
      let count = this.known.get(key);
      if (!count || (count.least < count.most && count.effort < effort)) {
        count = { ...(yield* this.solveComponent(component, effort)), effort };
        this.known.set(key, count);
      }
      total.least += count.least;
      total.most += count.most;
      for (const target of count.chosen) total.chosen.push(target);
    }
    return total;
  }

  private *solveComponent(conflicts: Conflict[], effort: number): Task<Count> {
    const rowsOf = new Map<number, number[]>();
    for (const [row, { targets }] of conflicts.entries()) {
      for (const target of targets) rowsOf.get(target)?.push(row) ?? rowsOf.set(target, [row]);
    }
    const targets = [...rowsOf.keys()];
    const columns = Array.from(rowsOf.values(), (rows) => ({ group: 0, rows: Int32Array.from(rows) }));
    const rowCount = conflicts.length;
    const chosen = yield* coverGreedily(columns, rowCount);
    const greedy = { least: packingBound(conflicts), most: chosen.length, chosen };
    const count =
      effort === 0
        ? greedy
        : yield* leastCapacity(
            this.solver,
            {
              allowing: (size) => ({ rowCount, capacities: [size], columns }),
              countOf: ({ length }) => length,
            },
            greedy,
            budgetOf(effort, ALL_CORES_EFFORT * effort),
          );
    return { ...count, chosen: count.chosen.map((column) => targets[column]) };
  }
}

function components(conflicts: Conflict[]): Conflict[][] {
  const parents = new Map<number, number>();
  const rootOf = (target: number): number => {
    let root = target;
    for (let up = parents.get(root); up !== undefined; up = parents.get(root)) root = up;
    if (root !== target) parents.set(target, root);
    return root;
  };
  for (const { targets } of conflicts) {
    const root = rootOf(targets[0]);
    for (const target of targets) if (rootOf(target) !== root) parents.set(rootOf(target), root);
  }
  const byRoot = new Map<number, Conflict[]>();
  for (const conflict of conflicts) {
    const root = rootOf(conflict.targets[0]);
    byRoot.get(root)?.push(conflict) ?? byRoot.set(root, [conflict]);
  }
  return [...byRoot.values()];
}

/**
 * Of targets that conflict in pairs, all but one must go, and so must one of any other conflict. Such groups that
 * share no target add up. Those with few rivals are packed first.
 */
function packingBound(conflicts: Conflict[]): number {
  const rivals = new Map<number, Set<number>>();
  const rivalsOf = (target: number): Set<number> => rivals.get(target) ?? new Set();
  for (const { targets } of conflicts) {
    if (targets.length !== 2) continue;
    for (const k of [0, 1]) rivals.set(targets[k], rivalsOf(targets[k]).add(targets[1 - k]));
  }
  const byRivals = (a: number, b: number): number => rivalsOf(a).size - rivalsOf(b).size;
  const used = new Set<number>();
  let count = 0;
  for (const first of [...rivals.keys()].sort(byRivals)) {
    if (used.has(first)) continue;
    const clique = [first];
    for (const other of [...rivalsOf(first)].sort(byRivals))
      if (!used.has(other) && clique.every((member) => rivalsOf(member).has(other))) clique.push(other);
    if (clique.length > 1) for (const member of clique) used.add(member);
    count += clique.length - 1;
  }
  for (const { targets } of conflicts) {
    if (targets.some((target) => used.has(target))) continue;
    for (const target of targets) used.add(target);
    count++;
  }
  return count;
}

/** Takes the columns with the most uncovered rows first, and then drops those that later ones made needless. */
function* coverGreedily(columns: Column[], rowCount: number): Task<number[]> {
  const covers = new Int32Array(rowCount);
  const chosen: number[] = [];
  for (let gain = columns.reduce((most, { rows }) => Math.max(most, rows.length), 0); gain > 0; gain--) {
    columns.forEach(({ rows }, column) => {
      if (rows.length < gain || rows.reduce((sum, row) => sum + Number(covers[row] === 0), 0) < gain) return;
      for (const row of rows) covers[row]++;
      chosen.push(column);
    });
    yield columns.length;
  }
  return chosen.filter((column) => {
    const { rows } = columns[column];
    if (rows.some((row) => covers[row] === 1)) return true;
    for (const row of rows) covers[row]--;
    return false;
  });
}
