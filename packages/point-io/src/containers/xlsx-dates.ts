// A workbook stores a date as a count of days, and only the cell's style tells it from a number. Excel makes such a
// date of a typed 10.5 in many locales, and the count would pass for a far coordinate.
import { readXml, type XmlHandler } from "../formats/xml";
import { limits } from "../limits";
import type { Reading } from "../reading";
import type { Chunks } from "../text/bytes";

/** The ranges of the built-in formats that are dates or times, with those of East Asian locales. */
const builtIn: readonly [first: number, last: number][] = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

/** Whether a format's code has a day, month, year, hour or second outside its literal text, colors and conditions. */
const showsDate = (code: string): boolean =>
  /^(?!.*[0#?]\.?[0#?]* ?[a-z]).*[dmyhs]/i.test(
    code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|General|Standard/gi, ""),
  );

/** The numbers of the cell styles that show a date or a time. */
export async function dateStyles(styles: Chunks<string>, reading: Reading): Promise<Set<number>> {
  const custom = new Map<number, boolean>();
  const dates = new Set<number>();
  let count = 0;
  const open: XmlHandler["open"] = ([, list, item, inner], { numFmtId, formatCode = "" }) => {
    const id = Number(numFmtId);
    if (count + custom.size > limits.cellStyles) {
      throw reading.error("TOO_LARGE", `more than the limit of ${limits.cellStyles} styles in a workbook`);
    }
    if (list === "numFmts" && formatCode) custom.set(id, showsDate(formatCode));
    if (list !== "cellXfs" || !item || inner) return;
    if (custom.get(id) ?? builtIn.some(([first, last]) => id >= first && id <= last)) dates.add(count);
    count++;
  };
  await readXml(styles, { open }, reading);
  return dates;
}
