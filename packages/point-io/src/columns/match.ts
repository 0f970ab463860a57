import type { Reading } from "../reading";
import { quoteNames } from "../wording";
import { interpret, type Role } from "./names";
import type { TableColumn } from "./table";

export const xRoles: readonly Role[] = ["x", "longitude"];
export const yRoles: readonly Role[] = ["y", "latitude"];

/** The columns that an option may mean: by exact name, else by number, else whatever the case and unit. */
export function matchColumns(columns: readonly TableColumn[], wanted: string | number): TableColumn[] {
  const text = String(wanted).trim();
  const { stem, unit } = interpret(text);
  const tests: ((column: TableColumn) => boolean)[] = [
    (column) => column.name === wanted || column.alias === wanted,
    (column) => String(column.number) === text,
    (column) => column.name.normalize().toLowerCase() === text.normalize().toLowerCase(),
    (column) => stem !== "" && column.stem === stem && column.unit === (unit ?? column.unit),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

export function withRole(columns: readonly TableColumn[], roles: readonly Role[]): TableColumn[] {
  const all = columns.filter(({ role }) => role && roles.includes(role));
  const plain = all.filter(({ partial }) => !partial);
  return plain.length > 0 ? plain : all;
}

/** Whether a row of names has both coordinates, known by name or asked for by name. */
export function namesCoordinates(columns: readonly TableColumn[], { options }: Reading): boolean {
  const has = (wanted: string | number | undefined, roles: readonly Role[]): boolean =>
    columns.some(({ role, angle = role }) => angle && roles.includes(angle)) ||
    (typeof wanted === "string" && !/^\d+$/.test(wanted) && matchColumns(columns, wanted).length > 0);
  return (
    (has(options.x, xRoles) && has(options.y, yRoles)) || (has(options.x, ["ra"]) && has(options.y, ["dec"]))
  );
}

export type Option = "x" | "y" | "z" | "r";

/** The one column that was found. Several are a problem, which is deferred. */
export function only(found: TableColumn[], option: Option, reading: Reading): TableColumn | undefined {
  if (found.length <= 1) return found[0];
  const twins = found.some((column, k) => k > 0 && column.name === found[0].name);
  const list = twins
    ? `the columns numbered ${found.map(({ number }) => number).join(", ")}`
    : quoteNames(found);
  const message = `${option === "r" ? "the radius" : option} could be any of ${list}; choose with ${reading.label(option)}`;
  reading.defer("AMBIGUOUS_COLUMN", message, { option }, { [option]: "<column>" });
  return undefined;
}
