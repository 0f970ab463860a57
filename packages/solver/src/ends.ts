// What `solve` and `within` ask of the searches, and the answers when every point counts.
import type { Measured } from "@discgeom/imprecise-hausdorff/internal";
import { type Minimized, minimize } from "./minimize";
import type { Problem } from "./problem";
import { type Verified, verify } from "./verify";

/** The distance between the centers. */
export type Nominal = Measured & Pick<Verified, "outliers">;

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
  nominal(problem: Problem): Nominal;
  lowest(problem: Problem, threshold?: number): Promise<Lowest>;
  highest(problem: Problem, threshold: number): Promise<Pick<Highest, "measured" | "upperBound" | "warning">>;
}

export const plainSearches: Searches = {
  async ends(problem) {
    const nominal = problem.nominal();
    const maximum = problem.maximum();
    await problem.pause();
    const highest = { ...verify(problem, maximum), upperBound: maximum.upperBound };
    // Last, so that little is left to do when time runs out.
    return { nominal, highest, lowest: await this.lowest(problem) };
  },

  nominal: (problem) => problem.nominal(),

  async lowest(problem, threshold) {
    const minimum = await minimize(problem, threshold);
    return { ...minimum, ...verify(problem, minimum) };
  },

  async highest(problem) {
    const measured = problem.maximum();
    return { measured, upperBound: measured.upperBound };
  },
};
