import { DiscGeomError } from "@discgeom/geom-primitives";
import { independentSetsThreshold } from "@discgeom/imprecise-hausdorff";
import {
  approximate,
  type PlanePair,
  type ProvenPlacement,
  runCenterPoints,
  runDisjointUnitDiscs,
  runGrownDiscs,
  runIndependentSets,
  runPlaceTogether,
} from "@discgeom/imprecise-hausdorff/internal";
import type { Pair, Space, Steps } from "@discgeom/spaces/internal";

/** The values of the `method` option. */
export const methods = [
  "auto",
  "separatedSet",
  "placeTogether",
  "independentSets",
  "grownDiscs",
  "centerPoints",
  "disjointUnitDiscs",
] as const;

/** `auto` is `separatedSet` followed by the exact search. The others are the algorithms of the paper. */
export type Method = (typeof methods)[number];

type PlanarMethod = Exclude<Method, "auto" | "separatedSet">;

/** Whether a method is one of the paper's, which work only in the plane. */
export function isPlanar(method: Method): method is PlanarMethod {
  return method !== "auto" && method !== "separatedSet";
}

const planarMethods: Record<PlanarMethod, (pair: PlanePair) => ProvenPlacement> = {
  placeTogether: runPlaceTogether,
  independentSets: (pair) => runIndependentSets(pair) ?? refuseAboveThreshold(pair),
  grownDiscs: runGrownDiscs,
  centerPoints: runCenterPoints,
  disjointUnitDiscs: runDisjointUnitDiscs,
};

function refuseAboveThreshold({ hosts, names: [, set] }: PlanePair): never {
  const value = independentSetsThreshold(hosts.tree);
  const index = hosts.source(hosts.discs.r.indexOf(hosts.minRadius));
  const message =
    `the minimum is not below ${Number(value.toPrecision(6))}, the threshold of independentSets for the ` +
    `smallest disc, ${set}[${index}] of radius ${hosts.minRadius}; use the method auto, or grownDiscs for an approximation`;
  throw new DiscGeomError("PRECONDITION", message, { set, index, value, precondition: "belowThreshold" });
}

/** One direction by one method. `from` is the caller's name for the targets. */
export function* runMethod(method: Method, pair: Pair<Space>, from: "P" | "Q"): Steps<ProvenPlacement> {
  if (!isPlanar(method)) return yield* approximate(pair);
  const planar = { ...pair, names: from === "P" ? ["P", "Q"] : ["Q", "P"] } as Pair as PlanePair;
  try {
    return planarMethods[method](planar);
  } catch (error) {
    if (from === "P" || !(error instanceof DiscGeomError)) throw error;
    throw new DiscGeomError(error.code, `from Q to P, ${error.message}`, error.details);
  }
}
