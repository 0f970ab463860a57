// The azimuthal equidistant chart around one point, in which the planar routines can answer questions about the
// globe. Distances and directions from its origin are true. Since the curvature is positive, no other distance is
// less in the chart than on the globe (Toponogov's theorem), so what is near enough in the chart is near enough.
// How much more it can be is bounded by comparison with the most curved sphere, of radius b (Rauch's theorem).
import { allocate, copyPoint, DEGREE, type GlobeDiscs, latitudeOf, locate, longitudeOf } from "./discs";
import type { Geodesics } from "./geodesics";
import { chordOf, type Surface } from "./surface";

/**
 * Over a short distance s, a direction is that of the chord. It is turned from the geodesic's by at most
 * e′²/12 · (s/a)² radians, which is less than this multiple of f · (s/a)².
 */
const SKEW = 0.2;

/** In radii of the globe, 64 km on the Earth. Within it a chart is off by about 2e-5, which costs a search little. */
export const SMALL_REACH = 0.01;

export class Chart {
  /** East and north of the point that was last projected. */
  x = Number.NaN;
  y = Number.NaN;
  /** One point. */
  readonly origin: GlobeDiscs = allocate(1);
  private readonly surface: Surface;
  // Of the origin's longitude and geodetic latitude.
  private cosLongitude = Number.NaN;
  private sinLongitude = Number.NaN;
  private cosLatitude = Number.NaN;
  private sinLatitude = Number.NaN;

  constructor(surface: Surface) {
    this.surface = surface;
  }

  /** Puts the origin at center i. */
  moveTo(discs: GlobeDiscs, i: number): void {
    copyPoint(this.origin, 0, discs, i);
    const fromAxis = Math.sqrt(discs.x[i] * discs.x[i] + discs.y[i] * discs.y[i]);
    const out = this.surface.ratio * fromAxis;
    const length = Math.sqrt(out * out + discs.z[i] * discs.z[i]);
    this.cosLongitude = fromAxis > 0 ? discs.x[i] / fromAxis : 1;
    this.sinLongitude = fromAxis > 0 ? discs.y[i] / fromAxis : 0;
    this.cosLatitude = out / length;
    this.sinLatitude = discs.z[i] / length;
  }

  /** Sets {@link x} and {@link y} to center j, and returns its distance from the origin. */
  project(discs: GlobeDiscs, j: number): number {
    const { surface, origin } = this;
    const { geodesics } = surface;
    if (geodesics && chordOf(origin, 0, discs, j) > surface.longChord)
      return this.projectFar(geodesics, discs, j);
    return this.projectAlongChord(discs, j, surface.distance(origin, 0, discs, j));
  }

  /** The same with no {@link skew}, at the cost of a long geodesic. */
  projectExactly(discs: GlobeDiscs, j: number): number {
    const { geodesics } = this.surface;
    return geodesics ? this.projectFar(geodesics, discs, j) : this.project(discs, j);
  }

  /** {@link project} at a tenth of the cost for a long geodesic, but off by up to a few thousandths of its length. */
  projectRoughly(discs: GlobeDiscs, j: number): number {
    return this.projectAlongChord(discs, j, this.surface.roughDistance(this.origin, 0, discs, j));
  }

  private projectAlongChord(discs: GlobeDiscs, j: number, distance: number): number {
    const { surface, origin } = this;
    const dx = discs.x[j] - origin.x[0];
    const dy = discs.y[j] - origin.y[0];
    const dz = surface.ratio * (discs.z[j] - origin.z[0]);
    const east = this.cosLongitude * dy - this.sinLongitude * dx;
    const north =
      this.cosLatitude * dz - this.sinLatitude * (this.cosLongitude * dx + this.sinLongitude * dy);
    const length = Math.sqrt(east * east + north * north);
    // Toward the antipode, every direction is as good.
    this.x = length > 0 ? distance * (east / length) : distance;
    this.y = length > 0 ? distance * (north / length) : 0;
    return distance;
  }

  /**
   * Writes the spot at (x, y) of the chart to point k. Short and long geodesics are followed in ways that differ by
   * the {@link skew}, so spots that must fit together name one `extent` that none of them is beyond.
   */
  unproject(
    x: number,
    y: number,
    points: GlobeDiscs,
    k: number,
    extent: number = Math.sqrt(x * x + y * y),
  ): void {
    const { surface, origin } = this;
    const distance = Math.sqrt(x * x + y * y);
    if (distance === 0) copyPoint(points, k, origin, 0);
    else if (surface.geodesics && extent > 0.99 * surface.longChord)
      this.unprojectFar(surface.geodesics, x, y, points, k);
    else {
      this.travel(x / distance, y / distance, distance, points, k);
      // On the ellipsoid the curvature changes on the way, which shows from a few kilometers on.
      const shortfall = surface.geodesics ? distance - surface.distance(origin, 0, points, k) : 0;
      if (Math.abs(shortfall) > surface.error / 8)
        this.travel(x / distance, y / distance, distance + shortfall, points, k);
    }
  }

