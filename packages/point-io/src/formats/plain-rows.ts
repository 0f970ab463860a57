import type { NumberList } from "../columns/table";
import { DecimalScanner } from "../text/decimal";
import { mayBeComment } from "./dialect";

/** A column to read: its position from 0, and where its numbers go. */
interface Wanted {
  at: number;
  list: NumberList;
}

/**
 * Reads plain rows straight from unquoted text, which spares making a string for each field. A row is plain if it has
 * all its fields, does not begin like a comment, and has only numbers such as `-12.5` or `1.25e+01` in the wanted
 * columns. Such a row gives no warning and tells nothing new about the file, so it needs none of `Body`'s checks.
 */
export class PlainRows {
  private readonly delimiter: number;
  private readonly wanted: readonly Wanted[];
  private readonly isWanted: Uint8Array;
  /** The numbers of the current row, by column. */
  private readonly row: Float64Array;
  private readonly scanner: DecimalScanner = new DecimalScanner();

  /** No number holds these delimiters, but for a comma that is the decimal mark too. */
  static suits(delimiter: string): boolean {
    return /^[,;\t| ]$/.test(delimiter);
  }

  constructor(delimiter: string, width: number, wanted: readonly Wanted[]) {
    this.delimiter = delimiter.charCodeAt(0);
    this.wanted = wanted;
    this.isWanted = new Uint8Array(width);
    for (const { at } of wanted) this.isWanted[at] = 1;
    this.row = new Float64Array(width);
  }

  /** Starts on a block of lines, each with its line feed. */
  load(text: string): void {
    this.scanner.load(text);
  }

  /**
   * Takes rows from `start`, and returns where the first begins that is not plain. `mark` is the code of the decimal
   * mark, or −1 while that is not settled.
   */
  read(start: number, mark: number): number {
    const { wanted, row, scanner } = this;
    let from = start;
    while (from < scanner.length && mark !== this.delimiter) {
      const next = this.readRow(from, mark);
      if (next < 0) break;
      for (let k = 0; k < wanted.length; k++) wanted[k].list.push(row[wanted[k].at]);
      from = next;
    }
    return from;
  }

  /** Returns where the next row begins, or −1. 10 is a line feed, and 32 a space. */
  private readRow(start: number, mark: number): number {
    const { delimiter, isWanted, scanner } = this;
    const { codes } = scanner;
    if (mayBeComment(codes[start])) return -1;
    let at = start;
    for (let column = 0; column < isWanted.length; column++) {
      if (isWanted[column]) {
        while (codes[at] === 32 && delimiter !== 32) at++;
        at = scanner.scan(at, mark, this.row, column);
        if (at < 0) return -1;
      } else while (codes[at] !== delimiter && codes[at] !== 10) at++;
      if (codes[at++] !== (column + 1 < isWanted.length ? delimiter : 10)) return -1;
    }
    return at;
  }
}
