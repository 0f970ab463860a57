import type { PointSet } from "./types";

// A registered symbol is the same in every copy of this package.
const DEGREES: symbol = /* @__PURE__ */ Symbol.for("discgeom.degrees");

/**
 * Records that a set's positions are angles, so that a solver can warn before it reads them as lengths. The
 * mark is on the x column, and so survives in `{ ...discs, r: 5 }`.
 */
export function markDegrees({ x }: PointSet): void {
  Object.defineProperty(x, DEGREES, { value: true });
}

/** Whether any input has columns that went through {@link markDegrees}. */
export function holdsDegrees(discs: unknown): boolean {
  const x = (discs as { x?: unknown } | null | undefined)?.x;
  return typeof x === "object" && x !== null && DEGREES in x;
}