  /**
   * A near point, at `distance` from the origin, is projected in a slightly wrong direction. Returns the most that
   * this changes its distance from any spot within `reach` of the origin.
   */
  skew(distance: number, reach: number): number {
    const { a, ratio, longChord } = this.surface;
    if (distance > 1.01 * longChord) return 0;
    return SKEW * (1 - ratio) * (distance / a) * (distance / a) * Math.min(distance, reach);
  }

  /**
   * A disc of some radius has its center at `distance` from the origin. Returns a radius in the chart that holds all
   * of its spots that are within `reach` of the origin.
   */
  outerRadius(radius: number, distance: number, reach: number): number {
    const { b, error } = this.surface;
    const length = radius + error;
    // Each of three bounds is the best somewhere. The first is the triangle inequality, by way of the origin.
    let bound = length + 2 * Math.min(reach, distance);
    // The geodesic from the center to the spot stays within this angle of the origin, where the chart stretches
    // lengths by at most angle / sin(angle).
    const angle = (reach + distance + length) / (2 * b);
    if (angle < 3) bound = Math.min(bound, (length * angle) / Math.sin(angle));
    // Along a ray from the origin, half the squared distance to the center starts with the same value and slope in
    // the chart as on the globe. Its second derivative is 1 in the chart, and at least far · cot(far) on the globe
    // (the Hessian comparison theorem), where `far` is the greatest angle from the center to the ray.
    const far = (distance + reach + error) / b;
    if (far < Math.PI) {
      const flatness = far < 0.01 ? 0.34 * far * far : 1 - far / Math.tan(far);
      bound = Math.min(bound, Math.sqrt(length * length + flatness * reach * reach));
    }
    return bound + this.skew(distance, reach) + error;
  }

  private projectFar(geodesics: Geodesics, discs: GlobeDiscs, j: number): number {
    const { origin } = this;
    const { ratio } = this.surface;
    const { distance, azimuth } = geodesics.inverse(
      latitudeOf(origin, 0, ratio),
      longitudeOf(origin, 0),
      latitudeOf(discs, j, ratio),
      longitudeOf(discs, j),
    );
    this.x = distance * Math.sin(azimuth * DEGREE);
    this.y = distance * Math.cos(azimuth * DEGREE);
    return distance;
  }

  private unprojectFar(geodesics: Geodesics, x: number, y: number, points: GlobeDiscs, k: number): void {
    const { origin } = this;
    const { a, ratio } = this.surface;
    const azimuth = Math.atan2(x, y) / DEGREE;
    const end = geodesics.direct(
      latitudeOf(origin, 0, ratio),
      longitudeOf(origin, 0),
      azimuth,
      Math.sqrt(x * x + y * y),
    );
    points.longitude[k] = end.longitude;
    points.latitude[k] = end.latitude;
    locate(points, k, a, ratio);
  }

  /** Follows the circle that hugs the surface in a unit direction, which on a sphere is the geodesic itself. */
  private travel(east: number, north: number, distance: number, points: GlobeDiscs, k: number): void {
    const { origin, cosLongitude, sinLongitude, cosLatitude, sinLatitude } = this;
    const { a, ratio } = this.surface;
    // Euler's formula, from the curvatures of the prime vertical and the meridian.
    const w = 1 - (1 - ratio * ratio) * sinLatitude * sinLatitude;
    const curvature = (Math.sqrt(w) / a) * (east * east + (north * north * w) / (ratio * ratio));
    const halfTurn = (curvature * distance) / 2;
    const sine = Math.sin(halfTurn);
    const forward = (2 * sine * Math.cos(halfTurn)) / curvature;
    const down = (2 * sine * sine) / curvature;
    const outward = -forward * north * sinLatitude - down * cosLatitude;
    const x = origin.x[0] + (outward * cosLongitude - forward * east * sinLongitude);
    const y = origin.y[0] + (outward * sinLongitude + forward * east * cosLongitude);
    const z = origin.z[0] + (forward * north * cosLatitude - down * sinLatitude) / ratio;
    const scale = a / Math.sqrt(x * x + y * y + z * z);
    points.x[k] = scale * x;
    points.y[k] = scale * y;
    points.z[k] = scale * z;
    points.longitude[k] = points.latitude[k] = Number.NaN;
  }
}
