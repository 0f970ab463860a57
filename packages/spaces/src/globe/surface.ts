// Geodesic distance on a sphere, or on an ellipsoid as flat as the Earth.
//
// A general geodesic costs microseconds, so it is worked out only where nothing cheaper decides. A short one follows
// from its chord and the curvature. A long one is first bracketed, by the auxiliary sphere and then by a series
// in the flattening. `test/surface.test.ts` holds each error constant here against GeographicLib.
import type { Ruler, XyzDiscs } from "../xyz/discs";
import { latitudeOf, longitudeOf } from "./discs";
import type { Geodesics } from "./geodesics";

/** The chord, in radii, up to which the series is used: 50 km on the Earth, where its error reaches 1e-8 m. */
const SHORT = 0.0078;
/**
 * The series in the flattening is off by less than this multiple of f³ s / cos³(σ/2), for the flattening f, the
 * distance s and the angle σ. That is measured, not derived: the worst found is 0.047.
 */
const ESTIMATE_ERROR = 0.125;

export class Surface implements Ruler {
  /** The equatorial and the polar radius. */
  readonly a: number;
  readonly b: number;
  /** b/a. */
  readonly ratio: number;
  /** The greatest distance, which is that from any point to its antipode. */
  readonly diameter: number;
  /**
   * The error of a computed distance, 4e-8 m on the Earth: 1.5e-8 m for GeographicLib or the series, and the rest for
   * rounding each end to Cartesian coordinates and back to degrees.
   */
  readonly error: number;
  readonly leastStretch: number = 1 - 8 * Number.EPSILON;
  /** The chord up to which a geodesic counts as short. */
  readonly longChord: number;
  /** Undefined on a sphere, where closed formulas do. */
  readonly geodesics: Geodesics | undefined;
  /** The general geodesics that distances have asked for so far, remembered ones included. */
  solved = 0;
  private readonly flattening: number;
  /** The square of the second eccentricity, a²/b² − 1. */
  private readonly bulge: number;

  constructor(a: number, flattening: number, geodesics?: Geodesics) {
    this.a = a;
    this.flattening = flattening;
    this.ratio = 1 - flattening;
    this.b = a * this.ratio;
    this.bulge = 1 / (this.ratio * this.ratio) - 1;
    this.geodesics = geodesics;
    this.diameter = geodesics ? geodesics.inverse(-90, 0, 90, 0).distance : Math.PI * a;
    this.error = 28 * Number.EPSILON * a;
    this.longChord = SHORT * a;
  }

  distance(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
    const dx = b.x[j] - a.x[i];
    const dy = b.y[j] - a.y[i];
    const dz = b.z[j] - a.z[i];
    const squared = dx * dx + dy * dy + dz * dz;
    if (squared > this.longChord * this.longChord) return this.longDistance(a, i, b, j);
    const { ratio } = this;
    const trueSquared = dx * dx + dy * dy + ratio * ratio * dz * dz;
    if (trueSquared === 0) return 0;
    // The arc over the true chord c of a circle with the normal curvature κ at the middle is 2 asin(κc/2) / κ. This is
    // its series in t = (κc)².
    const middleZ = a.z[i] + b.z[j];
    const aa = this.a * this.a;
    const t =
      (squared * squared) / (trueSquared * aa * (1 + (this.bulge * middleZ * middleZ) / (4 * aa - squared)));
    return Math.sqrt(trueSquared) * (1 + t * (1 / 24 + t * (3 / 640)));
  }

  /** It is right to a few centimeters on the Earth, and less so toward an antipode. */
  roughDistance(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
    const isLong = this.geodesics !== undefined && chordOf(a, i, b, j) > this.longChord;
    return isLong ? this.estimate(a, i, b, j) || this.diameter : this.distance(a, i, b, j);
  }

  roughError(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
    if (!this.geodesics) return 0;
    const chord = chordOf(a, i, b, j);
    return chord > this.longChord ? this.estimateError(chord) : 0;
  }

