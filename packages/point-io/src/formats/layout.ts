import { labelText } from "../columns/labels";
import { statedUnit } from "../columns/names";
import { type TableColumn, tableColumn } from "../columns/table";
import type { Reading } from "../reading";
import { countLineFeeds } from "../text/lines";
import { looksNumeric } from "../text/numbers";
import { type Dialect, separatedBy, usualDialects } from "./dialect";
import { findHeader, hasRowNames, headerColumns, isTagged, isUnitsRow, tagOf } from "./header";
import { filledWidth, fits, isData, type SampleRow, sampleRows } from "./sample";

/** Where the table is in delimited text, and how it is written. */
export interface Layout {
  dialect: Dialect;
  columns: TableColumn[];
  header?: SampleRow;
  /** The rows above the table that are not comments. */
  title: SampleRow[];
  /** The line at which data may begin. */
  firstLine: number;
  /** The first rows of data. */
  sample: SampleRow[];
  /** Rows that begin like comments are data, as with labels such as `#1`. */
  commentsAreData: boolean;
  /** In a log that mixes kinds of row, as GnssLogger's does, the first field of the rows to read. */
  tag?: string;
  /** The file is an OBJ mesh, whose vertices may go on with a weight or a color. */
  mesh?: boolean;
  /** The file declares that a quote is a character like any other. */
  literal?: boolean;
}

/** A layout, with its merits in order of weight. It is certain if known names head rows that all fit. */
interface Attempt {
  layout: Layout;
  score: number[];
  certain: boolean;
}

/** Notes what each column holds in the sample, after which come the `later` lines. */
export function describeColumns(columns: TableColumn[], sample: SampleRow[], later: string[]): void {
  const hasMore = later.some((line) => line.trim() !== "");
  for (const [k, column] of columns.entries()) {
    column.numeric = sample.some(({ cells }) => looksNumeric(cells[k] ?? ""));
    column.first = labelText(sample.find(({ cells }) => labelText(cells[k]) !== "")?.cells[k]) || undefined;
    column.unseen = column.first === undefined && hasMore;
  }
}

function layoutWith(lines: string[], dialect: Dialect, reading: Reading): Attempt {
  const rows = sampleRows(lines, dialect, reading);
  const { at, known } = findHeader(rows, dialect, reading);
  const header: SampleRow | undefined = rows[at];
  const units = header && isUnitsRow(rows[at + 1]) ? rows[at + 1] : undefined;
  let start = at + (units ? 2 : 1);
  if (!header) {
    const width = rows.find(isData)?.cells.length;
    const begins = (row: SampleRow): boolean =>
      isData(row) ||
      (!row.comment && row.cells.length === width && (row.numbers > 0 || filledWidth(row.cells) > 1));
    start = Math.max(0, rows.findIndex(begins));
  }
  const body = rows.slice(start);
  const commentsAreData = at >= 0 && body.length > 0 && body.every((row) => row.comment && row.numbers >= 2);
  const tag = header?.comment && isTagged(rows) ? tagOf(header) : undefined;
  const sample = body.filter((row) => (tag ? row.cells[0] === tag : commentsAreData || !row.comment));

  let columns = header ? headerColumns(header, dialect) : [];
  if (!header) {
    const width = sample.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), 0);
    columns = Array.from({ length: Math.min(width, sample[0]?.cells.length ?? 0) }, (_, k) =>
      tableColumn("", k + 1),
    );
  } else if (hasRowNames(columns.length, header, sample, dialect)) {
    columns = [tableColumn("", 1), ...columns.map((column) => ({ ...column, number: column.number + 1 }))];
  }
  describeColumns(columns, sample, lines.slice(rows.at(-1)?.line));
  if (units)
    for (const [k, column] of columns.entries())
      column.unit = statedUnit(units.cells[k] ?? "") ?? column.unit;

  const last = units ?? header;
  const firstLine = last ? last.line + countLineFeeds(last.cells.join("")) + 1 : (rows[start]?.line ?? 1);
  const title = rows.slice(0, header ? at : start).filter((row) => !row.comment);
  const fitting = sample.filter((row) => row.numbers >= 2 && fits(columns.length, row));
  const numbers = sample.reduce((sum, row) => sum + row.numbers / filledWidth(row.cells), 0);
  const covered = fitting.length > 0 ? fitting.length / sample.length : 0;
  return {
    layout: { dialect, columns, header, title, firstLine, sample, commentsAreData, tag },
    score: [Number(known), Number(covered > 0.5), fitting.length, numbers, Math.min(2, columns.length)],
    certain: known && covered === 1,
  };
}

/** Finds the dialect and the header from a file's first lines. */
export function detectLayout(lines: string[], reading: Reading, given = reading.options.delimiter): Layout {
  const declared = /^"?sep=([^"\d])"?$/i.exec(lines[0] ?? "")?.[1];
  const delimiter = given ?? declared;
  const rest = declared ? ["", ...lines.slice(1)] : lines;
  const occurs = ({ delimiter, aligned }: Dialect): boolean =>
    delimiter === "," || rest.some((line) => (aligned ? /[ \t]/.test(line) : line.includes(delimiter)));
  const [first, ...others] = delimiter ? [separatedBy(delimiter)] : usualDialects().filter(occurs);
  let best = layoutWith(rest, first, reading);
  for (const dialect of others) {
    if (best.certain) break;
    const next = layoutWith(rest, dialect, reading);
    const k = next.score.findIndex((value, index) => value !== best.score[index]);
    if (k >= 0 && next.score[k] > best.score[k]) best = next;
  }
  return best.layout;
}
