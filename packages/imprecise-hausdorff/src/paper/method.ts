// What the paper's planar methods for the minimum have in common.
import type { DiscsOrIndex } from "@discgeom/geom-primitives";
import { type Pair, type PlaneIndex, pairOf, planeGeometry, readPlane } from "@discgeom/spaces/internal";
import { type ProvenPlacement, toMinimum } from "../placement";
import type { Minimum } from "../types";

/** A directed problem whose coordinates can be read. */
export interface PlanePair extends Pair {
  readonly targets: PlaneIndex;
  readonly hosts: PlaneIndex;
  /** What errors call the targets and the hosts. */
  readonly names: readonly [string, string];
}

export function planePair(p: DiscsOrIndex, q: DiscsOrIndex): PlanePair {
  const [targets, hosts] = readPlane(p, q);
  return { ...pairOf(planeGeometry, targets, hosts), targets, hosts, names: ["P", "Q"] };
}

/** A method's result in the caller's order. */
export function report({ space, targets, hosts, precision }: Pair, placement: ProvenPlacement): Minimum {
  return toMinimum({ space, p: targets, q: hosts }, placement, precision);
}
