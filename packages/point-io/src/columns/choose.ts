import type { Reading } from "../reading";
import { counted, quote, quoteNames } from "../wording";
import { radiusByName, warnOfPassedOver } from "./choose-radius";
import { axialError, heightByName } from "./heights";
import { hasHemisphereAfter } from "./hemispheres";
import { knownPosition, matches, type Recognized, recognize } from "./known-exports";
import { matchColumns, type Option, only, withRole, xRoles, yRoles } from "./match";
import type { Role } from "./names";
import { isOnSky, skyErrors, skyPosition } from "./sky";
import type { Choice, Chosen, Table, TableColumn } from "./table";

function asked({ columns }: Table, option: Option, reading: Reading): TableColumn | undefined {
  const wanted = reading.options[option];
  if (wanted === undefined) return undefined;
  const found = matchColumns(columns, wanted);
  if (found.length > 0) return only(found, option, reading);
  const message = `there is no column ${quote(wanted)} for ${reading.label(option)}; the columns are ${quoteNames(columns)}`;
  reading.defer("MISSING_COLUMN", message, { option, value: wanted }, { [option]: "<column>" });
  return undefined;
}

function lackCoordinates({ columns, named }: Table, options: Option[], reading: Reading): void {
  const remedy = `${reading.label("x")} and ${reading.label("y")}`;
  const count = columns.filter(({ numeric }) => numeric).length;
  const message = named
    ? `no column is named like ${options[0] === "x" ? "x or longitude" : "y or latitude"}; choose with ${remedy} among ${quoteNames(columns)}`
    : `there is no header, and there are numbers in ${counted(count, "column")}; give the coordinates' column numbers with ${options.map((option) => reading.label(option)).join(" and ")}`;
  const remedies = Object.fromEntries(options.map((option) => [option, "<column>"]));
  reading.defer("MISSING_COLUMN", message, { option: options[0] }, remedies);
}

/** The columns to take in order, if none has a name of its own: all, or those like R's `V1` or pandas's `0`. */
function unnamedColumns({ columns, named }: Table): TableColumn[] | undefined {
  if (!named) return columns;
  const data = /^(column 1|Unnamed: 0)$/.test(columns[0]?.name) ? columns.slice(1) : columns;
  const made = data.length > 1 && data.every(({ name }) => /^(V|Var|Column|field_)?\d+$/.test(name));
  return made ? data : undefined;
}

/** With no names to go by, the columns of numbers are x, y, then z if it is wanted, and then the radius. */
function byPosition(
  table: Table,
  columns: TableColumn[],
  given: Partial<Chosen>,
  reading: Reading,
): Partial<Chosen> {
  const axes: Option[] = reading.spatial ? ["x", "y", "z"] : ["x", "y"];
  const needed = axes.filter((axis) => !given[axis]);
  const free = columns.filter((column) => !Object.values(given).includes(column));
  const rest = free.filter(({ numeric }) => numeric);
  if (needed.length === 0) {
    if (!given.r && rest.length > 0 && reading.options.radius === undefined) {
      reading.warn(
        `no column is taken as the radius; to use one, give its number with ${reading.label("r")}`,
      );
    }
    return given;
  }
  // With too few numbers, take the columns as they come, so that the bad value is what gets reported.
  if (rest.length < needed.length && free.length <= axes.length + 1) rest.splice(0, rest.length, ...free);
  if (rest.length < needed.length || rest.length > needed.length + Number(!given.r)) {
    lackCoordinates(table, axes, reading);
    return {};
  }
  const choice: Partial<Chosen> = { ...given, r: given.r ?? rest[needed.length] };
  for (const [k, axis] of needed.entries()) choice[axis] = rest[k];
  if (reading.options.radius !== undefined) return { ...choice, r: undefined };
  if (choice.r && !given.r && reading.spatial) {
    reading.notes.push(`Column ${choice.r.number} has no name and is read as the radius.`);
  } else if (choice.r && !given.r) {
    const height = `if it is a height, give ${reading.label("3d")}, or 0 with ${reading.label("radius")} to leave it out`;
    reading.warn(
      `column ${choice.r.number} has no name and is read as the radius; confirm that with ${reading.label("r")}, or, ${height}`,
    );
  }
  const unread = choice.r ? undefined : free.find((column) => !rest.includes(column));
  if (unread) reading.warn(`${unread.name} holds no numbers, and is taken as a label`);
  return choice;
}

