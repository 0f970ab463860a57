// The two globes. In both, x is a longitude and y a latitude, in degrees.
import { type DiscsLike, toDiscSet } from "@discgeom/geom-primitives";
import geographiclib from "geographiclib-geodesic";
import type { Space } from "../seam/space";
import { GlobeCells } from "./cells";
import { DEGREE, type GlobeDiscs } from "./discs";
import { remembering } from "./geodesics";
import { coveringRadius, type GlobeIndex, GlobeMetric } from "./metric";
import { globePeaks } from "./peaks";
import { GlobePlacer } from "./placer";
import { GlobeSpotFinder, globeOrthant } from "./spot-finder";
import { GlobeStar } from "./star";
import { Surface } from "./surface";
import { GlobeTiling } from "./tiling";

/** The WGS 84 ellipsoid, with lengths in meters. Its geodesics are GeographicLib's. */
export function wgs84Surface(): Surface {
  const { WGS84, DISTANCE, AZIMUTH, LATITUDE, LONGITUDE } = geographiclib.Geodesic;
  const geodesics = remembering({
    inverse(lat1: number, lon1: number, lat2: number, lon2: number) {
      const { s12, azi1 } = WGS84.Inverse(lat1, lon1, lat2, lon2, DISTANCE | AZIMUTH);
      return { distance: s12 as number, azimuth: azi1 as number };
    },
    direct(lat: number, lon: number, azimuth: number, distance: number) {
      const { lat2, lon2 } = WGS84.Direct(lat, lon, azimuth, distance, LATITUDE | LONGITUDE);
      return { latitude: lat2 as number, longitude: lon2 as number };
    },
  });
  return new Surface(6_378_137, 1 / 298.257223563, geodesics);
}

/** The sphere on which a length is an angle in degrees. */
export function sphereSurface(): Surface {
  return new Surface(1 / DEGREE, 0);
}

export function createWgs84(): Space {
  return globeSpace(wgs84Surface(), 1e-6);
}

export function createSphere(): Space {
  return globeSpace(sphereSurface(), 1e-9);
}

function globeSpace(surface: Surface, tolerance: number): Space {
  const metric = new GlobeMetric(surface);
  const placer = new GlobePlacer(surface, tolerance);
  const globe = { surface, placer };
  return {
    metric,
    placer,
    peaks: globePeaks(globe),
    contains: (discs: GlobeDiscs, points: GlobeDiscs, i: number) =>
      Math.abs(points.latitude[i] || 0) <= 90 && surface.isWithin(discs, i, points, i, discs.r[i]),
    star: (targets: GlobeDiscs, hosts: GlobeDiscs) => new GlobeStar(globe, targets, hosts),
    cells: (targets: GlobeDiscs, hosts: GlobeDiscs) => new GlobeCells(globe, targets, hosts),
    tiling: (discs: GlobeDiscs) => new GlobeTiling(surface, discs),
    orthant: globeOrthant,
    spotFinder: (targets: GlobeDiscs, hosts: GlobeDiscs, guess: number, slack: number) =>
      new GlobeSpotFinder(surface, targets, hosts, guess, slack),
    kCenter: {
      read: (points: DiscsLike) =>
        metric.readSet(toDiscSet(points, { name: "points", ignoreRadius: true }), "points"),
      freeHosts(points: GlobeIndex, numbers: number[]): GlobeIndex {
        const hosts = metric.select(points.discs, numbers);
        hosts.r.fill(coveringRadius(surface.diameter));
        return metric.index(hosts);
      },
    },
  };
}
