import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { listColumns, readPoints } from "../src/index";
import { endless, fault } from "./support";

test.each([
  ["a line", "x,y\n1,", "1", "TOO_LARGE"],
  ["a quoted field", 'x,y,n\n1,2,"', `${"a".repeat(999)}\n`, "MALFORMED"],
  ["a line of JSON Lines", "[1,2]\n[1,", "1", "TOO_LARGE"],
  ["a JSON document", '[{"x":"', "a", "TOO_LARGE"],
  ["XML text", "<gpx>", "a", "TOO_LARGE"],
  ["XML nesting", "<gpx>", "<a>", "TOO_LARGE"],
])("%s with no end is refused", async (_, start, piece, code) => {
  expect((await fault(endless(start, piece))).code).toBe(code);
});

test.each([
  ["nesting", "[".repeat(1e5)],
  ["columns", `x,y${",a".repeat(30_000)}\n1,2\n`],
  ["keys", JSON.stringify(Array.from({ length: 30_000 }, (_, k) => ({ [`k${k}`]: 1 })))],
  ["a stated size", Object.assign(endless("", "1,2\n"), { size: 2 ** 33 })],
  ["gzip's growth", Buffer.concat(Array(200).fill(gzipSync("[[1,2]]".padEnd(2 ** 20))))],
])("the limit on %s holds", async (_, source) => {
  expect((await fault(source)).code).toBe("TOO_LARGE");
});

test("damaged gzip is an error, not a shorter file", async () => {
  const packed = gzipSync(Array.from({ length: 5000 }, (_, i) => `${i},${i * i}\n`).join(""));
  for (const end of [3, 2000, -8, -1])
    expect((await fault(packed.subarray(0, end))).message).toContain("gzip");
});

test("binary files are named", async () => {
  expect((await fault("%PDF-1.7")).message).toContain("PDF");
  expect((await fault(new Uint8Array(500))).code).toBe("UNSUPPORTED_FORMAT");
});

test.each([
  ["plain", (text) => Buffer.from(text)],
  ["gzip", gzipSync],
])("a %s source is released early, and its own error is passed on", async (_, pack) => {
  const rows = pack(Array.from({ length: 5000 }, (_, i) => `${i},${i * i}\n`).join(""));
  const canceled = new Promise((cancel) =>
    listColumns(new ReadableStream({ pull: (stream) => stream.enqueue(rows), cancel: () => cancel(true) })),
  );
  expect(await canceled).toBe(true);

  const failure = new Error("the download failed");
  async function* failing() {
    yield rows;
    throw failure;
  }
  await expect(readPoints(failing())).rejects.toBe(failure);
});
