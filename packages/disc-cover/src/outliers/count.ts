// How many points of a set the options leave out.
import { DiscGeomError } from "@discgeom/geom-primitives";
import type { OutlierOptions } from "../types";

/**
 * The outliers among `size` points. A percentile α keeps ⌈α · size / 100⌉ of them, the nearest rank.
 *
 * @throws `DiscGeomError` if both options are given, or no point is left. `set` is what the error calls the points.
 */
export function countOutliers({ percentile, outliers }: OutlierOptions, size: number, set: string): number {
  if (percentile !== undefined && outliers !== undefined) {
    const message = `percentile is ${percentile} and outliers is ${outliers}, expected only one of them`;
    const details = { field: "outliers", value: outliers, conflict: "percentile" };
    throw new DiscGeomError("INVALID_OPTION", message, details);
  }
  if (percentile !== undefined) {
    // The product is off by three roundings at most, which must not lift a whole number to the next rank.
    const rank = Math.ceil(((percentile * size) / 100) * (1 - 2 * Number.EPSILON));
    return size - Math.max(1, rank);
  }
  if (outliers === undefined || outliers < size) return outliers ?? 0;
  const message = `outliers is ${outliers}, which leaves no point of ${set}; expected at most ${size - 1}`;
  throw new DiscGeomError("OUT_OF_RANGE", message, {
    set,
    field: "outliers",
    value: outliers,
    limit: size - 1,
  });
}
