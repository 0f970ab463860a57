import { spaceOfDegrees } from "@discgeom/geom-primitives/internal";
import type { SpaceName } from "./names";

/** For a function whose result has no place for warnings. */
export interface WarningOptions {
  /** Called with each sign that the input was misread, such as a z in the plane. Default `console.warn`. */
  onWarning?: (warning: string) => void;
}

/** Signs that valid sets, given by name, are not what their space takes them for. */
export function inputWarnings(sets: Record<string, object>, space: SpaceName = "plane"): string[] {
  const those = (test: (discs: object) => boolean): string =>
    Object.keys(sets)
      .filter((name) => test(sets[name]))
      .join(" and ");
  const warnings: string[] = [];
  for (const meant of ["wgs84", "sphere"]) {
    const misread = meant !== space && those((discs) => spaceOfDegrees(discs) === meant);
    if (!misread) continue;
    warnings.push(
      `the positions of ${misread} are degrees, but space is "${space}"; set space: "${meant}", or use compare from @discgeom/compare`,
    );
  }
  const withHeights = space !== "3d" && those(hasZ);
  if (withHeights) {
    warnings.push(
      `z was ignored in ${withHeights}: space is "${space}", which has only x and y; set space: "3d" to use it`,
    );
  }
  return warnings;
}

function hasZ(discs: object): boolean {
  const isPresent = (holder: object): boolean => ((holder as { z?: unknown }).z ?? undefined) !== undefined;
  return Array.isArray(discs) ? discs.some(isPresent) : isPresent(discs);
}
