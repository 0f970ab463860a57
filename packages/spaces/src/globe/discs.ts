// How the globe keeps discs. A position on the ellipsoid with semi-axes a, a and b is stored with its z stretched
// by a/b, which puts it on the auxiliary sphere of radius a. These coordinates have no special case at the poles or
// the antimeridian, and their chords bound geodesics to within the flattening.
import type { Layout } from "@discgeom/geom-primitives/internal";
import { type XyzDiscs, xyzLayout } from "../xyz/discs";

export const DEGREE: number = Math.PI / 180;

export interface GlobeDiscs extends XyzDiscs {
  /** The caller's own numbers for a position that came from the caller, and NaN for one that was computed. */
  longitude: Float64Array;
  latitude: Float64Array;
}

export function allocate(count: number): GlobeDiscs {
  const column = (): Float64Array => new Float64Array(count);
  return {
    x: column(),
    y: column(),
    z: column(),
    r: column(),
    longitude: column(),
    latitude: column(),
  } as GlobeDiscs;
}

export const layout: Layout<GlobeDiscs> = /* @__PURE__ */ xyzLayout(allocate, ({ longitude, latitude }) => [
  longitude,
  latitude,
]);

export function copyPoint(points: GlobeDiscs, i: number, from: GlobeDiscs, j: number): void {
  points.x[i] = from.x[j];
  points.y[i] = from.y[j];
  points.z[i] = from.z[j];
  points.longitude[i] = from.longitude[j];
  points.latitude[i] = from.latitude[j];
}

/** Writes the antipode of center j to a set of one point. */
export function writeAntipode(point: GlobeDiscs, of: GlobeDiscs, j: number): void {
  point.x[0] = -of.x[j];
  point.y[0] = -of.y[j];
  point.z[0] = -of.z[j];
  point.longitude[0] = point.latitude[0] = Number.NaN;
}

/** The sine and cosine of the last angle given to {@link turn}. */
const circle: Float64Array = /* @__PURE__ */ new Float64Array(2);

// Reducing in degrees is exact, so every way to write a pole or a meridian gives the same coordinates.
function turn(degrees: number): void {
  const angle = Math.abs(degrees) > 360 ? degrees % 360 : degrees;
  const quarters = Math.round(angle / 90);
  const sine = Math.sin((angle - 90 * quarters) * DEGREE);
  const cosine = Math.sqrt((1 - sine) * (1 + sine));
  const sign = quarters & 2 ? -1 : 1;
  circle[0] = sign * (quarters & 1 ? cosine : sine);
  circle[1] = sign * (quarters & 1 ? -sine : cosine);
}

/** Works out x, y and z of point i from its longitude and latitude. `ratio` is b/a. */
export function locate(points: GlobeDiscs, i: number, a: number, ratio: number): void {
  turn(points.latitude[i]);
  const up = ratio * circle[0];
  const out = Math.abs(circle[1]);
  const scale = a / Math.sqrt(up * up + out * out);
  turn(points.longitude[i]);
  points.x[i] = scale * out * circle[1];
  points.y[i] = scale * out * circle[0];
  points.z[i] = scale * up;
}

/** From −180 to 180, and 0 at a pole. */
export function longitudeOf({ x, y }: XyzDiscs, i: number): number {
  return x[i] === 0 && y[i] === 0 ? 0 : Math.atan2(y[i], x[i]) / DEGREE;
}

/** The geodetic latitude. `ratio` is b/a. */
export function latitudeOf({ x, y, z }: XyzDiscs, i: number, ratio: number): number {
  return Math.atan2(z[i], ratio * Math.sqrt(x[i] * x[i] + y[i] * y[i])) / DEGREE;
}
