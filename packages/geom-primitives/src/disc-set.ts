import { DiscGeomError, describeValue, type ErrorDetails } from "./error";
import { checkOptions, optionRules } from "./options";
import type { DiscSet, DiscsLike } from "./types";

/** What {@link toDiscSet} accepts, and what its errors call the set. */
export interface DiscSetOptions {
  /** The set's name in error messages. Default `discs`. */
  name?: string;
  /** Accept a set with no discs. Default false. */
  allowEmpty?: boolean;
  /** Accept negative radii, for use as additive weights. Default false. */
  allowNegativeRadius?: boolean;
  /** Read only the centers, and give each a radius of 0, whatever the input holds. Default false. */
  ignoreRadius?: boolean;
}

/**
 * Validates discs and returns them as columns, in O(n).
 *
 * The input is never changed. `Float64Array` columns are shared with the result, not copied.
 *
 * @throws {@link DiscGeomError} naming the set, index, field and value of the fault.
 */
export function toDiscSet(discs: DiscsLike, options: DiscSetOptions = {}): DiscSet {
  const { text, boolean } = optionRules;
  checkOptions(options, {
    name: text,
    allowEmpty: boolean,
    allowNegativeRadius: boolean,
    ignoreRadius: boolean,
  });
  const set = options.name ?? "discs";
  const columns = Array.isArray(discs) ? fromRows(discs, set, options) : fromColumns(discs, set, options);
  const { x, y, r } = columns;
  if (x.length === 0 && !options.allowEmpty) {
    throw new DiscGeomError("EMPTY_SET", `${set} is empty: it needs at least one point`, { set });
  }
  const i = firstFault(x, y, r, options.allowNegativeRadius ? -Infinity : 0);
  if (i < 0) return columns;
  const field = (["x", "y", "r"] as const).find((name) => !Number.isFinite(columns[name][i]));
  throw badField(field ? "NOT_FINITE" : "NEGATIVE_RADIUS", set, i, field ?? "r", columns[field ?? "r"][i]);
}

function firstFault(x: Float64Array, y: Float64Array, r: Float64Array, leastRadius: number): number {
  // Zero times infinity or NaN is NaN.
  for (let i = 0; i < x.length; i++) if (0 * x[i] + 0 * y[i] + 0 * r[i] !== 0 || r[i] < leastRadius) return i;
  return -1;
}

/** The discs at `indices`, in that order, as a new set. O(k); the indices are not checked. */
export function selectDiscs(discs: DiscSet, indices: ArrayLike<number>): DiscSet {
  const selected = allocateDiscs(indices.length);
  for (let k = 0; k < indices.length; k++) {
    const i = indices[k];
    selected.x[k] = discs.x[i];
    selected.y[k] = discs.y[i];
    selected.r[k] = discs.r[i];
  }
  return selected;
}

export function allocateDiscs(count: number): DiscSet {
  return { x: new Float64Array(count), y: new Float64Array(count), r: new Float64Array(count) };
}

export function badField(
  code: DiscGeomError["code"],
  set: string,
  index: number,
  field: string,
  value: unknown,
): DiscGeomError {
  const expected = code === "NEGATIVE_RADIUS" ? "a radius of at least 0" : "a finite number";
  const message = `${set}[${index}].${field} is ${describeValue(value)}, expected ${expected}`;
  return new DiscGeomError(code, message, { set, index, field, value });
}

// Reading it as a precise point would be a silent wrong answer.
export function misnamedRadius(place: string, details: ErrorDetails): DiscGeomError {
  return new DiscGeomError("INVALID_INPUT", `${place} has a field radius, expected it to be named r`, {
    ...details,
    field: "radius",
  });
}

// A typed array would silently turn null, "" and true into numbers.
export function numberAt(value: unknown, set: string, index: number, field: string): number {
  if (typeof value !== "number") throw badField("NOT_FINITE", set, index, field, value);
  return value;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return (
    typeof value === "object" && value !== null && Number.isInteger((value as ArrayLike<unknown>).length)
  );
}

function fromRows(rows: readonly unknown[], set: string, { ignoreRadius }: DiscSetOptions): DiscSet {
  const discs = allocateDiscs(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const tuple = isList(row) && !("x" in row);
    if (typeof row !== "object" || row === null || (tuple && row.length > 3)) {
      const hint = tuple && row.length === 4 ? '; for [x, y, z, r], set space to "3d"' : "";
      const message = `${set}[${index}] is ${describeValue(row)}, expected [x, y, r] or { x, y, r }${hint}`;
      throw new DiscGeomError("INVALID_INPUT", message, { set, index, value: row });
    }
    const fields = row as Record<string, unknown>;
    const r = ignoreRadius ? 0 : tuple ? row[2] : fields.r;
    if (r === undefined && fields.radius !== undefined)
      throw misnamedRadius(`${set}[${index}]`, { set, index });
    discs.x[index] = numberAt(tuple ? row[0] : fields.x, set, index, "x");
    discs.y[index] = numberAt(tuple ? row[1] : fields.y, set, index, "y");
    discs.r[index] = r === undefined ? 0 : numberAt(r, set, index, "r");
  }
  return discs;
}

function fromColumns(value: unknown, set: string, { ignoreRadius }: DiscSetOptions): DiscSet {
  const { x, y, r: given, radius } = (value ?? {}) as Record<string, unknown>;
  const r = ignoreRadius ? 0 : given;
  if (!isList(x)) {
    const message = `${set} is ${describeValue(value)}, expected an array of discs or columns { x, y, r }${remedyFor(value)}`;
    throw new DiscGeomError("INVALID_INPUT", message, { set, value });
  }
  if (r === undefined && radius !== undefined) throw misnamedRadius(set, { set });
  const count = x.length;
  return {
    x: toColumn(x, count, set, "x"),
    y: toColumn(y, count, set, "y"),
    r:
      r === undefined || typeof r === "number" ? constantColumn(r ?? 0, count) : toColumn(r, count, set, "r"),
  };
}

/** What to do with a value that holds points, but not as numbers that are ready to use. */
function remedyFor(value: unknown): string {
  if (typeof value === "object" && value !== null && "discs" in value) return "; pass its field discs";
  return typeof value === "string" || (typeof value === "object" && value !== null)
    ? "; for GeoJSON, text or a file, use compare from @discgeom/compare"
    : "";
}

// Memory that is never written costs next to nothing.
function constantColumn(value: number, count: number): Float64Array {
  return value === 0 ? new Float64Array(count) : new Float64Array(count).fill(value);
}

export function toColumn(value: unknown, count: number, set: string, field: string): Float64Array {
  if (!isList(value)) {
    const message = `${set}.${field} is ${describeValue(value)}, expected an array of numbers`;
    throw new DiscGeomError("INVALID_INPUT", message, { set, field, value });
  }
  if (value.length !== count) {
    const message = `${set}.${field} has length ${value.length}, expected ${count} like ${set}.x`;
    throw new DiscGeomError("LENGTH_MISMATCH", message, { set, field, value: value.length });
  }
  if (value instanceof Float64Array) return value;
  const column = new Float64Array(count);
  for (let i = 0; i < count; i++) column[i] = numberAt(value[i], set, i, field);
  return column;
}
