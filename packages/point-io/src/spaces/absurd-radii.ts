import type { DiscSet } from "@discgeom/geom-primitives";
import type { PointFile } from "../types";
import { counted } from "../wording";

/** A radius this many times the spread of all centers is more likely a failed fit than a measurement. */
const ABSURD_RATIO: number = 100;
const RADIAN: number = 180 / Math.PI;
const METERS_PER_DEGREE: number = 111_200;

/** The least and the greatest value of some columns. Given an `origin`, they are degrees east of it, from −180 to 180. */
function range(columns: Float64Array[], origin?: number): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let k = 0; k < columns.length; k++) {
    const values = columns[k];
    for (let i = 0; i < values.length; i++) {
      let value = values[i];
      if (origin !== undefined) value = value - origin - 360 * Math.round((value - origin) / 360);
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

/** About the longest side of the box around the centers, in the unit of the radii. */
export function spread(sets: PointFile["discs"][], space: PointFile["space"]): number {
  const along = (axis: "x" | "y" | "z"): Float64Array[] =>
    sets.map((set) => set[axis] ?? new Float64Array(1));
  const size = ([low, high]: [number, number]): number => high - low;
  const latitudes = range(along("y"));
  if (space === "plane" || space === "3d")
    return Math.max(size(range(along("x"))), size(latitudes), size(range(along("z"))));
  // Longitudes are counted from the first point, so that the antimeridian is no edge.
  const across = size(range(along("x"), sets[0].x[0]));
  const nearestEquator = Math.max(0, latitudes[0], -latitudes[1]);
  const degrees = Math.max(
    size(latitudes),
    nearestEquator === 90 ? 0 : across * Math.cos(nearestEquator / RADIAN),
  );
  return space === "wgs84" ? degrees * METERS_PER_DEGREE : degrees;
}

/** A warning of the radii that dwarf the `width` of both sets, if there are any. */
export function absurdRadii(file: PointFile, { r }: DiscSet, width: number, unit?: string): string[] {
  const rows: number[] = [];
  let [count, largest] = [0, 0];
  for (let i = 0; i < r.length; i++) {
    if (width === 0 || r[i] <= ABSURD_RATIO * width) continue;
    if (count++ < 5) rows.push(file.rows[i]);
    largest = Math.max(largest, r[i]);
  }
  if (count === 0) return [];
  const length = (value: number): string => `${Number(value.toPrecision(3))}${unit ? ` ${unit}` : ""}`;
  const where = `${file.rowKind}${count > 1 ? "s" : ""} ${rows.join(", ")}${count > 5 ? ` and ${counted(count - 5, "other")}` : ""}`;
  const what =
    count > 1 ? `radii of up to ${length(largest)} dwarf` : `a radius of ${length(largest)} dwarfs`;
  return [
    `${file.name}, ${where}: ${what} the field of points, which is ${length(width)} wide; such radii are used as given`,
  ];
}
