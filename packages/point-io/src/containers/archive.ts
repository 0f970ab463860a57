import { DiscGeomError } from "@discgeom/geom-primitives";
// This entry point brings no worker and no WebAssembly, so it bundles with no configuration.
import { type FileEntry, Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import type { Table } from "../columns/table";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { type Chunks, checkGrowth, joinBytes, smallChunks, streamChunks } from "../text/bytes";
import { decodeText } from "../text/decode";
import { quote } from "../wording";

/** A file of an archive or a sheet of a workbook. It can be opened more than once. */
export interface Part {
  name: string;
  open(reading: Reading): Promise<Table>;
}

const damaged = (reading: Reading): Error =>
  reading.error("MALFORMED", "the zip archive is damaged or cut short");

/** A zip archive in memory. Its files are unpacked as streams, and their checksums are verified. */
export class Archive {
  private readonly entries: Map<string, FileEntry> = new Map();
  private readonly opened: Set<string> = new Set();
  private packed = 0;
  private unpacked = 0;

  static async from(bytes: Chunks<Uint8Array>, reading: Reading): Promise<Archive> {
    const archive = new Archive();
    const parts: Uint8Array[] = [];
    for await (const chunk of bytes) {
      archive.packed += chunk.length;
      if (archive.packed > limits.archiveBytes || reading.size > limits.archiveBytes) {
        const message = `larger than the limit of ${mebibytes(limits.archiveBytes)} for a zip archive; unpack it first`;
        throw reading.error("TOO_LARGE", message);
      }
      parts.push(chunk);
    }
    const reader = new ZipReader(new Uint8ArrayReader(joinBytes(parts)), {
      useWebWorkers: false,
      checkSignature: true,
    });
    let count = 0;
    try {
      for await (const entry of reader.getEntriesGenerator()) {
        if (++count > limits.archiveEntries) {
          throw reading.error(
            "TOO_LARGE",
            `more than the limit of ${limits.archiveEntries} files in an archive`,
          );
        }
        if (!entry.directory) archive.entries.set(entry.filename.replaceAll("\\", "/"), entry);
      }
    } catch (error) {
      throw error instanceof DiscGeomError ? error : damaged(reading);
    }
    return archive;
  }

  get names(): string[] {
    return [...this.entries.keys()];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  bytes(name: string, reading: Reading): Chunks<Uint8Array> {
    const entry = this.entries.get(name);
    if (!entry)
      throw reading.error("MALFORMED", `the archive refers to ${quote(name)}, but does not hold it`);
    if (entry.encrypted)
      throw reading.error("UNSUPPORTED_FORMAT", "the archive is encrypted; unpack it first");
    if (![0, 8].includes(entry.compressionMethod)) {
      throw reading.error(
        "UNSUPPORTED_FORMAT",
        "the archive is packed by a method other than deflate; unpack it first",
      );
    }
    // The sizes that are declared refuse an oversized archive before anything is unpacked.
    if (!this.opened.has(name)) this.unpacked += entry.uncompressedSize;
    this.opened.add(name);
    checkGrowth(this.unpacked, this.packed, reading);
    return smallChunks(inflate(entry, reading), reading);
  }

  text(name: string, reading: Reading): Chunks<string> {
    return decodeText(this.bytes(name, reading), reading);
  }
}

async function* inflate(entry: FileEntry, reading: Reading): Chunks<Uint8Array> {
  let fail: (reason: unknown) => void = () => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (reason) => controller.error(reason);
    },
  });
  const done = entry.getData(writable);
  done.catch(fail);
  let size = 0;
  try {
    for await (const chunk of streamChunks(readable)) {
      size += chunk.length;
      if (size > entry.uncompressedSize) throw damaged(reading);
      yield chunk;
    }
    await done;
  } catch {
    throw damaged(reading);
  }
}
