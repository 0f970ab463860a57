import { DiscGeomError } from "@discgeom/geom-primitives";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { quote } from "../wording";

export type Chunks<T> = AsyncGenerator<T, void, undefined>;

// Small enough that the strings cut from one chunk die in the young generation.
const CHUNK_BYTES: number = 1 << 16;

/** Gathers chunks until `enough` holds or they end, and returns them with a stream that starts over. */
export async function peek<T>(
  chunks: Chunks<T>,
  enough: (chunk: T) => boolean,
): Promise<{ head: T[]; ended: boolean; all: Chunks<T> }> {
  const head: T[] = [];
  let next = await chunks.next();
  for (; !next.done; next = await chunks.next()) {
    head.push(next.value);
    if (enough(next.value)) break;
  }
  async function* all(): Chunks<T> {
    yield* head;
    yield* chunks;
  }
  return { head, ended: next.done === true, all: all() };
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The first bytes of a stream, one character each, and the whole stream. */
export async function peekBytes(
  chunks: Chunks<Uint8Array>,
): Promise<{ start: string; all: Chunks<Uint8Array> }> {
  let size = 0;
  const { head, all } = await peek(chunks, (chunk) => {
    size += chunk.length;
    return size >= 256;
  });
  return { start: String.fromCharCode(...joinBytes(head).subarray(0, 256)), all };
}

// Not every browser can iterate a ReadableStream.
export async function* streamChunks(stream: ReadableStream<Uint8Array>): Chunks<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Canceling a stream that failed repeats its error, which is already on its way up.
    reader.cancel().catch(() => {});
  }
}

export function checkSize(bytes: number, reading: Reading): void {
  if (bytes > limits.bytes) {
    throw reading.error("TOO_LARGE", `the content is larger than the limit of ${mebibytes(limits.bytes)}`);
  }
}

/** Cuts the parts of a stream into chunks, and holds them to the limit on size. */
export async function* smallChunks(
  parts: Iterable<unknown> | AsyncIterable<unknown>,
  reading: Reading,
): Chunks<Uint8Array> {
  let size = 0;
  for await (const part of parts) {
    if (!ArrayBuffer.isView(part)) {
      throw reading.error("INVALID_INPUT", `the stream gave ${quote(part)}, expected bytes`);
    }
    size += part.byteLength;
    checkSize(size, reading);
    const bytes = new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

async function* gunzip(chunks: Chunks<Uint8Array>, reading: Reading): Chunks<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  let [packed, unpacked] = [0, 0];
  let sourceError: unknown;
  // Node's stream queues thousands of writes, so hold back while the output is not being read.
  const feed = async (): Promise<void> => {
    const writer = writable.getWriter();
    try {
      for await (const chunk of chunks) {
        const written = writer.write(chunk as Uint8Array<ArrayBuffer>).then(() => true);
        packed += chunk.length;
        if (!(await written.catch(() => false))) return;
      }
    } catch (error) {
      sourceError = error;
    }
    await writer.close().catch(() => {});
  };
  const feeding = feed();
  try {
    for await (const chunk of smallChunks(streamChunks(readable), reading)) {
      unpacked += chunk.length;
      if (unpacked > limits.gzipBytes && unpacked > limits.gzipRatio * packed) {
        const message = `it unpacks to over ${limits.gzipRatio} times its size; if it is sound, unpack it first`;
        throw reading.error("TOO_LARGE", message);
      }
      yield chunk;
    }
    await feeding;
  } catch (error) {
    if (error instanceof DiscGeomError) throw error;
    sourceError ??= reading.error("MALFORMED", "the gzip data is damaged or cut short");
  }
  if (sourceError) throw sourceError;
}

const otherFormats: readonly (readonly [signature: string, advice: string])[] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet; unpack it, or save it as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook; save it as CSV"],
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
  if (start.startsWith("\x1f\x8b")) ({ start, all } = await peekBytes(gunzip(all, reading)));
  const other = otherFormats.find(([signature]) => start.startsWith(signature));
  if (other) throw reading.error("UNSUPPORTED_FORMAT", `this is ${other[1]}`);
  yield* all;
}
