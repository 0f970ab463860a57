// Geodetic coordinates are longitude and latitude in degrees, and the height in meters above the WGS 84 ellipsoid.
// Earth-centered ones are meters: x toward 0° N, 0° E, and z toward the north pole.
import type { PointSet } from "@discgeom/geom-primitives";

type Points = PointSet & { z: Float64Array };

const RADIAN: number = 180 / Math.PI;
const EQUATORIAL_RADIUS: number = 6_378_137;
const FLATTENING: number = 1 / 298.257223563;
/** The square of the eccentricity. */
const E2: number = FLATTENING * (2 - FLATTENING);

/** The length of the normal from the ellipsoid to the axis, at the latitude with this sine. */
const normalLength = (sine: number): number => EQUATORIAL_RADIUS / Math.sqrt(1 - E2 * sine * sine);

const allocate = (count: number): Points => ({
  x: new Float64Array(count),
  y: new Float64Array(count),
  z: new Float64Array(count),
});

export function toEarthCentered({ x: longitude, y: latitude, z: height }: Points): Points {
  const points = allocate(height.length);
  for (let i = 0; i < height.length; i++) {
    const sine = Math.sin(latitude[i] / RADIAN);
    const normal = normalLength(sine);
    // One place must give one point, at a pole and however its longitude is counted.
    const fromAxis = Math.abs(latitude[i]) === 90 ? 0 : (normal + height[i]) * Math.cos(latitude[i] / RADIAN);
    const angle = (longitude[i] - 360 * Math.round(longitude[i] / 360)) / RADIAN;
    points.x[i] = fromAxis * Math.cos(angle);
    points.y[i] = fromAxis * Math.sin(angle);
    points.z[i] = (normal * (1 - E2) + height[i]) * sine;
  }
  return points;
}

export function toGeodetic({ x, y, z }: Points): Points {
  const points = allocate(x.length);
  for (let i = 0; i < x.length; i++) {
    const fromAxis = Math.hypot(x[i], y[i]);
    let latitude = Math.atan2(z[i], fromAxis * (1 - E2));
    // A fixed-point iteration. Near the surface each step gains two digits; near the Earth's center it takes many.
    for (let step = 0, change = 1; step < 10_000 && change > 1e-15; step++) {
      const sine = Math.sin(latitude);
      const next = Math.atan2(z[i] + E2 * normalLength(sine) * sine, fromAxis);
      change = Math.abs(next - latitude);
      latitude = next;
    }
    const sine = Math.sin(latitude);
    points.x[i] = Math.atan2(y[i], x[i]) * RADIAN;
    points.y[i] = latitude * RADIAN;
    points.z[i] = fromAxis * Math.cos(latitude) + z[i] * sine - EQUATORIAL_RADIUS ** 2 / normalLength(sine);
  }
  return points;
}
