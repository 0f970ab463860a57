import { spaceOfDegrees } from "@discgeom/geom-primitives/internal";
import { namesCoordinates } from "../columns/match";
import { type Table, type TableColumn, tableColumn } from "../columns/table";
import type { CoordinateSystem } from "../crs/identify";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { unreadable } from "../source";
import { type Chunks, peek } from "../text/bytes";
import { countLineFeeds, wholeLines } from "../text/lines";
import { isMissing, looksNumeric } from "../text/numbers";
import { counted, quote } from "../wording";
import { declaredSystem, GeoJson, isGeoJson } from "./geojson";
import { itemsOf } from "./json-items";
import { parseJson } from "./json-text";
import { isList, isObject, Records } from "./records";

/** Takes the items of an array, or the lines of JSON Lines: all objects, all arrays or all GeoJSON. */
class Items {
  private readonly reading: Reading;
  private readonly records: Records;
  private readonly system?: CoordinateSystem;
  private geoJson?: GeoJson;
  private kind?: string;
  private names?: (string | undefined)[];

  constructor(reading: Reading, system?: CoordinateSystem) {
    this.system = system;
    this.reading = reading;
    this.records = new Records(reading);
  }

  add(item: unknown, row: number): void {
    const kind = isGeoJson(item) ? "GeoJSON" : isList(item) ? "an array" : "an object";
    const first = this.kind === undefined;
    this.kind ??= kind;
    if (typeof item !== "object" || item === null || kind !== this.kind) {
      const expected = first ? 'a point such as [x, y] or {"x": 1, "y": 2}' : `${this.kind} like the first`;
      throw this.reading.error("MALFORMED", `found ${quote(item)}, expected ${expected}`, {
        row,
        value: item,
      });
    }
    if (isGeoJson(item)) {
      this.geoJson ??= new GeoJson(this.records, this.reading);
      this.geoJson.add(item, row, this.system);
    } else if (isList(item)) this.addArray(item, row);
    else {
      this.records.begin(row);
      this.records.setAll(item as Record<string, unknown>);
    }
  }

  /** Takes the first array as names if none of its items could be data. */
  private addArray(item: unknown[], row: number): void {
    const { records } = this;
    const isName = (name: unknown): boolean =>
      typeof name === "string" && !looksNumeric(name) && !isMissing(name);
    if (!this.names && records.count === 0 && item.length > 0 && item.every(isName)) {
      // A repeated name, as in lat, dir, lon, dir, goes by its position, unless it could be taken for a coordinate.
      const seen = new Set<string>();
      this.names = (item as string[]).map((name) => {
        const isRepeat = seen.has(name) && (tableColumn(name, 1).role ?? "hemisphere") === "hemisphere";
        seen.add(name);
        return isRepeat ? undefined : name;
      });
      return;
    }
    if (this.names && item.length > this.names.length) {
      const message = `${counted(item.length, "value")}, but the first row has ${counted(this.names.length, "name")}`;
      throw this.reading.error("MALFORMED", message, { row });
    }
    if (item.some((value) => typeof value === "object" && value !== null)) {
      throw this.reading.error("MALFORMED", "found nested lists, expected a point such as [x, y]", { row });
    }
    records.named = this.names !== undefined;
    records.begin(row);
    for (let k = 0; k < item.length; k++) records.set(records.field(this.names?.[k] ?? k + 1), item[k]);
  }

  toTable(format: "json" | "jsonl"): Table {
    return this.geoJson?.toTable() ?? { ...this.records.toTable(format), system: this.system };
  }
}

function checkDocument({ length }: string, reading: Reading): void {
  if (length <= limits.jsonLength) return;
  const message = `larger than the limit of ${mebibytes(limits.jsonLength)} for one JSON document; use JSON Lines or CSV`;
  throw reading.error("TOO_LARGE", message);
}

