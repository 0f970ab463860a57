import { DiscGeomError } from "@discgeom/geom-primitives";
import { hemisphereOf } from "../columns/hemispheres";
import { mayBeKnownColumn } from "../columns/known-exports";
import { Dictionary, labelText } from "../columns/labels";
import { matchColumns } from "../columns/match";
import type { Role } from "../columns/names";
import {
  checkCount,
  type Labels,
  NumberList,
  type Table,
  type TableColumn,
  tableColumn,
} from "../columns/table";
import { limits } from "../limits";
import type { Reading } from "../reading";
import { type CellColumn, CellReader } from "../text/cell-reader";
import { looksNumeric } from "../text/numbers";
import type { Format } from "../types";
import { quote } from "../wording";

export interface Field extends CellColumn {
  /** Present for the fields that may be chosen. */
  values?: NumberList;
  /** The first bad value, which matters only if the field is chosen. */
  fault?: DiscGeomError;
  cells?: CellReader;
  /** Present for the fields that may be read as text. */
  labels?: { dictionary: Dictionary; codes: NumberList };
}

const choosable: ReadonlySet<Role | undefined> = new Set([
  "x",
  "y",
  "longitude",
  "latitude",
  "ra",
  "dec",
  "raError",
  "decError",
  "radius",
  "hdop",
]);

/** Whether a value is an array or a typed array. */
export const isList = (value: unknown): value is unknown[] =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

const labelRoles: ReadonlySet<Role | undefined> = new Set([
  "hemisphere",
  "datum",
  "valid",
  "obscured",
  "generalized",
  "provider",
]);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !isList(value);

/** Objects in memory may contain themselves, so every descent into one counts its levels. */
export function checkDepth(depth: number, row: number, reading: Reading): void {
  if (depth <= limits.nesting) return;
  const message = `nested deeper than the limit of ${limits.nesting} levels, or contains itself`;
  throw reading.error("TOO_LARGE", message, { row });
}

/**
 * Collects records whose keys are known only once all are seen: the radius may first appear in the last.
 * It keeps the numbers of every key that could be chosen.
 */
export class Records {
  /** False once a record was an array with no names for its items. */
  named = true;
  private readonly reading: Reading;
  private readonly fields: Map<string | number, Field> = new Map();
  private readonly rows: NumberList = new NumberList();
  private row = 0;
  /** The numbers of the columns whose values are kept. */
  private readonly kept: Set<number> = new Set();
  private labeled = 0;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  get count(): number {
    return this.rows.length;
  }

  /** Starts a record. */
  begin(row: number): void {
    this.row = row;
    this.rows.push(row);
    checkCount(this.count, "points", this.reading);
  }

  /** The field with a name, or at a position from 1 of records that are arrays. */
  field(key: string | number): Field {
    const known = this.fields.get(key);
    if (known) return known;
    const { reading } = this;
    const column = tableColumn(typeof key === "string" ? key : "", this.fields.size + 1);
    checkCount(column.number, "columns", reading);
    const { name, role, angle = role } = column;
    const field: Field = {
      column,
      name,
      hemispheres: angle === "longitude" ? "EW" : angle === "latitude" || role === "dec" ? "NS" : undefined,
    };
    const { x, y, z, r } = reading.options;
    const asked = [x, y, z, r].some(
      (wanted) => wanted !== undefined && matchColumns([column], wanted).length > 0,
    );
    const likely = typeof key === "number" ? key <= 16 : choosable.has(angle) || mayBeKnownColumn(column);
    const isHeight = reading.spatial && (role === "z" || role === "zError");
    if (asked || likely || isHeight) this.keepValues(field);
    this.fields.set(key, field);
    return field;
  }

  /** A field that the format itself makes a coordinate, whatever its name. */
  coordinate(name: string): Field {
    const field = this.field(name);
    if (!field.values) this.keepValues(field);
    return field;
  }

