/** A list with an item for each point, made on demand, so that the command can print ten million of them. */
export class LongList<T> {
  readonly length: number;
  readonly item: (index: number) => T;

  constructor(length: number, item: (index: number) => T) {
    this.length = length;
    this.item = item;
  }

  /** The items from `start` up to `end` or the last. */
  slice(start: number = 0, end: number = this.length): T[] {
    return Array.from({ length: Math.min(end, this.length) - start }, (_, i) => this.item(start + i));
  }
}

/** Plain data in which any array may be a {@link LongList}. */
export type Deferred<T> = T extends (infer Item)[]
  ? T | LongList<Item>
  : T extends object
    ? { [Key in keyof T]: Deferred<T[Key]> }
    : T;

/** The data as its JSON would read: long lists are arrays, and undefined members are gone. */
export function expand<T>(data: Deferred<T>): T {
  const plain = (value: unknown): unknown => {
    if (value instanceof LongList) return value.slice();
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    return Object.fromEntries(members.map(([key, member]) => [key, plain(member)]));
  };
  return plain(data) as T;
}
