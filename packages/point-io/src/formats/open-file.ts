import type { Table } from "../columns/table";
import type { Reading } from "../reading";
import { type Chunks, peek, peekBytes } from "../text/bytes";
import { decodeText } from "../text/decode";
import { unpack } from "../text/unpack";

const HEAD_LENGTH: number = 4096;

/** Tells the format from the content, never from the name, and loads only that format's parser. */
export async function openFile(bytes: Chunks<Uint8Array>, reading: Reading): Promise<Table> {
  const plain = await peekBytes(unpack(bytes, reading));
  if (/^(\xef\xbb\xbf)?ply[ \r]*\n(comment|format|obj_info) /.test(plain.start))
    return (await import("./ply")).openPly(plain.all, reading);
  let size = 0;
  const { head, all } = await peek(decodeText(plain.all, reading), (chunk) => {
    size += chunk.length;
    return size >= HEAD_LENGTH;
  });
  // JSON under a comment or a code fence goes to the JSON reader, whose error says what is wrong.
  const start = head
    .join("")
    .slice(0, HEAD_LENGTH)
    .replace(/^(\s*(\/\/|#|```).*\n)*\s*/, "");
  if (/^<(\?xml|!|([\w.-]+:)?(gpx|kml|html)\b|[\w:.-]+\s+[\w:]+=)/i.test(start)) {
    return (await import("./open-xml")).openXml(all, reading);
  }
  // A title such as [Data] and a first cell such as {3F2504E0-…} begin delimited text.
  if (
    start[0] === "\x1e" ||
    /^(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[\]{"/]|(-?[\d.][\d.e+-]*|null|NaN|-?Infinity)\s*,|$))/.test(start)
  ) {
    return (await import("./json")).openJson(all, reading);
  }
  return (await import("./delimited")).openDelimited(all, reading);
}
