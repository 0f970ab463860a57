import { knownUnit } from "../units";

export type DecimalMark = "." | ",";

const powersOfTen: readonly number[] = Array.from({ length: 16 }, (_, k) => Number(`1e${k}`));

/** The value of an optional minus sign and digits with at most one `mark`, given as its code. Else NaN. */
export function plainNumber(text: string, mark: number): number {
  const negative = text.charCodeAt(0) === 45;
  let [whole, digits, markAt] = [0, 0, -1];
  for (let at = negative ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      whole = 10 * whole + (code - 48);
      digits++;
    } else if (code === mark && markAt < 0) markAt = digits;
    else return NaN;
  }
  if (digits === 0 || digits > 300) return NaN;
  if (digits > 15) return Number(mark === 44 ? text.replace(",", ".") : text);
  // Both operands are exact below 10^15, so the quotient is correctly rounded.
  const value = markAt < 0 ? whole : whole / powersOfTen[digits - markAt];
  return negative ? -value : value;
}

export const isMissing = (text: string): boolean =>
  /^(|na|n\/a|#n\/a|<na>|-?nan|null|none|nil|\\n|-|\.)$/i.test(text.trim());

/** Trims a number, and respells typographic minus signs and full-width characters in ASCII. */
function tidy(text: string): string {
  // Some loggers pad their fields with NUL.
  return text
    .replaceAll("\0", "")
    .trim()
    .replace(/[\uff0b-\uff19]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/^[\u2212\u2013]/, "-");
}

const spellings: Record<DecimalMark, { bare: RegExp; grouped: RegExp }> = {
  ".": {
    bare: /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
    grouped: /^[+-]?[1-9]\d{0,2}([,'’ \u00a0\u2009\u202f])\d{3}(\1\d{3})*(\.\d+)?$/,
  },
  ",": {
    bare: /^[+-]?(\d+(,\d+)?|,\d+)(e[+-]?\d+)?$/i,
    grouped: /^[+-]?[1-9]\d{0,2}([.'’ \u00a0\u2009\u202f])\d{3}(\1\d{3})*(,\d+)?$/,
  },
};

// No number is this long, and the patterns need not meet a longer text.
const LONGEST_NUMBER: number = 1100;

/** The value of a number in any usual spelling with this decimal mark. Else NaN. */
export function writtenNumber(written: string, mark: DecimalMark): number {
  const text = tidy(written);
  if (text.length > LONGEST_NUMBER) return NaN;
  const { bare, grouped } = spellings[mark];
  if (bare.test(text)) return Number(text.replace(",", "."));
  const separator = grouped.exec(text)?.[1];
  return separator ? Number(text.replaceAll(separator, "").replace(",", ".")) : NaN;
}

/** The value of an angle such as `12.5°`, `12.5 W` or `12°30'15"S`, where `hemispheres` is `EW` or `NS`. */
export function writtenAngle(written: string, mark: DecimalMark, hemispheres: string): number {
  const text = tidy(written).toUpperCase();
  if (text.length > 40) return NaN;
  const match =
    /^([NSEW+-]?) ?([\d.,]+) ?(?:[°º] ?(?:([\d.,]+) ?['′’] ?(?:([\d.,]+) ?(?:"|″|”|'') ?)?)?)?([NSEW]?)$/.exec(
      text,
    );
  if (!match) return NaN;
  const sign = match[1] + match[5];
  if (sign.length > 1 || !`+-${hemispheres}`.includes(sign)) return NaN;
  const [degrees, minutes, seconds] = [2, 3, 4].map((k) => plainNumber(match[k] ?? "0", mark.charCodeAt(0)));
  if (minutes >= 60 || seconds >= 60) return NaN;
  return (/[-SW]/.test(sign) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** The value of text such as `-12:30:15.5`, `12 30 15` or `12h30m15s`, in its first field's unit. Else NaN. */
export function sexagesimal(written: string): number {
  const text = tidy(written);
  const match =
    text.length > 40
      ? null
      : /^([+-]?)(\d{1,3})(?:[:hd] ?| +)(\d\d?)(?:([.,]\d+)?m?|(?:[:m] ?| +)(\d\d?(?:[.,]\d*)?)s?)$/.exec(
          text,
        );
  if (!match) return NaN;
  const [minutes, seconds] = [match[3] + (match[4] ?? ""), match[5] ?? "0"].map((part) =>
    Number(part.replace(",", ".")),
  );
  if (minutes >= 60 || seconds >= 60) return NaN;
  return (match[1] === "-" ? -1 : 1) * (Number(match[2]) + minutes / 60 + seconds / 3600);
}

/** Whether a text is a number or an angle under either decimal mark. */
export function looksNumeric(text: string): boolean {
  if (!Number.isNaN(plainNumber(text, 46))) return true;
  if (!/[\d\uff10-\uff19]/.test(text)) return false;
  const angle = /[°º]|[.,]\d+ ?[NSEW]\0*$/.test(text);
  return ([".", ","] as const).some(
    (mark) => !Number.isNaN(angle ? writtenAngle(text, mark, "NSEW") : writtenNumber(text, mark)),
  );
}

/** The parts of a number with a unit, such as `12.5 m`. */
export function splitMeasure(text: string): { number: string; unit: string } | undefined {
  const parts = text.length > 60 ? null : /^(.*\d) ?([a-zµμå]+)$/i.exec(text.trim());
  const unit = parts && looksNumeric(parts[1]) ? knownUnit(parts[2]) : undefined;
  return parts && unit ? { number: parts[1], unit } : undefined;
}

/** Whether a text such as `1,234` is one number if its mark is decimal, and another if it marks thousands. */
export const isAmbiguous = (text: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(tidy(text));

/** The decimal mark under which alone a text is a number, if there is one. */
export function provenMark(text: string): DecimalMark | undefined {
  const [point, comma] = ([".", ","] as const).map(
    (mark) => !Number.isNaN(writtenNumber(text, mark)) || !Number.isNaN(writtenAngle(text, mark, "NSEW")),
  );
  return point === comma ? undefined : point ? "." : ",";
}
