// Reads longitude and latitude, and measures along the surface.
import { DiscGeomError, type DiscSet, type DiscsLike, toDiscSet } from "@discgeom/geom-primitives";
import { buildTree } from "@discgeom/geom-primitives/internal";
import type { Metric } from "../seam/metric";
import { selectXyz } from "../xyz/discs";
import { XyzIndex } from "../xyz/xyz-index";
import { type GlobeDiscs, layout, locate } from "./discs";
import type { Surface } from "./surface";

export type GlobeIndex = XyzIndex<GlobeDiscs>;

export class GlobeMetric implements Metric {
  private readonly surface: Surface;

  constructor(surface: Surface) {
    this.surface = surface;
  }

  read(p: DiscsLike, q: DiscsLike, names: readonly [string, string] = ["P", "Q"]): [GlobeIndex, GlobeIndex] {
    return [
      this.readSet(toDiscSet(p, { name: names[0] }), names[0]),
      this.readSet(toDiscSet(q, { name: names[1] }), names[1]),
    ];
  }

  /** x is the longitude and y the latitude. */
  readSet({ x: longitude, y: latitude, r: given }: DiscSet, set: string): GlobeIndex {
    const { a, ratio, diameter } = this.surface;
    const column = (): Float64Array => new Float64Array(longitude.length);
    const discs = { x: column(), y: column(), z: column(), r: column(), longitude, latitude } as GlobeDiscs;
    for (let index = 0; index < longitude.length; index++) {
      if (Math.abs(latitude[index]) > 90) {
        const value = latitude[index];
        const message = `${set}[${index}].y is ${value}, expected a latitude from -90 to 90; x is the longitude`;
        throw new DiscGeomError("OUT_OF_RANGE", message, { set, index, field: "y", value, limit: 90 });
      }
      locate(discs, index, a, ratio);
      // Every radius that covers the globe means the same, and a huge one would swamp the digits of a gap.
      discs.r[index] = Math.min(given[index], coveringRadius(diameter));
    }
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
}

/** A radius that holds the whole surface, with room for rounding. */
export function coveringRadius(diameter: number): number {
  return 1.001 * diameter;
}
