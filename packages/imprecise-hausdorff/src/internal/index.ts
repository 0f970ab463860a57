// What the discgeom packages share with one another. It is outside the compatibility promise.
export { runCenterPoints } from "../center-points";
export { runDisjointUnitDiscs } from "../disjoint-unit-discs";
export { runGrownDiscs } from "../grown-discs";
export { runIndependentSets } from "../independent-sets";
export { directedMaximum, type HighPlacement, undirectedMaximum } from "../maximum/maximize";
export { approximate, approximateForSearch } from "../minimum/approximate";
export { finish, finishQuickly } from "../minimum/finish";
export { mergeBounded, mergePoints } from "../minimum/merge";
export type { PlanePair } from "../paper/method";
export { runPlaceTogether } from "../place-together";
export {
  largerDirection,
  type Measured,
  type Placement,
  type ProvenPlacement,
  type Sides,
  swapSides,
  toDistance,
  toExtreme,
} from "../placement";
export { directedDistance, undirectedDistance } from "../plain-distance";
