import type { DiscSet } from "@discgeom/geom-primitives";
import type { Reading } from "../reading";
import type { PointFile } from "../types";
import { splitLength } from "../units";
import { counted, quote } from "../wording";
import type { Units } from "./choose-units";
import type { Choice, LoadedPoints } from "./table";

type Gaps = [position: number, radius: number];

const isBlankAt = (values: Float64Array | undefined, i: number): boolean =>
  values !== undefined && Number.isNaN(values[i]);

/** Counts the rows that lack a position or a radius. They are problems unless an option says what to do. */
function countGaps(loaded: LoadedPoints, choice: Choice, reading: Reading): Gaps {
  const {
    values: [x, y, r],
    z,
    secondError,
    rows,
  } = loaded;
  const counts: Gaps = [0, 0];
  const first = [-1, -1];
  for (let i = 0; i < x.length; i++) {
    const unplaced = Number.isNaN(x[i]) || Number.isNaN(y[i]) || isBlankAt(z, i);
    const kind = unplaced ? 0 : isBlankAt(r, i) || isBlankAt(secondError, i) ? 1 : -1;
    if (kind !== -1 && counts[kind]++ === 0) first[kind] = i;
  }
  const share = (count: number): string =>
    `${count} of ${counted(x.length, "row")} ${count === 1 ? "has" : "have"}`;
  if (counts[0] > 0 && reading.options.missingPosition === undefined) {
    const column = isBlankAt(x, first[0]) ? choice.x : isBlankAt(y, first[0]) ? choice.y : choice.z;
    const message = `the value is blank, NA or NaN; ${share(counts[0])} no position${z ? " or no height" : ""}. To leave such rows out, give skip with ${reading.label("missingPosition")}`;
    const details = { row: rows[first[0]], column: column?.name, option: "missingPosition" };
    reading.defer("MISSING_POSITION", message, details, { missingPosition: "skip" });
  }
  if (counts[1] > 0 && reading.options.missingRadius === undefined) {
    const column = isBlankAt(r, first[1]) ? choice.r : choice.secondError;
    const other = counts[1] === x.length ? `, or choose another column with ${reading.label("r")}` : "";
    const message = `the value is blank, NA or NaN, or a placeholder such as -1; ${share(counts[1])} no radius. Give a length for such rows, or skip, with ${reading.label("missingRadius")}${other}`;
    const details = { row: rows[first[1]], column: column?.name, option: "missingRadius" };
    const isAll = counts[0] + counts[1] === x.length;
    reading.defer("MISSING_RADIUS", message, details, { missingRadius: isAll ? "<length>" : "skip" });
  }
  return counts;
}

function checkDegrees({ x, y }: DiscSet, rows: Uint32Array, choice: Choice, reading: Reading): void {
  for (let i = 0; i < x.length; i++) {
    if (Math.abs(y[i]) <= 90 && Math.abs(x[i]) <= 360) continue;
    const [value, { name }, range] =
      Math.abs(y[i]) > 90
        ? [y[i], choice.y, `a ${choice.y.role === "dec" ? "declination" : "latitude"}, -90 to 90`]
        : [x[i], choice.x, `a ${choice.x.role === "ra" ? "right ascension" : "longitude"}, -360 to 360`];
    const message = `${value} is not ${range}. If the columns are swapped, choose them with ${reading.label("x")} and ${reading.label("y")}; if they are lengths, give their unit with ${reading.label("unit")}`;
    throw reading.error("OUT_OF_RANGE", message, { row: rows[i], column: name, value, option: "unit" });
  }
}

