import { namesCoordinates } from "../columns/match";
import { tableColumn } from "../columns/table";
import type { Reading } from "../reading";
import { counted, quote, quoteNames } from "../wording";
import { isGeoJson } from "./geojson";
import { askedTable, severalTables } from "./pick-table";
import { isList, isObject } from "./records";

/** The records of `{ "x": [...], "y": [...], "r": 1 }`, in which a lone value holds for every point. */
function* transpose(columns: Record<string, unknown>, lists: string[], reading: Reading): Generator<unknown> {
  const lengthOf = (name: string): number => (columns[name] as unknown[]).length;
  const known = lists.filter((name) =>
    /^(x|y|z|longitude|latitude|ra|dec|(ra|dec|z)Error|radius|hdop|hint|hemisphere|valid)$/.test(
      tableColumn(name, 1).role ?? "",
    ),
  );
  const [model] = known.length > 0 ? known : lists;
  const odd = known.find((name) => lengthOf(name) !== lengthOf(model));
  if (odd !== undefined) {
    const message = `${counted(lengthOf(odd), "value")}, but ${quote(model)} has ${lengthOf(model)}`;
    throw reading.error("LENGTH_MISMATCH", message, { column: odd });
  }
  const entries = Object.entries(columns).filter(([, value]) => !isObject(value));
  for (let i = 0; i < lengthOf(model); i++) {
    const record: Record<string, unknown> = Object.create(null);
    for (const [name, value] of entries) record[name] = isList(value) ? value[i] : value;
    yield record;
  }
}

/** The records of pandas's `{ "x": { "0": 1, "1": 2 }, "y": … }`, if the document is that. */
function indexedRecords(document: Record<string, unknown>): unknown[] | undefined {
  const columns = Object.entries(document);
  if (!columns.every((column): column is [string, Record<string, unknown>] => isObject(column[1])))
    return undefined;
  const index = Object.keys(columns[0][1]);
  const isIndexed = ([, column]: [string, object]): boolean =>
    Object.keys(column).length === index.length && index.every((key) => /^\d+$/.test(key) && key in column);
  if (!columns.every(isIndexed)) return undefined;
  return index.map((key) => Object.fromEntries(columns.map(([name, column]) => [name, column[key]])));
}

/** Gives rows the names that stand beside them, as in `{ "columns": ["x", "y"], "data": [[1, 2]] }`. */
function* withNames(rows: unknown[], names: string[], reading: Reading): Generator<unknown> {
  if (new Set(names).size < names.length) throw reading.error("MALFORMED", "two columns have the same name");
  for (const [at, row] of rows.entries()) {
    if (!isList(row) || row.length !== names.length) {
      const message = `expected ${counted(names.length, "value")}, one for each column`;
      throw reading.error("MALFORMED", message, { row: at + 1 });
    }
    yield Object.fromEntries(names.map((name, k) => [name, row[k]]));
  }
}

/** Finds the list of points in a JSON document. */
export function itemsOf(document: unknown, reading: Reading): Iterable<unknown> {
  if (Array.isArray(document)) {
    const isPoint = document.length <= (reading.spatial ? 4 : 3) && typeof document[0] === "number";
    return isPoint ? [document] : document;
  }
  if (!isObject(document) || isGeoJson(document)) return [document];
  const lists = Object.keys(document).filter((key) => isList(document[key]));
  const asColumns = (keys: string[]): boolean =>
    namesCoordinates(
      keys.map((key, k) => tableColumn(key, k + 1)),
      reading,
    );
  if (asColumns(lists)) return transpose(document, lists, reading);
  const indexed = asColumns(Object.keys(document)) ? indexedRecords(document) : undefined;
  if (indexed) return indexed;
  let tables = Object.keys(document).filter((key) => {
    const value = document[key];
    return isGeoJson(value) || (Array.isArray(value) && typeof value[0] === "object");
  });
  if (tables.length > 1) {
    const named = tables.map((name) => ({ name }));
    const picked = askedTable(named, reading);
    if (!picked) throw severalTables(named, reading);
    tables = [picked.name];
  }
  if (tables.length === 0)
    return lists.length > 1 && !asColumns(Object.keys(document))
      ? transpose(document, lists, reading)
      : [document];
  reading.notes.push(`The points are those under ${quote(tables[0])}.`);
  const beside = Object.keys(document).filter((key) =>
    /^(radius|unit)$/.test(tableColumn(key, 1).role ?? ""),
  );
  if (beside.length > 0) {
    reading.warn(`${quoteNames(beside.map((name) => ({ name })))} beside the list of points is ignored`);
  }
  const inner = document[tables[0]];
  if (!Array.isArray(inner)) return [inner];
  const names = lists
    .map((key) => ({ key, list: document[key] as string[] }))
    .filter(({ list }) => list.length > 0 && list.every((name) => typeof name === "string"))
    .find(({ key, list }) => key === "columns" || asColumns(list))?.list;
  return names && isList(inner[0]) ? withNames(inner, names, reading) : inner;
}
