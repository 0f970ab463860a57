import type { Reading } from "../reading";
import { counted, quote } from "../wording";
import { matches } from "./known-exports";
import type { Choice } from "./table";
import { countRows, type Labels, type Loaded, type TableColumn } from "./table";

/** Whether a column may mark rows as false. A `fix` that holds numbers usually counts the fixes. */
export const marksRows = ({ role, stem, numeric }: TableColumn): boolean =>
  role === "valid" && !(stem === "fix" && numeric);

const isFalse = (text: string): boolean => /^(false|f|no|0|none|no ?fix|invalid)$/i.test(text);
const isObscured = (text: string): boolean => /^(true|t|yes|1|obscured)$/i.test(text);

function withoutRejected(loaded: Loaded, { texts, codes }: Labels): Loaded {
  const rejected = texts.map(isFalse);
  const isKept = (_: number, i: number): boolean => !rejected[codes[i]];
  return {
    values: loaded.values.map((column) => column.filter(isKept)),
    rows: loaded.rows.filter(isKept),
    labels: loaded.labels.map((labels) => ({ ...labels, codes: labels.codes.filter(isKept) })),
  };
}

/** Leaves out the rows that a known export marks as rejected. Where a mark only seems to say so, it warns. */
export function dropRejected(all: Loaded, { known }: Choice, reading: Reading): Loaded {
  let loaded = all;
  for (const [k, { column }] of all.labels.entries()) {
    if (column.role !== "valid") continue;
    const { count, row, text } = countRows(loaded.labels[k], loaded.rows, isFalse);
    if (count === 0) continue;
    const which = `${counted(count, "row")} in which ${quote(column.name)} is ${quote(text)}`;
    const maker = known.sure.find(({ accepted }) => matches(accepted, column));
    if (!maker) {
      reading.warn(`read ${which}; if such rows are not points, remove them`, row);
      continue;
    }
    if (count === loaded.rows.length) throw reading.error("EMPTY_SET", `no points: skipped all, ${which}`);
    reading.warn(`skipped ${which}, which is how ${maker.name} marks an outlier`, row);
    loaded = withoutRejected(loaded, loaded.labels[k]);
  }
  return loaded;
}

/** Warns of positions that were moved on purpose, unless the radius is known to allow for that. */
export function warnOfObscured({ labels, rows }: Loaded, { x, r }: Choice, reading: Reading): void {
  if (matches(/^public/, r ?? x) || matches(/^private/, x) || reading.options.radius !== undefined) return;
  const found = labels
    .filter(({ column }) => column.role === "obscured")
    .map((marks) => countRows(marks, rows, isObscured))
    .find(({ count }) => count > 0);
  if (!found) return;
  const remedy = `choose a column of public accuracy with ${reading.label("r")}, or give ${reading.label("radius")}`;
  reading.warn(
    `the position is obscured in ${counted(found.count, "row")}, and may be tens of kilometers off; ${remedy}`,
    found.row,
  );
}

/** Whether a remark may mean that the position is coarser than its radius says. iNaturalist's says that the radius allows for it. */
const mayCoarsen = (text: string, { stem }: TableColumn): boolean =>
  !/^(|no|none|false|0)$|uncertainty increased/i.test(text) &&
  (stem.endsWith("generalizations") || /co-?ord|locat|locality|position|geo/i.test(text));

/** Warns of rows whose publisher says that they were generalized, as is done for threatened species. */
export function warnOfGeneralized({ labels, rows }: Loaded, reading: Reading): void {
  if (reading.options.radius !== undefined) return;
  for (const remarks of labels.filter(({ column }) => column.role === "generalized")) {
    const { column } = remarks;
    const { count, row, text } = countRows(remarks, rows, (remark) => mayCoarsen(remark, column));
    if (count === 0) continue;
    const remedy = `if the radii do not allow for that, remove the rows or give ${reading.label("radius")}`;
    reading.warn(
      `${quote(column.name)} says that the position may be coarsened in ${counted(count, "row")}, as in ${quote(text)}; ${remedy}`,
      row,
    );
  }
}

/** A phone logs each moment once for each provider, so such a log is several tracks of unlike accuracy. */
export function warnOfMixedProviders({ labels }: Loaded, reading: Reading): void {
  for (const { column, texts, codes } of labels) {
    if (column.role !== "provider") continue;
    const names = [...new Set(Array.from(new Set(codes), (code) => texts[code]))].filter((text) =>
      /^(gps|gnss|flp|nlp|fused|network)$/i.test(text),
    );
    if (names.length < 2) continue;
    reading.warn(
      `the providers ${names.join(", ")} are mixed, and all count; to compare one, remove the other rows`,
    );
  }
}
