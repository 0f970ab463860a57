// A sheet of an xlsx workbook is streamed as CSV with a line for each row, so that titles, headers and rows of units are
// found as in any other table. A formula gives the value that was saved with it, and is never evaluated.
import { checkCount } from "../columns/table";
import { openDelimited } from "../formats/delimited";
import { detectLayout } from "../formats/layout";
import { readXml, type XmlHandler, XmlReader } from "../formats/xml";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { CHUNK_BYTES, type Chunks, checkGrowth } from "../text/bytes";
import { lineTooLong } from "../text/lines";
import { counted } from "../wording";
import type { Archive, Part } from "./archive";
import { dateStyles } from "./xlsx-dates";

/** What the cells of all sheets are read by. */
interface Workbook {
  strings: string[];
  dateStyles: ReadonlySet<number>;
  /** It asks to be calculated when it is opened, as do those of libraries that save 0 for every formula. */
  uncalculated: boolean;
}

/** The first rows set the width of the table. The header is among them, so cells beyond it are in no named column. */
const WIDTH_ROWS: number = 2000;

/** Text is split into runs, beside which there may be a phonetic reading. */
const isText = (path: readonly string[]): boolean => path.at(-1) === "t" && !path.includes("rPh");

const isTrue = (attribute?: string): boolean => attribute === "1" || attribute === "true";

/** Excel allows no longer text in a cell. */
const LONGEST_CELL: number = 32_767;

async function sharedStrings(text: Chunks<string>, reading: Reading): Promise<string[]> {
  const strings: string[] = [];
  let [current, size] = ["", 0];
  const close: XmlHandler["close"] = (path, content = "") => {
    size += content.length + 1;
    if (size > limits.jsonLength || strings.length > limits.jsonValues) {
      throw reading.error(
        "TOO_LARGE",
        `the texts of the workbook are over the limit of ${mebibytes(limits.jsonLength)}`,
      );
    }
    if (isText(path)) current += content;
    else if (path.at(-1) === "si") {
      strings.push(current);
      current = "";
    }
  };
  await readXml(text, { close }, reading);
  return strings;
}

