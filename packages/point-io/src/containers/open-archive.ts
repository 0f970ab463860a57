import { DiscGeomError } from "@discgeom/geom-primitives";
import { namesCoordinates } from "../columns/match";
import type { Table } from "../columns/table";
import { openFile } from "../formats/open-file";
import { askedTable, severalTables } from "../formats/pick-table";
import { limits } from "../limits";
import { Reading } from "../reading";
import type { Chunks } from "../text/bytes";
import { formatNames, quote, quoteNames } from "../wording";
import { Archive, type Part } from "./archive";

/** What operating systems add to an archive, and the pictures, documents and sidecar files that go with data. */
const clutter: RegExp =
  /(^|\/)(__MACOSX\/|\.[^/]+$|Thumbs\.db$)|\.(png|jpe?g|gif|svg|pdf|html?|md|dae|shp|shx|dbf|prj|cpg|qmd|csvt)$/i;

/** Coordinates by name, numbers with no header, numbers under unknown names, or none of these. */
type Content = "points" | "bare" | "numbers" | "neither";

/** What a part holds. One that is faulty may have points. */
async function probe(part: Part, { options, name }: Reading): Promise<Content> {
  const scratch = new Reading(options, name);
  scratch.part = part.name;
  try {
    const { columns, geometry, named } = await part.open(scratch);
    if (geometry || namesCoordinates(columns, scratch)) return "points";
    if (columns.filter(({ numeric }) => numeric).length < 2) return "neither";
    return named || /read_?me|citation|rights|licen[cs]e/i.test(part.name) ? "numbers" : "bare";
  } catch (error) {
    if (!(error instanceof DiscGeomError) || error.code === "TOO_LARGE") throw error;
    // A workbook or an archive inside cannot be read, but may be what is meant.
    const isForeign = error.code === "UNSUPPORTED_FORMAT" && !/\.(zip|kmz|xlsx?|csv|tsv)$/i.test(part.name);
    return isForeign || error.code === "EMPTY_SET" ? "neither" : "points";
  }
}

/** The one part that could be meant, if there is any. */
async function likelyPart(parts: Part[], reading: Reading): Promise<Part | undefined> {
  if (parts.length <= 1) return parts[0];
  if (parts.length > limits.tables) throw severalTables(parts, reading);
  const contents: Content[] = [];
  for (const part of parts) contents.push(await probe(part, reading));
  // Unknown names yield to coordinates, but not to bare numbers, which may be someone's scratch work.
  const rivals: Content[] = ["bare", contents.includes("points") ? "points" : "numbers"];
  const likely = parts.filter((_, k) => rivals.includes(contents[k]));
  if (likely.length > 1) throw severalTables(likely, reading);
  return likely[0];
}

/** The parts of an archive, and those among them that it declares to be its main ones. */
async function partsOf(archive: Archive, reading: Reading): Promise<{ parts: Part[]; main?: Part[] }> {
  if (archive.has("xl/workbook.xml"))
    return { parts: await (await import("./xlsx")).sheetsOf(archive, reading) };
  const files = archive.names
    .filter((name) => !clutter.test(name))
    .map((name): Part => ({ name, open: async (within) => openFile(archive.bytes(name, within), within) }));
  const meta = files.find(({ name }) => /^([^/]+\/)?meta\.xml$/.test(name));
  const declared = meta ? await (await import("./darwin-core")).tablesOf(archive, meta.name, reading) : [];
  if (declared.length === 0) return { parts: files };
  return { parts: declared, main: declared.filter(({ isCore, hasPositions }) => isCore && hasPositions) };
}

/** Opens the table that is meant in a zip archive, a Darwin Core archive, a KMZ file or an xlsx workbook. */
export async function openArchive(bytes: Chunks<Uint8Array>, reading: Reading): Promise<Table> {
  const archive = await Archive.from(bytes, reading);
  const { parts, main } = await partsOf(archive, reading);
  // An option for both files must not fail on the one that has a single table.
  const asked = parts.length > 1 ? askedTable(parts, reading) : undefined;
  const part = asked ?? (await likelyPart(main?.length ? main : parts, reading));
  if (!part) {
    const names = parts.length > 0 ? parts : archive.names.map((name) => ({ name }));
    const advice = archive.names.some((name) => /\.shp$/i.test(name))
      ? "export the shapefile as GeoJSON"
      : `the formats are ${formatNames}`;
    throw reading.error(
      "UNSUPPORTED_FORMAT",
      `no table of points is among ${quoteNames(names) || "its files"}; ${advice}`,
    );
  }
  reading.part = part.name;
  reading.notes.push(`The points are those of ${quote(part.name)}.`);
  return part.open(reading);
}
