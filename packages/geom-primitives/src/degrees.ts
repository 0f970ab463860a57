import type { PointSet } from "./types";

// A registered symbol is the same in every copy of this package.
const DEGREES: symbol = /* @__PURE__ */ Symbol.for("discgeom.degrees");

/**
 * Records that a set's positions are angles in one space, so that a solver can warn before it uses another. The
 * mark is on the x column, and so survives in `{ ...discs, r: 5 }`.
 */
export function markDegrees({ x }: PointSet, space: "wgs84" | "sphere"): void {
  Object.defineProperty(x, DEGREES, { value: space });
}

/** The space of any input whose columns went through {@link markDegrees}. */
export function spaceOfDegrees(discs: unknown): string | undefined {
  return (discs as { x?: Record<symbol, string> } | null | undefined)?.x?.[DEGREES];
}
