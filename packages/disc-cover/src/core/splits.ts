// The branching rules of the branch and bound.
import { BARRED, CHOSEN, type Node, OPEN } from "./node";
import type { Program } from "./program";

const INTEGRAL = 1e-6;

/** Two sets of column states that between them keep every solution of a node, the likelier first. */
export interface Split {
  /** Names the decision across nodes. */
  key: number;
  /** How much of the fractional solution the two sides remove, at least. */
  balance: number;
  sides: () => [Uint8Array, Uint8Array];
}

/** With no fractional solution to go by: take or forbid the largest column of the row with the fewest. */
export function splitScarcestRow(
  { columns }: Program,
  byRow: number[][],
  node: Node,
): [Uint8Array, Uint8Array] {
  const { degrees, states } = node;
  let row = degrees.findIndex((degree) => degree > 0);
  for (let other = row; other < degrees.length; other++)
    if (degrees[other] > 0 && degrees[other] < degrees[row]) row = other;
  const serves = (column: number): number =>
    columns[column].rows.reduce((sum, k) => sum + Number(degrees[k] > 0), 0);
  const best = byRow[row]
    .filter((column) => states[column] === OPEN)
    .reduce((a, b) => (serves(b) > serves(a) ? b : a));
  return [node.with([best], CHOSEN), node.with([best], BARRED)];
}

/** The splits that cut off a fractional solution, the most even first. */
export function fractionalSplits(program: Program, node: Node, shares: Float64Array): Split[] {
  const { columns, rowCount } = program;
  const splits: Split[] = [];
  const support = new Map<number, number[]>();
  columns.forEach(({ group }, column) => {
    const share = shares[column];
    if (node.states[column] !== OPEN || share < INTEGRAL) return;
    if (node.room[group] === 1) support.set(group, [...(support.get(group) ?? []), column]);
    else if (share < 1 - INTEGRAL) {
      const sides = (): [Uint8Array, Uint8Array] => [
        node.with([column], CHOSEN),
        node.with([column], BARRED),
      ];
      splits.push({ key: -1 - column, balance: Math.min(share, 1 - share), sides });
    }
  });
  // A single host has many near-equal cells, so barring one achieves little. Ask whether it serves a row.
  for (const [group, used] of support) {
    const total = used.reduce((sum, column) => sum + shares[column], 0);
    const served = new Map<number, number>();
    for (const column of used)
      for (const row of columns[column].rows) served.set(row, (served.get(row) ?? 0) + shares[column]);
    let best = { row: -1, balance: INTEGRAL / 2, share: 0 };
    for (const [row, share] of served) {
      const balance = Math.min(share, total - share);
      if (node.degrees[row] >= 0 && balance > best.balance) best = { row, balance, share };
    }
    if (best.row < 0) continue;
    const sides = (): [Uint8Array, Uint8Array] => {
      const barring = (holds: boolean): Uint8Array =>
        node.states.map((state, column) =>
          state === OPEN &&
          columns[column].group === group &&
          columns[column].rows.includes(best.row) === holds
            ? BARRED
            : state,
        );
      return 2 * best.share >= total ? [barring(false), barring(true)] : [barring(true), barring(false)];
    };
    splits.push({ key: group * rowCount + best.row, balance: best.balance, sides });
  }
  return splits.sort((a, b) => b.balance - a.balance);
}

/** The states that choose each group's columns of greatest share, as far as it has room. */
export function roundShares({ columns }: Program, node: Node, shares: Float64Array): Uint8Array {
  const room = node.room.slice();
  const used = [...columns.keys()].filter(
    (column) => node.states[column] === OPEN && shares[column] > INTEGRAL,
  );
  const taken = used
    .sort((a, b) => shares[b] - shares[a])
    .filter((column) => room[columns[column].group]-- > 0);
  return node.with(taken, CHOSEN);
}