  /** Gives the current record a value. */
  set(field: Field, value: unknown): void {
    const { column, values } = field;
    column.numeric ||=
      typeof value === "string"
        ? looksNumeric(value)
        : typeof value === "number" || typeof value === "bigint";
    if (column.first === undefined) this.meet(field, value);
    if (field.labels) this.setLabel(field.labels, value);
    if (!values || field.fault) return;
    while (values.length < this.count - 1) values.push(NaN);
    try {
      if (values.length === this.count) throw this.refuse(field, value, "is a second value for one point");
      values.push(this.toNumber(field, value));
    } catch (error) {
      if (!(error instanceof DiscGeomError)) throw error;
      field.fault = error;
    }
  }

  /** Gives the current record an object's members. Those of inner objects are named like `coords.latitude`. */
  setAll(object: Record<string, unknown>, prefix = "", outer: readonly object[] = []): void {
    checkDepth(outer.length + 1, this.row, this.reading);
    for (const key in object) {
      const value = object[key];
      if (!isObject(value)) this.set(this.field(prefix + key), value);
      // A reference back to an enclosing object adds nothing.
      else if (value !== object && !outer.includes(value))
        this.setAll(value, `${prefix}${key}.`, [...outer, object]);
    }
  }

  toTable(format: Format): Table {
    if (this.count === 0) throw this.reading.error("EMPTY_SET", "no points: there are no records");
    const fields = [...this.fields.values()];
    const load = (column: TableColumn): Float64Array => {
      const { values, fault, cells } = fields[column.number - 1];
      if (fault) throw fault;
      if (!values) {
        const message = `give this column's number with ${this.reading.label("x")}, ${this.reading.label("y")} or ${this.reading.label("r")}`;
        throw this.reading.error("MISSING_COLUMN", message, { column: column.name });
      }
      cells?.finish();
      while (values.length < this.count) values.push(NaN);
      return values.view();
    };
    const loadLabels = (column: TableColumn): Labels[] => {
      const { labels } = fields[column.number - 1];
      if (!labels) return [];
      this.setLabel(labels, undefined);
      return [{ column, texts: labels.dictionary.texts, codes: labels.codes.view() }];
    };
    return {
      format,
      columns: fields.map(({ column }) => column),
      named: this.named,
      load: async ({ numbers, labeled }) => ({
        values: numbers.map(load),
        rows: new Uint32Array(this.rows.view()),
        labels: labeled.flatMap(loadLabels),
      }),
    };
  }

  private keepValues(field: Field): void {
    if (this.kept.add(field.column.number).size > limits.candidateColumns) {
      const message = `more than ${limits.candidateColumns} keys are named like coordinates or radii; expected one record for each point`;
      throw this.reading.error("TOO_LARGE", message);
    }
    field.values = new NumberList();
    field.cells = new CellReader(this.reading);
  }

  /** Notes a field's first value, and from there keeps its texts if they may bear on the points. */
  private meet(field: Field, value: unknown): void {
    const { column } = field;
    column.first = labelText(value) || undefined;
    if (column.first === undefined) return;
    // Letters under any name count only right after a coordinate.
    const isLetter = hemisphereOf(column.first) !== undefined && this.kept.has(column.number - 1);
    if (!labelRoles.has(column.role) && !isLetter) return;
    if (++this.labeled > limits.candidateColumns) {
      throw this.reading.error(
        "TOO_LARGE",
        `more than ${limits.candidateColumns} keys are named like hemispheres, datums or marks of validity`,
      );
    }
    field.labels = { dictionary: new Dictionary(), codes: new NumberList() };
  }

  private setLabel({ dictionary, codes }: NonNullable<Field["labels"]>, value: unknown): void {
    while (codes.length < this.count - 1) codes.push(0);
    if (codes.length < this.count) codes.push(dictionary.code(value));
  }

  private toNumber(field: Field, value: unknown): number {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    if (value === null || value === undefined || Number.isNaN(value)) return NaN;
    if (typeof value === "bigint") return this.toNumber(field, Number(value));
    if (typeof value === "string" && field.cells) return field.cells.read(value, this.row, field);
    throw this.refuse(field, value, "is not a finite number");
  }

  private refuse({ name }: Field, value: unknown, reason: string): DiscGeomError {
    return this.reading.error("NOT_A_NUMBER", `${quote(value)} ${reason}`, {
      row: this.row,
      column: name,
      value,
    });
  }
}
