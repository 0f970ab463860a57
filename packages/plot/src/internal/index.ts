// Shared with the command and the demo only. It is outside the compatibility promise.

export { type Axis, cartesianAxes, localAxes, Orthographic } from "../axes";
export { type Ball, type Balls, ballAt, type Place, type Places, placeAt } from "../coordinates";
export {
  type Bounds,
  grouped,
  type Range,
  type RoundedRange,
  roundingIn,
  roundMinimum,
  roundNearest,
  roundRange,
  roundUp,
  span,
  withUnit,
} from "../figures";
export {
  inUnit,
  minimumInUnit,
  rangeInUnit,
  readableUnit,
  roundStep,
  type ShownUnit,
  scaleBarLength,
} from "../lengths";
export { rimCrosses } from "../view";