function coordinatesByName(
  table: Table,
  given: Partial<Chosen>,
  known: Recognized,
  reading: Reading,
): Partial<Chosen> {
  const free = table.columns.filter((column) => !Object.values(given).includes(column));
  const sky = table.geometry ? undefined : skyPosition(free, given, reading);
  const candidates = (
    option: "x" | "y",
    roles: readonly Role[],
    partnerRoles: readonly Role[],
  ): TableColumn[] => {
    const settled =
      given[option] ??
      table.geometry?.[option === "x" ? 0 : 1] ??
      sky?.[option] ??
      knownPosition(free, option, known)[0];
    if (settled) return [settled];
    const partner = given[option === "x" ? "y" : "x"];
    const partners = partner?.role ? [partner] : free;
    // A longitude goes with a latitude and an x with a y, so a lone column such as `y` for year is no rival.
    const paired = roles.filter((_, k) => partners.some(({ role }) => role === partnerRoles[k]));
    return paired.length > 0 ? paired.flatMap((role) => withRole(free, [role])) : withRole(free, roles);
  };
  const found = { x: candidates("x", xRoles, yRoles), y: candidates("y", yRoles, xRoles) };
  const choice = { ...given, x: only(found.x, "x", reading), y: only(found.y, "y", reading) };
  const lacking = (["x", "y"] as const).filter((option) => found[option].length === 0);
  if (lacking.length > 0) lackCoordinates(table, lacking, reading);
  return choice;
}

/** Points out the unused columns that would change what the chosen ones mean. */
function warnOfIgnored(unused: TableColumn[], { z, sky }: Choice, reading: Reading): void {
  const warn = (test: (column: TableColumn) => boolean, reason: string): void => {
    const found = unused.filter(test);
    if (found.length > 0)
      reading.warn(`${quoteNames(found)} ${found.length > 1 ? "are" : "is"} ignored: ${reason}`);
  };
  // On the sky, z is a redshift or a band.
  if (!z && !sky && !reading.spatial) {
    warn(
      ({ role, numeric }) => role === "z" && numeric,
      `without ${reading.label("3d")}, distances are in two dimensions`,
    );
  }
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

function checkDistinct(choice: Chosen, reading: Reading): void {
  const options = ["x", "y", "z", "r"] as const;
  const option = options.find(
    (a, k) => choice[a] && options.slice(0, k).some((b) => choice[b] === choice[a]),
  );
  if (!option) return;
  const message = `it is chosen for two of x, y${choice.z ? ", z" : ""} and the radius`;
  throw reading.error("INVALID_OPTION", message, { column: choice[option]?.name, option });
}

/**
 * Picks the columns of the coordinates and the radius. Without x and y it throws an error that names the options to
 * give; other problems are deferred.
 */
export function chooseColumns(table: Table, reading: Reading): Choice {
  const { columns } = table;
  const { options } = reading;
  for (const column of columns) if (column.angle && column.numeric) column.role = column.angle;
  const [x, y, z, r] = (["x", "y", "z", "r"] as const).map((option) => asked(table, option, reading));
  if (reading.hasProblems) throw reading.failure();
  const unnamed = unnamedColumns(table);
  const known = recognize(columns);
  const lettered = unnamed ? byHemispheres(table) : {};
  const chosen = unnamed
    ? byPosition(table, unnamed, { x: x ?? lettered.x, y: y ?? lettered.y, z, r }, reading)
    : coordinatesByName(table, { x, y, z, r }, known, reading);
  const free = (): TableColumn[] => columns.filter((column) => !Object.values(chosen).includes(column));
  const sky = isOnSky(chosen.x, columns, reading);
  if (sky && reading.spatial) {
    const message = `places on the sky have no third coordinate; leave out ${reading.label(z ? "z" : "3d")}`;
    throw reading.error("INVALID_OPTION", message, { option: "3d" });
  }
  if (!unnamed && reading.spatial) chosen.z ??= heightByName(free(), known, reading);
  const findsRadius = !unnamed && !r && options.radius === undefined;
  if (findsRadius) {
    const errors = sky ? skyErrors(free(), chosen.x) : undefined;
    Object.assign(chosen, errors ?? { r: radiusByName(free(), { x: chosen.x, sky, known }, reading) });
  }
  if (!chosen.x || !chosen.y) throw reading.failure();
  const choice: Choice = { ...chosen, x: chosen.x, y: chosen.y, known, sky };
  checkDistinct(choice, reading);
  if (choice.z && options.radius === undefined) choice.secondError = axialError(free(), choice, reading);
  const unused = free().filter((column) => !known.sure.some(({ harmless }) => matches(harmless, column)));
  if (findsRadius) warnOfPassedOver(choice.r ? unused : free(), choice, reading);
  warnOfIgnored(unused, choice, reading);
  if (known.sure.length > 0) {
    reading.notes.push(`The columns are those of ${known.sure.map(({ name }) => name).join(" and ")}.`);
  }
  return choice;
}
