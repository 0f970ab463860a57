/** Collects sets of small numbers, given as bits, and keeps those that are within no other. */
export class MaximalSets {
  private readonly words: number;
  /** For each number, the sets so far that hold it. */
  private readonly holders: Int32Array[][];
  private readonly sets: Int32Array[] = [];

  constructor(count: number) {
    this.words = (count + 31) >> 5;
    this.holders = Array.from({ length: count }, () => []);
  }

  /** A new empty set. */
  create(): Int32Array {
    return new Int32Array(this.words);
  }

  /** Adds a copy of a set, unless it is within an earlier one. `member` is any number in it. */
  add(set: Int32Array, member: number): void {
    const holders = this.holders[member];
    for (let k = holders.length - 1; k >= 0; k--) {
      const holder = holders[k];
      if (!isSubset(set, holder)) continue;
      // A set that holds one often holds the next, so it moves toward the end that is searched first.
      const to = (k + holders.length) >> 1;
      holders[k] = holders[to];
      holders[to] = holder;
      return;
    }
    const copy = set.slice();
    this.sets.push(copy);
    for (const number of this.members(copy)) this.holders[number].push(copy);
  }

  /** The members of each maximal set, ascending. */
  list(): number[][] {
    const all = this.sets.map((set) => ({ set, members: this.members(set) }));
    const kept = new MaximalSets(this.holders.length);
    for (const { set, members } of all.sort((a, b) => b.members.length - a.members.length)) {
      const rarest = members.reduce((a, b) => (kept.holders[b].length < kept.holders[a].length ? b : a));
      kept.add(set, rarest);
    }
    return kept.sets.map((set) => this.members(set));
  }

  private members(set: Int32Array): number[] {
    const members: number[] = [];
    for (let word = 0; word < set.length; word++) {
      for (let bits = set[word]; bits !== 0; bits &= bits - 1)
        members.push(32 * word + 31 - Math.clz32(bits & -bits));
    }
    return members;
  }
}

export function toggle(set: Int32Array, number: number): void {
  set[number >> 5] ^= 1 << number;
}

export function has(set: Int32Array, number: number): boolean {
  return (set[number >> 5] & (1 << number)) !== 0;
}

function isSubset(set: Int32Array, of: Int32Array): boolean {
  for (let word = 0; word < set.length; word++) if (set[word] & ~of[word]) return false;
  return true;
}