  isWithin(a: XyzDiscs, i: number, b: XyzDiscs, j: number, limit: number): boolean {
    const chord = chordOf(a, i, b, j);
    if (this.ratio * this.leastStretch * chord > limit) return false;
    // A short arc exceeds its chord by at most 3e-6 of it.
    if (chord <= this.longChord) return chord * 1.00001 <= limit || this.distance(a, i, b, j) <= limit;
    if (limit > this.diameter + this.error) return true;
    if (!this.geodesics) return this.longDistance(a, i, b, j) <= limit;
    const excess = this.estimate(a, i, b, j) - limit;
    return Math.abs(excess) > this.estimateError(chord) ? excess < 0 : this.longDistance(a, i, b, j) <= limit;
  }

  atLeast(a: XyzDiscs, i: number, b: XyzDiscs, j: number, chord: number, spread: number): number {
    if (spread === 0) return this.distance(a, i, b, j);
    // Squeezing the auxiliary sphere into the ellipsoid shrinks no path by more than b/a.
    const bySphere = 2 * this.b * Math.asin(Math.min(1, chord / (2 * this.a)) * (1 - 8 * Number.EPSILON));
    if (!this.geodesics || spread > this.flattening * chord) return bySphere;
    // That gives up 0.3%, which for a small box is more than the triangle inequality does.
    const byTriangle = this.estimate(a, i, b, j) - this.estimateError(chordOf(a, i, b, j)) - 1.00001 * spread;
    return Math.max(bySphere, byTriangle || 0);
  }

  chordAtMost(distance: number): number {
    const straight = distance / this.leastStretch;
    if (distance <= this.longChord) return straight;
    // A path spans at most its length over b as an angle of the auxiliary sphere, whose chord bounds the true one.
    const halfAngle = Math.min(Math.PI, distance / this.b) / 2;
    return Math.min(straight, 2 * this.a * Math.sin(halfAngle) + 2 * this.error);
  }

  private longDistance(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
    const { geodesics, ratio } = this;
    if (!geodesics) return 2 * this.a * Math.atan2(chordOf(a, i, b, j), sumLength(a, i, b, j));
    this.solved++;
    return geodesics.inverse(
      latitudeOf(a, i, ratio),
      longitudeOf(a, i),
      latitudeOf(b, j, ratio),
      longitudeOf(b, j),
    ).distance;
  }

  /**
   * The angle on the auxiliary sphere, corrected to second order in the flattening: the Forsyth–Andoyer–Lambert
   * formula, as Thomas extended it. NaN at the antipode.
   */
  private estimate(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
    const { flattening: f } = this;
    const chord = chordOf(a, i, b, j);
    const sum = sumLength(a, i, b, j);
    const angle = 2 * Math.atan2(chord, sum);
    const sine = (chord * sum) / (2 * this.a * this.a);
    const cosine = 1 - (chord * chord) / (2 * this.a * this.a);
    const middle = (a.z[i] + b.z[j]) / sum;
    const rise = (a.z[i] - b.z[j]) / chord;
    const u = 2 * (middle * middle + rise * rise);
    const v = 2 * (middle * middle - rise * rise);
    const t = angle / sine;
    const first = (t * u - v) / 4;
    const second =
      (u * u * (t + cosine) + 4 * t * t * (u * cosine * (2 - u) - v * (2 - u)) - 2 * cosine * v * v) / 64;
    return this.a * (angle - f * sine * (first - f * second));
  }

  /** No geodesic is longer than π/2 times its chord. The bound grows without limit toward the antipode. */
  private estimateError(chord: number): number {
    const { flattening: f } = this;
    const half = chord / (2 * this.a);
    const cosine = Math.sqrt(Math.max(0, (1 - half) * (1 + half)));
    return (ESTIMATE_ERROR * f * f * f * (Math.PI / 2) * chord) / (cosine * cosine * cosine);
  }
}

/** The straight distance on the auxiliary sphere. */
export function chordOf(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
  const dx = b.x[j] - a.x[i];
  const dy = b.y[j] - a.y[i];
  const dz = b.z[j] - a.z[i];
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

/** The chord to the antipode. With it, an angle near π keeps its digits. */
function sumLength(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number {
  const x = b.x[j] + a.x[i];
  const y = b.y[j] + a.y[i];
  const z = b.z[j] + a.z[i];
  return Math.sqrt(x * x + y * y + z * z);
}
