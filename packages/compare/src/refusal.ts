// The solver knows discs by index and methods by their option values. Its refusals are worded here from their
// code and details, in the names that the caller has for these.
import { DiscGeomError, type ErrorDetails } from "@discgeom/geom-primitives";
import type { Method } from "@discgeom/solver";
import type { Side } from "./sides";

/** What the caller calls the solver's first and second set, their discs, and the methods. */
export interface Names {
  set(side: Side): string;
  disc(side: Side, index: number): string;
  method(method: Method): string;
  option?(name: string): string;
}

function unmetPrecondition(
  details: ErrorDetails,
  side: Side,
  method: Method,
  names: Names,
): string | undefined {
  const { precondition, index = 0, indices = [index], value } = details;
  const needs = (what: string): string => `${names.method(method)} needs ${what} in ${names.set(side)}`;
  const disc = indices.map((at) => names.disc(side, at)).join(" and ");
  if (precondition === "equalRadii")
    return `${needs("discs of one radius")}, but the radii at ${disc} differ`;
  if (precondition === "disjoint") return `${needs("disjoint discs")}, but ${disc} overlap`;
  if (precondition === "precise") return `${needs("precise points")}, but the radius at ${disc} is ${value}`;
  if (precondition !== "belowThreshold") return undefined;
  return (
    `${names.method(method)} needs a minimum below ${Number(Number(value).toPrecision(6))}, its threshold for the ` +
    `smallest disc, ${disc}; use ${names.method("auto")}, or ${names.method("grownDiscs")} for an approximation`
  );
}

function tooLarge({ index, field, value }: ErrorDetails, side: Side, names: Names): string | undefined {
  if (index === undefined) return undefined;
  const number = `the ${field === "r" ? "radius" : field} at ${names.disc(side, index)}`;
  return `${number} is ${value}, which is too large to compute with`;
}

function tooMany({ value, limit = 0 }: ErrorDetails, side: Side, names: Names): string {
  const count = `${limit + 1} point${limit === 0 ? "" : "s"}`;
  const option = names.option?.("outliers") ?? "the number of outliers";
  return `${option} is ${value}, but ${names.set(side)} has only ${count}, and one must be left`;
}

/** An error of the solver in the caller's names. One that names no disc is returned as it is. */
export function inCallersNames(error: unknown, names: Names, method: Method = "auto"): unknown {
  if (!(error instanceof DiscGeomError)) return error;
  const { code, details } = error;
  if (code === "TOO_WIDE") {
    const remedy = `Only ${names.method(method)} needs a map: ${names.method("auto")} works at any extent`;
    return new DiscGeomError(code, `${error.message}. ${remedy}`, details);
  }
  if (code === "INVALID_OPTION" && details.field === "method") {
    const remedy = `use ${names.method("auto")} or ${names.method("separatedSet")}`;
    return new DiscGeomError(
      code,
      `${names.method(method)} works only in two dimensions, and with no outliers; ${remedy}`,
      details,
    );
  }
  if (!details.set) return error;
  const side = details.set === "P" ? "p" : "q";
  let message: string | undefined;
  if (code === "PRECONDITION") message = unmetPrecondition(details, side, method, names);
  if (code === "OUT_OF_RANGE")
    message = (details.field === "outliers" ? tooMany : tooLarge)(details, side, names);
  return message ? new DiscGeomError(code, message, details) : error;
}
