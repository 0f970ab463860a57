// What the discgeom packages share with one another. It is outside the compatibility promise.

export { type CloseEscapes, prepareEscapes } from "../escape/prepare";
export type { Escape } from "../escape/search";
export { outlierRules, searchOptionRules } from "../options";
export { countOutliers } from "../outliers/count";
export { ranked } from "../outliers/rank";
export { withOutliers } from "../outliers/search";
export { sharpen } from "../outliers/sharpen";
export { type MostlyServed, rankedGap, serveMost, type Trimmed } from "../outliers/trimmed";
export { Pacer } from "../pacer";
export { isReached } from "../search/bounds";
export { type State, searchEach } from "../search-each";
