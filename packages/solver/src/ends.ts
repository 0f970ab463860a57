// What `solve` and `within` ask of the searches.
import type { Measured } from "@discgeom/imprecise-hausdorff/internal";
import type { Minimized } from "./minimize";
import type { Problem } from "./problem";
import type { Verified } from "./verify";

/** The distance between the centers. */
export interface Nominal extends Measured, Pick<Verified, "outliers"> {
  /** With outliers, those of the direction that decides and its witness, in the searches' numbering. */
  farthest?: { side: "p" | "q"; discs: number[] };
}

/** A lower bound on all placements, and where it comes from. */
export type Proof = Pick<Minimized, "lowerBound" | "core" | "method" | "warning">;

/** The best placement found. */
export type Lowest = Verified & Proof;

/** The worst placement found, and a proven bound on all. */
export interface Highest extends Verified {
  upperBound: number;
  warning?: string;
}

export interface Ends {
  nominal: Nominal;
  lowest: Lowest;
  highest: Highest;
}

/** One way to search. With a threshold, it stops once an end is known to lie on one side of it. */
export interface Searches {
  ends(problem: Problem): Promise<Ends>;
  nominal(problem: Problem): Promise<Nominal>;
  lowest(problem: Problem, nominal: Nominal, threshold?: number): Promise<Lowest>;
  highest(
    problem: Problem,
    nominal: Nominal,
    threshold: number,
  ): Promise<Pick<Highest, "measured" | "upperBound" | "warning">>;
}
