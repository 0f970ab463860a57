import {
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import type { Reading } from "../reading";
import { CHUNK_BYTES, type Chunks, checkGrowth } from "./bytes";

/** To zlib, this is the largest window, 15 bits, plus 16 for a gzip header and checksum. */
const GZIP_WINDOW: number = 15 + 16;

/**
 * Unpacks every member of a gzip file, as `cat a.gz b.gz` and bgzip make them, and skips zeros between members.
 * `DecompressionStream` will not do: engines refuse later members, or drop them in silence.
 */
export async function* gunzip(chunks: Chunks<Uint8Array>, reading: Reading): Chunks<Uint8Array> {
  const damaged = (): Error => reading.error("MALFORMED", "the gzip data is damaged or cut short");
  const stream = new ZStream();
  zlibInflateInit2(stream, GZIP_WINDOW);
  const output = new Uint8Array(CHUNK_BYTES);
  let [packed, unpacked, inMember] = [0, 0, false];
  for await (const chunk of chunks) {
    packed += chunk.length;
    stream.input = chunk;
    let [at, outputFull] = [0, false];
    for (;;) {
      while (!inMember && chunk[at] === 0) at++;
      if (at === chunk.length && !(inMember && outputFull)) break;
      Object.assign(stream, {
        next_in: at,
        avail_in: chunk.length - at,
        output,
        next_out: 0,
        avail_out: output.length,
      });
      const status = zlibInflate(stream, Z_NO_FLUSH);
      // A buffer error says only that more input is needed.
      if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) throw damaged();
      [at, outputFull, inMember] = [stream.next_in, stream.avail_out === 0, status !== Z_STREAM_END];
      const size = stream.next_out;
      if (!inMember) zlibInflateReset(stream);
      unpacked += size;
      checkGrowth(unpacked, packed, reading);
      if (size > 0) yield output.slice(0, size);
    }
  }
  if (inMember) throw damaged();
}
