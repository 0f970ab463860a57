// What `solve` and `within` ask of the searches, and the answers when every point counts.

import type { Measured } from "@discgeom/imprecise-hausdorff/internal";
import type { Steps } from "@discgeom/spaces/internal";
import { highestAtCenters, lowestAtCenters } from "./at-centers";
import { type Minimized, minimize } from "./minimize";
import type { Problem } from "./problem";
import { type Verified, verify } from "./verify";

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

export const plainSearches: Searches = {
  async ends(problem) {
    const nominal = await this.nominal(problem);
    await problem.begin("maximum");
    const highest =
      (await problem.runUnlessStopped(verifiedMaximum(problem))) ?? highestAtCenters(problem, nominal);
    // Last, so that little is left to do when time runs out.
    return { nominal, highest, lowest: await this.lowest(problem, nominal) };
  },

  async nominal(problem) {
    await problem.begin("centers");
    return problem.run(problem.nominal());
  },

  async lowest(problem, nominal, threshold) {
    const minimum = await minimize(problem, threshold);
    if (!minimum) return lowestAtCenters(problem, nominal);
    return { ...minimum, ...(await problem.run(verify(problem, minimum))) };
  },

  async highest(problem, nominal) {
    await problem.begin("maximum");
    const measured = await problem.runUnlessStopped(problem.maximum());
    return measured ? { measured, upperBound: measured.upperBound } : highestAtCenters(problem, nominal);
  },
};

function* verifiedMaximum(problem: Problem): Steps<Highest> {
  const maximum = yield* problem.maximum();
  return { ...(yield* verify(problem, maximum)), upperBound: maximum.upperBound };
}
