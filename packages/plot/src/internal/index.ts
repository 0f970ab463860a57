// Shared with the command and the demo only. It is outside the compatibility promise.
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
