import type { BallsLike, DiscsLike } from "@discgeom/geom-primitives";
import { holdsDegrees } from "@discgeom/geom-primitives/internal";
import type { SpaceName } from "@discgeom/spaces";

/** Signs that two valid sets are not what the solver takes them for. */
export function inputWarnings(
  p: DiscsLike | BallsLike,
  q: DiscsLike | BallsLike,
  space: SpaceName = "plane",
): string[] {
  const sets = Object.entries({ P: p, Q: q } as Record<string, DiscsLike>);
  const those = (test: (discs: DiscsLike) => boolean): string =>
    sets.flatMap(([name, discs]) => (test(discs) ? name : [])).join(" and ");
  const warnings: string[] = [];
  const inDegrees = those(holdsDegrees);
  if (inDegrees && space === "plane") {
    warnings.push(
      `the positions of ${inDegrees} are degrees of longitude and latitude, but space is "plane", so they were ` +
        'taken for lengths; set space to "wgs84" or "sphere", or use compare from @discgeom/compare',
    );
  }
  const withHeights = space === "3d" ? "" : those(hasZ);
  if (withHeights) {
    warnings.push(
      `z was ignored in ${withHeights}: space is "${space}", which has only x and y; set space: "3d" to use it`,
    );
  }
  return warnings;
}

function hasZ(discs: DiscsLike): boolean {
  const isPresent = (holder: object): boolean => ((holder as { z?: unknown }).z ?? undefined) !== undefined;
  return Array.isArray(discs) ? discs.some(isPresent) : isPresent(discs);
}
