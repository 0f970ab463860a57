import type { Table } from "../columns/table";
import type { Reading } from "../reading";
import { type Chunks, peekBytes } from "../text/bytes";
import { openFile } from "./open-file";

/** Opens a file, or the table that is meant in a zip archive, which workbooks and KMZ files are too. */
export async function openTable(bytes: Chunks<Uint8Array>, reading: Reading): Promise<Table> {
  const { start, all } = await peekBytes(bytes);
  const isZip = ["PK\x03\x04", "PK\x05\x06", "PK\x07\x08"].some((signature) => start.startsWith(signature));
  return isZip
    ? (await import("../containers/open-archive")).openArchive(all, reading)
    : openFile(all, reading);
}
