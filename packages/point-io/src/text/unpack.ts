import type { Reading } from "../reading";
import { type Chunks, peekBytes } from "./bytes";

const otherFormats: readonly (readonly [signature: string, advice: string])[] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet inside another archive; unpack it first"],
  ["\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook; save it as xlsx or CSV"],
  ["PAR1\x15", "a Parquet file; export it as CSV"],
  ["SQLite format 3\0", "an SQLite or GeoPackage database; export it as CSV or GeoJSON"],
  ["\0\0\x27\x0a\0", "a shapefile; export it as GeoJSON"],
  ["\x89HDF", "an HDF5 file; export it as CSV"],
  ["\x93NUMPY", "a NumPy array; save it with numpy.savetxt"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["%PDF-", "a PDF document"],
  ["BZh91AY", "packed with bzip2; unpack it first"],
  ["\xfd7zXZ", "packed with xz; unpack it first"],
  ["\x28\xb5\x2f\xfd", "packed with zstd; unpack it first"],
  ["\x1f\x8b", "packed with gzip twice; unpack it first"],
  ["\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32 text; save it as UTF-8"],
];

/** Undoes gzip, and refuses binary formats by name. */
export async function* unpack(chunks: Chunks<Uint8Array>, reading: Reading): Chunks<Uint8Array> {
  let { start, all } = await peekBytes(chunks);
  if (start.startsWith("\x1f\x8b")) {
    const { gunzip } = await import("./gunzip");
    ({ start, all } = await peekBytes(gunzip(all, reading)));
  }
  const other = otherFormats.find(([signature]) => start.startsWith(signature));
  if (other) throw reading.error("UNSUPPORTED_FORMAT", `this is ${other[1]}`);
  yield* all;
}
