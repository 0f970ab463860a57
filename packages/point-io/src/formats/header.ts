import { namesCoordinates } from "../columns/match";
import { statedUnit } from "../columns/names";
import { type TableColumn, tableColumn } from "../columns/table";
import type { Reading } from "../reading";
import { isMissing, looksNumeric } from "../text/numbers";
import { isHours, knownUnit } from "../units";
import type { Dialect } from "./dialect";
import { filledWidth, fits, isData, isWkt, type SampleRow } from "./sample";

export function headerColumns({ cells, comment }: SampleRow, dialect: Dialect): TableColumn[] {
  let names = cells.map((cell) => cell.trim());
  if (comment) names[0] = names[0].replace(/^[#/%]+\s*(columns?:|fields?:)?\s*/i, "");
  // A comment may list the names with spaces above rows that have commas.
  if (comment && names.length === 1) names = names[0].split(/[\s,]+/);
  if (dialect.aligned) {
    const words = names.filter((name) => name !== "");
    names = words
      .join("\0")
      .replace(/\0(?=[[(])/g, " ")
      .split("\0");
  }
  return names.map((name, k) => tableColumn(name, k + 1));
}

/** R and pandas can write a column of row names, and no name for it. */
export function hasRowNames(
  width: number,
  header: SampleRow,
  sample: SampleRow[],
  dialect: Dialect,
): boolean {
  // A separator at the end of each row makes one more field too, but an empty one.
  const wider = sample.every(({ cells }) => cells.length === width + 1);
  if (!wider || !sample.some(({ cells }) => filledWidth(cells) > width)) return false;
  const start = Number(sample[0].cells[0]);
  const counted =
    sample.length > 1 && start <= 1 && sample.every(({ cells }, k) => cells[0] === String(start + k));
  if (counted && (dialect.aligned || dialect.delimiter === "\t")) return true;
  // Elsewhere the extra field may be a stray separator, unless it is a row number in R's quotes.
  const numbered = sample.every(({ cells, quoted }) => quoted && /^\d+$/.test(cells[0]));
  const distinct = new Set(sample.map(({ cells }) => cells[0])).size === sample.length;
  // A first column named like an id accounts for those numbers itself.
  const ownColumn = /^(|.*id|n|no|nr|number|row|index|name|label)$/i.test(header.cells[0]);
  return header.quoted && numbered && distinct && !ownColumn;
}

/** Whether cells are 0, 1, 2 and so on, which is how pandas heads columns that have no names. */
export const countsFromZero = (cells: readonly string[]): boolean =>
  cells.length > 1 && cells.every((cell, k) => cell === String(k));

export const tagOf = ({ cells }: SampleRow): string => cells[0].replace(/^#\s*/, "");

/** Whether comments such as `# Fix,…` and `# Raw,…` give the columns of rows that begin with those words. */
export function isTagged(rows: SampleRow[]): boolean {
  const tags = new Set(
    rows.filter((row) => row.comment && row.numbers === 0 && row.cells.length > 2).map(tagOf),
  );
  const found = rows.filter(({ comment }) => !comment).map(({ cells }) => cells[0]);
  // GnssLogger describes all kinds of row but its NMEA sentences.
  return (tags.size > 1 && found.some((tag) => tags.has(tag))) || (tags.has("Fix") && found.includes("NMEA"));
}

export function findHeader(
  rows: SampleRow[],
  dialect: Dialect,
  reading: Reading,
): { at: number; known: boolean } {
  const firstData = rows.findIndex(isData);
  const wanted = reading.options.header;
  if (wanted === false) return { at: -1, known: false };
  const [top, second] = rows;
  if (top?.cells[0] === "" && second?.cells[0] && countsFromZero(top.cells.slice(1)))
    return { at: 0, known: false };
  const fitsNext = (at: number): boolean => {
    const next = rows.find((row, k) => k > at && isData(row));
    return next !== undefined && fits(headerColumns(rows[at], dialect).length, next);
  };
  const isLog = isTagged(rows);
  const named = rows
    .flatMap((row, at) => (row.numbers < row.cells.length - 1 || row.cells.length === 1 ? [at] : []))
    // Past the first data, only a row with no numbers is worth the test: data may hold the text "x".
    .filter((at) => (rows[at].comment ? at < firstData || isLog : at <= firstData || rows[at].numbers === 0))
    .filter((at) => {
      const columns = headerColumns(rows[at], dialect);
      const hasGeometry =
        rows[at].numbers === 0 &&
        rows.slice(at + 1, at + 9).some(({ cells }) => cells.some(isWkt)) &&
        columns.some(({ stem }) => /wkt|geom/.test(stem));
      return namesCoordinates(columns, reading) || (hasGeometry && fitsNext(at));
    });
  const plain = named.filter((at) => !rows[at].comment);
  const above = rows.findLastIndex((row, at) => at < firstData && !row.comment);
  // A damaged first row of a file with no header must be reported as data, not dropped as a header.
  const isNames = (row: SampleRow): boolean => row.numbers === 0 && !row.cells.every(isMissing);
  const unknown =
    above >= 0 && isNames(rows[above]) && filledWidth(rows[above].cells) >= 2 && fitsNext(above);
  const tagged = isLog ? named.find((at) => rows[at].comment && rows[at].cells.length > 2) : undefined;
  const at = tagged ?? plain.find(fitsNext) ?? plain[0] ?? (unknown ? undefined : named.findLast(fitsNext));
  if (at !== undefined) return { at, known: true };
  if (unknown) return { at: above, known: false };
  const first = rows.findIndex((row) => !row.comment);
  const assumed = wanted || (firstData < 0 && first >= 0 && isNames(rows[first]));
  return { at: assumed ? first : -1, known: false };
}

export function isUnitsRow(row: SampleRow | undefined): row is SampleRow {
  if (!row || row.comment || row.cells.some((cell) => looksNumeric(cell) && cell.trim() !== "1"))
    return false;
  const isUnit = (cell: string): boolean =>
    cell.trim() === "-" || knownUnit(statedUnit(cell) ?? "") !== undefined || isHours(statedUnit(cell));
  return !isData(row) && row.cells.filter(isUnit).length >= 2;
}
