import { checkCount, type Table } from "../columns/table";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { type Chunks, peek } from "../text/bytes";
import { countLineFeeds, wholeLines } from "../text/lines";
import { counted, quote } from "../wording";
import { Body, strayQuote } from "./body";
import { parseRows } from "./dialect";
import { applyEcsvUnits } from "./ecsv";
import { countsFromZero } from "./header";
import { detectLayout, type Layout } from "./layout";
import { meshLayout } from "./mesh";

/** The header must begin within this many lines. */
const HEAD_LINES: number = 2000;

/** Cuts blocks of lines into rows for a {@link Body}, and keeps count of the lines. */
class RowFeed {
  private readonly layout: Layout;
  private readonly body: Body;
  private readonly reading: Reading;
  /** The text not yet parsed, and the line at which it begins. */
  private pending = "";
  private line = 1;
  /** About where the last point was. */
  private pointLine = 1;
  private retryAt = 0;
  private quotes = true;
  private warned = false;

  constructor(layout: Layout, body: Body, reading: Reading) {
    this.layout = layout;
    this.body = body;
    this.reading = reading;
  }

  add(block: string): void {
    const { firstLine, dialect } = this.layout;
    let from = 0;
    for (; this.line < firstLine && from < block.length; this.line++) from = block.indexOf("\n", from) + 1;
    this.pending += dialect.prepare(block.slice(from));
    // An open quote makes the row be parsed again; waiting for twice the text keeps that linear.
    if (this.pending.length < this.retryAt) return;
    this.parse(false);
    this.retryAt = 2 * this.pending.length;
  }

  parse(atEnd: boolean): void {
    const { pending, body, layout, reading } = this;
    const [startLine, startCount] = [this.line, body.count];
    const { rows, length, malformed } = parseRows(pending, layout.dialect, this.quotes);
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
    checkCount(body.count, "points", reading);
    if (body.count > startCount) this.pointLine = this.line;
    else if (this.line - this.pointLine > limits.idleLines) {
      throw reading.error(
        "TOO_LARGE",
        `more than the limit of ${limits.idleLines} lines in a row with no point`,
      );
    }
    this.pending = pending.slice(length);
    if (taken === rows.length && malformed < 0 && this.pending.length <= (atEnd ? 0 : limits.lineLength))
      return;
    if (!mayBeLiteral && taken === rows.length && malformed < 0 && this.pending.length > limits.lineLength) {
      const message = `a quoted field is longer than the limit of ${mebibytes(limits.lineLength)}, or its quote is not closed`;
      throw reading.error("MALFORMED", message, { row: this.line });
    }
    if (!mayBeLiteral || !this.quotes) throw strayQuote(reading, this.line);

    let from = 0;
    for (let line = startLine; line < this.line; line++) from = pending.indexOf("\n", from) + 1;
    this.pending = pending.slice(from);
    this.quotes = false;
    reading.notes.push(`Quotes are read as plain text from line ${this.line}, where they do not pair up.`);
    this.parse(atEnd);
  }
}

/** Opens delimited text, reading no more of it than its first lines. */
export async function openDelimited(text: Chunks<string>, reading: Reading): Promise<Table> {
  let [lineCount, size] = [0, 0];
  const { head, all } = await peek(wholeLines(text, reading), (block) => {
    lineCount += countLineFeeds(block);
    size += block.length;
    return lineCount >= HEAD_LINES || size > limits.lineLength;
  });
  const lines = head.join("").split("\n", Math.min(lineCount, HEAD_LINES));
  if (/\0\0|\0.*\0.*\0/.test(lines[0] ?? "") && !/\d/.test(lines[1] ?? "")) {
    throw reading.error("UNSUPPORTED_FORMAT", "this is not text; the formats are CSV, JSON, GeoJSON and GPX");
  }
  if (
    /^(ST)?C?N?OFF\s*$/.test(lines[0] ?? "") &&
    /^\s*\d+ +\d+ +\d+\s*$/m.test(lines.slice(1, 10).join("\n"))
  ) {
    throw reading.error(
      "UNSUPPORTED_FORMAT",
      "this is an OFF mesh, whose counts and faces are not points; export it as OBJ",
    );
  }
  const layout = meshLayout(lines, reading) ?? detectLayout(lines, reading);
  const { columns, header, title } = layout;
  if (
    lines.length === HEAD_LINES &&
    !header &&
    !layout.mesh &&
    !layout.sample.some(({ numbers }) => numbers > 0)
  ) {
    const message = `no table begins within the limit of ${HEAD_LINES} lines; remove the comments or text above it`;
    throw reading.error("TOO_LARGE", message);
  }
  applyEcsvUnits(lines, columns);
  if (columns.length === 0) throw reading.error("EMPTY_SET", "no points: there are no rows of data");
  return {
    format: "csv",
    columns,
    named: header !== undefined || layout.mesh === true,
    async load(chosen, degrees, labeled) {
      const body = new Body(layout, chosen, degrees, labeled, reading);
      const stray = title.find(({ cells }) => body.hasCoordinates(cells));
      if (stray) {
        throw reading.error(
          "MALFORMED",
          `this looks like data, but is above the header on line ${header?.line}`,
          { row: stray.line },
        );
      }
      if (title.length > 0) reading.notes.push(`Skipped ${counted(title.length, "line")} above the table.`);
      const above = lines.slice(0, layout.firstLine - 1).join("\n");
      if (
        !header &&
        !layout.mesh &&
        !reading.options.unit &&
        /\b(lon|lng|longitude|lat|latitude)\b/i.test(above)
      ) {
        const remedy = `if they are degrees, give deg with ${reading.label("unit")}`;
        reading.warn(
          `the lines above the table speak of longitude or latitude, but do not name its columns; ${remedy}`,
        );
      }
      const [top, , third] = layout.sample;
      if (!header && third && reading.options.header === undefined && countsFromZero(top.cells)) {
        const remedy = `if it numbers the columns, as pandas does, say that there is a header with ${reading.label("header")}`;
        reading.warn(`this row is read as a point; ${remedy}`, top.line);
      }
      if (layout.tag) reading.notes.push(`Only the rows that begin with ${quote(layout.tag)} are read.`);
      const feed = new RowFeed(layout, body, reading);
      for await (const block of all) feed.add(block);
      feed.parse(true);
      if (layout.mesh && body.otherRows > 0) {
        reading.warn(
          `skipped ${counted(body.otherRows, "line")} of faces and the like: only the vertices of an OBJ file count`,
        );
      }
      return body.finish();
    },
  };
}
