// What the discgeom packages share with one another. It is outside the compatibility promise.
export type { Rows } from "../graph";
export { hopcroftKarp } from "../hopcroft-karp";
