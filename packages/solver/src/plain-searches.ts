// The two ends of the range when every point counts.
import type { Steps } from "@discgeom/spaces/internal";
import { highestAtCenters, lowestAtCenters } from "./at-centers";
import type { Highest, Searches } from "./ends";
import { minimize } from "./minimize";
import type { Problem } from "./problem";
import { verify } from "./verify";

export const plainSearches: Searches = {
  async ends(problem) {
    const nominal = await this.nominal(problem);
    await problem.begin("maximum");
    const highest =
      (await problem.pacer.runUnlessStopped(verifiedMaximum(problem))) ?? highestAtCenters(problem, nominal);
    // Last, so that little is left to do when time runs out.
    return { nominal, highest, lowest: await this.lowest(problem, nominal) };
  },

  async nominal(problem) {
    await problem.begin("centers");
    return problem.pacer.run(problem.nominal());
  },

  async lowest(problem, nominal, threshold) {
    const minimum = await minimize(problem, threshold);
    if (!minimum) return lowestAtCenters(problem, nominal);
    const { lowerBound, core, method, warning } = minimum;
    const { measured, extreme } = await problem.pacer.run(verify(problem, minimum));
    return { measured, extreme, lowerBound, core, method, warning };
  },

  async highest(problem, nominal) {
    await problem.begin("maximum");
    const measured = await problem.pacer.runUnlessStopped(problem.maximum());
    return measured ? { measured, upperBound: measured.upperBound } : highestAtCenters(problem, nominal);
  },
};

function* verifiedMaximum(problem: Problem): Steps<Highest> {
  const maximum = yield* problem.maximum();
  const { measured, extreme } = yield* verify(problem, maximum);
  return { measured, extreme, upperBound: maximum.upperBound };
}
