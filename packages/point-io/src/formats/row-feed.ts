import { checkCount } from "../columns/table";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { countLineFeeds } from "../text/lines";
import { type Body, strayQuote } from "./body";
import { type Dialect, parseRows } from "./dialect";
import type { Layout } from "./layout";

export type RowSink = Pick<Body, "add" | "count" | "holdsRows"> & Partial<Pick<Body, "addUnquoted">>;

/** Cuts blocks of lines into rows for a sink, and keeps count of the lines. */
export class RowFeed {
  private readonly layout: Layout;
  private readonly body: RowSink;
  private readonly reading: Reading;
  /** The text not yet parsed, and the line at which it begins. */
  private pending = "";
  private line = 1;
  /** About where the last point was. */
  private pointLine = 1;
  private retryAt = 0;
  private dialect: Dialect;
  private ended = false;
  private warned = false;

  constructor(layout: Layout, body: RowSink, reading: Reading) {
    this.layout = layout;
    this.body = body;
    this.dialect = { ...layout.dialect, literal: layout.literal };
    this.reading = reading;
  }

  add(block: string): void {
    const { firstLine, dialect } = this.layout;
    let from = 0;
    for (; this.line < firstLine && from < block.length; this.line++) from = block.indexOf("\n", from) + 1;
    this.pending += dialect.prepare(block.slice(from));
    // An open quote makes the row be parsed again; waiting for twice the text keeps that linear.
    if (this.pending.length < this.retryAt) return;
    this.parse();
    this.retryAt = 2 * this.pending.length;
  }

  /** Takes the last rows. A quote that is still open is now a fault. */
  finish(): void {
    this.ended = true;
    this.parse();
  }

  private parse(): void {
    const { pending, body, layout, reading } = this;
    const [startLine, startCount] = [this.line, body.count];
    if (body.addUnquoted && (this.dialect.literal || !pending.includes('"'))) {
      this.line = body.addUnquoted(pending, this.line);
      this.pending = "";
      this.checkLimits(startCount);
      return;
    }
    const { rows, length, malformed } = parseRows(pending, this.dialect);
    const multiline = pending.includes('"') && countLineFeeds(pending, length) > rows.length;
    // Tab-separated exports such as GBIF's quote nothing, and their text may begin with a quote.
    const mayBeLiteral = layout.dialect.delimiter === "\t";
    let taken = 0;
    for (; taken < rows.length && taken !== malformed; taken++) {
      const breaks = multiline ? countLineFeeds(rows[taken].join("")) : 0;
      if (breaks > 0 && body.holdsRows(rows[taken])) {
        if (mayBeLiteral) break;
        if (!this.warned)
          reading.warn("a quoted field holds lines that look like data; check its quotes", this.line);
        this.warned = true;
      }
      body.add(rows[taken], this.line);
      this.line += 1 + breaks;
    }
    this.checkLimits(startCount);
    this.pending = pending.slice(length);
    if (taken === rows.length && malformed < 0 && this.pending.length <= (this.ended ? 0 : limits.lineLength))
      return;
    if (!mayBeLiteral && taken === rows.length && malformed < 0 && this.pending.length > limits.lineLength) {
      const message = `a quoted field is longer than the limit of ${mebibytes(limits.lineLength)}, or its quote is not closed`;
      throw reading.error("MALFORMED", message, { row: this.line });
    }
    if (!mayBeLiteral || this.dialect.literal) throw strayQuote(reading, this.line);

    let from = 0;
    for (let line = startLine; line < this.line; line++) from = pending.indexOf("\n", from) + 1;
    this.pending = pending.slice(from);
    this.dialect = { ...this.dialect, literal: true };
    reading.notes.push(`Quotes are read as plain text from line ${this.line}, where they do not pair up.`);
    this.parse();
  }

  private checkLimits(startCount: number): void {
    const { body, reading } = this;
    checkCount(body.count, "points", reading);
    if (body.count > startCount) this.pointLine = this.line;
    else if (this.line - this.pointLine > limits.idleLines) {
      throw reading.error(
        "TOO_LARGE",
        `more than the limit of ${limits.idleLines} lines in a row with no point`,
      );
    }
  }
}
