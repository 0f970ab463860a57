import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import type { DirectionOptions } from "./types";

export function isUndirected(options: DirectionOptions | undefined): boolean {
  checkOptions(options, { undirected: optionRules.boolean });
  return options?.undirected === true;
}
