// What the discgeom packages share with one another. It is outside the compatibility promise.
export { crossRims } from "../circle-crossings";
export { markDegrees, spaceOfDegrees } from "../degrees";
export { surelyInside } from "../disc-points";
export { allocateDiscs } from "../disc-set";
export { describeValue } from "../error";
export { checkOptions, type OptionRule, optionRules } from "../options";
export { exactIntegers } from "../predicates/exact";
export { productError, sumError } from "../rounding-errors";
export {
  type DiscsOrIndex,
  indexPair,
  LARGEST,
  largestCoordinate,
  refuseLarge,
  requireScale,
} from "../spatial/index-pair";
export { inverse, scatter } from "../spatial/permute";
export { boundsMeet, type Precision, precisionOf } from "../spatial/precision";
export { finite, Remaining } from "../spatial/remaining";
export { buildTree, CHILD, type DiscTree, END, PARENT, ROOT, START } from "../spatial/tree";
export type { Layout } from "../spatial/z-order";
