import type { Reading } from "../reading";
import { converter, isHours, knownUnit, splitLength } from "../units";
import { quote } from "../wording";
import { isDepth } from "./heights";
import { matches } from "./known-exports";
import type { Choice, Table, TableColumn } from "./table";

type Convert = (length: number) => number;

/** The units of the chosen columns, and the conversions to the file's one unit, which is that of x. */
export interface Units {
  x?: string;
  y?: string;
  z?: string;
  r?: string;
  secondError?: string;
  /** The unit of radii and results: meters beside longitude and latitude, else that of x. */
  lengths?: string;
  /** Whether the coordinates are longitude and latitude on the Earth. */
  earth: boolean;
  /** Whether the coordinates have a unit of their own, not one taken from the radii. */
  statesUnit: boolean;
  convertY: Convert;
  /** It also turns a depth into a height. */
  convertZ: Convert;
  convertR: Convert;
  convertSecondError: Convert;
  /** The value of a length option, where it is given as one. */
  length(option: "radius" | "missingRadius"): number | undefined;
}

const isAngle = ({ role }: TableColumn): boolean => /^(longitude|latitude|ra|dec)$/.test(role ?? "");

function coordinateUnits({ x, y, sky, known }: Choice, reading: Reading): (string | undefined)[] {
  const given = reading.options.unit && knownUnit(reading.options.unit);
  const stated = ({ role, unit }: TableColumn): string | undefined =>
    role === "ra" && isHours(unit) ? "deg" : unit;
  const usual = known.sure.find(({ unit }) => unit)?.unit;
  const [xUnit, yUnit] = [x, y].map(
    (column) => given ?? stated(column) ?? (sky || isAngle(column) ? "deg" : usual),
  );
  const units = [xUnit ?? yUnit, yUnit ?? xUnit];
  if (
    units[0] === "deg" &&
    (/^(latitude|dec)$/.test(x.role ?? "") || /^(longitude|ra)$/.test(y.role ?? ""))
  ) {
    const message = `${quote(x.name)} and ${quote(y.name)} are the wrong way round: ${reading.label("x")} is the longitude and ${reading.label("y")} the latitude`;
    throw reading.error("INVALID_OPTION", message, { option: "x" });
  }
  const odd = [x, y].find((column) => !given && isAngle(column) && !knownUnit(stated(column) ?? "deg"));
  if (odd) {
    const message = `the unit ${quote(odd.unit)} is not known; for degrees east and north, give deg with ${reading.label("unit")}`;
    throw reading.error("UNIT_MISMATCH", message, { column: odd.name, option: "unit" });
  }
  return units;
}

/** Earthquake catalogs give errors and depths in kilometers without saying so. */
const isCatalog = (columns: TableColumn[]): boolean =>
  columns.some(({ stem }) => /^(mag|magnitude)$/.test(stem));

/** What the units of the other columns depend on. */
interface Setting extends Choice, Pick<Table, "columns">, Pick<Units, "earth"> {}

/** The unit of the third coordinate, unless it is just that of x. */
function heightUnit(
  z: TableColumn,
  { x, known, earth, columns }: Setting,
  reading: Reading,
): string | undefined {
  const { zUnit, unit } = reading.options;
  if (zUnit) return knownUnit(zUnit);
  // The option corrects the unit of all three coordinates, unless z is named with a different one.
  if (!earth) return unit && z.unit === x.unit ? undefined : z.unit;
  const depth = isDepth(z, known);
  const stated = z.unit ?? (depth ? known.sure.find((entry) => entry.zUnit)?.zUnit : undefined);
  if (stated) return stated;
  if (!depth) {
    reading.notes.push(`${quote(z.name)} is read as a height in meters.`);
    return "m";
  }
  const quakes = isCatalog(columns) || known.likely.some((entry) => entry.zUnit === "km");
  const assumed = quakes ? "km, as in earthquake catalogs" : "meters";
  reading.warn(
    `${quote(z.name)} is read as ${assumed}; confirm that, or give another unit, with ${reading.label("zUnit")}`,
  );
  return quakes ? "km" : "m";
}

