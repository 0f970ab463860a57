import type { OptionRule } from "@discgeom/geom-primitives/internal";

/**
 * What the coordinates mean.
 *
 * - `plane`: x and y are lengths in any one unit.
 * - `wgs84`: x is a longitude and y a latitude, in degrees. Radii and distances are meters along geodesics of the
 *   WGS 84 ellipsoid.
 * - `sphere`: x is a longitude or right ascension, and y a latitude or declination. Everything is in degrees.
 * - `3d`: x, y and z are lengths in any one unit, and discs are balls. A row is `[x, y, z, r]`.
 */
export type SpaceName = "plane" | "wgs84" | "sphere" | "3d";

/** The option that chooses a space. */
export interface SpaceOptions {
  /** What the coordinates mean. Default `plane`. */
  space?: SpaceName;
}

export const spaceRule: OptionRule = [
  "one of plane, wgs84, sphere, 3d",
  (value) => value === "plane" || value === "wgs84" || value === "sphere" || value === "3d",
];
