import type { Reading } from "../reading";
import { quote, quoteNames } from "../wording";
import { type KnownExport, matches, type Recognized } from "./known-exports";
import { only, withRole } from "./match";
import { mayHoldNumbers, type TableColumn } from "./table";

/** The column of radii among those that are `free`, by a known export's rule or else by its name. */
export function radiusByName(
  free: TableColumn[],
  { x, sky, known: { sure, likely } }: { x?: TableColumn; sky: boolean; known: Recognized },
  reading: Reading,
): TableColumn | undefined {
  const hdop = withRole(free, ["hdop"]);
  if (reading.options.metersPerHdop !== undefined && hdop.length > 0) return only(hdop, "r", reading);
  const ofExports = (exports: KnownExport[]): TableColumn[] =>
    free.filter(
      (column) =>
        column.role !== "raError" &&
        exports.some(
          ({ radius, otherPosition }) => matches(radius, column) && !(x && matches(otherPosition, x)),
        ),
    );
  const has = (stem: string): boolean => free.some((column) => column.stem === stem);
  // In a star catalog, r may be a band, and VizieR's `_r` is the distance from the center of the search.
  const isOtherR = sky
    ? has("g") || has("i") || free.some(({ name }) => name === "_r")
    : has("g") && has("b");
  const named = free.filter(({ role, stem }) => role === "radius" && !(isOtherR && stem === "r"));
  const found = [ofExports(sure), named].find((columns) => columns.length > 0);
  if (found) return only(found, "r", reading);
  const guess = ofExports(likely).find(({ numeric }) => numeric);
  if (guess) {
    const remedy = `confirm that with ${reading.label("r")}, or give ${reading.label("radius")}`;
    reading.warn(`${quote(guess.name)} is read as the radius, as in ${likely[0].name}; ${remedy}`);
  }
  return guess;
}

/** Points out the `unused` columns that look like estimates of the position's error. */
export function warnOfPassedOver(
  unused: TableColumn[],
  { y, r }: { y: TableColumn; r?: TableColumn },
  reading: Reading,
): void {
  if (r) {
    // Beside a radius, the error of something else, such as `flux_error`, is no rival.
    const rivals = unused.filter(
      (column) =>
        (column.role === "radius" ? column.stem !== "r" : column.role === "hint" && !column.partial) &&
        mayHoldNumbers(column),
    );
    const remedy = `confirm the choice, or change it, with ${reading.label("r")}`;
    if (rivals.length > 0)
      reading.warn(`${quote(r.name)} is the radius, and not ${quoteNames(rivals)}; ${remedy}`);
    return;
  }
  const isUnnamed = ({ name, number, numeric }: TableColumn): boolean =>
    numeric && number === y.number + 1 && name === `column ${number}`;
  const hints = unused.filter(
    (column) =>
      (/^(hint|raError|decError)$/.test(column.role ?? "") && mayHoldNumbers(column)) || isUnnamed(column),
  );
  const hdop = withRole(unused, ["hdop"]);
  const grades = withRole(unused, ["grade"]).filter(({ first, unseen }) => first !== undefined || unseen);
  if (hdop.length > 0) {
    const remedy = `to use it, give ${reading.label("metersPerHdop")}`;
    reading.warn(`${quoteNames(hdop)} is not a length, so the points are taken as precise; ${remedy}`);
  } else if (grades.length > 0) {
    const remedy = `give a radius with ${reading.label("radius")}`;
    reading.warn(`${quoteNames(grades)} is not a length, so the points are taken as precise; ${remedy}`);
  }
  if (hints.length > 0) {
    const remedy = `if the radius is in ${quoteNames(hints)}, say so with ${reading.label("r")}`;
    reading.warn(`the points are taken as precise; ${remedy}`);
  }
}
