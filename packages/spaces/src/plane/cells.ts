import { maximalCells } from "@discgeom/disc-arrangement";
import { compareDistance, discAt, selectDiscs } from "@discgeom/geom-primitives";
import { ANYWHERE, type Cells } from "../seam/cells";
import type { PlaneDiscs } from "./metric";

/** Cells in the plane: the maximal faces of an arrangement of circles, found with exact predicates. */
export function planeCells(targets: PlaneDiscs, hosts: PlaneDiscs): Cells {
  return {
    list(members: number[], growth: number, host: number): Int32Array[] {
      const grown = selectDiscs(targets, members);
      for (let k = 0; k < members.length; k++) grown.r[k] += growth;
      const cells = maximalCells(grown, host === ANYWHERE ? {} : { within: discAt(hosts, host) });
      return cells.map(({ discs }) => discs);
    },
    // Discs that share a point share one in the hull of their centers, so a host around those confines nothing.
    confines: (members: number[], _growth: number, host: number) =>
      members.some(
        (i) => compareDistance(targets.x[i], targets.y[i], hosts.x[host], hosts.y[host], hosts.r[host]) > 0,
      ),
    identify: (host: number) => `${hosts.x[host]} ${hosts.y[host]} ${hosts.r[host]}`,
  };
}
