// Points for the hosts that take no search.
import { CENTER, type Discs, type Index, inChunks, inQueries, type Steps } from "@discgeom/spaces/internal";
import { Finder } from "../nearest/finder";
import type { PeakProblem } from "./peak";

/** Each host that reaches within a distance of some site backs away from the nearest. It heeds the first set that has one. */
export function* backAway({ space, hosts }: PeakProblem, sets: Index[], distance: number): Steps<Discs> {
  const { discs } = hosts;
  const points = space.placer.centers(discs);
  const hasMoved = new Uint8Array(hosts.size);
  for (const set of sets) {
    const sites = new Finder(space, set, CENTER);
    yield* inQueries(hosts.size, sites, (host) => {
      if (hasMoved[host] || discs.r[host] === 0 || sites.some(discs, host, distance + discs.r[host]) < 0)
        return;
      space.placer.placeFar(points, discs, host, sites.discs, sites.nearest(discs, host));
      hasMoved[host] = 1;
    });
  }
  return points;
}

/** Hosts that overlap leave most room if they share few spots. Each in turn draws to its center all that hold it. */
export function* gather({ space: { placer }, hosts }: PeakProblem): Steps<Discs> {
  const { discs, size } = hosts;
  const points = placer.centers(discs);
  const pool = hosts.pool();
  const isTaken = new Uint8Array(size);
  const near = new Int32Array(size);
  yield* inChunks(size, (start, end) => {
    for (let host = start; host < end; host++) {
      for (let k = isTaken[host] ? 0 : pool.takeWithin(discs, host, 0, near); k-- > 0; ) {
        placer.placeNear(points, discs, near[k], discs, host);
        isTaken[near[k]] = 1;
      }
    }
  });
  return points;
}
