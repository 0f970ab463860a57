// PLY, the polygon file format: a header that declares elements and their properties, then the items of each element
// in turn, as text or binary. The points are the items of `vertex`.
import { checkCount, NumberList, type Table, tableColumn } from "../columns/table";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { type Chunks, joinBytes } from "../text/bytes";
import { decodeText } from "../text/decode";
import { wholeLines } from "../text/lines";
import { writtenNumber } from "../text/numbers";
import { counted, quote } from "../wording";
import { type Element, type PlyHeader, parsePlyHeader } from "./ply-header";

const HEADER_BYTES: number = 2 ** 20;

/** Counts off the items of the elements up to the vertices, and keeps some properties of those. */
class Items {
  readonly lists: NumberList[];
  /** The properties of the item that was just read. */
  readonly values: number[] = [];
  /** The element that the next item belongs to, until all are read. */
  element: Element | undefined;
  /** Whether the header declares items after the vertices, such as faces. Those are not read. */
  readonly hasSequel: boolean;
  private readonly later: Element[];
  private readonly kept: number[];
  private left = 0;

  constructor(elements: Element[], kept: number[]) {
    const filled = elements.filter(({ count, properties }) => count > 0 && properties.length > 0);
    this.later = filled.slice(0, filled.findIndex(({ name }) => name === "vertex") + 1).reverse();
    this.hasSequel = filled.length > this.later.length;
    this.kept = kept;
    this.lists = kept.map(() => new NumberList());
    this.nextElement();
  }

  accept(): void {
    if (this.later.length === 0)
      for (let k = 0; k < this.kept.length; k++) this.lists[k].push(this.values[this.kept[k]]);
    if (--this.left === 0) this.nextElement();
  }

  private nextElement(): void {
    this.element = this.later.pop();
    this.left = this.element?.count ?? 0;
  }
}

const overlong = (reading: Reading): Error =>
  reading.error(
    "MALFORMED",
    "the file holds more than its header declares; correct the count or the types of the vertices",
  );

/** Reads one item into `values`, and returns where it ends, or -1 if it runs past the view. */
function binaryItem(
  view: DataView,
  from: number,
  { properties }: Element,
  encoding: PlyHeader["encoding"],
  values: number[],
): number {
  const littleEndian = encoding === "binary_little_endian";
  let at = from;
  for (let k = 0; k < properties.length; k++) {
    const { type, countType } = properties[k];
    const [size, getter] = countType ?? type;
    if (at + size > view.byteLength) return -1;
    values[k] = view[getter](at, littleEndian);
    if (countType && !(Number.isInteger(values[k]) && values[k] >= 0)) return -1;
    at += countType ? size + values[k] * type[0] : size;
  }
  return at <= view.byteLength ? at : -1;
}

async function readBinary(
  body: Chunks<Uint8Array>,
  items: Items,
  encoding: PlyHeader["encoding"],
  reading: Reading,
): Promise<void> {
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of body) {
    rest = joinBytes([rest, chunk]);
    const view = new DataView(rest.buffer, rest.byteOffset, rest.length);
    let at = 0;
    while (items.element) {
      const end = binaryItem(view, at, items.element, encoding, items.values);
      if (end < 0) break;
      items.accept();
      at = end;
    }
    rest = rest.subarray(at);
    if (!items.element) {
      if (items.hasSequel) return;
      // Some programs end with a line break, or pad the file with zeros.
      if (rest.some((byte) => byte !== 0 && byte !== 10 && byte !== 13)) throw overlong(reading);
      rest = rest.subarray(rest.length);
    }
    if (rest.length > HEADER_BYTES) {
      throw reading.error(
        "TOO_LARGE",
        `an item is damaged, or larger than the limit of ${mebibytes(HEADER_BYTES)}`,
      );
    }
  }
}

/** Reads one line into `values`, and tells whether it has just the numbers that its element declares. */
function textItem(words: string[], { properties }: Element, values: number[]): boolean {
  let at = 0;
  for (let k = 0; k < properties.length; k++) {
    const word = words[at++] ?? "";
    values[k] = writtenNumber(word, ".");
    if (Number.isNaN(values[k]) && !/^-?(nan|inf)/i.test(word)) return false;
    if (properties[k].countType) at += values[k];
  }
  return at === words.length;
}

