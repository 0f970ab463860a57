import type { Reading } from "../reading";
import { counted, quote, quoteNames } from "../wording";
import { radiusByName, warnOfPassedOver } from "./choose-radius";
import { hasHemisphereAfter } from "./hemispheres";
import { matches, type Recognized, recognize } from "./known-exports";
import { matchColumns, type Option, only, withRole, xRoles, yRoles } from "./match";
import type { Role } from "./names";
import type { Table, TableColumn } from "./table";

interface Chosen {
  x: TableColumn;
  y: TableColumn;
  r?: TableColumn;
}

export interface Choice extends Chosen {
  known: Recognized;
}

function asked({ columns }: Table, option: Option, reading: Reading): TableColumn | undefined {
  const wanted = reading.options[option];
  if (wanted === undefined) return undefined;
  const column = only(matchColumns(columns, wanted), option, reading);
  if (column) return column;
  const message = `there is no column ${quote(wanted)} for ${reading.label(option)}; the columns are ${quoteNames(columns)}`;
  throw reading.error("MISSING_COLUMN", message, { option, value: wanted });
}

function noCoordinates({ columns, named }: Table, option: Option, reading: Reading): Error {
  const remedy = `${reading.label("x")} and ${reading.label("y")}`;
  const count = columns.filter(({ numeric }) => numeric).length;
  const message = named
    ? `no column is named like ${option === "x" ? "x or longitude" : "y or latitude"}; choose with ${remedy} among ${quoteNames(columns)}`
    : `there is no header, and there are numbers in ${counted(count, "column")}; give the coordinates' column numbers with ${remedy}`;
  return reading.error("MISSING_COLUMN", message, { option });
}

/** The columns to take in order, if none has a name of its own: all, or those like R's `V1` or pandas's `0`. */
function unnamedColumns({ columns, named }: Table): TableColumn[] | undefined {
  if (!named) return columns;
  const data = /^(column 1|Unnamed: 0)$/.test(columns[0]?.name) ? columns.slice(1) : columns;
  const made = data.length > 1 && data.every(({ name }) => /^(V|Var|Column|field_)?\d+$/.test(name));
  return made ? data : undefined;
}

/** With no names to go by, two columns of numbers are x and y, and a third is the radius. */
function byPosition(table: Table, columns: TableColumn[], given: Partial<Chosen>, reading: Reading): Chosen {
  const { x, y, r } = given;
  const free = columns.filter((column) => column !== x && column !== y && column !== r);
  const rest = free.filter(({ numeric }) => numeric);
  if (x && y) {
    if (!r && rest.length > 0 && reading.options.radius === undefined) {
      reading.warn(
        `no column is taken as the radius; to use one, give its number with ${reading.label("r")}`,
      );
    }
    return { x, y, r };
  }
  const needed = Number(!x) + Number(!y);
  // With too few numbers, take the columns as they come, so that the bad value is what gets reported.
  if (rest.length < needed && free.length <= 3) rest.splice(0, rest.length, ...free);
  if (rest.length < needed || rest.length > needed + Number(!r)) throw noCoordinates(table, "x", reading);
  const choice = { x: x ?? rest[0], y: y ?? rest[needed - 1], r: r ?? rest[needed] };
  if (reading.options.radius !== undefined) return { ...choice, r: undefined };
  if (choice.r && !r) {
    const height = `if it is a height, give 0 with ${reading.label("radius")} to leave it out, as there is no ${reading.label("3d")} yet`;
    reading.warn(
      `column ${choice.r.number} has no name and is read as the radius; confirm that with ${reading.label("r")}, or, ${height}`,
    );
  }
  const unread = choice.r ? undefined : free.find((column) => !rest.includes(column));
  if (unread) reading.warn(`${unread.name} holds no numbers, and is taken as a label`);
  return choice;
}

function coordinatesByName(table: Table, given: Partial<Chosen>, reading: Reading): Chosen {
  const free = table.columns.filter((column) => !Object.values(given).includes(column));
  const find = (option: "x" | "y", roles: readonly Role[], partnerRoles: readonly Role[]): TableColumn => {
    const partner = given[option === "x" ? "y" : "x"];
    const partners = partner?.role ? [partner] : free;
    // A longitude goes with a latitude and an x with a y, so a lone column such as `y` for year is no rival.
    const paired = roles.filter((_, k) => partners.some(({ role }) => role === partnerRoles[k]));
    const found =
      paired.length > 0 ? paired.flatMap((role) => withRole(free, [role])) : withRole(free, roles);
    const column = only(found, option, reading);
    if (!column) throw noCoordinates(table, option, reading);
    return column;
  };
  return {
    x: given.x ?? table.geometry?.[0] ?? find("x", xRoles, yRoles),
    y: given.y ?? table.geometry?.[1] ?? find("y", yRoles, xRoles),
  };
}

/** Points out the unused columns that would change what the chosen ones mean. */
function warnOfIgnored(unused: TableColumn[], reading: Reading): void {
  const warn = (test: (column: TableColumn) => boolean, reason: string): void => {
    const found = unused.filter(test);
    if (found.length > 0)
      reading.warn(`${quoteNames(found)} ${found.length > 1 ? "are" : "is"} ignored: ${reason}`);
  };
  warn(({ role, numeric }) => role === "z" && numeric, "distances are in two dimensions");
  if (reading.options.unit || reading.options.radiusUnit) return;
  const remedy = `give units with ${reading.label("unit")} and ${reading.label("radiusUnit")}`;
  warn(({ role, numeric }) => role === "unit" && !numeric, remedy);
}

/** In `33.9,S,70.6,W` the letters tell the latitude from the longitude, though neither has a name. */
function byHemispheres({ columns }: Table): Partial<Chosen> {
  const [x, y] = [0, 1].map((axis) =>
    columns.find((column) => column.numeric && hasHemisphereAfter(columns, column, axis)),
  );
  if (!x || !y) return {};
  [x.role, y.role] = ["longitude", "latitude"];
  return { x, y };
}

/** Picks the columns of x, y and the radius, or throws an error that names the option to give. */
export function chooseColumns(table: Table, reading: Reading): Choice {
  const [x, y, r] = (["x", "y", "r"] as const).map((option) => asked(table, option, reading));
  const unnamed = unnamedColumns(table);
  const known = recognize(table.columns);
  const lettered = unnamed ? byHemispheres(table) : {};
  const choice = unnamed
    ? byPosition(table, unnamed, { x: x ?? lettered.x, y: y ?? lettered.y, r }, reading)
    : coordinatesByName(table, { x, y, r }, reading);
  const free = table.columns.filter((column) => column !== choice.x && column !== choice.y);
  const findsRadius = !unnamed && !r && reading.options.radius === undefined;
  if (!unnamed) choice.r = findsRadius ? radiusByName(free, choice.x, known, reading) : r;
  if (choice.x === choice.y || (choice.r && !free.includes(choice.r))) {
    const [option, { name }] = choice.x === choice.y ? ["y", choice.y] : ["r", choice.r as TableColumn];
    throw reading.error("INVALID_OPTION", "it is chosen for two of x, y and the radius", {
      column: name,
      option,
    });
  }
  const unused = free.filter(
    (column) => column !== choice.r && !known.sure.some(({ harmless }) => matches(harmless, column)),
  );
  if (findsRadius) warnOfPassedOver(choice.r ? unused : free, choice, reading);
  warnOfIgnored(unused, reading);
  return { ...choice, known };
}
