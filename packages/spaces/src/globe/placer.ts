// Placing points on the globe. A point is kept one distance error inside its rim, so that it is still in its disc
// when the caller measures it from the returned degrees.
import type { PointSet } from "@discgeom/geom-primitives";
import type { Precision } from "@discgeom/geom-primitives/internal";
import type { Placer } from "../seam/placer";
import { Chart } from "./chart";
import {
  allocate,
  copyPoint,
  type GlobeDiscs,
  latitudeOf,
  locate,
  longitudeOf,
  writeAntipode,
} from "./discs";
import type { GlobeIndex } from "./metric";
import type { Surface } from "./surface";

export class GlobePlacer implements Placer {
  readonly tolerance: number;
  readonly createPoints: (count: number) => GlobeDiscs = allocate;
  readonly copyPoint: typeof copyPoint = copyPoint;
  private readonly surface: Surface;
  private readonly chart: Chart;
  private readonly antipode: GlobeDiscs = allocate(1);
  private readonly kept: GlobeDiscs = allocate(1);

  constructor(surface: Surface, tolerance: number) {
    this.surface = surface;
    this.tolerance = tolerance;
    this.chart = new Chart(surface);
  }

  centers({ x, y, z, longitude, latitude }: GlobeDiscs): GlobeDiscs {
    const r = new Float64Array(x.length);
    return {
      x: x.slice(),
      y: y.slice(),
      z: z.slice(),
      r,
      longitude: longitude.slice(),
      latitude: latitude.slice(),
    } as GlobeDiscs;
  }

  placeNear(points: GlobeDiscs, discs: GlobeDiscs, i: number, others: GlobeDiscs, j: number): void {
    const reach = discs.r[i] - this.surface.error;
    if (reach > 0 && this.surface.isWithin(discs, i, others, j, reach)) copyPoint(points, i, others, j);
    else this.placeOnRim(points, discs, i, others, j, 1);
  }

  /** Goes from center i to its rim, toward center j of `others` for the sense 1 and away from it for −1. */
  placeOnRim(
    points: GlobeDiscs,
    discs: GlobeDiscs,
    i: number,
    others: GlobeDiscs,
    j: number,
    sense: 1 | -1,
  ): void {
    const { chart } = this;
    const reach = discs.r[i] - this.surface.error;
    if (reach <= 0) {
      copyPoint(points, i, discs, i);
      return;
    }
    chart.moveTo(discs, i);
    const share = (sense * reach) / chart.project(others, j);
    if (Number.isFinite(share)) chart.unproject(share * chart.x, share * chart.y, points, i);
    else chart.unproject(0, reach, points, i);
  }

  placeFar(points: GlobeDiscs, discs: GlobeDiscs, i: number, others: GlobeDiscs, j: number): void {
    const { surface, antipode, kept } = this;
    this.placeOnRim(points, discs, i, others, j, -1);
    // Past πb the extended geodesic may not be the shortest any more, and the spot nearest the antipode can be farther.
    if (surface.isWithin(discs, i, others, j, Math.PI * surface.b - discs.r[i])) return;
    const extended = surface.distance(points, i, others, j);
    copyPoint(kept, 0, points, i);
    writeAntipode(antipode, others, j);
    this.placeNear(points, discs, i, antipode, 0);
    if (surface.distance(points, i, others, j) < extended) copyPoint(points, i, kept, 0);
  }

  /** A point that stayed at its center keeps the caller's numbers. Others get a longitude in the caller's range. */
  toInput(index: GlobeIndex, points: GlobeDiscs): PointSet {
    const { longitude, latitude } = points;
    const given = index.discs.longitude;
    const west = this.westernLimit(given);
    const out = { x: new Float64Array(index.size), y: new Float64Array(index.size) };
    for (let k = 0; k < index.size; k++) {
      const isKnown = !Number.isNaN(longitude[k]);
      const x = isKnown ? longitude[k] : longitudeOf(points, k);
      const row = index.source(k);
      out.x[row] = x === given[k] ? x : wrap(x, west);
      out.y[row] = isKnown ? latitude[k] : latitudeOf(points, k, this.surface.ratio);
    }
    return out;
  }

  fromInput(
    index: GlobeIndex,
    { x, y }: PointSet,
    points: GlobeDiscs = this.centers(index.discs),
  ): GlobeDiscs {
    const { longitude, latitude } = points;
    for (let k = 0; k < index.size; k++) {
      const row = index.source(k);
      if (x[row] === longitude[k] && y[row] === latitude[k]) continue;
      longitude[k] = x[row];
      latitude[k] = y[row];
      locate(points, k, this.surface.a, this.surface.ratio);
    }
    return points;
  }

  /** The total allows for a gap on each side of a proof, the margins of two placed points, and those of a chart. */
  precision(): Precision {
    return { gap: this.surface.error, total: 12 * this.surface.error };
  }

  distanceError(): number {
    return this.surface.error;
  }

  coordinateError(): number {
    return 4 * this.surface.error;
  }

  magnitude(): number {
    return this.surface.a;
  }

  /** 0 where longitudes run from 0 to 360, as right ascensions do, and otherwise −180. */
  private westernLimit(longitudes: Float64Array): number {
    let isEastern = !this.surface.geodesics;
    for (let k = 0; k < longitudes.length; k++) {
      if (longitudes[k] < 0) return -180;
      if (longitudes[k] > 180) isEastern = true;
    }
    return isEastern ? 0 : -180;
  }
}

/** The same meridian, from `west` to `west` + 360. A remainder is exact, however large the longitude. */
function wrap(longitude: number, west: number): number {
  if (longitude >= west && longitude <= west + 360) return longitude;
  const rest = longitude % 360;
  return rest - 360 * Math.floor((rest - west) / 360);
}
