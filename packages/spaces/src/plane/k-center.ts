import { DiscIndex, type DiscsLike, selectDiscs, toDiscSet } from "@discgeom/geom-primitives";
import type { FreeCenters } from "../seam/placer";
import { PlaneIndex, readPlane } from "./metric";

export const planeKCenter: FreeCenters = {
  read(points: DiscsLike): PlaneIndex {
    const index = DiscIndex.from(toDiscSet(points, { name: "points", ignoreRadius: true }));
    return readPlane(index, index, ["points", "points"])[0];
  },

  freeHosts({ discs, tree }: PlaneIndex, numbers: number[]): PlaneIndex {
    const { minX, minY, maxX, maxY } = tree.bounds;
    const hosts = selectDiscs(discs, numbers);
    hosts.r.fill(2 * Math.hypot(maxX - minX, maxY - minY));
    return new PlaneIndex(DiscIndex.from(hosts));
  },
};
