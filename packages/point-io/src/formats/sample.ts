import { checkCount } from "../columns/table";
import { limits } from "../limits";
import type { Reading } from "../reading";
import { countLineFeeds } from "../text/lines";
import { looksNumeric, splitMeasure } from "../text/numbers";
import { type Dialect, isBlank, isComment, parseRows } from "./dialect";

/** Enough rows to tell dialects apart, and to see which columns hold numbers. */
const SAMPLE_ROWS: number = 60;
const SAMPLE_CELLS: number = 100_000;

export interface SampleRow {
  cells: string[];
  line: number;
  /** How many numbers its cells hold. */
  numbers: number;
  comment: boolean;
  /** Whether the first cell is in quotes. */
  quoted: boolean;
}

/** Whether a text begins like a geometry in well-known text, such as `POINT (1 2)`. */
export const isWkt = (text: string): boolean =>
  /^\s*(SRID=\d+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?(ZM?|M)? ?(EMPTY|\([( ]*([-+.\d]+[\de+-]* |[A-Z]{5}))/i.test(
    text.slice(0, 100),
  );

/** A number with a unit counts as one, and a whole geometry as two. */
function numbersIn(cell: string): number {
  if (looksNumeric(cell)) return 1;
  if (/[)Y]\s*$/.test(cell.slice(-9)) && isWkt(cell)) return 2;
  // A column may well be named like `10m`.
  return /\d[ .,]/.test(cell) && splitMeasure(cell) ? 1 : 0;
}

export const isData = (row: SampleRow): boolean => row.numbers >= 2 && !row.comment;

export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/** Whether a row of names was quoted again, whole or name by name, by a program that took its quotes for text. */
function isQuotedTwice(cells: string[], text: string): boolean {
  const filled = cells.filter((cell) => cell.trim() !== "");
  return (
    /""\p{L}/u.test(text) &&
    filled.every((cell) => cell.includes('"')) &&
    text.indexOf("\n") === text.length - 1
  );
}

/** Parses line by line, so that a stray quote in a title does not swallow the table. */
export function sampleRows(lines: readonly string[], dialect: Dialect, reading: Reading): SampleRow[] {
  const rows: SampleRow[] = [];
  for (
    let at = 0, found = 0, size = 0;
    at < lines.length && found < SAMPLE_ROWS && size < SAMPLE_CELLS;
    at++
  ) {
    const line = at + 1;
    const comment = isComment(lines[at].split(dialect.delimiter, 1)[0]);
    const text = dialect.prepare(`${lines[at]}\n`);
    let [cells] = parseRows(text, dialect).rows;
    if (!cells && !comment) {
      const longer = parseRows(dialect.prepare(`${lines.slice(at, at + 50).join("\n")}\n`), dialect);
      if (longer.malformed !== 0) [cells] = longer.rows;
      at += countLineFeeds(cells?.join("") ?? "");
    }
    cells ??= text.trim().split(dialect.delimiter);
    if (isQuotedTwice(cells, text)) cells = text.trimEnd().replaceAll('"', "").split(dialect.delimiter);
    if (!dialect.aligned) checkCount(cells.length, "columns", reading);
    if (isBlank(cells) || cells.length > limits.columns) continue;
    const row = {
      cells,
      line,
      comment,
      quoted: text[0] === '"',
      numbers: cells.reduce((sum, cell) => sum + numbersIn(cell), 0),
    };
    rows.push(row);
    size += cells.length;
    if (isData(row)) found++;
  }
  return rows;
}

export const fits = (width: number, { cells }: SampleRow): boolean =>
  cells.length >= width && filledWidth(cells) <= width;