function radiusUnit(
  r: TableColumn,
  { known, earth, columns }: Setting,
  reading: Reading,
): string | undefined {
  const { radiusUnit, metersPerHdop } = reading.options;
  if (r.role === "hdop") {
    if (metersPerHdop !== undefined) return "m";
    const message = `hdop is not a length; give ${reading.label("metersPerHdop")}`;
    throw reading.error("UNIT_MISMATCH", message, { column: r.name, option: "metersPerHdop" });
  }
  if (radiusUnit) return knownUnit(radiusUnit);
  if (earth && r.unit === "nm") {
    const message = `nm beside degrees may mean nautical miles; give nmi or nm with ${reading.label("radiusUnit")}`;
    throw reading.error("UNIT_MISMATCH", message, { column: r.name, option: "radiusUnit" });
  }
  if (r.unit) return r.unit;
  const maker = [...known.sure, ...known.likely].find(
    (entry) => entry.radiusUnit && matches(entry.radius, r),
  );
  const flag = reading.label("radiusUnit");
  if (maker) {
    if (!known.sure.includes(maker)) {
      reading.warn(
        `${quote(r.name)} is read as ${maker.radiusUnit}, as in ${maker.name}; confirm that, or give another unit, with ${flag}`,
      );
    }
    return maker.radiusUnit;
  }
  if (earth && (isCatalog(columns) || matches(/^(horizontalerror|err?h|seh)$/, r))) {
    reading.warn(
      `${quote(r.name)} is read as meters; if it is in km, as in earthquake catalogs, say so with ${flag}`,
    );
  }
  return undefined;
}

/** Settles the units from options and names, or throws an error that names the option to give. */
export function chooseUnits(choice: Choice, table: Table, reading: Reading): Units {
  let [x, y] = coordinateUnits(choice, reading);
  const statesUnit = x !== undefined;
  const earth = x === "deg" && !choice.sky;
  const setting: Setting = { ...choice, earth, columns: table.columns };
  const stated = choice.r && radiusUnit(choice.r, setting, reading);
  const height = choice.z && heightUnit(choice.z, setting, reading);
  if (!x && stated && stated !== "deg") {
    [x, y] = [stated, stated];
    const remedy = `if they are not, give their unit, or deg for longitude and latitude, with ${reading.label("unit")}`;
    reading.warn(`the coordinates are taken to be in ${quote(stated)} like the radii; ${remedy}`);
  }
  if (!x && height && height !== "deg") {
    [x, y] = [height, height];
    reading.warn(
      `x and y are taken to be in ${quote(height)} like z; if they are not, give ${reading.label("unit")}`,
    );
  }
  const unit = earth ? "m" : x;
  const [z, r] = [height ?? unit, stated ?? unit];
  const given = reading.options.radiusUnit && knownUnit(reading.options.radiusUnit);
  const secondError = given ?? choice.secondError?.unit ?? (choice.z ? z : r);
  if (choice.r && !stated && earth) {
    reading.notes.push(`${quote(choice.r.name)} states no unit and is read as meters.`);
  } else if (choice.r && !stated && x === "deg") {
    const remedy = `confirm that, or give arcsec or mas, with ${reading.label("radiusUnit")}`;
    reading.warn(`${quote(choice.r.name)} states no unit and is read as degrees; ${remedy}`);
  }

  const conversion = (
    from: string | undefined,
    to: string | undefined,
    what: string,
    option: "unit" | "radiusUnit" | "zUnit",
  ): Convert => {
    const convert = converter(from, to);
    if (convert) return convert;
    const reason = to ? `which does not convert to ${quote(to)}` : "but the coordinates have no unit";
    const message = `${what} is in ${quote(from)}, ${reason}; set the unit with ${reading.label(option)}`;
    throw reading.error("UNIT_MISMATCH", message, { option });
  };
  const convertY = conversion(y, x, quote(choice.y.name), "unit");
  const convertR = conversion(r, unit, quote(choice.r?.name), "radiusUnit");
  const toLength = conversion(z, unit, quote(choice.z?.name), "zUnit");
  const down = choice.z && isDepth(choice.z, choice.known);
  if (down)
    reading.notes.push(`${quote(choice.z?.name)} is a depth${z ? ` in ${z}` : ""}, counted downward.`);
  const perHdop = choice.r?.role === "hdop" ? reading.options.metersPerHdop : undefined;
  if (perHdop) reading.notes.push(`Radii are ${perHdop} m for each unit of hdop.`);
  return {
    x,
    y,
    r: perHdop ? undefined : r,
    z,
    secondError,
    lengths: unit,
    earth,
    statesUnit,
    convertY,
    convertZ: down ? (depth) => 0 - toLength(depth) : toLength,
    convertSecondError: conversion(
      choice.secondError ? secondError : unit,
      unit,
      quote(choice.secondError?.name),
      "radiusUnit",
    ),
    convertR: perHdop ? (hdop) => convertR(hdop * perHdop) : convertR,
    length(option) {
      const parts = splitLength(reading.options[option]);
      return parts && conversion(parts.unit ?? unit, unit, reading.label(option), "unit")(parts.value);
    },
  };
}
