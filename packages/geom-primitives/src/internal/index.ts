// What the discgeom packages share with one another. It is outside the compatibility promise.
export { holdsDegrees, markDegrees } from "../degrees";
export { describeValue } from "../error";
export { checkOptions, type OptionRule, optionRules } from "../options";
