import type { Pair, Space } from "@discgeom/spaces/internal";

/** A directed problem, with the parts of its space that the exact search needs. */
export type Instance = Pair<Omit<Space, "peaks" | "contains" | "tiling">>;
