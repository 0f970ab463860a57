import {
  DiscGeomError,
  type DiscsLike,
  nearestInDisc,
  norm,
  type Point,
  type PointSet,
  toDiscSet,
} from "@discgeom/geom-primitives";
import { checkOptions } from "@discgeom/geom-primitives/internal";
import {
  CYCLE_GAP,
  checkSize,
  cornerOffset,
  Gadgets,
  isPositive,
  RADIUS,
  type Side,
  type Tap,
} from "./gadgets";
import { type Layout, layOut } from "./layout";
import type { PlanarFormula, Reduction, ReductionOptions } from "./types";

/**
 * The reduction from planar 3-SAT (Theorem 3 of *The directed Hausdorff distance between imprecise point
 * sets*): points and disjoint equal discs whose minimum distance is ε if the formula is satisfiable and at
 * least 3ε if not, both to within rounding. O((v + c) · (1 + depth of nesting)) for v variables and c clauses.
 *
 * @throws `DiscGeomError` with code `PRECONDITION` if two clauses on one side cross, `INVALID_INPUT` for a
 * malformed formula, and `TOO_LARGE` beyond a million discs.
 */
export function reducePlanarSat(formula: PlanarFormula, options?: ReductionOptions): Reduction {
  checkOptions(options, {
    epsilon: [
      "a number from 1e-100 to 1e100",
      (value) => typeof value === "number" && value >= 1e-100 && value <= 1e100,
    ],
  });
  const epsilon = options?.epsilon ?? 1;
  const { variables, above = [], below = [] } = checkFormula(formula);
  const { gadgets, dials } = build(
    variables,
    layOut(above, "above", variables),
    layOut(below, "below", variables),
  );
  const { points, discs } = gadgets;
  const scaled = ({ x, y }: Point): Point => ({ x: epsilon * x, y: epsilon * y });
  const r = epsilon * RADIUS;
  return {
    p: toColumns(points.map(scaled)),
    q: { ...toColumns(discs.map(scaled)), r: new Float64Array(discs.length).fill(r) },
    epsilon,
    place(assignment: readonly boolean[]): PointSet {
      checkAssignment(assignment, variables);
      const placed = discs.map((disc) => {
        const holds = assignment[Math.abs(disc.literal) - 1] === disc.literal > 0;
        const { x, y } = scaled(holds ? disc.whenTrue : disc.whenFalse);
        return nearestInDisc({ ...scaled(disc), r }, x, y);
      });
      return toColumns(placed);
    },
    read(placed: DiscsLike): boolean[] {
      const { x, y } = toDiscSet(placed, { name: "points" });
      if (x.length !== discs.length) {
        const message = `points has length ${x.length}, expected one point for each of ${discs.length} discs`;
        throw new DiscGeomError("LENGTH_MISMATCH", message, { set: "points", value: x.length });
      }
      const away = (j: number, spot: Point): number => norm(x[j] / epsilon - spot.x, y[j] / epsilon - spot.y);
      return dials.map((j) => away(j, discs[j].whenTrue) < away(j, discs[j].whenFalse));
    },
  };
}

/** The construction for ε = 1, and for each variable a disc that shows its value. */
function build(variables: number, above: Layout, below: Layout): { gadgets: Gadgets; dials: number[] } {
  const sides = [new Taps(above, 1), new Taps(below, -1)];
  const gadgets = new Gadgets();
  const dials: number[] = [];
  for (let variable = 1, left = 0; variable <= variables; variable++) {
    const teeth = Math.ceil(Math.max(1, ...sides.map((side) => side.attach(variable, left))) / 2);
    dials.push(gadgets.addCycle(variable, left, teeth));
    left += cornerOffset(2 * teeth - 1) + CYCLE_GAP;
  }
  for (const side of sides) side.addClauses(gadgets);
  return { gadgets, dials };
}

/** Hands out the corners of the cycles to the legs of one side, from left to right. */
class Taps {
  private readonly layout: Layout;
  private readonly side: Side;
  private readonly byClause: Tap[][];
  private next = 0;

  constructor(layout: Layout, side: Side) {
    this.layout = layout;
    this.side = side;
    this.byClause = layout.combs.map(() => []);
  }

  /** Gives each leg of a variable the next corner of its sign, and returns how many corners that takes. */
  attach(variable: number, left: number): number {
    const { legs } = this.layout;
    let corner = 0;
    while (this.next < legs.length && Math.abs(legs[this.next].literal) === variable) {
      const { comb, literal } = legs[this.next++];
      if (isPositive(corner, this.side) !== literal > 0) corner++;
      this.byClause[comb.index].push({ x: left + cornerOffset(corner++), literal });
    }
    return corner;
  }

  addClauses(gadgets: Gadgets): void {
    for (const { index, level } of this.layout.combs)
      gadgets.addClause(this.byClause[index], level, this.side);
  }
}

function checkFormula(formula: PlanarFormula): PlanarFormula {
  if (typeof formula !== "object" || formula === null || Array.isArray(formula)) {
    throw new DiscGeomError("INVALID_INPUT", "formula must be an object { variables, above, below }", {
      value: formula,
    });
  }
  // A misspelled side would silently drop its clauses.
  const field = Object.keys(formula).find((key) => !["variables", "above", "below"].includes(key));
  if (field !== undefined) {
    throw new DiscGeomError(
      "INVALID_INPUT",
      `formula has the field "${field}"; known fields: variables, above, below`,
      { field },
    );
  }
  const value = formula.variables;
  if (!Number.isInteger(value) || value < 1) {
    const message = `formula.variables is ${String(value)}, expected an integer of at least 1`;
    throw new DiscGeomError("INVALID_INPUT", message, { field: "variables", value });
  }
  // The smallest cycle has eight discs.
  checkSize(8 * value);
  return formula;
}

function checkAssignment(assignment: unknown, variables: number): void {
  const fits = Array.isArray(assignment) && assignment.length === variables;
  if (fits && Array.from(assignment).every((value) => typeof value === "boolean")) return;
  throw new DiscGeomError("INVALID_INPUT", `assignment must be an array of ${variables} booleans`, {
    value: assignment,
  });
}

function toColumns(points: Point[]): PointSet {
  return { x: Float64Array.from(points, ({ x }) => x), y: Float64Array.from(points, ({ y }) => y) };
}