/** The number from 0 of the column in a reference such as `AB12`. */
const columnOf = (reference: string): number =>
  [...(/^[A-Z]{0,4}/.exec(reference)?.[0] ?? "")].reduce(
    (sum, letter) => 26 * sum + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

/** Gathers the rows of a sheet. Empty rows and cells are left out of the XML, and are holes here. */
class Sheet implements XmlHandler {
  rows: { number: number; cells: string[] }[] = [];
  readonly hidden = { count: 0, row: 0 };
  private readonly workbook: Workbook;
  private readonly reading: Reading;
  private row = { number: 0, cells: [] as string[], hidden: false };
  private cell = { column: -1, type: "", text: "", style: 0, formula: false };
  private rowLength = 0;

  constructor(workbook: Workbook, reading: Reading) {
    this.workbook = workbook;
    this.reading = reading;
  }

  open(path: readonly string[], { r, t = "n", s = "0", hidden }: Record<string, string>): void {
    if (path[1] !== "sheetData") return;
    if (path.length === 3) {
      const number = r === undefined ? this.row.number + 1 : Number(r);
      if (!(Number.isInteger(number) && number > this.row.number && number <= limits.sheetRows)) {
        throw this.reading.error(
          "MALFORMED",
          `the rows are out of order, or past the limit of ${limits.sheetRows}`,
        );
      }
      [this.row, this.cell.column, this.rowLength] = [{ number, cells: [], hidden: isTrue(hidden) }, -1, 0];
    } else if (path.length === 4) {
      const column = r === undefined ? this.cell.column + 1 : columnOf(r);
      this.cell = { column, type: t, text: "", style: Number(s), formula: false };
      checkCount(this.cell.column, "columns", this.reading);
    }
  }

  close(path: readonly string[], text = ""): void {
    if (path[1] !== "sheetData") return;
    if (path.length === 3) this.addRow();
    else if (path.length === 4) this.addCell();
    else if (path[4] === "f") this.cell.formula = true;
    else if (path[4] === "v" || isText(path)) this.cell.text = (this.cell.text + text).slice(0, LONGEST_CELL);
  }

  private addRow(): void {
    const { number, cells, hidden } = this.row;
    this.rows.push(this.row);
    if (hidden && cells.length > 0 && this.hidden.count++ === 0) this.hidden.row = number;
  }

  /** The cell as a CSV file would have it, or undefined if it is damaged. */
  private cellText(): string | undefined {
    const { type, text, style, formula } = this.cell;
    const { strings, dateStyles, uncalculated } = this.workbook;
    // Were it blank, a row of such formulas would pass for an empty one.
    if (formula && type === "n" && (text === "" || (text === "0" && uncalculated))) return "#N/A";
    if (text === "") return text;
    if (type === "s") return strings[Number(text)];
    if (type === "b") return text === "1" ? "true" : "false";
    if (type !== "n") return text;
    return dateStyles.has(style) ? "a date or time" : text.replace(".", this.reading.options.decimal ?? ".");
  }

  private addCell(): void {
    const [{ column }, value] = [this.cell, this.cellText()];
    if (value === "") return;
    if (value === undefined || column < 0)
      throw this.reading.error("MALFORMED", "a cell is damaged", { row: this.row.number });
    this.rowLength += value.length;
    if (this.rowLength > limits.lineLength) throw lineTooLong(this.reading, this.row.number);
    this.row.cells[column] = value;
  }
}

function csvField(text = ""): string {
  const line = text.replace(/[\r\n]+/g, " ");
  return /[",]/.test(line) ? `"${line.replaceAll('"', '""')}"` : line;
}

async function* sheetAsCsv(xml: Chunks<string>, workbook: Workbook, reading: Reading): Chunks<string> {
  const sheet = new Sheet(workbook, reading);
  const reader = new XmlReader(sheet, reading);
  let [width, line, size, xmlSize] = [0, 0, 0, 0];
  function* takeRows(): Generator<string> {
    width ||= sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    let block = "";
    for (const { number, cells } of sheet.rows.splice(0)) {
      const fields = cells.length > 0 ? Array.from({ length: width }, (_, k) => csvField(cells[k])) : [];
      block += `${"\n".repeat(number - line - 1)}${fields.join()}\n`;
      line = number;
      if (block.length < CHUNK_BYTES) continue;
      // Shared strings and empty cells let a small sheet stand for much text.
      size += block.length;
      checkGrowth(size, xmlSize, reading);
      yield block;
      block = "";
    }
    size += block.length;
    yield block;
  }
  for await (const chunk of xml) {
    xmlSize += chunk.length;
    reader.write(chunk);
    if (width > 0 || sheet.rows.length > WIDTH_ROWS) yield* takeRows();
  }
  reader.end();
  const { count, row } = sheet.hidden;
  if (count > 0)
    reading.warn(
      `read ${counted(count, "row")} that the sheet hides or filters out; to leave such rows out, delete them`,
      row,
    );
  yield* takeRows();
}

async function elementsNamed(
  name: string,
  text: Chunks<string>,
  reading: Reading,
): Promise<Record<string, string>[]> {
  const found: Record<string, string>[] = [];
  const open: XmlHandler["open"] = (path, attributes) => {
    if (path.at(-1) === name && found.push(attributes) > limits.archiveEntries) {
      throw reading.error("TOO_LARGE", `more than the limit of ${limits.archiveEntries} parts in a workbook`);
    }
  };
  await readXml(text, { open }, reading);
  return found;
}

/** The worksheets of a workbook, in the order of their tabs. */
export async function sheetsOf(archive: Archive, reading: Reading): Promise<Part[]> {
  const sheets = await elementsNamed("sheet", archive.text("xl/workbook.xml", reading), reading);
  const links = await elementsNamed(
    "Relationship",
    archive.text("xl/_rels/workbook.xml.rels", reading),
    reading,
  );
  const pathOf = ({ Target = "" }: Record<string, string>): string =>
    Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
  const shared = links.find(({ Type }) => Type?.endsWith("/sharedStrings"));
  const strings = shared ? await sharedStrings(archive.text(pathOf(shared), reading), reading) : [];
  const styles = links.find(({ Type }) => Type?.endsWith("/styles"));
  const [calculation] = await elementsNamed("calcPr", archive.text("xl/workbook.xml", reading), reading);
  const workbook: Workbook = {
    strings,
    dateStyles: styles ? await dateStyles(archive.text(pathOf(styles), reading), reading) : new Set(),
    uncalculated: isTrue(calculation?.fullCalcOnLoad),
  };
  const paths = new Map(
    links.filter(({ Type }) => Type?.endsWith("/worksheet")).map((link) => [link.Id, pathOf(link)]),
  );
  return sheets.flatMap((sheet): Part[] => {
    const path = paths.get(Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
    if (!path) return [];
    const open: Part["open"] = async (within) => {
      const text = sheetAsCsv(archive.text(path, within), workbook, within);
      return {
        ...(await openDelimited(text, within, (lines) => detectLayout(lines, within, ","))),
        format: "xlsx",
      };
    };
    return [{ name: sheet.name ?? path, open }];
  });
}
