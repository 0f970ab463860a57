import type { Reading } from "../reading";
import { counted, quote } from "../wording";
import { countRows, type Labels, type Loaded, type TableColumn } from "./table";

/** The axis, 0 for longitude and 1 for latitude, and the sign that a text such as `W` or `South` gives it. */
export function hemisphereOf(text = ""): { axis: number; sign: number } | undefined {
  if (!/^([nsew]|(north|south|east|west)(ern)?)$/i.test(text)) return undefined;
  return { axis: /^[ns]/i.test(text) ? 1 : 0, sign: /^[sw]/i.test(text) ? -1 : 1 };
}

/** Whether the column after a coordinate begins with a hemisphere of that axis, as in `33.9,S`. */
export const hasHemisphereAfter = (columns: TableColumn[], { number }: TableColumn, axis: number): boolean =>
  hemisphereOf(columns[number]?.first)?.axis === axis;

/** The columns that give the hemispheres of x and y, known by their names or by their place after each. */
export function hemisphereColumns(columns: TableColumn[], x: TableColumn, y: TableColumn): TableColumn[] {
  // One such column alone may be anything, such as a Y or N.
  const following = [x, y].every((column, axis) => hasHemisphereAfter(columns, column, axis))
    ? [columns[x.number], columns[y.number]]
    : [];
  const others = columns.filter(
    (column) => /^(long|lat)itude$/.test(column.role ?? "") && column !== x && column !== y,
  );
  const belongsTo = (column: TableColumn, owner: TableColumn): boolean => column.stem.startsWith(owner.stem);
  const isOfOther = (column: TableColumn): boolean =>
    !belongsTo(column, x) &&
    !belongsTo(column, y) &&
    others.some((other) => belongsTo(column, other) || other.number + 1 === column.number);
  const named = columns.filter(
    (column) =>
      column.role === "hemisphere" && !column.numeric && column !== x && column !== y && !isOfOther(column),
  );
  return [...new Set([...following, ...named])];
}

/** Makes south and west negative. A value that has its sign already keeps it. */
export function applyHemispheres({ values, rows }: Loaded, labels: Labels, reading: Reading): void {
  const { column, texts, codes } = labels;
  const sides = texts.map((text) => hemisphereOf(text));
  const blank = { count: 0, row: 0 };
  const axis = sides.find((side) => side)?.axis ?? 0;
  for (let i = 0; i < rows.length; i++) {
    const side = sides[codes[i]];
    if (!side) {
      if (texts[codes[i]] === "" && values[axis][i] > 0 && blank.count++ === 0) blank.row = rows[i];
      continue;
    }
    const value = values[side.axis][i];
    if (side.sign > 0 && value < 0) {
      const message = `${quote(texts[codes[i]])} contradicts the sign of ${value}; correct one of them`;
      throw reading.error("MALFORMED", message, { row: rows[i], column: column.name, value });
    }
    // A longitude over 180 is counted eastward all the way round, so it is in the west as it stands.
    if (side.sign < 0 && value > 0 && (side.axis === 1 || value <= 180)) values[side.axis][i] = -value;
  }
  const advice = "the sign is read as written, so south and west must be negative";
  const odd = countRows(labels, rows, (text) => text !== "" && !hemisphereOf(text));
  if (odd.count > 0) {
    reading.warn(
      `${quote(column.name)} is not N, S, E or W in ${counted(odd.count, "row")}, such as ${quote(odd.text)}; ${advice}`,
      odd.row,
    );
  }
  if (blank.count > 0 && sides.some((side) => side)) {
    reading.warn(`${quote(column.name)} is blank in ${counted(blank.count, "row")}; ${advice}`, blank.row);
  }
}
