import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { quote } from "../wording";

export type Chunks<T> = AsyncGenerator<T, void, undefined>;

// Small enough that the strings cut from one chunk die in the young generation.
export const CHUNK_BYTES: number = 1 << 16;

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

export function checkGrowth(unpacked: number, packed: number, reading: Reading): void {
  checkSize(unpacked, reading);
  if (unpacked > limits.growthBytes && unpacked > limits.growth * packed) {
    const message = `it unpacks to over the limit of ${limits.growth} times its size; if it is sound, unpack it first`;
    throw reading.error("TOO_LARGE", message);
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
