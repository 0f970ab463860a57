import type { DiscSet } from "@discgeom/geom-primitives";
import type { Reading } from "../reading";
import { counted } from "../wording";
import type { Choice } from "./choose";
import type { Units } from "./choose-units";
import type { Loaded } from "./table";

/** Counts the rows that lack a position or a radius, and refuses them unless an option says what to do. */
function countGaps({ values: [x, y, r], rows }: Loaded, choice: Choice, reading: Reading): [number, number] {
  const counts: [position: number, radius: number] = [0, 0];
  const first = [-1, -1];
  for (let i = 0; i < x.length; i++) {
    const kind = Number.isNaN(x[i]) || Number.isNaN(y[i]) ? 0 : r && Number.isNaN(r[i]) ? 1 : -1;
    if (kind !== -1 && counts[kind]++ === 0) first[kind] = i;
  }
  const share = (count: number): string =>
    `${count} of ${counted(x.length, "row")} ${count === 1 ? "has" : "have"}`;
  if (counts[0] > 0 && reading.options.missingPosition === undefined) {
    const { name } = Number.isNaN(x[first[0]]) ? choice.x : choice.y;
    const message = `the value is blank, NA or NaN; ${share(counts[0])} no position. To leave such rows out, give skip with ${reading.label("missingPosition")}`;
    throw reading.error("MISSING_POSITION", message, {
      row: rows[first[0]],
      column: name,
      option: "missingPosition",
    });
  }
  if (counts[1] > 0 && reading.options.missingRadius === undefined) {
    const other = counts[1] === x.length ? `, or choose another column with ${reading.label("r")}` : "";
    const message = `the value is blank, NA or NaN, or a placeholder such as -1; ${share(counts[1])} no radius. Give a length for such rows, or skip, with ${reading.label("missingRadius")}${other}`;
    const details = { row: rows[first[1]], column: choice.r?.name, option: "missingRadius" };
    throw reading.error("MISSING_RADIUS", message, details);
  }
  return counts;
}

function checkDegrees({ x, y }: DiscSet, rows: Uint32Array, choice: Choice, reading: Reading): void {
  for (let i = 0; i < x.length; i++) {
    if (Math.abs(y[i]) <= 90 && Math.abs(x[i]) <= 360) continue;
    const [value, { name }, range] =
      Math.abs(y[i]) > 90
        ? [y[i], choice.y, "a latitude, -90 to 90"]
        : [x[i], choice.x, "a longitude, -360 to 360"];
    const message = `${value} is not ${range}. If the columns are swapped, choose them with ${reading.label("x")} and ${reading.label("y")}; if they are lengths, give their unit with ${reading.label("unit")}`;
    throw reading.error("OUT_OF_RANGE", message, { row: rows[i], column: name, value, option: "unit" });
  }
}

/** Turns loaded columns into valid discs in one unit, reusing their storage. */
export function toDiscs(
  loaded: Loaded,
  choice: Choice,
  units: Units,
  reading: Reading,
): { discs: DiscSet; rows: Uint32Array } {
  const [unplaced, unsized] = countGaps(loaded, choice, reading);
  const { radiusScale = 1 } = reading.options;
  const { values, rows } = loaded;
  const [x, y, r = new Float64Array(x.length)] = values;
  const fixed = units.length("radius");
  const fallback = unsized > 0 ? units.length("missingRadius") : undefined;
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    const radius = fixed ?? (Number.isNaN(r[i]) ? fallback : units.convertR(r[i]));
    if (Number.isNaN(x[i]) || Number.isNaN(y[i]) || radius === undefined) continue;
    if (radius < 0) {
      const details = { row: rows[i], column: choice.r?.name, value: r[i] };
      const remedy = `if the column is not the radius, choose with ${reading.label("x")}, ${reading.label("y")} and ${reading.label("r")}, or give ${reading.label("radius")}`;
      throw reading.error(
        "NEGATIVE_RADIUS",
        `${r[i]} is negative, and a radius is at least 0; ${remedy}`,
        details,
      );
    }
    x[count] = x[i];
    y[count] = units.convertY(y[i]);
    r[count] = radius * radiusScale;
    if (!Number.isFinite(y[count]) || !Number.isFinite(r[count])) {
      throw reading.error("OUT_OF_RANGE", "a value is too large once it is scaled", { row: rows[i] });
    }
    rows[count++] = rows[i];
  }
  if (count === 0) {
    const reason =
      x.length > 0 ? `all ${counted(x.length, "row")} were skipped` : "there are no rows of data";
    throw reading.error("EMPTY_SET", `no points: ${reason}`);
  }

  const { notes } = reading;
  const length = (value: number): string => `${value} ${units.x === "deg" ? "m" : (units.x ?? "")}`.trim();
  if (fixed !== undefined)
    notes.push(fixed ? `Every radius is ${length(fixed)}.` : "The points are precise.");
  else if (!choice.r) notes.push("There is no radius column, so the points are precise.");
  else if (choice.r.stem.includes("semimaj"))
    notes.push("The radius is the semi-major axis, so each disc encloses its error ellipse.");
  if (unplaced > 0) notes.push(`Skipped ${counted(unplaced, "row")} with no position.`);
  if (unsized > 0) {
    const which = `${counted(unsized, "row")} with no radius`;
    notes.push(fallback === undefined ? `Skipped ${which}.` : `Used ${length(fallback)} for ${which}.`);
  }
  if (radiusScale !== 1 && (choice.r || fixed)) notes.push(`Radii are multiplied by ${radiusScale}.`);

  const discs = { x: x.slice(0, count), y: y.slice(0, count), r: r.slice(0, count) };
  if (units.x === "deg") checkDegrees(discs, rows, choice, reading);
  return { discs, rows: rows.slice(0, count) };
}
