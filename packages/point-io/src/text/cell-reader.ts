import type { TableColumn } from "../columns/table";
import type { Reading } from "../reading";
import { converter, isHours } from "../units";
import { quote } from "../wording";
import {
  type DecimalMark,
  isAmbiguous,
  isMissing,
  plainNumber,
  provenMark,
  sexagesimal,
  splitMeasure,
  writtenAngle,
  writtenNumber,
} from "./numbers";

/** A column whose cells are read. `hemispheres` is `EW` for longitudes and `NS` for latitudes. */
export interface CellColumn {
  name: string;
  column: TableColumn;
  hemispheres?: string;
}

/**
 * A sexagesimal right ascension or declination, in the unit of its column. Else NaN. A right ascension is in hours
 * unless it has a `d`. Under the unit `deg` it could be either, and is refused.
 */
function skyAngle(text: string, { role, unit }: TableColumn): number {
  const value = sexagesimal(text);
  if (role === "dec") return text.includes("h") ? NaN : value;
  if (text.includes("d")) return isHours(unit) ? value / 15 : value;
  if (!(value >= 0 && value < 24) || (unit === "deg" && !text.includes("h"))) return NaN;
  return isHours(unit) ? value : 15 * value;
}

/** Reads the numbers of one file, holding all of them to one decimal mark. */
export class CellReader {
  /** The character code of the decimal mark once it is settled, and until then −1. */
  markCode = -1;
  private readonly reading: Reading;
  private readonly semicolons: boolean;
  private mark: DecimalMark | undefined;
  /** The first number such as `1.234` whose reading the file has not confirmed. */
  private doubt: { text: string; value: number; row: number } | undefined;

  /** `sample` is cells from the start of the file, any of which may settle the mark. */
  constructor(reading: Reading, sample: readonly string[] = [], delimiter?: string) {
    this.reading = reading;
    this.semicolons = delimiter === ";";
    let mark = reading.options.decimal;
    for (let k = 0; k < sample.length && !mark; k++) mark = provenMark(sample[k]);
    if (mark) this.settle(mark);
  }

  /** The number in a cell, or NaN if the cell is blank or says that it has none. */
  read(text: string, row: number, column: CellColumn): number {
    const value = plainNumber(text, this.markCode);
    return Number.isNaN(value) ? this.readUnusual(text, row, column) : value;
  }

  /** Reports what was assumed. Call it after the last cell. */
  finish(): void {
    const { reading, doubt } = this;
    if (this.mark === ",") reading.notes.push("Numbers have a decimal comma.");
    if (!doubt) return;
    const remedy = `if that is wrong, give the decimal mark with ${reading.label("decimal")}`;
    reading.warn(`${quote(doubt.text)} was read as ${doubt.value}; ${remedy}`, doubt.row);
  }

  private settle(mark: DecimalMark): void {
    this.mark = mark;
    this.markCode = mark.charCodeAt(0);
    this.doubt = undefined;
  }

  private readUnusual(text: string, row: number, column: CellColumn): number {
    const padded = plainNumber(text.trim(), this.markCode);
    if (!Number.isNaN(padded)) return padded;
    if (isMissing(text)) return NaN;
    const isSky = column.column.role === "ra" || column.column.role === "dec";
    if (isSky && !Number.isNaN(sexagesimal(text))) {
      const angle = skyAngle(text, column.column);
      if (!Number.isNaN(angle)) return angle;
      const message = `${quote(text)} does not fit its column: a right ascension with colons or blanks is in hours, below 24, and a declination in degrees`;
      throw this.reading.error("NOT_A_NUMBER", message, { row, column: column.name, value: text });
    }
    const measure = this.readMeasure(text, row, column);
    if (measure !== undefined) return measure;
    if (this.markCode < 0) this.learnMark(text, row, column);
    const mark = this.mark ?? ".";
    const { hemispheres, name } = column;
    let value = writtenNumber(text, mark);
    if (Number.isNaN(value) && hemispheres) value = writtenAngle(text, mark, hemispheres);
    if (Number.isFinite(value)) {
      const asThousands = !text.includes(mark);
      const doubtful = asThousands || (this.markCode < 0 && this.semicolons);
      if (doubtful && !this.doubt && !this.reading.options.decimal && isAmbiguous(text)) {
        this.doubt = { text, value, row };
      }
      return value;
    }
    const details = { row, column: name, value: text };
    if ((provenMark(text) ?? mark) === mark) {
      throw this.reading.error("NOT_A_NUMBER", `${quote(text)} is not a finite number`, details);
    }
    const message = `${quote(text)} does not fit the decimal mark "${mark}" that the file is read with; correct it, or set ${this.reading.label("decimal")}`;
    throw this.reading.error("NOT_A_NUMBER", message, { ...details, option: "decimal" });
  }

  /** A number with a unit, such as `12.5 m`, in the unit of its column, or of the first such cell if that has none. */
  private readMeasure(text: string, row: number, cell: CellColumn): number | undefined {
    const parts = splitMeasure(text);
    if (!parts) return undefined;
    const { number, unit } = parts;
    const { column } = cell;
    const target = column.unit ?? column.measure?.unit ?? unit;
    const convert = converter(unit, target);
    if (!convert) return undefined;
    column.measure ??= { text, row, unit: target };
    return convert(this.read(number, row, cell));
  }

  /** Takes the mark from the first number that has one, for now if that number is ambiguous. */
  private learnMark(text: string, row: number, column: CellColumn): void {
    if (!isAmbiguous(text)) {
      const proven = provenMark(text);
      if (proven && proven === (this.mark ?? proven)) this.settle(proven);
      return;
    }
    const mark = text.includes(",") ? "," : ".";
    // No angle has thousands, and semicolons are what goes with decimal commas.
    if (column.hemispheres && mark === (this.mark ?? mark)) this.settle(mark);
    else if (mark === (this.mark ?? mark) && (mark === "." || this.semicolons)) this.mark = mark;
    else {
      const message = `the mark in ${quote(text)} may be decimal or for thousands; give the decimal mark with ${this.reading.label("decimal")}`;
      const details = { row, column: column.name, value: text, option: "decimal" };
      throw this.reading.error("AMBIGUOUS_NUMBER", message, details);
    }
  }
}
