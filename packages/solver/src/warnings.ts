import type { DiscsLike } from "@discgeom/geom-primitives";
import { holdsDegrees } from "@discgeom/geom-primitives/internal";

/** Signs that two valid sets are not what the solver takes them for. */
export function inputWarnings(p: DiscsLike, q: DiscsLike): string[] {
  const sets = Object.entries({ P: p, Q: q });
  const those = (test: (discs: DiscsLike) => boolean): string =>
    sets.flatMap(([name, discs]) => (test(discs) ? name : [])).join(" and ");
  const warnings: string[] = [];
  const inDegrees = those(holdsDegrees);
  if (inDegrees) {
    warnings.push(
      `the positions of ${inDegrees} are degrees of longitude and latitude, but space is "plane", so they were ` +
        "taken for lengths; use compare from @discgeom/compare, which measures on the Earth",
    );
  }
  const withHeights = those(hasZ);
  if (withHeights) {
    warnings.push(
      `z was ignored in ${withHeights}: space is "plane", so distances are those between x and y`,
    );
  }
  return warnings;
}

function hasZ(discs: DiscsLike): boolean {
  const isPresent = (holder: object): boolean => ((holder as { z?: unknown }).z ?? undefined) !== undefined;
  return Array.isArray(discs) ? discs.some(isPresent) : isPresent(discs);
}
