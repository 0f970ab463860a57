import type { Reading } from "../reading";
import { type Chunks, joinBytes, peekBytes } from "./bytes";

/** The length of the UTF-8 sequence that a byte begins, or 0 if it begins none. */
function sequenceLength(byte: number): number {
  if (byte < 0x80) return 1;
  if (byte < 0xc2 || byte > 0xf4) return 0;
  return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/**
 * Rewrites as Latin-1 each byte that is not part of a UTF-8 sequence. Digits, separators and the ° and µ of
 * headers come out right for Western code pages; for others, only text that is not read comes out wrong.
 */
function repairUtf8(bytes: Uint8Array): Uint8Array {
  const repaired = new Uint8Array(2 * bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes[at]);
    let seen = 1;
    while (seen < length && (bytes[at + seen] & 0xc0) === 0x80) seen++;
    if (seen === length) {
      while (seen-- > 0) repaired[size++] = bytes[at++];
    } else {
      repaired[size++] = 0xc0 | (bytes[at] >> 6);
      repaired[size++] = 0x80 | (bytes[at++] & 0x3f);
    }
  }
  return repaired.subarray(0, size);
}

async function* decodeUtf8(chunks: Chunks<Uint8Array>): Chunks<string> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const decode = (bytes: Uint8Array): string => {
    const text = decoder.decode(bytes);
    return text.includes("\ufffd") ? decoder.decode(repairUtf8(bytes)) : text;
  };
  let unfinished: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = unfinished.length > 0 ? joinBytes([unfinished, chunk]) : chunk;
    let end = bytes.length;
    for (let back = 1; back <= Math.min(3, bytes.length); back++) {
      if (sequenceLength(bytes[bytes.length - back]) > back) end = bytes.length - back;
    }
    unfinished = bytes.slice(end);
    yield decode(bytes.subarray(0, end));
  }
  yield decode(unfinished);
}

async function* decodeAs(encoding: string, chunks: Chunks<Uint8Array>): Chunks<string> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe") || /^([^\0]\0){3}/.test(start)) return "utf-16le";
  if (start.startsWith("\xfe\xff") || /^(\0[^\0]){3}/.test(start)) return "utf-16be";
  return undefined;
}

/** Decodes bytes to text that has no byte-order marks and whose lines all end in a line feed. */
export async function* decodeText(chunks: Chunks<Uint8Array>, reading: Reading): Chunks<string> {
  const { start, all } = await peekBytes(chunks);
  // The decoder knows each encoding's one name: "UTF-8" and "utf8" are "utf-8".
  const { encoding } = new TextDecoder(markedEncoding(start) ?? reading.options.encoding);
  let afterReturn = false;
  for await (let text of encoding === "utf-8" ? decodeUtf8(all) : decodeAs(encoding, all)) {
    if (text === "") continue;
    const splitPair = afterReturn && text[0] === "\n";
    afterReturn = text.endsWith("\r");
    if (splitPair) text = text.slice(1);
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    // Files joined end to end have marks in the middle too.
    yield text.includes("\ufeff") ? text.replaceAll("\ufeff", "") : text;
  }
}
