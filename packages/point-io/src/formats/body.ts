import { startsFooter } from "../columns/known-exports";
import { Dictionary } from "../columns/labels";
import { type Loaded, type LoadRequest, NumberList, type TableColumn } from "../columns/table";
import type { Reading } from "../reading";
import { type CellColumn, CellReader } from "../text/cell-reader";
import { looksNumeric } from "../text/numbers";
import { counted, quote } from "../wording";
import { isBlank, isComment, mayBeComment } from "./dialect";
import type { Layout } from "./layout";
import { PlainRows } from "./plain-rows";
import { filledWidth } from "./sample";

export function strayQuote(reading: Reading, row: number): Error {
  return reading.error("MALFORMED", "a quote is not closed where its field ends", { row });
}

/** Takes the rows of a table's body one at a time, and keeps the numbers of the chosen columns. */
export class Body {
  private readonly layout: Layout;
  private readonly reading: Reading;
  private readonly chosen: (CellColumn & { at: number; list: NumberList })[];
  private readonly labeled: { column: TableColumn; dictionary: Dictionary; list: NumberList }[];
  private readonly cells: CellReader;
  private readonly plain: PlainRows | undefined;
  private readonly lines: NumberList = new NumberList();
  private readonly short = { count: 0, line: 0 };
  private readonly commentedOut = { count: 0, line: 0 };
  /** How many rows were left out for their tag. */
  otherRows = 0;
  private footerLine = 0;
  private last: string[] = [];

  constructor(layout: Layout, { numbers, labeled, unit }: LoadRequest, reading: Reading) {
    this.layout = layout;
    this.reading = reading;
    this.chosen = numbers.map((column, k) => ({
      name: column.name,
      column,
      hemispheres: unit === "deg" ? ["EW", "NS"][k] : undefined,
      at: column.number - 1,
      list: new NumberList(),
    }));
    this.labeled = labeled.map((column) => ({
      column,
      dictionary: new Dictionary(),
      list: new NumberList(),
    }));
    const sample = layout.sample.flatMap(({ cells }) => this.chosen.map(({ at }) => cells[at] ?? ""));
    const { delimiter } = layout.dialect;
    this.cells = new CellReader(reading, sample, delimiter);
    if (layout.tag === undefined && labeled.length === 0 && PlainRows.suits(delimiter))
      this.plain = new PlainRows(delimiter, layout.columns.length, this.chosen);
  }

  /** Takes whole lines in which no quote has a meaning, as `add` would, and returns the number of the next line. */
  addUnquoted(text: string, firstLine: number): number {
    const { delimiter } = this.layout.dialect;
    this.plain?.load(text);
    let line = firstLine;
    for (let from = 0; from < text.length; ) {
      const end = this.plain?.read(from, this.cells.markCode) ?? from;
      if (end > from) {
        while (this.lines.length < this.chosen[0].list.length) this.lines.push(line++);
        this.last = text.slice(text.lastIndexOf("\n", end - 2) + 1, end - 1).split(delimiter);
      }
      if (end === text.length) break;
      from = text.indexOf("\n", end) + 1;
      this.add(text.slice(end, from - 1).split(delimiter), line++);
    }
    return line;
  }

  add(cells: string[], line: number): void {
    const { chosen, layout } = this;
    if (layout.tag !== undefined && cells[0] !== layout.tag) {
      if (!isComment(cells[0]) && !isBlank(cells)) this.otherRows++;
      return;
    }
    // Most rows are told from comments, blank rows and repeated headers by two characters.
    const digit = (cells[chosen[0].at] ?? "").charCodeAt(0);
    if (mayBeComment(cells[0].charCodeAt(0)) || !(digit >= 48 && digit <= 57)) {
      if (this.isNotData(cells, line)) return;
    }
    if (cells.length !== layout.columns.length && !layout.mesh) this.checkWidth(cells, line);
    for (const column of chosen) column.list.push(this.cells.read(cells[column.at] ?? "", line, column));
    for (const { column, dictionary, list } of this.labeled)
      list.push(dictionary.code(cells[column.number - 1]));
    this.lines.push(line);
    this.last = cells;
  }

  get count(): number {
    return this.lines.length;
  }

