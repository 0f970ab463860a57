import Papa from "papaparse";
import { countLineFeeds } from "../text/lines";

/** How delimited text is cut into fields. */
export interface Dialect {
  delimiter: string;
  /** Rewrites whole lines so that single delimiters separate the fields. It keeps every line break. */
  prepare(text: string): string;
  /** Fields are set off by blanks, so an empty one leaves no trace. */
  aligned: boolean;
  /** A quote is a character like any other. */
  literal?: boolean;
}

interface ParsedRows {
  rows: string[][];
  /** How much of the text the rows take. The rest begins a row whose quote is still open. */
  length: number;
  /** The index of the first row with a stray quote, or -1. */
  malformed: number;
}

export function separatedBy(delimiter: string): Dialect {
  if (delimiter === " ") return alignedBy(/[ \t]+/g, " ");
  // Papa Parse takes a quote as one only at the very start of a field.
  const padded = new RegExp(`(^|\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}) +"`, "gm");
  return {
    delimiter,
    aligned: false,
    prepare: (text) => (text.includes(' "') ? text.replace(padded, '$1"') : text),
  };
}

function alignedBy(gap: RegExp, delimiter: string): Dialect {
  const margins = new RegExp(`^[ \\t]+|${delimiter}$`, "gm");
  return { delimiter, aligned: true, prepare: (text) => text.replace(gap, delimiter).replace(margins, "") };
}

/** The dialects to try, likeliest first. The last lets a field hold single spaces. */
export const usualDialects = (): Dialect[] => [
  ...["\t", ";", "|", ",", " "].map(separatedBy),
  alignedBy(/[ \t]{2,}|\t/g, "\t"),
];

/** Parses prepared lines, each with its line feed. */
export function parseRows(text: string, { delimiter, literal }: Dialect): ParsedRows {
  const config = { delimiter, newline: "\n", fastMode: literal || undefined } as const;
  // Through `Papa.parse` the rows of each chunk outlive it, and collecting them doubles the time of a large file. The
  // core parser is undocumented, so the manifest pins the version.
  const { data: rows, errors }: Papa.ParseResult<string[]> = new Papa.Parser(config).parse(text, 0, false);
  // The last row is the nothing after the last line feed, or else has a quote that is still open.
  rows.pop();
  const malformed = errors.find(({ code }) => code !== "MissingQuotes")?.row ?? -1;
  if (errors.at(-1)?.code !== "MissingQuotes") return { rows, length: text.length, malformed };
  let length = 0;
  for (const row of rows) {
    for (let lines = 1 + countLineFeeds(row.join("")); lines > 0; lines--)
      length = text.indexOf("\n", length) + 1;
  }
  return { rows, length, malformed };
}

/** A quick test of a row's first character. Every comment passes it, and no number does, unless it has a plus sign. */
export const mayBeComment = (lead: number): boolean => lead < 45 || lead === 47 || lead === 96;

export const isComment = (first: string): boolean =>
  /^\s*(#|\/\/|%|```)/.test(first) && !/^#(N\/A|[A-Z/0]+[!?])$/.test(first);

/** Whether a row is empty, or only rules a line under a header. */
export const isBlank = (cells: readonly string[]): boolean =>
  cells.every((cell) => /^(|[-=+:| ]{3,})$/.test(cell.trim())) ||
  // VizieR rules each column as wide as it is, and so a narrow one with one dash.
  (cells.every((cell) => /^-*$/.test(cell.trim())) && cells.some((cell) => cell.includes("---")));
