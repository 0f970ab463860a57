import { DiscGeomError } from "@discgeom/geom-primitives";
import type { Extreme, Solution } from "@discgeom/solver";
import { type Balls, ballAt, type Places, placeAt, type Side, sides, type WitnessPair } from "./coordinates";
import type { PlotOptions } from "./options";

/** One end of the range, in which `p` is always the picture's P. */
export type End = Pick<Extreme, "witness" | "placement"> & { outliers: Record<Side, number[]> };

/** What a picture shows. */
export interface Subject {
  discs: Record<Side, Balls>;
  solution: Solution;
  /** The minimum and the maximum. */
  ends: End[];
  /** One for each end. */
  pairs: WitnessPair[];
}

/** @throws `DiscGeomError` if the solution does not fit the sets. */
export function toSubject(discs: Subject["discs"], solution: Solution, { reversed }: PlotOptions): Subject {
  const solved: readonly Side[] = reversed ? ["q", "p"] : sides;
  checkSolution(solution, discs, solved);
  const named = <T>(pair: Record<Side, T>): Record<Side, T> => ({ p: pair[solved[0]], q: pair[solved[1]] });
  const ends = [solution.min, solution.max].map(
    (end): End => ({
      witness: named(end.witness),
      placement: named(end.placement),
      outliers: named(leftOut(end)),
    }),
  );
  const pairs = ends.map(
    ({ placement, witness }: End): WitnessPair => ({
      places: sides.map((side) => placeAt(placement[side], witness[side])),
      discs: sides.map((side) => ballAt(discs[side], witness[side])),
    }),
  );
  return { discs, solution, ends, pairs };
}

/** The indices that a placement leaves out. A solution that a program built may not list any. */
function leftOut(end: Solution["nominal"]): Record<Side, number[]> {
  return end.outliers ?? { p: [], q: [] };
}

/** `solved` names the sets in the order in which `solve` had them. */
function checkSolution(solution: Solution, discs: Record<Side, Balls>, solved: readonly Side[]): void {
  const refuse = (field: string, value: unknown, expected: string): never => {
    const message = `solution.${field} is ${String(value)}, expected ${expected}`;
    throw new DiscGeomError("INVALID_INPUT", message, { field, value });
  };
  const lengths = {
    "min.lowerBound": solution?.min?.lowerBound,
    "min.value": solution?.min?.value,
    "nominal.value": solution?.nominal?.value,
    "max.value": solution?.max?.value,
    "max.upperBound": solution?.max?.upperBound ?? 0,
  };
  for (const [field, value] of Object.entries(lengths)) {
    if (!Number.isFinite(value) || value < 0) refuse(field, value, "a distance, as solve returns");
  }
  for (const end of ["min", "max"] as const) {
    for (const [k, side] of sides.entries()) {
      const count = discs[solved[k]].x.length;
      const placed: Places | undefined = solution[end].placement?.[side];
      for (const axis of discs.p.z ? (["x", "y", "z"] as const) : (["x", "y"] as const)) {
        const length = placed?.[axis]?.length;
        const expected = `${count}, the size of ${solved[k].toUpperCase()}`;
        if (length !== count) refuse(`${end}.placement.${side}.${axis}.length`, length, expected);
      }
      const checkIndex = (field: string, index: number): void => {
        if (!Number.isInteger(index) || index < 0 || index >= count)
          refuse(`${end}.${field}`, index, `an index below ${count}`);
      };
      checkIndex(`witness.${side}`, solution[end].witness?.[side]);
      for (const index of leftOut(solution[end])[side]) checkIndex(`outliers.${side}[]`, index);
    }
  }
}
