import { matchColumns } from "../columns/match";
import type { Table, TableColumn } from "../columns/table";
import type { CoordinateSystem } from "../crs/identify";
import type { Reading } from "../reading";
import type { Chunks } from "../text/bytes";
import { isMissing } from "../text/numbers";
import { counted, quote, quoteNames } from "../wording";
import { isBlank, isComment } from "./dialect";
import { GeoJson } from "./geojson";
import type { Layout } from "./layout";
import { Records } from "./records";
import { RowFeed, type RowSink } from "./row-feed";
import { filledWidth, isWkt } from "./sample";
import { parseWkt } from "./wkt";

const unstated: CoordinateSystem = { name: "no stated system", kind: "unknown" };

/** The column of geometries: the only one, or that which option x names. */
function geometryColumn(candidates: TableColumn[], reading: Reading): TableColumn {
  const { x } = reading.options;
  const found = x === undefined ? candidates : matchColumns(candidates, x);
  if (found.length === 1) return found[0];
  const message = `the geometry could be in ${quoteNames(candidates)}; choose with ${reading.label("x")}`;
  reading.defer("AMBIGUOUS_COLUMN", message, { option: "x" }, { x: "<column>" });
  throw reading.failure();
}

/** Opens delimited text with a column of well-known text, as QGIS saves a layer. Each row is read like a GeoJSON feature. */
export async function openWkt(
  blocks: Chunks<string>,
  layout: Layout,
  candidates: TableColumn[],
  reading: Reading,
): Promise<Table> {
  const { columns, header, title } = layout;
  const source = geometryColumn(candidates, reading);
  const others = columns.filter((column) => column !== source);
  const records = new Records(reading);
  const features = new GeoJson(records, reading);
  const geometryOf = (text: string, row: number): unknown => {
    try {
      return isMissing(text) ? null : parseWkt(text);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw reading.error("MALFORMED", `${quote(text)} is not valid WKT: ${error.message}`, {
        row,
        column: source.name,
        value: text,
      });
    }
  };
  const sink: RowSink = {
    get count() {
      return records.count;
    },
    holdsRows: (cells) =>
      cells
        .join()
        .split("\n")
        .filter((line) => /POINT ?Z? ?\(/.test(line)).length > 1,
    add(cells, row) {
      const text = cells[source.number - 1] ?? "";
      const isHeader = text === header?.cells[source.number - 1];
      if (!isWkt(text) && (isHeader || isBlank(cells) || isComment(cells[0]))) return;
      if (filledWidth(cells) > columns.length) {
        const message = `${counted(cells.length, "field")}, but the table has ${counted(columns.length, "column")}; a field that holds ${quote(layout.dialect.delimiter)} must be in quotes`;
        throw reading.error("MALFORMED", message, { row });
      }
      const properties = Object.fromEntries(others.map(({ name, number }) => [name, cells[number - 1]]));
      features.add({ type: "Feature", geometry: geometryOf(text, row), properties }, row, unstated);
    },
  };
  const stray = title.find(({ cells }) => cells.some(isWkt));
  if (stray)
    throw reading.error("MALFORMED", "this looks like data, but does not fit the table", { row: stray.line });
  const feed = new RowFeed(layout, sink, reading);
  for await (const block of blocks) feed.add(block);
  feed.finish();
  reading.notes.push(`The points are those of the WKT in ${quote(source.name)}.`);
  const { system, ...table } = features.toTable(unstated);
  // Option x may name the geometry, and then means its first coordinate.
  if (reading.options.x !== undefined && table.geometry) table.geometry[0].alias = reading.options.x;
  return { ...table, format: "csv", system: system === unstated ? undefined : system };
}