async function openDocument(text: Chunks<string>, reading: Reading): Promise<Table> {
  let whole = "";
  for await (const chunk of text) {
    whole += chunk;
    checkDocument(whole, reading);
  }
  return openValue(parseJson(whole, 1, reading), reading);
}

/** The system that stands beside a list of points, such as ArcGIS's `spatialReference`. */
function wrapperSystem(document: unknown): CoordinateSystem | undefined {
  if (!isObject(document) || isGeoJson(document)) return undefined;
  const key = Object.keys(document).find((name) => /^(crs|srs|srid|epsg|spatialReference)$/i.test(name));
  const value = key === undefined ? undefined : document[key];
  // A column of systems is read with the rows.
  const isColumn =
    isList(value) || (isObject(value) && Object.keys(value).every((index) => /^\d+$/.test(index)));
  return value && !isColumn ? declaredSystem(value) : undefined;
}

function openValue(document: unknown, reading: Reading): Table {
  reading.rowKind = "item";
  const items = new Items(reading, wrapperSystem(document));
  let row = 0;
  for (const item of itemsOf(document, reading)) {
    if (row === 0 && isGeoJson(item)) reading.rowKind = "feature";
    items.add(item, ++row);
  }
  return items.toTable("json");
}

/** Opens points that are in memory: GeoJSON, rows or columns. */
export function openData(data: object, reading: Reading): Table {
  const holdsPoints = (value: unknown): boolean => isList(value) || isGeoJson(value);
  const keys = (): TableColumn[] => Object.keys(data).map((key, k) => tableColumn(key, k + 1));
  if (holdsPoints(data) || Object.values(data).some(holdsPoints) || namesCoordinates(keys(), reading)) {
    const table = openValue(data, reading);
    // The discs of a file of longitudes and latitudes are still that when they are read again.
    const space = spaceOfDegrees(data);
    if (space) {
      const roles = space === "sphere" ? (["ra", "dec"] as const) : (["x", "y"] as const);
      for (const column of table.columns) {
        const axis = ["x", "y"].indexOf(column.name);
        if (axis >= 0) [column.unit, column.role] = ["deg", roles[axis]];
      }
    }
    return table;
  }
  throw unreadable(data, reading);
}

async function openLines(text: Chunks<string>, reading: Reading): Promise<Table> {
  const items = new Items(reading);
  let row = 0;
  for await (const block of wholeLines(text, reading)) {
    for (const line of block.slice(0, -1).split("\n")) {
      row++;
      const json = line.trim();
      if (json !== "") items.add(parseJson(json, row, reading), row);
    }
  }
  return items.toTable("jsonl");
}

/** Opens a text sequence (RFC 7464 and 8142): a record separator goes before each value, which may span lines. */
async function openSequence(text: Chunks<string>, reading: Reading): Promise<Table> {
  const items = new Items(reading);
  let [record, row] = ["", 1];
  const finish = (): void => {
    if (record.trim() !== "") items.add(parseJson(record, row, reading), row);
    row += countLineFeeds(record);
    record = "";
  };
  for await (const chunk of text) {
    for (const [k, part] of chunk.split("\x1e").entries()) {
      if (k > 0) finish();
      record += part;
    }
    checkDocument(record, reading);
  }
  finish();
  return items.toTable("jsonl");
}

/** Opens one JSON document, or JSON Lines if a line ends a value and the next begins another. */
export async function openJson(text: Chunks<string>, reading: Reading): Promise<Table> {
  let size = 0;
  const { head, all } = await peek(text, (chunk) => {
    size += chunk.length;
    return size > limits.lineLength;
  });
  const start = head.join("").trimStart();
  const end = start.indexOf("\n");
  const closes = end > 0 && /[\]}]/.test(start.slice(0, end).trimEnd().slice(-1));
  const next = start.slice(end + 1).trimStart()[0];
  if (start[0] === "\x1e") return openSequence(all, reading);
  const isLines = closes && (next === "{" || next === "[");
  return (isLines ? openLines : openDocument)(all, reading);
}
