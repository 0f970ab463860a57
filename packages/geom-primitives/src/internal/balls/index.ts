// An entry of its own, so that planar bundles leave it out. It is outside the compatibility promise.
export { toBallSet } from "../../ball-set";
