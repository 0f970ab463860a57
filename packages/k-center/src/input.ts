import { DiscGeomError, type DiscsLike, type PointSet, toDiscSet } from "@discgeom/geom-primitives";

/** Squares of larger lengths overflow. */
const LARGEST = 1e150;

/** Validates the points and drops their radii. */
export function toPoints(points: DiscsLike): PointSet {
  const { x, y } = toDiscSet(points, { name: "points", ignoreRadius: true });
  for (let index = 0; index < x.length; index++) {
    if (Math.abs(x[index]) <= LARGEST && Math.abs(y[index]) <= LARGEST) continue;
    const [field, value] = Math.abs(x[index]) > LARGEST ? ["x", x[index]] : ["y", y[index]];
    const message = `points[${index}].${field} is ${value}, expected a magnitude of at most ${LARGEST}`;
    throw new DiscGeomError("OUT_OF_RANGE", message, { set: "points", index, field, value });
  }
  return { x, y };
}

export function checkCount(k: number, most: number): void {
  if (Number.isInteger(k) && k >= 1 && k <= most) return;
  throw outOfRange("k", k, most === Infinity ? "an integer of at least 1" : `an integer from 1 to ${most}`);
}

export function checkRadius(radius: number): void {
  if (typeof radius !== "number" || !(radius >= 0))
    throw outOfRange("radius", radius, "a number of at least 0");
}

function outOfRange(field: string, value: unknown, expected: string): DiscGeomError {
  const shown = typeof value === "number" || value === undefined ? value : `of type ${typeof value}`;
  return new DiscGeomError("OUT_OF_RANGE", `${field} is ${shown}, expected ${expected}`, { field, value });
}
