import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { fault, inChunks, open, read } from "./support";

const points = Array.from({ length: 30_000 }, (_, i) => [i, (i * i) % 9973, 0]);
const text = Buffer.from(`x,y\n${points.map(([x, y]) => `${x},${y}\n`).join("")}`);
const zeros = (count) => Buffer.alloc(count);

/** A member as bgzip writes it, with its size in an extra field of the header. */
function block(bytes) {
  const plain = gzipSync(bytes);
  const extra = Buffer.from([6, 0, 66, 67, 2, 0, 0, 0]);
  extra.writeUInt16LE(plain.length + 7, 6);
  plain[3] = 4;
  return Buffer.concat([plain.subarray(0, 10), extra, plain.subarray(10)]);
}

// The first member fills the output buffer exactly, and ends within a row.
const [first, second] = [text.subarray(0, 2 ** 16), text.subarray(2 ** 16)].map((part) => gzipSync(part));
const blocks = Array.from({ length: Math.ceil(text.length / 60_000) + 1 }, (_, k) =>
  block(text.subarray(60_000 * k, 60_000 * (k + 1))),
);

test.each([
  ["two members", [first, second]],
  ["an empty member", [first, gzipSync(""), second]],
  ["bgzip's blocks", blocks],
  ["zeros between and after members", [first, zeros(70_001), second, zeros(512)]],
])("gzip with %s gives every row", async (_, parts) => {
  const packed = Buffer.concat(parts);
  for (const size of [packed.length, first.length, first.length + 1, 97]) {
    expect((await read(inChunks(packed, size))).join()).toBe(points.join());
  }
});

const wrongChecksum = Buffer.from(second);
wrongChecksum[second.length - 6] ^= 1;

test.each([
  ["is cut short", second.subarray(0, -3)],
  ["is one byte", second.subarray(0, 1)],
  ["fails its checksum", wrongChecksum],
  ["is plain text", Buffer.from("1,2\n")],
])("a later member that %s is an error", async (_, rest) => {
  expect((await fault(Buffer.concat([first, zeros(3), rest]))).message).toContain("gzip data is damaged");
});

test.each(["utf-8", "UTF-8", "utf8", " Utf-8 "])(
  "the encoding %j reads a stray Latin-1 byte",
  async (encoding) => {
    expect((await open(Buffer.from("x [µm],y [µm]\n1,2\n", "latin1"), { encoding })).unit).toBe("µm");
  },
);
