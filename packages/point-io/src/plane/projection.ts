import { DiscGeomError, type DiscSet, enclosingCircle, type PointSet } from "@discgeom/geom-primitives";
import geographiclib from "geographiclib-geodesic";
import type { Projection } from "../types";

const { Geodesic } = geographiclib;
const RADIAN: number = 180 / Math.PI;
const MOST_DISTORTION: number = 0.05;

/** A surface to project. It is nowhere more curved than a sphere of its `radius`. */
export interface Globe {
  geodesic: typeof Geodesic.WGS84;
  radius: number;
  /** A length on it, for messages. */
  describe(length: number): string;
}

export const globes: Record<"wgs84" | "sphere", Globe> = {
  wgs84: {
    geodesic: Geodesic.WGS84,
    radius: 6_356_752,
    describe: (length) => `${Math.round(length / 1000)} km`,
  },
  sphere: {
    geodesic: new Geodesic.Geodesic(RADIAN, 0),
    radius: RADIAN,
    describe: (length) => `${Math.round(length)}°`,
  },
};

/**
 * The most that distances are stretched among points within `reach` of the center. On a sphere that is t / sin t − 1
 * at the angle t, by the law of cosines, and by Rauch's comparison theorem a flatter surface stretches less.
 */
function stretchWithin(reach: number, { radius }: Globe): number {
  const angle = reach / radius;
  // For small angles the quotient is mostly rounding. The series is t²/6 + 7t⁴/360 + …, and this exceeds it.
  if (angle < 0.01) return (angle ** 2 + angle ** 4) / 6;
  return angle < Math.PI ? (angle / Math.sin(angle) - 1) * (1 + 1e-9) : Infinity;
}

type Vector = readonly [number, number, number];

/** The directions east, north and up at a place on the unit sphere. */
function frameAt(longitude: number, latitude: number): readonly [Vector, Vector, Vector] {
  const [sinLon, cosLon] = [Math.sin(longitude), Math.cos(longitude)];
  const [sinLat, cosLat] = [Math.sin(latitude), Math.cos(latitude)];
  return [
    [-sinLon, cosLon, 0],
    [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    [cosLat * cosLon, cosLat * sinLon, sinLat],
  ];
}

const anglesOf = ([x, y, z]: Vector): [number, number] => [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))];

/**
 * The center of the smallest cap around the points, in degrees, which makes the worst distortion least.
 * Vectors know no antimeridian and no pole. A stereographic view keeps circles, so there the cap is nearly the
 * smallest enclosing circle.
 */
export function middle(sets: readonly PointSet[]): [longitude: number, latitude: number] {
  const [east, north, up] = frameAt(sets[0].x[0] / RADIAN, sets[0].y[0] / RADIAN);
  const count = sets.reduce((sum, set) => sum + set.x.length, 0);
  const view = { x: new Float64Array(count), y: new Float64Array(count) };
  let k = 0;
  for (const { x, y } of sets) {
    for (let i = 0; i < x.length; i++, k++) {
      const cosLat = Math.cos(y[i] / RADIAN);
      const a = cosLat * Math.cos(x[i] / RADIAN);
      const b = cosLat * Math.sin(x[i] / RADIAN);
      const c = Math.sin(y[i] / RADIAN);
      // Points beyond a quarter turn will be refused anyway; the floor keeps an antipode finite.
      const scale = 1 + Math.max(0, a * up[0] + b * up[1] + c * up[2]);
      view.x[k] = (a * east[0] + b * east[1]) / scale;
      view.y[k] = (a * north[0] + b * north[1] + c * north[2]) / scale;
    }
  }
  const circle = enclosingCircle(view);
  const offset = Math.hypot(circle.x, circle.y);
  const angle = Math.atan(offset + circle.r) + Math.atan(offset - circle.r);
  const along = offset > 0 ? Math.sin(angle) / offset : 0;
  const part = (axis: number): number =>
    up[axis] * Math.cos(angle) + along * (circle.x * east[axis] + circle.y * north[axis]);
  const [longitude, latitude] = anglesOf([part(0), part(1), part(2)]);
  return [longitude * RADIAN, latitude * RADIAN];
}

/** Projects sets of longitudes and latitudes about one center, in O(n). */
export function project(
  sets: readonly DiscSet[],
  globe: Globe,
  names: string,
): { sets: DiscSet[]; projection: Projection } {
  const [longitude, latitude] = middle(sets);
  let reach = 0;
  const wanted = Geodesic.DISTANCE | Geodesic.AZIMUTH | Geodesic.REDUCEDLENGTH;
  const projected = sets.map((set) => {
    const [x, y] = [new Float64Array(set.x.length), new Float64Array(set.x.length)];
    for (let i = 0; i < x.length; i++) {
      const {
        s12 = 0,
        azi1 = 0,
        m12 = 0,
      } = globe.geodesic.Inverse(latitude, longitude, set.y[i], set.x[i], wanted);
      x[i] = s12 * Math.sin(azi1 / RADIAN);
      y[i] = s12 * Math.cos(azi1 / RADIAN);
      reach = Math.max(reach, s12 + set.r[i]);
      // Lengths toward the center are true, and those across are stretched by distance over reduced length.
      // Near the center that quotient is mostly rounding.
      if (s12 > 0.1 * globe.radius && s12 > m12 * (1 + MOST_DISTORTION)) {
        const message = `${names} spread too far for one flat map: a point lies ${globe.describe(s12)} from their middle, and past about ${globe.describe(0.53487 * globe.radius)} distances are stretched by more than 5%. Compare one region at a time, and look for stray points such as (0, 0) or swapped coordinates`;
        throw new DiscGeomError("TOO_WIDE", message);
      }
    }
    return { x, y, r: set.r };
  });
  return { sets: projected, projection: { longitude, latitude, distortion: stretchWithin(reach, globe) } };
}

/** Takes projected points back to degrees. */
export function unproject(points: PointSet, { longitude, latitude }: Projection, globe: Globe): PointSet {
  const [x, y] = [new Float64Array(points.x.length), new Float64Array(points.x.length)];
  for (let i = 0; i < x.length; i++) {
    const azimuth = Math.atan2(points.x[i], points.y[i]) * RADIAN;
    const distance = Math.hypot(points.x[i], points.y[i]);
    const { lon2 = 0, lat2 = 0 } = globe.geodesic.Direct(latitude, longitude, azimuth, distance);
    x[i] = lon2;
    y[i] = lat2;
  }
  return { x, y };
}
