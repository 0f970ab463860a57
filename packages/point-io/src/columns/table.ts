import type { CoordinateSystem } from "../crs/identify";
import { limits } from "../limits";
import type { Reading } from "../reading";
import type { Column, Format } from "../types";
import type { Recognized } from "./known-exports";
import { interpret, type Meaning } from "./names";

export interface TableColumn extends Column, Meaning {
  /** The text of its first value that is not missing. */
  first?: string;
  /** It is blank in the rows that were looked at, but there are more. */
  unseen?: boolean;
  /** What else an option may call it. */
  alias?: string | number;
  /** The first cell that states a unit, as `12 m` does, and the unit that all such cells were converted to. */
  measure?: { text: string; row: number; unit: string };
}

export interface Chosen {
  x: TableColumn;
  y: TableColumn;
  z?: TableColumn;
  r?: TableColumn;
  /** The error along another axis than that of `r`. The radius is the larger. */
  secondError?: TableColumn;
}

/** The columns to read, and what their names tell of the file. */
export interface Choice extends Chosen {
  known: Recognized;
  sky: boolean;
}

/** Whether a column may hold lengths, even if they are written like `±5 m`. */
export const mayHoldNumbers = ({ numeric, unseen, first = "" }: TableColumn): boolean =>
  numeric || unseen === true || /^[±<>~≈+/ -]*\d/.test(first);

/** A column that is read as text: for each row, the index of its text among `texts`. */
export interface Labels {
  column: TableColumn;
  texts: readonly string[];
  codes: Float64Array;
}

/** How many rows have a text that passes a test, and the first of them. */
export function countRows(
  { texts, codes }: Labels,
  rows: Uint32Array,
  test: (text: string) => boolean,
): { count: number; row: number; text: string } {
  const passes = texts.map(test);
  const found = { count: 0, row: 0, text: "" };
  for (let i = 0; i < rows.length; i++) {
    if (passes[codes[i]] && found.count++ === 0) [found.row, found.text] = [rows[i], texts[codes[i]]];
  }
  return found;
}

/** The numbers of some columns, NaN where one is missing, and the row that each came from. */
export interface Loaded {
  values: Float64Array[];
  rows: Uint32Array;
  labels: Labels[];
}

/** The chosen columns as loaded. `values` are x, y and perhaps r. */
export interface LoadedPoints extends Loaded {
  z?: Float64Array;
  secondError?: Float64Array;
}

export interface LoadRequest {
  /** x, y and any further columns of numbers. */
  numbers: TableColumn[];
  /** The columns to read as text. */
  labeled: TableColumn[];
  /** The unit of x and y. Degrees may be written as angles. */
  unit?: string;
}

/** A file of any format, opened far enough that its columns are known. */
export interface Table {
  format: Format;
  columns: TableColumn[];
  /** False where columns have only numbers for names. */
  named: boolean;
  /** The columns that the format itself makes the coordinates. */
  geometry?: readonly [x: TableColumn, y: TableColumn];
  /** The coordinate system that the file declares. */
  system?: CoordinateSystem;
  /** Reads the rows. It can be called once. */
  load(request: LoadRequest): Promise<Loaded>;
}

export function tableColumn(name: string, number: number): TableColumn {
  return name === ""
    ? { name: `column ${number}`, number, numeric: false, stem: `column${number}` }
    : { ...interpret(name), name, number, numeric: false };
}

/** A list of numbers that grows, outside the JavaScript heap. */
export class NumberList {
  length = 0;
  private values: Float64Array = new Float64Array(256);

  push(value: number): void {
    if (this.length === this.values.length) {
      const grown = new Float64Array(2 * this.length);
      grown.set(this.values);
      this.values = grown;
    }
    this.values[this.length++] = value;
  }

  /** The numbers so far, not copied. */
  view(): Float64Array {
    return this.values.subarray(0, this.length);
  }
}

export function checkCount(count: number, limit: "points" | "columns", reading: Reading): void {
  if (count > limits[limit])
    throw reading.error("TOO_LARGE", `more than the limit of ${limits[limit]} ${limit}`);
}