function noteRadii(choice: Choice, units: Units, [unplaced, unsized]: Gaps, reading: Reading): void {
  const { notes, options } = reading;
  const { r, secondError } = choice;
  const fixed = units.length("radius");
  const asGiven = (option: "radius" | "missingRadius"): string => {
    const { value, unit = units.lengths ?? "" } = splitLength(options[option]) ?? {};
    return `${value} ${unit}`.trim();
  };
  if (fixed !== undefined)
    notes.push(fixed ? `Every radius is ${asGiven("radius")}.` : "The points are precise.");
  else if (!r) notes.push("There is no radius column, so the points are precise.");
  else if (secondError) {
    const outcome = choice.z
      ? "ball encloses its error ellipsoid"
      : "disc encloses the ellipse with those axes";
    notes.push(
      `The radius is the larger of ${quote(r.name)} and ${quote(secondError.name)}, so each ${outcome}.`,
    );
  } else if (r.stem.includes("semimaj"))
    notes.push("The radius is the semi-major axis, so each disc encloses its error ellipse.");
  if (unplaced > 0)
    notes.push(`Skipped ${counted(unplaced, "row")} with no position${choice.z ? " or no height" : ""}.`);
  if (unsized > 0) {
    const [which, fallback] = [`${counted(unsized, "row")} with no radius`, units.length("missingRadius")];
    notes.push(
      fallback === undefined ? `Skipped ${which}.` : `Used ${asGiven("missingRadius")} for ${which}.`,
    );
  }
  if ((options.radiusScale ?? 1) !== 1 && (r || fixed))
    notes.push(`Radii are multiplied by ${options.radiusScale}.`);
}

function negativeRadius(value: number, row: number, column: string | undefined, reading: Reading): Error {
  const remedy = `if the column is not the radius, choose with ${reading.label("x")}, ${reading.label("y")} and ${reading.label("r")}, or give ${reading.label("radius")}`;
  const message = `${value} is negative, and a radius is at least 0; ${remedy}`;
  return reading.error("NEGATIVE_RADIUS", message, { row, column, value });
}

/** Turns loaded columns into valid discs, reusing their storage. All but z are brought into one unit. */
export function toDiscs(
  loaded: LoadedPoints,
  choice: Choice,
  units: Units,
  reading: Reading,
): Pick<PointFile, "discs" | "rows"> {
  const gaps = countGaps(loaded, choice, reading);
  if (reading.hasProblems) throw reading.failure();
  const { radiusScale = 1 } = reading.options;
  const { values, z, secondError, rows } = loaded;
  const [x, y, r = new Float64Array(x.length)] = values;
  const fixed = units.length("radius");
  // NaN leaves a row out.
  const fallback = (gaps[1] > 0 ? units.length("missingRadius") : undefined) ?? NaN;
  let count = 0;
  for (let i = 0; i < x.length; i++) {
    if (Number.isNaN(x[i]) || Number.isNaN(y[i]) || isBlankAt(z, i)) continue;
    let radius = fixed ?? (Number.isNaN(r[i]) ? fallback : units.convertR(r[i]));
    if (radius < 0) throw negativeRadius(r[i], rows[i], choice.r?.name, reading);
    if (secondError) {
      if (secondError[i] < 0)
        throw negativeRadius(secondError[i], rows[i], choice.secondError?.name, reading);
      radius = Math.max(
        radius,
        Number.isNaN(secondError[i]) ? fallback : units.convertSecondError(secondError[i]),
      );
    }
    if (Number.isNaN(radius)) continue;
    x[count] = x[i];
    y[count] = units.convertY(y[i]);
    r[count] = radius * radiusScale;
    if (z) z[count] = z[i];
    if (
      !Number.isFinite(y[count]) ||
      !Number.isFinite(r[count]) ||
      (z && !Number.isFinite(units.convertZ(z[i])))
    ) {
      throw reading.error("OUT_OF_RANGE", "a value is too large once it is scaled", { row: rows[i] });
    }
    rows[count++] = rows[i];
  }
  if (count === 0) {
    const reason =
      x.length > 0 ? `all ${counted(x.length, "row")} were skipped` : "there are no rows of data";
    throw reading.error("EMPTY_SET", `no points: ${reason}`);
  }
  noteRadii(choice, units, gaps, reading);
  const discs = { x: x.slice(0, count), y: y.slice(0, count), r: r.slice(0, count) };
  if (units.x === "deg") checkDegrees(discs, rows, choice, reading);
  return { discs: z ? { ...discs, z: z.slice(0, count) } : discs, rows: rows.slice(0, count) };
}
