// Maps are made from a sphere. The ellipsoid is carried onto it by conformal latitude, which keeps small circles round.
import type { Disc, Point, PointSet } from "@discgeom/geom-primitives";
import { geoEqualEarthRaw } from "d3-geo";
import geographiclib from "geographiclib-geodesic";

export const radians: number = Math.PI / 180;

export type GlobeName = "wgs84" | "sphere";
export type Vector = [x: number, y: number, z: number];
type Geodesic = typeof geographiclib.Geodesic.WGS84;

/** A difference of longitudes, from −180 up to 180. */
export const wrap = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** d3's types take the formula for a function that returns it. */
const equalEarth = geoEqualEarthRaw as unknown as (longitude: number, latitude: number) => [number, number];

/** The Earth, with lengths in meters, or the sky, with lengths in degrees. It remembers sets that it has projected. */
export class Globe {
  readonly isSky: boolean;
  /** The equatorial radius. */
  readonly radius: number;
  readonly flattening: number;
  private readonly geodesic: Geodesic;
  private readonly vectors: WeakMap<Float64Array, Float64Array> = new WeakMap();
  private readonly parallels: WeakMap<Float64Array, Float64Array> = new WeakMap();

  constructor(name: GlobeName) {
    const { Geodesic, WGS84 } = geographiclib.Geodesic;
    this.isSky = name === "sphere";
    this.geodesic = this.isSky ? new Geodesic(1 / radians, 0) : WGS84;
    this.radius = this.geodesic.a;
    this.flattening = this.geodesic.f;
  }

  /** The conformal latitude, by the series in Snyder's Map Projections, equation 3-2. Both are in degrees. */
  toSphere(latitude: number): number {
    const e2 = this.flattening * (2 - this.flattening);
    const twice = 2 * latitude * radians;
    const second = (5 / 48) * e2 * e2;
    return latitude + (second * Math.sin(2 * twice) - (e2 / 2 + 2 * second) * Math.sin(twice)) / radians;
  }

  fromSphere(conformal: number): number {
    // Each step gains more than two digits.
    let latitude = conformal;
    for (let step = 0; step < 7; step++) latitude += conformal - this.toSphere(latitude);
    return Math.max(-90, Math.min(90, latitude));
  }

  /** The length of a radian of the sphere where a unit vector has this z. The error is near the flattening squared. */
  radiusAt(z: number): number {
    return this.radius * (1 - this.flattening * z * z);
  }

  vector({ x, y }: Point): Vector {
    const [longitude, latitude] = [wrap(x) * radians, this.toSphere(y) * radians];
    const level = Math.cos(latitude);
    return [level * Math.cos(longitude), level * Math.sin(longitude), Math.sin(latitude)];
  }

  place([x, y, z]: Vector): Point {
    return { x: Math.atan2(y, x) / radians, y: this.fromSphere(Math.atan2(z, Math.hypot(x, y)) / radians) };
  }

  /** The unit vectors of a set, three numbers each. */
  vectorsOf({ x, y }: PointSet): Float64Array {
    let result = this.vectors.get(x);
    if (result) return result;
    result = new Float64Array(3 * x.length);
    for (let i = 0; i < x.length; i++) {
      const longitude = wrap(x[i]) * radians;
      const latitude = this.toSphere(y[i]) * radians;
      result[3 * i] = Math.cos(latitude) * Math.cos(longitude);
      result[3 * i + 1] = Math.cos(latitude) * Math.sin(longitude);
      result[3 * i + 2] = Math.sin(latitude);
    }
    this.vectors.set(x, result);
    return result;
  }

  /** For each point, the length of a radian of its parallel on the Equal Earth map, and the height of that parallel. */
  parallelsOf({ y }: PointSet): Float64Array {
    let result = this.parallels.get(y);
    if (result) return result;
    result = new Float64Array(2 * y.length);
    for (let i = 0; i < y.length; i++) {
      const parallel = equalEarth(1, this.toSphere(y[i]) * radians);
      result[2 * i] = parallel[0];
      result[2 * i + 1] = parallel[1];
    }
    this.parallels.set(y, result);
    return result;
  }

  /** Points along the shortest geodesic, at most `stepDegrees` apart, with the middle among them. */
  route(a: Point, b: Point, stepDegrees: number): Point[] {
    const { azi1 = 0, s12 = 0, a12 } = this.geodesic.Inverse(a.y, a.x, b.y, b.x);
    const steps = 2 * Math.max(1, Math.ceil(a12 / stepDegrees / 2));
    return Array.from({ length: steps + 1 }, (_, k) => this.travel(a, azi1, (s12 * k) / steps));
  }

  /** Points on the rim of a disc, evenly spaced in azimuth. */
  rim(disc: Disc, count: number): Point[] {
    return Array.from({ length: count }, (_, k) => this.travel(disc, (360 * k) / count, disc.r));
  }

  /** A disc's radius on the sphere, in radians, such that its rim is exact in the direction of `toward`. */
  angleOf(disc: Disc, toward: Point): number {
    const rough = disc.r / this.radius;
    // Past this, geodesics are no longer the shortest way, and at most a few kilometers are left uncovered.
    if (this.isSky || rough >= Math.PI * (1 - this.flattening)) return rough;
    const { azi1 = 0 } = this.geodesic.Inverse(disc.y, disc.x, toward.y, toward.x);
    const [u, v] = [this.vector(disc), this.vector(this.travel(disc, azi1, disc.r))];
    const [apart, together] = [-1, 1].map((sign) => Math.hypot(...u.map((value, k) => value + sign * v[k])));
    return 2 * Math.atan2(apart, together);
  }

  private travel(from: Point, azimuth: number, length: number): Point {
    const { lon2 = 0, lat2 = 0 } = this.geodesic.Direct(from.y, from.x, azimuth, length);
    return { x: lon2, y: lat2 };
  }
}
