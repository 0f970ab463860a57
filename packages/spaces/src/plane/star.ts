import { type Disc, discAt, Star as EnclosingStar } from "@discgeom/geom-primitives";
import type { Star } from "../seam/placer";
import type { PlaneDiscs } from "./metric";
import { createPoints } from "./placer";

/** The constrained 1-center in the plane, which is convex, and so is solved exactly. */
export function planeStar(targets: PlaneDiscs, hosts: PlaneDiscs): Star {
  const star = new EnclosingStar();
  const center = createPoints(1);
  const disc: Disc = discAt(hosts, 0);
  return {
    center,
    solve(members: ArrayLike<number>, count: number, host: number): number {
      const value = star.solve(targets, members, count, discAt(hosts, host, disc));
      center.x[0] = star.center.x;
      center.y[0] = star.center.y;
      return value;
    },
  };
}
