import { crc32, deflateRawSync } from "node:zlib";

/** A zip archive of `{ name: content }`, written by the format's specification. `declare` overrides what it says of each file. */
export function zip(files, declare = {}) {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const { size = plain.length, crc = crc32(plain), flags = 0x800, method = 8 } = declare;
    const packed = method === 8 ? deflateRawSync(plain) : plain;
    const facts = Buffer.concat([
      words(20, flags, method, 0, 33),
      longs(crc, packed.length, size),
      words(name.length, 0),
    ]);
    bodies.push(Buffer.concat([longs(0x04034b50), facts, name, packed]));
    directory.push(
      Buffer.concat([longs(0x02014b50), words(20), facts, words(0, 0, 0), longs(0, offset), name]),
    );
    offset += bodies.at(-1).length;
  }
  const list = Buffer.concat(directory);
  const end = [
    longs(0x06054b50),
    words(0, 0, bodies.length, bodies.length),
    longs(list.length, offset),
    words(0),
  ];
  return Buffer.concat([...bodies, list, ...end]);
}

/** The formats of the cell styles from 2 on. Style 0 is the plain one, and 1 a built-in date. */
const numberFormats = [
  "dd/\\ mmm",
  "[h]:mm:ss",
  "[$-409]yyyy\\-mm\\-dd;@",
  "General",
  '0.0" m"',
  "[Red]0.00E+00",
  "0.0\\ \\m",
  "0 m",
];

/** The files of a workbook of `{ name: rows }`. A cell is a number, a shared string, null, or `{ xml }` for the rest of its tag. */
export function workbookFiles(sheets) {
  const strings = [];
  const cell = (value, reference) => {
    if (value === null) return "";
    if (typeof value === "string") return `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c r="${reference}"${value.xml ?? `><v>${value}</v>`}</c>`;
  };
  const row = (cells, i) =>
    cells.length > 0
      ? `<row r="${i + 1}">${cells.map((value, k) => cell(value, `${"ABCDEFGH"[k]}${i + 1}`)).join("")}</row>`
      : "";
  const names = Object.keys(sheets);
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const worksheets = names.map((name, k) => [
    `xl/worksheets/s${k}.xml`,
    `<worksheet><sheetData>${sheets[name].map(row).join("")}</sheetData></worksheet>`,
  ]);
  return {
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, k) => `<sheet name="${name}" r:id="id${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("s", "sharedStrings", "/xl/strings.xml")}${link("t", "styles", "styles.xml")}${names.map((_, k) => link(`id${k}`, "worksheet", `worksheets/s${k}.xml`)).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts>${numberFormats.map((code, k) => `<numFmt numFmtId="${164 + k}" formatCode='${code}'/>`).join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 16, ...numberFormats.map((_, k) => 164 + k)].map((id) => `<xf numFmtId="${id}"><alignment/></xf>`).join("")}</cellXfs></styleSheet>`,
    "xl/strings.xml": `<sst>${strings.map((text) => `<si><r><t>${text.slice(0, 1)}</t></r><r><t>${text.slice(1)}</t></r><rPh><t>?</t></rPh></si>`).join("")}</sst>`,
    ...Object.fromEntries(worksheets),
  };
}

export const workbook = (sheets) => zip(workbookFiles(sheets));