async function readText(body: Chunks<Uint8Array>, items: Items, reading: Reading): Promise<void> {
  for await (const block of wholeLines(decodeText(body, reading), reading)) {
    for (const line of block.split("\n")) {
      const { element } = items;
      if (!element && items.hasSequel) return;
      if (line.trim() === "") continue;
      if (!element) throw overlong(reading);
      if (!textItem(line.trim().split(/\s+/), element, items.values)) {
        const message = `${quote(line)} does not fit the properties of ${quote(element.name)} in the header`;
        throw reading.error("MALFORMED", message, { row: items.lists[0].length + 1, value: line });
      }
      items.accept();
    }
  }
}

async function splitHeader(
  bytes: Chunks<Uint8Array>,
  reading: Reading,
): Promise<{ text: string; body: Chunks<Uint8Array> }> {
  let text = "";
  for (let next = await bytes.next(); !next.done && text.length < HEADER_BYTES; next = await bytes.next()) {
    const before = text.length;
    // One character for each byte, so that a position in the text is one in the file.
    text += new TextDecoder().decode(next.value.map((byte) => (byte < 128 ? byte : 63)));
    const end = /\nend_header[ \r]*\n/.exec(text);
    if (!end) continue;
    const first = next.value.subarray(end.index + end[0].length - before);
    async function* body(): Chunks<Uint8Array> {
      yield first;
      yield* bytes;
    }
    return { text: text.slice(0, end.index), body: body() };
  }
  throw reading.error(
    "MALFORMED",
    `the PLY header has no end_header within the limit of ${mebibytes(HEADER_BYTES)}`,
  );
}

/** Opens PLY, reading no more of it than its header. */
export async function openPly(bytes: Chunks<Uint8Array>, reading: Reading): Promise<Table> {
  const { text, body } = await splitHeader(bytes, reading);
  const { encoding, elements } = parsePlyHeader(text, reading);
  const at = elements.findIndex(({ name }) => name === "vertex");
  const vertex: Element | undefined = elements[at];
  if (!vertex?.count) throw reading.error("EMPTY_SET", "no points: the PLY header declares no vertices");
  const upToVertices = elements.slice(0, at + 1);
  checkCount(vertex.count, "points", reading);
  if (upToVertices.reduce((sum, { count }) => sum + count, 0) > limits.lines) {
    throw reading.error("TOO_LARGE", `more than the limit of ${limits.lines} items`);
  }
  reading.rowKind = "item";
  // CloudCompare puts scalar_ before the name of each field.
  const columns = vertex.properties.map(({ name, countType }, k) => ({
    ...tableColumn(countType ? "" : name.replace(/^scalar_/, ""), k + 1),
    name,
    numeric: !countType,
  }));
  return {
    format: "ply",
    columns,
    named: true,
    async load({ numbers: chosen }) {
      const items = new Items(
        elements,
        chosen.map(({ number }) => number - 1),
      );
      if (encoding === "ascii") await readText(body, items, reading);
      else await readBinary(body, items, encoding, reading);
      if (items.element) {
        const message = `the file is cut short: it has ${counted(items.lists[0].length, "point")}, and its header declares ${vertex.count}`;
        throw reading.error("MALFORMED", message);
      }
      const values = items.lists.map((list) => list.view());
      for (const [k, column] of values.entries()) {
        const bad = column.findIndex((value) => Math.abs(value) === Infinity);
        if (bad >= 0)
          throw reading.error("NOT_A_NUMBER", `${column[bad]} is not a finite number`, {
            row: bad + 1,
            column: chosen[k].name,
          });
      }
      if (elements.some(({ name, count }) => name === "face" && count > 0))
        reading.notes.push("Only the vertices count, not the faces.");
      return { values, rows: new Uint32Array(vertex.count).map((_, i) => i + 1), labels: [] };
    },
  };
}
