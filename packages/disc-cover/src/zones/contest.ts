// What the two ends of the range with outliers have in common. Each host picks one spot. A spot fails a site by being
// too near, for the maximum, or too far, for the minimum. A site is lost if one host fails it, for the maximum, or if
// all do, for the minimum. The question is how few sites must be lost.
import type { Discs, Geometry, Space } from "@discgeom/spaces/internal";
import type { Task } from "../task";
import type { Loss } from "./loss";

/** A spot fails a site if its level there, `sense` · distance − the site's radius, is above `limit`. */
export interface Contest {
  space: Geometry & Pick<Space, "tiling">;
  hosts: Discs;
  sites: Discs;
  /** How many sites each stands for. */
  weights: Int32Array;
  sense: 1 | -1;
  limit: number;
  loss: Loss;
  /** Looks in the whole of a host for a spot that fails none of some sites, at least one. */
  seek(host: number, sites: number[]): Task<Sought>;
}

/** The best spot, which rounding may leave a hair above the limit, or a level, no less than the limit, that every spot is above at some site. */
export type Sought = { spot: Discs } | { level: number };

/** A host, and the sites for which its choice of a spot matters. */
export interface Entrant {
  host: number;
  sites: number[];
}
