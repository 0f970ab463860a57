import type { ReadOptions } from "@discgeom/point-io";

/** The reading options that the page offers, by the labels that its controls and error messages share. */
export const fieldLabels = {
  x: "x or longitude",
  y: "y or latitude",
  "3d": "Three dimensions",
  z: "z, height or depth",
  r: "Radius",
  radiusUnit: "Radius unit",
  unit: "Coordinate unit",
  missingRadius: "Missing radius",
  radiusIs: "What the radius is",
  radius: "One radius for all",
  radiusScale: "Multiply radii by",
  zUnit: "Unit of z",
  sky: "On the sky",
  table: "Table or sheet",
  metersPerHdop: "Meters per hdop",
  missingPosition: "Missing position",
  delimiter: "Delimiter",
  decimal: "Decimal mark",
  header: "Header row",
  encoding: "Encoding",
} satisfies Partial<Record<keyof ReadOptions, string>>;

export type Field = keyof typeof fieldLabels;
export type Settings = Pick<ReadOptions, Field>;
