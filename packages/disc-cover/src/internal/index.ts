// What the discgeom packages share with one another. It is outside the compatibility promise.
export { searchOptionRules } from "../options";
export { isReached } from "../search/bounds";
export { type State, searchEach } from "../search-each";
