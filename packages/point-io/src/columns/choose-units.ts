import type { Reading } from "../reading";
import { converter, knownUnit, splitLength } from "../units";
import { quote } from "../wording";
import type { Choice } from "./choose";
import { matches, type Recognized } from "./known-exports";
import type { Table, TableColumn } from "./table";

type Convert = (length: number) => number;

/** The units of the chosen columns, and the conversions to the file's one unit, which is that of x. */
export interface Units {
  x?: string;
  y?: string;
  r?: string;
  /** Whether the coordinates have a unit of their own, not one taken from the radii. */
  statesUnit: boolean;
  convertY: Convert;
  convertR: Convert;
  /** The value of a length option, where it is given as one. */
  length(option: "radius" | "missingRadius"): number | undefined;
}

const isAngle = ({ role }: TableColumn): boolean => role === "longitude" || role === "latitude";

function coordinateUnits({ x, y }: Choice, reading: Reading): (string | undefined)[] {
  const given = reading.options.unit && knownUnit(reading.options.unit);
  const [xUnit, yUnit] = [x, y].map(
    (column) => given ?? column.unit ?? (isAngle(column) ? "deg" : undefined),
  );
  const units = [xUnit ?? yUnit, yUnit ?? xUnit];
  if (units[0] === "deg" && (x.role === "latitude" || y.role === "longitude")) {
    const message = `${quote(x.name)} and ${quote(y.name)} are the wrong way round: ${reading.label("x")} is the longitude and ${reading.label("y")} the latitude`;
    throw reading.error("INVALID_OPTION", message, { option: "x" });
  }
  const odd = [x, y].find((column) => !given && isAngle(column) && !knownUnit(column.unit ?? "deg"));
  if (odd) {
    const message = `the unit ${quote(odd.unit)} is not known; for degrees east and north, give deg with ${reading.label("unit")}`;
    throw reading.error("UNIT_MISMATCH", message, { column: odd.name, option: "unit" });
  }
  return units;
}

function radiusUnit(
  r: TableColumn,
  known: Recognized,
  degrees: boolean,
  { columns }: Table,
  reading: Reading,
): string | undefined {
  const { radiusUnit, metersPerHdop } = reading.options;
  if (r.role === "hdop") {
    if (metersPerHdop !== undefined) return "m";
    const message = `hdop is not a length; give ${reading.label("metersPerHdop")}`;
    throw reading.error("UNIT_MISMATCH", message, { column: r.name, option: "metersPerHdop" });
  }
  if (radiusUnit) return knownUnit(radiusUnit);
  if (degrees && r.unit === "nm") {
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
  // Earthquake catalogs give errors in kilometers without saying so.
  const catalog = columns.some(({ stem }) => /^(mag|magnitude)$/.test(stem));
  if (degrees && (catalog || matches(/^(horizontalerror|err?h|seh)$/, r))) {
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
  const stated = choice.r && radiusUnit(choice.r, choice.known, x === "deg", table, reading);
  if (!x && stated && stated !== "deg") {
    [x, y] = [stated, stated];
    const remedy = `if they are not, give their unit, or deg for longitude and latitude, with ${reading.label("unit")}`;
    reading.warn(`the coordinates are taken to be in ${quote(stated)} like the radii; ${remedy}`);
  }
  const unit = x === "deg" ? "m" : x;
  const r = stated ?? unit;
  if (choice.r && !stated && x === "deg") {
    reading.notes.push(`${quote(choice.r.name)} states no unit and is read as meters.`);
  }

  const conversion = (
    from: string | undefined,
    to: string | undefined,
    what: string,
    option: "unit" | "radiusUnit",
  ): Convert => {
    const convert = converter(from, to);
    if (convert) return convert;
    const reason = to ? `which does not convert to ${quote(to)}` : "but the coordinates have no unit";
    const message = `${what} is in ${quote(from)}, ${reason}; set the unit with ${reading.label(option)}`;
    throw reading.error("UNIT_MISMATCH", message, { option });
  };
  const convertY = conversion(y, x, quote(choice.y.name), "unit");
  const convertR = conversion(r, unit, quote(choice.r?.name), "radiusUnit");
  const perHdop = choice.r?.role === "hdop" ? reading.options.metersPerHdop : undefined;
  if (perHdop) reading.notes.push(`Radii are ${perHdop} m for each unit of hdop.`);
  return {
    x,
    y,
    r: perHdop ? undefined : r,
    statesUnit,
    convertY,
    convertR: perHdop ? (hdop) => convertR(hdop * perHdop) : convertR,
    length(option) {
      const parts = splitLength(reading.options[option]);
      return parts && conversion(parts.unit ?? unit, unit, reading.label(option), "unit")(parts.value);
    },
  };
}
