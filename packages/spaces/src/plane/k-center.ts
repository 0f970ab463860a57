import { DiscIndex, type DiscsLike, selectDiscs, toDiscSet } from "@discgeom/geom-primitives";
import type { FreeCenters } from "../seam/placer";
import type { Steps } from "../seam/steps";
import { PlaneIndex, readPlane } from "./metric";

export const planeKCenter: FreeCenters = {
  *read(points: DiscsLike): Steps<PlaneIndex> {
    const index = DiscIndex.from(toDiscSet(points, { name: "points", ignoreRadius: true }));
    const [checked] = readPlane(index, index, ["points", "points"]);
    yield;
    return checked;
  },

  freeHosts({ discs, tree }: PlaneIndex, numbers: number[]): PlaneIndex {
    const { minX, minY, maxX, maxY } = tree.bounds;
    const hosts = selectDiscs(discs, numbers);
    hosts.r.fill(2 * Math.hypot(maxX - minX, maxY - minY));
    return new PlaneIndex(DiscIndex.from(hosts));
  },
};
