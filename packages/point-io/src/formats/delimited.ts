import { namesCoordinates } from "../columns/match";
import type { Table } from "../columns/table";
import { limits } from "../limits";
import type { Reading } from "../reading";
import { type Chunks, peek } from "../text/bytes";
import { countLineFeeds, wholeLines } from "../text/lines";
import { counted, formatNames, quote } from "../wording";
import { Body } from "./body";
import { applyEcsvUnits } from "./ecsv";
import { countsFromZero } from "./header";
import { detectLayout, type Layout } from "./layout";
import { meshLayout } from "./mesh";
import { RowFeed } from "./row-feed";
import { isWkt } from "./sample";

/** The header must begin within this many lines. */
const HEAD_LINES: number = 2000;

const anyLayout = (lines: string[], reading: Reading): Layout =>
  meshLayout(lines, reading) ?? detectLayout(lines, reading);

/** Opens delimited text, reading no more of it than its first lines, unless the points are WKT. */
export async function openDelimited(
  text: Chunks<string>,
  reading: Reading,
  findLayout = anyLayout,
): Promise<Table> {
  let [lineCount, size] = [0, 0];
  const { head, all } = await peek(wholeLines(text, reading), (block) => {
    lineCount += countLineFeeds(block);
    size += block.length;
    return lineCount >= HEAD_LINES || size > limits.lineLength;
  });
  const lines = head.join("").split("\n", Math.min(lineCount, HEAD_LINES));
  if (/\0\0|\0.*\0.*\0/.test(lines[0] ?? "") && !/\d/.test(lines[1] ?? "")) {
    throw reading.error("UNSUPPORTED_FORMAT", `this is not text; the formats are ${formatNames}`);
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
  if (lines[0]?.trim() === "ply" && lines.includes("end_header")) {
    throw reading.error(
      "UNSUPPORTED_FORMAT",
      "this is PLY in an unusual form; save it as ASCII with line feeds",
    );
  }
  const layout = findLayout(lines, reading);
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
  const geometries = columns.filter((_, k) => layout.sample.some(({ cells }) => isWkt(cells[k] ?? "")));
  if (geometries.length > 0 && !namesCoordinates(columns, reading) && reading.options.y === undefined) {
    return (await import("./wkt-table")).openWkt(all, layout, geometries, reading);
  }
  return {
    format: "csv",
    columns,
    named: header !== undefined || layout.mesh === true,
    async load(request) {
      const body = new Body(layout, request, reading);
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
      feed.finish();
      if (layout.mesh && body.otherRows > 0) {
        reading.warn(
          `skipped ${counted(body.otherRows, "line")} of faces and the like: only the vertices of an OBJ file count`,
        );
      }
      return body.finish();
    },
  };
}