  finish(): Loaded {
    const { reading, short, commentedOut } = this;
    this.cells.finish();
    if (short.count > 0) {
      const message = `fewer fields than the table has columns, in ${counted(short.count, "row")} from here on; the last columns are taken as blank`;
      reading.warn(message, short.line);
    }
    if (commentedOut.count > 0) {
      const message = `skipped ${counted(commentedOut.count, "comment line")} with the look of data, from here on`;
      reading.warn(message, commentedOut.line);
    }
    if (this.footerLine > 0)
      reading.notes.push(`Skipped the settings below the table, from line ${this.footerLine}.`);
    const values = this.chosen.map(({ list }) => list.view());
    const rows = new Uint32Array(this.lines.view());
    const count = this.endsInTotals(values, rows) ? rows.length - 1 : rows.length;
    const labels = this.labeled.map(({ column, dictionary, list }) => ({
      column,
      texts: dictionary.texts,
      codes: list.view().subarray(0, count),
    }));
    return {
      values: values.map((column) => column.subarray(0, count)),
      rows: rows.subarray(0, count),
      labels,
    };
  }

  hasCoordinates(cells: string[]): boolean {
    const [x, y] = this.chosen;
    const numeric = (at: number): boolean => looksNumeric(cells[at].replace(/^[#/%]+/, ""));
    return cells.length === this.layout.columns.length && numeric(x.at) && numeric(y.at);
  }

  /** Whether a row with line breaks would be several rows of data, were its quotes not there. */
  holdsRows(cells: string[]): boolean {
    const { delimiter } = this.layout.dialect;
    const lines = cells.join(delimiter).split("\n");
    return lines.filter((line) => this.hasCoordinates(line.split(delimiter))).length > 1;
  }

  private isNotData(cells: string[], line: number): boolean {
    const { columns, header, commentsAreData } = this.layout;
    if (mayBeComment(cells[0].charCodeAt(0)) && isComment(cells[0])) {
      if (cells.some((cell) => cell.includes("\n"))) throw strayQuote(this.reading, line);
      if (!this.hasCoordinates(cells)) return true;
      const isColor = !columns[0].numeric && /^#([\da-f]{2}){3,4}$/i.test(cells[0]);
      if (commentsAreData || isColor) return false;
      if (this.commentedOut.count++ === 0) this.commentedOut.line = line;
      return true;
    }
    if (/^ *-?\d/.test(cells[this.chosen[0].at] ?? "")) return false;
    if (this.footerLine === 0 && cells.some((cell) => startsFooter(cell.trim()))) this.footerLine = line;
    // A row with a coordinate may be of another file that was joined to this one.
    if (this.footerLine > 0 && !this.chosen.slice(0, 2).some(({ at }) => looksNumeric(cells[at] ?? "")))
      return true;
    return (
      isBlank(cells) ||
      (cells.length === header?.cells.length && cells.every((cell, k) => cell === header.cells[k]))
    );
  }

  private checkWidth(cells: string[], line: number): void {
    const { columns, dialect, header } = this.layout;
    const tooLong = filledWidth(cells) > columns.length;
    if (tooLong || (cells.length < columns.length && (dialect.aligned || !header))) {
      const cause = tooLong
        ? `a field that holds ${quote(dialect.delimiter)} must be in quotes`
        : "a blank field needs NA in its place";
      const value = cells.join(dialect.delimiter);
      const message = `${quote(value)} has ${counted(cells.length, "field")}, but ${header ? "the header" : "the first row"} has ${columns.length}; ${cause}`;
      throw this.reading.error("MALFORMED", message, { row: line, value });
    }
    if (
      cells.length < columns.length &&
      cells.length < filledWidth(header?.cells ?? []) &&
      this.short.count++ === 0
    ) {
      this.short.line = line;
    }
  }

  /** A spreadsheet's last row may sum the others, and would pass for a far outlier. */
  private endsInTotals([x, y]: Float64Array[], rows: Uint32Array): boolean {
    const last = rows.length - 1;
    const label = this.last.find((cell) =>
      /^((grand |sub)?totals?|sum|summe|gesamt|mean|average):?$/i.test(cell.trim()),
    );
    const isSum = (column: Float64Array): boolean => {
      const sum = column.subarray(0, last).reduce((total, value) => total + value, 0);
      return Math.abs(sum - column[last]) <= 1e-4 * Math.abs(sum);
    };
    if (last < 2) return false;
    if (label === undefined) {
      if (last >= 4 && x[last] !== 0 && y[last] !== 0 && isSum(x) && isSum(y)) {
        this.reading.warn("this row is the sum of the others, but is read as a point", rows[last]);
      }
      return false;
    }
    const totals = [x, y].every((column) => Number.isNaN(column[last]) || isSum(column));
    const message = totals ? "skipped a row of totals" : `the row labeled ${quote(label)} is read as a point`;
    this.reading.warn(message, rows[last]);
    return totals;
  }
}
