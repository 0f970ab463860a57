import type { GlobePlacer } from "./placer";
import type { Surface } from "./surface";

/** What the searching parts of a globe build on. */
export interface Globe {
  readonly surface: Surface;
  readonly placer: GlobePlacer;
}
