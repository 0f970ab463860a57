// Reads longitude and latitude, and measures along the surface.

import { DiscGeomError, type DiscSet, type DiscsLike, toDiscSet } from "@discgeom/geom-primitives";
import { buildTree } from "@discgeom/geom-primitives/internal";
import type { Metric } from "../seam/metric";
import { inChunks, type Steps } from "../seam/steps";
import { selectXyz } from "../xyz/discs";
import { XyzIndex } from "../xyz/xyz-index";
import { allocate, type GlobeDiscs, layout, locate } from "./discs";
import type { Surface } from "./surface";

export type GlobeIndex = XyzIndex<GlobeDiscs>;

/** A general geodesic takes as long as opening this many nodes of an index. */
const GEODESIC_WORK = 16;

export class GlobeMetric implements Metric {
  private readonly surface: Surface;

  constructor(surface: Surface) {
    this.surface = surface;
  }

  *read(
    p: DiscsLike,
    q: DiscsLike,
    names: readonly [string, string] = ["P", "Q"],
  ): Steps<[GlobeIndex, GlobeIndex]> {
    const first = this.copy(toDiscSet(p, { name: names[0] }), names[0]);
    const second = this.copy(toDiscSet(q, { name: names[1] }), names[1]);
    return [yield* this.locateAll(first), yield* this.locateAll(second)];
  }

  readSet(discs: DiscSet, set: string): Steps<GlobeIndex> {
    return this.locateAll(this.copy(discs, set));
  }

  /** x is the longitude and y the latitude. */
  private copy({ x, y, r }: DiscSet, set: string): GlobeDiscs {
    const discs = allocate(x.length);
    discs.longitude.set(x);
    discs.latitude.set(y);
    // Every radius that covers the globe means the same, and a huge one would swamp the digits of a gap.
    const largest = coveringRadius(this.surface.diameter);
    for (let index = 0; index < y.length; index++) {
      if (Math.abs(y[index]) > 90) {
        const value = y[index];
        const message = `${set}[${index}].y is ${value}, expected a latitude from -90 to 90; x is the longitude`;
        throw new DiscGeomError("OUT_OF_RANGE", message, { set, index, field: "y", value, limit: 90 });
      }
      discs.r[index] = Math.min(r[index], largest);
    }
    return discs;
  }

  private *locateAll(discs: GlobeDiscs): Steps<GlobeIndex> {
    const { a, ratio } = this.surface;
    yield* inChunks(discs.r.length, (start, end) => {
      for (let i = start; i < end; i++) locate(discs, i, a, ratio);
    });
    return this.index(discs);
  }

  index(discs: GlobeDiscs): GlobeIndex {
    const tree = buildTree(discs, layout);
    return new XyzIndex(tree, this.surface, tree.order);
  }

  select(discs: GlobeDiscs, numbers: ArrayLike<number>): GlobeDiscs {
    return selectXyz(layout, discs, numbers);
  }

  distance(a: GlobeDiscs, i: number, b: GlobeDiscs, j: number): number {
    return this.surface.distance(a, i, b, j);
  }

  isWithin(a: GlobeDiscs, i: number, b: GlobeDiscs, j: number, limit: number): boolean {
    return this.surface.isWithin(a, i, b, j, limit);
  }

  /** The surface is nowhere more curved than a sphere of the polar radius, whose paths therefore spread the least. */
  reducedLength(distance: number): number {
    const { b } = this.surface;
    return distance > 0 && distance < Math.PI * b ? b * Math.sin(distance / b) : 0;
  }

  get work(): number {
    return GEODESIC_WORK * this.surface.solved;
  }
}

/** A radius that holds the whole surface, with room for rounding. */
export function coveringRadius(diameter: number): number {
  return 1.001 * diameter;
}
