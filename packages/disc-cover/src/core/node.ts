import type { Program } from "./program";

export const OPEN = 0;
export const BARRED = 1;
export const CHOSEN = 2;

/** A program with some columns decided. */
export class Node {
  /** OPEN, BARRED or CHOSEN for each column. */
  readonly states: Uint8Array;
  /** For each row, the open columns that hold it, or −1 once a chosen column does. Set by {@link propagate}. */
  readonly degrees: Int32Array;
  /** For each group, the columns that it may still choose. Set by {@link propagate}. */
  readonly room: Int32Array;
  private readonly program: Program;

  constructor(program: Program, states: Uint8Array) {
    this.program = program;
    this.states = states;
    this.degrees = new Int32Array(program.rowCount);
    this.room = new Int32Array(program.capacities.length);
  }

  get isSolved(): boolean {
    return this.degrees.every((degree) => degree < 0);
  }

  get chosen(): number[] {
    return [...this.states.keys()].filter((column) => this.states[column] === CHOSEN);
  }

  /** Unit propagation: bars useless columns, and chooses those that a row needs. False if no solution is left. */
  propagate(): boolean {
    const { states, degrees, room } = this;
    const { columns, capacities } = this.program;
    const holder = new Int32Array(degrees.length);
    for (let changed = true; changed; ) {
      degrees.fill(0);
      room.set(capacities);
      for (let column = 0; column < columns.length; column++) {
        if (states[column] !== CHOSEN) continue;
        if (--room[columns[column].group] < 0) return false;
        for (const row of columns[column].rows) degrees[row] = -1;
      }
      for (let column = 0; column < columns.length; column++) {
        if (states[column] !== OPEN) continue;
        const { group, rows } = columns[column];
        states[column] = BARRED;
        for (let k = 0; k < rows.length && room[group] > 0; k++) {
          if (degrees[rows[k]] < 0) continue;
          degrees[rows[k]]++;
          holder[rows[k]] = column;
          states[column] = OPEN;
        }
      }
      changed = false;
      for (let row = 0; row < degrees.length; row++) {
        if (degrees[row] === 0) return false;
        if (degrees[row] !== 1) continue;
        states[holder[row]] = CHOSEN;
        changed = true;
      }
    }
    return true;
  }

  /**
   * The Lagrangian bound. Tests row weights as a proof, and returns false if they are one: the groups' heaviest
   * columns together weigh less than the rows still to serve. Otherwise it bars the columns too light to be in
   * any solution (reduced-cost fixing).
   * Any weights are sound, so nothing here rests on the tolerances of the solver that suggested them.
   */
  survives(weights: Float64Array): boolean {
    const { states, degrees, room } = this;
    const { columns } = this.program;
    const open = Float64Array.from(degrees, (degree, row) =>
      degree >= 0 && weights[row] > 0 ? weights[row] : 0,
    );
    const carried = new Float64Array(columns.length);
    const heaviest = new Float64Array(room.length);
    for (let column = 0; column < columns.length; column++) {
      if (states[column] !== OPEN) continue;
      const { group, rows } = columns[column];
      for (let k = 0; k < rows.length; k++) carried[column] += open[rows[k]];
      heaviest[group] = Math.max(heaviest[group], carried[column]);
    }
    const supply = heaviest.reduce((sum, weight, group) => sum + weight * room[group], 0);
    // The margin is far above the rounding of these sums of positive terms.
    const spare = supply * (1 + 1e-9) - open.reduce((sum, weight) => sum + weight, 0);
    if (spare < 0) return false;
    for (let column = 0; column < columns.length; column++) {
      if (states[column] === OPEN && heaviest[columns[column].group] - carried[column] > spare)
        states[column] = BARRED;
    }
    return true;
  }

  /** A copy of the states in which some columns are decided. */
  with(columns: number[], state: number): Uint8Array {
    const states = this.states.slice();
    for (const column of columns) states[column] = state;
    return states;
  }
}
