import type { DiscSet, PointSet } from "@discgeom/geom-primitives";
import type { Choice } from "../columns/table";
import { countRows, type Loaded, type Table } from "../columns/table";
import type { Reading } from "../reading";
import { counted, quote } from "../wording";
import { type CoordinateSystem, identify, isGeographic, isWebMercator } from "./identify";

/** Degrees with fewer decimals than this are coarser than a kilometer, which few exports are. */
const DEGREE_DECIMALS: number = 3;
/** Radii in meters beside degrees are many times as large as the whole patch of points. */
const METERS_BESIDE_DEGREES: number = 10;
const MERCATOR_RADIUS: number = 6_378_137;
/** Planar data is often near its origin; few places are within this many degrees of 0° N, 0° E. */
const NEAR_ORIGIN: number = 5;

const fitsDegrees = ({ x, y }: PointSet): boolean =>
  y.every((value, i) => Math.abs(value) <= 90 && x[i] >= -180 && x[i] <= 360);

function span(values: Float64Array): { width: number; fromZero: number } {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return { width: high - low, fromZero: Math.max(0, low, -high) };
}

/**
 * Whether numbers that fit the range of degrees also lie as places do: they have many decimals, are not all on an
 * axis, and form a patch away from the origin or a band around the globe. Map programs write `X` and `Y`, so under
 * those names any wide spread will do. Where every radius dwarfs the patch, so will few decimals.
 */
function looksLikeDegrees({ x, y, r }: DiscSet, choice: Choice): boolean {
  const isFine = (value: number): boolean => Number(value.toFixed(DEGREE_DECIMALS - 1)) !== value;
  const [across, up] = [span(x), span(y)];
  const [width, fromZero] = [Math.max(across.width, up.width), Math.max(across.fromZero, up.fromZero)];
  if ([across, up].some((axis) => axis.width + axis.fromZero === 0)) return false;
  const isPatch = fromZero > Math.max(NEAR_ORIGIN, width / 2);
  const isMapped = /^(POINT_)?X$/.test(choice.x.name) && fromZero + width > 2 * NEAR_ORIGIN;
  if (isPatch && width > 0 && r.every((radius) => radius > METERS_BESIDE_DEGREES * width)) return true;
  return (isPatch || isMapped || across.width > 180) && (x.some(isFine) || y.some(isFine));
}

/** The system that a column such as `epsg` or `crs` gives coordinates that are not degrees. Rows must agree on it. */
export function systemOfRows({ labels, rows }: Loaded, reading: Reading): CoordinateSystem | undefined {
  const stated = labels.find(({ column }) => column.role === "datum" && !column.stem.endsWith("datum"));
  if (!stated) return undefined;
  const first = countRows(
    stated,
    rows,
    (text) => identify(text).kind !== "unknown" || /^EPSG:/.test(identify(text).name),
  );
  if (first.count === 0) return undefined;
  const system = identify(first.text);
  const other = countRows(stated, rows, (text) => text !== "" && identify(text).name !== system.name);
  if (other.count === 0) return system;
  const message = `this is in ${quote(other.text)}, but other rows are in ${quote(first.text)}; export all in one coordinate system`;
  throw reading.error("UNIT_MISMATCH", message, { row: other.row, column: stated.column.name });
}

/** For coordinates with no unit: warns if they may be degrees, and stops if the file names an unknown system. */
export function checkForDegrees(
  points: DiscSet,
  choice: Choice,
  system: CoordinateSystem | undefined,
  reading: Reading,
): void {
  if (!fitsDegrees(points)) return;
  const remedy = `give deg with ${reading.label("unit")} if they are longitude and latitude, or else their unit`;
  if (system?.kind === "unknown") {
    const message = `the coordinate system ${quote(system.name)} is not known, and the numbers could be degrees; ${remedy}`;
    throw reading.error("UNIT_MISMATCH", message, { option: "unit", value: system.name });
  }
  // WKT names no system, and most often holds degrees.
  if (system || choice.x.name === "geometry.x" || looksLikeDegrees(points, choice)) {
    const names = `${quote(choice.x.name)} and ${quote(choice.y.name)}`;
    reading.warn(`${names} are read as plain lengths, but look like degrees; ${remedy}`);
  }
}

/** Web Mercator's meters are true only on the equator. Its scale at a northing y is cosh(y / R). */
export function warnOfMercator({ y }: PointSet, system: CoordinateSystem, reading: Reading): void {
  if (!isWebMercator(system)) return;
  const farthest = y.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const stretch = Math.ceil(100 * Math.cosh(farthest / MERCATOR_RADIUS)) / 100;
  const remedy = `export longitude and latitude instead, or stretch true radii to match with ${reading.label("radiusScale")}`;
  reading.warn(`Web Mercator stretches distances here by a factor of up to ${stretch}; ${remedy}`);
}

/** For degrees: warns of a datum other than WGS 84, whether the file, a row or a column's name states it. */
export function checkDatum(loaded: Loaded, choice: Choice, { system }: Table, reading: Reading): void {
  const warn = (what: string, row?: number): void => {
    const remedy = `convert them, or allow for that with ${reading.label("radius")} or ${reading.label("radiusScale")}`;
    reading.warn(
      `${what}, but the degrees are read as WGS 84 and may be hundreds of meters off; ${remedy}`,
      row,
    );
  };
  if (system?.kind === "shifted") warn(`the coordinate system is ${quote(system.name)}`);
  const inName = choice.x.name.split(/[^a-z\d]+/i).find((word) => identify(word).kind === "shifted");
  if (inName) warn(`${quote(choice.x.name)} is on the datum ${quote(inName)}`);
  for (const labels of loaded.labels.filter(({ column }) => column.role === "datum")) {
    const { count, row, text } = countRows(labels, loaded.rows, (datum) => {
      const found = identify(datum);
      // "Datum" is also the word for a date in several languages, so there only a datum's name counts.
      const isDate = labels.column.stem === "datum" && (!isGeographic(found) || /^\d+$/.test(datum));
      return datum !== "" && found.kind !== "modern" && !isDate;
    });
    if (count > 0)
      warn(
        `${quote(labels.column.name)} is ${quote(text)} or another datum in ${counted(count, "row")}`,
        row,
      );
  }
}
