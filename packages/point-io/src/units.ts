import { DiscGeomError } from "@discgeom/geom-primitives";
import type { Length } from "./types";
import { quote } from "./wording";

type Unit = readonly [symbol: string, size: number, spellings: RegExp];

// Sizes are in picometers so that each is an integer, and ratios such as km to m come out exact.
const lengths: readonly Unit[] = [
  ["Å", 1e2, /^(å|[aå]ngstr[oö]ms?)$/],
  ["nm", 1e3, /^(nm|nanomet(er|re)s?)$/],
  ["µm", 1e6, /^([uμ]m|microns?|micromet(er|re)s?)$/],
  ["mm", 1e9, /^(mm|millimet(er|re)s?)$/],
  ["cm", 1e10, /^(cm|centimet(er|re)s?)$/],
  ["m", 1e12, /^(m|met(er|re)s?)$/],
  ["km", 1e15, /^(km|kilomet(er|re)s?)$/],
  ["in", 254e8, /^(in|inch(es)?)$/],
  ["ft", 3048e8, /^(ft|foot|feet)$/],
  ["yd", 9144e8, /^(yd|yards?)$/],
  ["mi", 1609344e9, /^(mi|miles?)$/],
  ["nmi", 1852e12, /^(nmi|nauticalmiles?)$/],
];

const angles: readonly Unit[] = [
  ["deg", 3_600_000, /^(dd|d:m(:s)?|(°|(decimal)?deg(rees?)?)(n|e|north|east)?)$/],
  ["arcmin", 60_000, /^(arcmin(ute)?s?|amin)$/],
  ["arcsec", 1000, /^(arcsec(ond)?s?|asec)$/],
  ["mas", 1, /^(mas|milliarcsec(ond)?s?)$/],
];

const units: readonly Unit[] = [...lengths, ...angles, ["px", Number.NaN, /^(px|pix|pixels?)$/]];

export const angleUnits: readonly string[] = angles.map(([symbol]) => symbol);

/** Whether a right ascension's unit is hours. They are no unit elsewhere, where `h` means time or horizontal. */
export const isHours = (unit = ""): boolean => /^(h|hrs?|hours?|hourangle|hms|h:m(:s)?)$/i.test(unit);

/** The symbols of the units that convert into one another, from the smallest metric one up. */
export const lengthUnits: readonly string[] = lengths.map(([symbol]) => symbol);

/** The symbol for any spelling of a unit. */
export function knownUnit(text: string): string | undefined {
  const spelling = text.normalize("NFKC").toLowerCase().replace(/[\s_]/g, "");
  return units.find(([, , spellings]) => spellings.test(spelling))?.[0];
}

const sizeOf = (unit: string | undefined): number => units.find(([symbol]) => symbol === unit)?.[1] ?? NaN;

const isAngle = (unit = ""): boolean => angleUnits.includes(unit);

/** A function from lengths in one unit to another, or undefined if the two do not convert. */
export function converter(from?: string, to?: string): ((length: number) => number) | undefined {
  if (from?.toLowerCase() === to?.toLowerCase()) return (length) => length;
  const [source, target] = [sizeOf(from), sizeOf(to)];
  if (Number.isNaN(source + target) || isAngle(from) !== isAngle(to)) return undefined;
  // Dividing by 1000 rounds once; multiplying by 0.001 rounds twice.
  const ratio = Math.max(source, target) / Math.min(source, target);
  return source > target ? (length) => length * ratio : (length) => length / ratio;
}

export function splitLength(length: unknown): { value: number; unit?: string } | undefined {
  if (typeof length === "number") return length >= 0 && length < Infinity ? { value: length } : undefined;
  if (typeof length !== "string") return undefined;
  const match = /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*(\D*)$/i.exec(length.trim());
  if (!match || !Number.isFinite(Number(match[1]))) return undefined;
  const unit = knownUnit(match[2]);
  return match[2] && !unit ? undefined : { value: Number(match[1]), unit };
}

/**
 * A length such as `"2km"`, or an angle such as `"3arcsec"`, as a number of `unit`. A length with no unit of its own is returned as it is.
 *
 * @throws `DiscGeomError` `INVALID_OPTION` if it is not a finite length of at least 0, and `UNIT_MISMATCH` if
 * its unit does not convert to `unit`.
 */
export function parseLength(length: Length, unit?: string): number {
  const parts = splitLength(length);
  if (!parts) {
    const message = `${quote(length)} is not a length of at least 0, such as 5 or 2km`;
    throw new DiscGeomError("INVALID_OPTION", message, { value: length });
  }
  if (!parts.unit) return parts.value;
  const convert = converter(parts.unit, unit && (knownUnit(unit) ?? unit));
  if (convert) return convert(parts.value);
  const reason = unit ? `does not convert to ${quote(unit)}` : "has a unit, but the coordinates have none";
  throw new DiscGeomError("UNIT_MISMATCH", `${quote(length)} ${reason}`, { value: length });
}

/** The number in a percentage such as 95 or `"95%"`, if it is above 0 and below 100. Else NaN. */
export function percentage(value: unknown): number {
  const percent = typeof value === "string" ? Number(/^([\d.]+) ?%?$/.exec(value.trim())?.[1]) : value;
  return typeof percent === "number" && percent > 0 && percent < 100 ? percent : NaN;
}
