import { isMissing } from "../text/numbers";

/** Labels are few words, often repeated. Past this many, the rest count as one that means nothing. */
const MOST_LABELS: number = 4096;

/** The text of a value that is read as a label: empty if it is missing. */
export function labelText(value: unknown): string {
  if (value === null || value === undefined) return "";
  const text = typeof value === "object" ? "…" : String(value).slice(0, 200).trim();
  // "None" is what GPX says of a point without a fix.
  return isMissing(text) && text !== "none" ? "" : text;
}

/** Numbers the distinct texts of a column, so that a row costs a number and not a string. 0 is a blank. */
export class Dictionary {
  readonly texts: string[] = ["", "…"];
  private readonly codes: Map<unknown, number> = new Map();

  code(value: unknown): number {
    const key = typeof value === "object" ? labelText(value) : value;
    const known = this.codes.get(key);
    if (known !== undefined) return known;
    if (this.codes.size >= MOST_LABELS) return labelText(value) === "" ? 0 : 1;
    const code = this.texts.push(labelText(value)) - 1;
    this.codes.set(key, code);
    return code;
  }
}
